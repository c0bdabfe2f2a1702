import { createMemo, onCleanup, untrack, useContext, type JSX } from "solid-js";
import { flag } from "../../../src/core/checks.js";
import { Deck } from "../../../src/retro/song/deck.js";
import { Decks } from "../../../src/retro/song/decks.js";
import type { SongRules } from "../../../src/retro/song/spot.js";
import { PlayerPart } from "../../audio/playerParts.js";
import { asElement } from "../../main/children.js";
import { disposeOnCleanup, usePlaceAmongItems } from "../../main/mount.js";
import { GateContext } from "../../main/mountAsset.js";
import { bindProps, raise } from "../../main/props.js";
import { useMachine } from "../machine.js";
import { createChipControls, type ChipPlayback } from "./chipControls.js";
import { CHIP_DEFAULTS, createChipFields, readRules, type ChipPlaybackOptions } from "./chipOptions.js";
import type { ChipSongSource } from "./chipSongView.js";
import { followChipSong } from "./followChipSong.js";

export interface ChipMusicProps extends ChipPlaybackOptions {
  /** Another song starts from its top; a change within one keeps the place. Default: the children. */
  song?: ChipSongSource;
  /** False pauses it, and true goes on from there. Default true. */
  playing?: boolean;
  /** Gets its controls, and its place in the song as signals. */
  ref?: ChipPlayback | ((playback: ChipPlayback) => void);
  /** A `<Song>`. */
  children?: JSX.Element;
}

const WHERE = "<ChipMusic>";

/** Plays a song on the machine's sound chip for as long as it is mounted, and freezes with the item around it. */
export function ChipMusic(props: ChipMusicProps): JSX.Element {
  const { engine } = usePlaceAmongItems(WHERE).node;
  const machine = useMachine(WHERE);
  const decks = machine.part(Decks);
  const deck = new Deck(machine, decks);
  const part = new PlayerPart(deck);
  const { fields, failed } = createChipFields(WHERE, deck);
  let gone = false;
  decks.raise(deck);
  disposeOnCleanup(part);
  onCleanup(() => {
    gone = true;
    decks.remove(deck);
    deck.cue$.complete();
  });

  let wanted = true;
  const start = (): void => void (wanted && (deck.player.piece ?? deck.awaiting) && deck.play());
  const set = (value: boolean): void => {
    wanted = flag(WHERE, "playing", value);
    untrack(wanted ? start : () => deck.pause());
  };
  bindProps(engine, props, Object.defineProperty(fields, "playing", { set }), { ...CHIP_DEFAULTS, playing: true });

  let mounted = false;
  const mistaken = (error: unknown): void => (mounted ? engine.fail(error) : raise(error));
  // Not fields, which would come too late for a song that changes along with them.
  const readValidRules = (old: SongRules): SongRules => {
    try {
      return readRules(WHERE, props);
    } catch (error) {
      untrack(() => mistaken(error));
      return old;
    }
  };
  const rules = createMemo(readValidRules, readRules(WHERE, {}), {
    equals: (a, b) => JSON.stringify(a) === JSON.stringify(b),
  });
  const song = (): unknown => props.song ?? props.children;
  followChipSong(deck, { where: WHERE, song, rules, gate: useContext(GateContext), mistaken, failed, replaced: start });
  mounted = true;
  if (typeof props.ref === "function") {
    const controls = createChipControls(() => deck, deck.cue$.asObservable());
    props.ref({ ...controls, play: () => void (gone || controls.play()) });
  }
  return asElement(part);
}
