import type { Happening, RecordedRun } from "../core/recording.js";
import { isPlayerInput } from "./read.js";

/** Replays a run, and gives it up to the step on which it fails in the same way; or nothing if it does not. */
export type Trial = (run: RecordedRun) => Promise<RecordedRun | undefined>;

const MOST_ROUNDS = 4;

/** What a press and its release have in common. */
function holdOf({ what }: Happening): string | undefined {
  if ("code" in what) return what.code;
  if ("button" in what) return `${what.pointerId} ${what.button}`;
  return what.type === "pad" && what.name ? `${what.pad} ${what.name}` : undefined;
}

function isRelease({ what }: Happening): boolean {
  return /Up$|Cancel$/.test(what.type) || (what.type === "pad" && what.value === 0);
}

/** The player's inputs in groups that stand or fall together: a key with its text and its release. */
function listActs({ happenings }: RecordedRun): Happening[][] {
  const acts: Happening[][] = [];
  const held = new Map<string, Happening[]>();
  for (const happening of happenings) {
    const { when, what } = happening;
    if (!isPlayerInput(what) || (what.type === "pad" && !what.name)) continue;
    const hold = holdOf(happening);
    const last = acts.at(-1);
    const typedBy = "text" in what && last?.length === 1 && last[0]!.what.type === "keyDown" && last[0]!.when === when;
    const act = typedBy ? last : hold === undefined ? undefined : held.get(hold);
    if (act) act.push(happening);
    else acts.push([happening]);
    if (hold !== undefined) held[isRelease(happening) ? "delete" : "set"](hold, act ?? acts.at(-1)!);
  }
  return acts;
}

function without(run: RecordedRun, acts: readonly Happening[][]): RecordedRun {
  const dropped = new Set(acts.flat());
  return { ...run, happenings: run.happenings.filter((happening) => !dropped.has(happening)) };
}

/** With `count` steps after step `from` taken out. What came in them comes at their start. */
function hurried(run: RecordedRun, from: number, count: number): RecordedRun {
  const move = (when: number): number => Math.max(when - 2 * count, Math.min(when, 2 * from + 2 + (when % 2)));
  const happenings = run.happenings.map(({ when, what }) => ({ when: move(when), what }));
  return { ...run, happenings: happenings.toSorted((a, b) => a.when - b.when) };
}

/** Delta debugging: drops ever smaller stretches of input, and then of time, for as long as the failure stays. */
export async function shorten(failing: RecordedRun, trial: Trial, mayGoOn: () => boolean): Promise<RecordedRun> {
  let best = failing;
  const attempt = async (candidate: RecordedRun): Promise<boolean> => {
    const result = await trial(candidate);
    if (result) best = result;
    return !!result;
  };
  const size = (): number => best.steps + listActs(best).length;

  for (let round = 0, before = Infinity; round < MOST_ROUNDS && size() < before; round++) {
    before = size();
    for (let span = listActs(best).length; span > 0; span = span > 1 ? Math.ceil(span / 2) : 0) {
      for (let at = 0, acts; at < (acts = listActs(best)).length && mayGoOn();) {
        if (!(await attempt(without(best, acts.slice(at, at + span))))) at += span;
      }
    }
    for (let span = best.steps >> 1; span > 0; span >>= 1) {
      // Only as far as there is input to bring forward.
      const hasInputAfter = (step: number): boolean =>
        best.happenings.some(({ when, what }) => when > 2 * (step + 1) && isPlayerInput(what));
      for (let from = 0; hasInputAfter(from) && mayGoOn();) {
        const { steps } = best;
        if (!(await attempt({ ...hurried(best, from, span), steps: steps - 1 }))) from += span;
      }
    }
  }
  return best;
}
