import { onCleanup, useContext, type JSX } from "solid-js";
import { Playback } from "../../src/audio/music/playback.js";
import { flag } from "../../src/core/checks.js";
import { asElement } from "../main/children.js";
import { disposeOnCleanup, usePlaceAmongItems } from "../main/mount.js";
import { GateContext } from "../main/mountAsset.js";
import { bindProps, raise } from "../main/props.js";
import { followSong } from "./followSong.js";
import {
  controlsOf,
  createOptionFields,
  OPTION_DEFAULTS,
  type SongPlaybackOptions,
  type SongPlayback,
} from "./playbackControls.js";
import { PlayerPart } from "./playerParts.js";
import type { SongSource } from "./songView.js";

export interface MusicProps extends SongPlaybackOptions {
  /** Another song starts from its beginning; a change within one keeps the place. Default: the children. */
  song?: SongSource;
  /** False pauses it, and true goes on from there. Default true. */
  playing?: boolean;
  /** Gets its controls, and its position as signals. */
  ref?: SongPlayback | ((playback: SongPlayback) => void);
  /** A `<Song>`. */
  children?: JSX.Element;
}

const WHERE = "<Music>";

/** Plays a song for as long as it is mounted, and freezes with the item around it. */
export function Music(props: MusicProps): JSX.Element {
  const { engine } = usePlaceAmongItems(WHERE).node;
  const playback = new Playback(engine);
  const part = new PlayerPart(playback);
  const { fields, failed, dispose } = createOptionFields(engine, WHERE, playback, useContext(GateContext));
  disposeOnCleanup(part);
  let gone = false;
  onCleanup(() => {
    gone = true;
    playback.stop();
    playback.beat$.complete();
    dispose();
  });

  let wanted = true;
  const set = (value: boolean): void => {
    wanted = flag(WHERE, "playing", value);
    if (wanted) playback.play();
    else playback.pause();
  };
  bindProps(engine, props, Object.defineProperty(fields, "playing", { set }), { ...OPTION_DEFAULTS, playing: true });
  let mounted = false;
  const mistaken = (error: unknown): void => (mounted ? engine.fail(error) : raise(error));
  // After an end or a stop, the next song plays.
  const replaced = (): void => void (wanted && playback.state.value === "stopped" && playback.play());
  followSong(engine, WHERE, () => props.song ?? props.children, playback, { mistaken, failed, replaced });
  mounted = true;
  if (typeof props.ref === "function")
    props.ref({ ...controlsOf(playback), play: () => void (gone || playback.play()) });
  return asElement(part);
}
