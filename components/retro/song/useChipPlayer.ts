import { batch, createRoot, getOwner, untrack, type Owner } from "solid-js";
import { optionsOf } from "../../../src/audio/checks.js";
import { refuse } from "../../../src/core/checks.js";
import { toError } from "../../../src/core/errors.js";
import { Tie, type Scope } from "../../../src/core/scope.js";
import { Decks } from "../../../src/retro/song/decks.js";
import { useScope } from "../../main/scope.js";
import { useMachine } from "../machine.js";
import { createChipControls, type ChipPlayback } from "./chipControls.js";
import { CHIP_DEFAULTS, createChipFields, readRules, type ChipPlaybackOptions } from "./chipOptions.js";
import type { ChipSongSource } from "./chipSongView.js";
import { followChipSong } from "./followChipSong.js";

/** A machine's player. It stands for the song that was mounted or loaded last, and `cue$` has the cues of all. */
export interface ChipPlayer extends ChipPlayback {
  /**
   * Checks a song and makes it the active one, in place of the last that was loaded. Throws if it is not valid, and then
   * leaves nothing to play. A file arrives later, and `play` may be called before it has. The mask stays, unless given.
   */
  readonly load: (song: ChipSongSource, options?: ChipPlaybackOptions) => void;
}

const WHERE = "player.load:";

function load(decks: Decks, scope: Scope, owner: Owner | null, song: unknown, given?: ChipPlaybackOptions): void {
  const deck = decks.own;
  const { fields, failed } = createChipFields(WHERE, deck);
  const options: Record<string, unknown> = { ...optionsOf(WHERE, given, "{ loop: true }") };
  const rules = readRules(WHERE, options);
  if (scope.ended) return;
  decks.releaseOwn?.();
  options.mask ??= deck.mix.mask;
  for (const [name, usual] of Object.entries(CHIP_DEFAULTS)) Object.assign(fields, { [name]: options[name] ?? usual });
  decks.raise(deck);
  deck.attach(scope);

  const mistakes: unknown[] = [];
  let mistaken = (error: unknown): void => void mistakes.push(error);
  const stopFollowing = createRoot((dispose) => {
    const listener = { mistaken: (error: unknown) => mistaken(error), failed };
    followChipSong(deck, { where: WHERE, song: () => song, rules: () => rules, gate: undefined, ...listener });
    return dispose;
  }, owner);
  const tie = new Tie(() => {
    decks.releaseOwn = undefined;
    stopFollowing();
    decks.remove(deck);
  }).join(scope);
  decks.releaseOwn = () => tie.end();
  mistaken = (error) => deck.engine.fail(error);
  if (mistakes.length === 0) return;
  stopFollowing();
  throw toError(mistakes[0]);
}

/**
 * The player of the nearest `<RetroMode>`, or else the game's own. What it loads freezes beneath `<Group paused>`, and
 * ends with the component.
 */
export function useChipPlayer(): ChipPlayer {
  const decks = useMachine("useChipPlayer()").part(Decks);
  const scope = useScope("useChipPlayer()");
  const owner = getOwner();
  const controls = createChipControls(decks.front.get, decks.cue$.asObservable());
  return {
    ...controls,
    load(song, options) {
      if (!song) refuse(WHERE, "song", song, "a song or its file", "To forget a song, call unload.");
      // The error waits for the batch, which a throw would leave with its effects not run.
      const failure = batch(() => {
        try {
          untrack(() => load(decks, scope, owner, song, options));
        } catch (error) {
          return toError(error);
        }
      });
      if (failure) throw failure;
    },
    unload: () => (untrack(decks.front.get) === decks.own ? decks.releaseOwn?.() : controls.unload()),
  };
}
