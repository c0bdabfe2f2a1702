import type { Engine } from "../core/engine.js";
import type { Item } from "../core/item.js";
import { searchAll } from "../core/query.js";
import type { SceneNode } from "../core/sceneNode.js";
import { AT, PRIME } from "./digest.js";
import { DIGITS } from "./pack.js";

/** Where a replay first left its recording, and what a checksum can tell of how. */
export interface Divergence {
  /** The first step whose checksum differs. */
  readonly step: number;
  /** The last step whose checksum agreed, or 0. */
  readonly agreedAt: number;
  /** Whether `game.random` has been used more or less often. */
  readonly random: boolean;
  /** How many items there are and should be, if those differ. */
  readonly itemCount?: { readonly recorded: number; readonly replayed: number };
  /** The items that differ, if there are only one or two. */
  readonly items: readonly Item[];
  /** The groups of fields that differ in some item. */
  readonly fields: readonly string[];
  /** All of that, in words. */
  readonly message: string;
}

const ASPECTS = [
  "x",
  "y",
  "rotation or scale",
  "size",
  "look (colours, opacity, visible, zIndex, paused or the focus)",
  "name, tags or children",
  "a field of the item's kind (such as text, frame or a 3D pose)",
  "a body or a joint",
];

const REMEDY =
  "The game's code or files have changed, or it reads something that is not recorded. " +
  "<Game debug> reports Math.random, clocks and Math functions that differ between browsers.";

function numberAt(digits: string, at: number): number {
  return [...digits.slice(at, at + 3)].reduce((value, digit) => 64 * value + DIGITS.indexOf(digit), 0);
}

const modulo = (value: number): number => ((value % PRIME) + PRIME) % PRIME;

/**
 * With `k` an item's place from the end and `e` the change in its hash, the checksums give the sums of e, ek, ek² and
 * ek³. As in a Reed-Solomon code, the places of up to two changes are then the roots of a polynomial.
 */
function locate(recorded: string, replayed: string, nodes: readonly SceneNode[]): SceneNode[] {
  const change = (at: number): number => numberAt(recorded, at) - numberAt(replayed, at);
  const p0 = modulo(change(AT.total) - change(AT.random));
  const p1 = modulo(change(AT.sums));
  const p2 = modulo(2 * change(AT.sums + 3) - p1);
  const p3 = modulo(6 * change(AT.sums + 6) - 3 * p2 - 2 * p1);
  const a = modulo(p0 * p2 - p1 * p1);
  const b = modulo(p1 * p2 - p0 * p3);
  const c = modulo(p1 * p3 - p2 * p2);
  const isOne = a === 0 && b === 0;
  const found = nodes.filter((_, index) => {
    const k = nodes.length - index;
    return modulo(isOne ? p0 * k - p1 : modulo(a * k + b) * k + c) === 0;
  });
  return p0 !== 0 && found.length === (isOne ? 1 : 2) ? found : [];
}

/** Compares two full checksums of the engine's current step, which is `step` or soon after. */
export function explain(engine: Engine, step: number, agreedAt: number, recorded = "", replayed = ""): Divergence {
  const random = numberAt(recorded, AT.random) !== numberAt(replayed, AT.random);
  const counts = { recorded: numberAt(recorded, AT.count), replayed: numberAt(replayed, AT.count) };
  const itemCount = counts.recorded === counts.replayed ? undefined : counts;
  // With another count, every item is out of its place.
  const differs = (index: number): boolean => recorded[AT.aspects + index] !== replayed[AT.aspects + index];
  const fields = itemCount ? [] : ASPECTS.filter((_, index) => differs(index));
  const nodes = itemCount ? [] : locate(recorded, replayed, [engine.root, ...searchAll(engine.root, () => true)]);

  const who = nodes.length > 0 ? nodes.join(" and ") : "several items";
  const findings = [
    random && "the random sequence differs, so game.random has been used more or less often",
    itemCount && `there are ${counts.replayed} items where the recording has ${counts.recorded}`,
    (nodes.length > 0 || fields.length > 0) &&
      `${who} ${nodes.length === 1 ? "differs" : "differ"}${fields.length > 0 ? ` in ${fields.join(", and in ")}` : ""}`,
  ].filter(Boolean);
  const since = agreedAt > 0 ? `it last agreed at step ${agreedAt}` : "its first checksum";
  const when = engine.steps > step ? `By step ${engine.steps}` : "There";
  const details = findings.length > 0 ? ` ${when}, ${findings.join("; ")}.` : "";
  const message = `The replay diverges from its recording at step ${step} (${since}).${details} ${REMEDY}`;
  return { step, agreedAt, random, itemCount, items: nodes.map((node) => node.item), fields, message };
}
