import { Timed } from "../behaviors/timing.js";
import { BehaviorTask, type Run } from "../core/behavior.js";
import type { SceneNode } from "../core/sceneNode.js";
import { shorten } from "./wording.js";

/** A chain of runs is followed this far. */
const DEEPEST = 6;
const NAMES_BY_CLASS = new Map([
  ["Timed", "wait"],
  ["ScriptRun", "script"],
  ["StreamWait", "stream"],
]);

/** A behavior that is running on an item, or the item's `onUpdate`. */
export interface Activity {
  readonly node: SceneNode;
  /** Absent for `onUpdate`. */
  readonly run: Run | undefined;
  /** That of its function, if it has one and is in the item's `behaviors`. */
  readonly name: string;
}

/** Of `node` and, if `deep`, of all beneath it. */
export function listActivities(node: SceneNode, deep: boolean, into: Activity[] = []): Activity[] {
  if (node.updateTask) into.push({ node, run: undefined, name: "onUpdate" });
  for (let member = node.ownScope?.first; member; member = member.next) {
    if (!(member instanceof BehaviorTask) || !member.run) continue;
    const behavior = [...(node.behaviors ?? [])].find(([, task]) => task === member)?.[0];
    into.push({ node, run: member.run, name: behavior?.name ?? "" });
  }
  if (deep) for (const child of node.children) listActivities(child, true, into);
  return into;
}

const isRun = (value: unknown): value is Run => typeof (value as Partial<Run> | undefined)?.update === "function";

/** Runs do not describe themselves, which would weigh on every game. So their parts are found by shape. */
function partsOf(run: Run): Run[] {
  return run.constructor === Object ? [] : Object.values(run).flat().filter(isRun);
}

/** The fields that a tween moves. */
function tweenedBy(run: Run): string[] {
  type Track = { readonly field?: string; readonly next?: Track } | undefined;
  const fields = [];
  for (let track = (Object.values(run) as Track[]).find((value) => value?.field); track; track = track.next)
    fields.push(track.field!);
  return fields;
}

function sourceOf(code: unknown): string {
  return shorten(String(code).replace(/\s+/g, " "), 120);
}

function describeRun(run: Run, depth: number): string {
  const className = run.constructor?.name ?? "Object";
  // eslint-disable-next-line @typescript-eslint/unbound-method -- only its source is read
  if (className === "Object") return depth === 0 ? sourceOf(run.update) : "behavior";
  const own = [NAMES_BY_CLASS.get(className) ?? className.toLowerCase(), tweenedBy(run).join(", ")].join(" ").trim();
  const parts = depth < DEEPEST ? partsOf(run).map((part) => describeRun(part, depth + 1)) : [];
  return parts.length > 0 ? `${own} › ${parts.join(" + ")}` : own;
}

/** What it is doing now, such as "sequence › tween x, y". A behavior of the game's own shows its code. */
export function describeActivity({ node, run }: Activity): string {
  return run ? describeRun(run, 0) : sourceOf(node.updateTask?.callback ?? "");
}

/** From 0 to 1, of its first part that has a known length. */
export function progressOf(run: Run | undefined, depth = 0): number | undefined {
  if (!run || depth > DEEPEST) return;
  if (run instanceof Timed) return run.seconds < Infinity ? run.elapsed / run.seconds : undefined;
  return partsOf(run)
    .map((part) => progressOf(part, depth + 1))
    .find((share) => share !== undefined);
}
