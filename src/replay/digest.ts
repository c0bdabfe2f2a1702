import type { Paint } from "../core/color.js";
import type { Engine } from "../core/engine.js";
import { Item } from "../core/item.js";
import type { SceneNode } from "../core/sceneNode.js";
import { DIGITS } from "./pack.js";

// Stored recordings hold what this file computes, so a change to it needs a new version of the format.

/** The largest that three digits hold. */
export const PRIME = 262_139;

/** Where each part of a full checksum begins. The sums take three digits each, and the aspects one. */
export const AT = { total: 0, sums: 3, random: 12, count: 15, aspects: 18 } as const;
export const FULL = 26;

// One number, and its bits.
const DOUBLE = /* @__PURE__ */ new Float64Array(1);
const WORDS = /* @__PURE__ */ (() => new Int32Array(DOUBLE.buffer))();

function mix(hash: number, word: number): number {
  const product = Math.imul(hash ^ word, 0x9e3779b1);
  return product ^ (product >>> 15);
}

function mixNumber(hash: number, value: number): number {
  // Adding makes -0 into 0, as JSON does.
  DOUBLE[0] = value + 0;
  return mix(mix(hash, WORDS[0]!), WORDS[1]!);
}

function mixText(hash: number, text: string): number {
  for (let i = 0; i < text.length; i++) hash = (Math.imul(hash, 31) + text.charCodeAt(i)) | 0;
  return mix(hash, text.length);
}

function mixPaint(hash: number, paint: Paint | undefined): number {
  return paint ? mix(hash, paint.rgb | (paint.alpha << 24)) + 1 : hash;
}

function mixData(hash: number, value: unknown): number {
  // The bits of NaN differ from processor to processor.
  if (typeof value === "number") return value === value ? mixNumber(hash, value) : mix(hash, 1);
  if (typeof value === "string") return mixText(hash, value);
  if (typeof value !== "object" || !value) return mix(hash, value === true ? 2 : value === false ? 3 : 4);
  if (Array.isArray(value)) return value.reduce<number>(mixData, mix(hash, value.length));
  if ("toJSON" in value) return mixData(hash, (value.toJSON as () => unknown)());
  let place = 0;
  for (const key in value) {
    const part = (value as Record<string, unknown>)[key];
    place++;
    // A file's URL differs from host to host.
    if (part !== undefined && key !== "src") hash = mixData(hash + place, part);
  }
  return hash;
}

function toDigits(value: number): string {
  return DIGITS[(value >> 12) & 63]! + DIGITS[(value >> 6) & 63]! + DIGITS[value & 63]!;
}

function addModulo(a: number, b: number): number {
  const sum = a + b - PRIME;
  return sum + ((sum >> 31) & PRIME);
}

/**
 * One pass over the items. Each has a hash, and beside the sum of these go the sum of the sums and so on, from which
 * the one or two items that differ can be worked out. Each aspect of an item is summed over all items too.
 */
class Tally {
  readonly sums = new Int32Array(4);
  readonly aspects = new Int32Array(8);
  counted = 0;
  // Neighbours mostly have the same name and tags.
  private named: SceneNode | undefined = undefined;
  private nameHash = 0;
  private readonly focused: SceneNode | undefined;

  constructor(engine: Engine) {
    this.focused = engine.focus?.current;
  }

  addNode(node: SceneNode): void {
    const { sums, aspects } = this;
    const { item, children } = node;
    const salt = Math.imul(++this.counted, 0x85ebca6b);
    const x = mixNumber(salt + 1, node.x);
    const y = mixNumber(salt + 2, node.y);
    const { rotation, scale, scaleX, scaleY, anchor, radius, zIndex, opacity, strokeWidth } = node;
    let turn = rotation === 0 ? 0 : mixNumber(salt + 3, rotation);
    if (scale !== 1 || scaleX !== 1 || scaleY !== 1)
      turn = mixNumber(mixNumber(mixNumber(turn + salt, scale), scaleX), scaleY);
    let size = mixNumber(mixNumber(salt + 4, node.width), node.height);
    if (radius !== 0) size = mixNumber(size, radius);
    if (anchor) size = mixNumber(mixNumber(size, anchor.x), anchor.y);
    let look = mixPaint(mixPaint(mixPaint(salt + 5, node.tint) + 1, node.givenFill) + 2, node.stroke);
    if (opacity !== 1 || zIndex !== 0 || strokeWidth !== 1)
      look = mixNumber(mixNumber(mixNumber(look, opacity), zIndex), strokeWidth);
    if (node.blend) look = mixText(look, node.blend);
    look = mix(look, (node.shown ? 1 : 0) | (node.paused ? 2 : 0) | (node === this.focused ? 4 : 0));
    const identity = mix(salt + children.length, this.hashNames(node));
    const own = item.toJSON === Item.prototype.toJSON ? 0 : mixData(salt + 6, item.toJSON());
    let parts = 0;
    if (node.capabilities)
      for (const part of node.capabilities) if (part.describe) parts = mixData(parts + salt, part.describe());

    aspects[0]! += x;
    aspects[1]! += y;
    aspects[2]! += turn;
    aspects[3]! += size;
    aspects[4]! += look;
    aspects[5]! += identity;
    aspects[6]! += own;
    aspects[7]! += parts;
    const hash = mix(x ^ y ^ turn ^ size, look ^ identity ^ own ^ parts) >>> 14;
    sums[0] = addModulo(sums[0]!, addModulo(hash, 0));
    sums[1] = addModulo(sums[1]!, sums[0]);
    sums[2] = addModulo(sums[2]!, sums[1]);
    sums[3] = addModulo(sums[3]!, sums[2]);
    for (let i = 0; i < children.length; i++) this.addNode(children[i]!);
  }

  private hashNames(node: SceneNode): number {
    const { named } = this;
    const { kind, name, tags } = node;
    let same = !!named && named.kind === kind && named.name === name && named.tags.length === tags.length;
    for (let i = 0; same && i < tags.length; i++) same = named!.tags[i] === tags[i];
    if (same) return this.nameHash;
    this.named = node;
    return (this.nameHash = tags.reduce(mixText, mixText(mixText(0, kind.name), name)));
  }
}

/** A full checksum of the random sequence and of all that a snapshot holds, but for URLs. */
export function digest(engine: Engine): string {
  const tally = new Tally(engine);
  engine.terse = true;
  try {
    tally.addNode(engine.root);
  } finally {
    engine.terse = false;
  }
  const { sums, aspects, counted } = tally;
  const random = (engine.random.state.reduce(mix, 0) >>> 0) % PRIME;
  let digits = toDigits(addModulo(sums[0]!, random)) + toDigits(sums[1]!) + toDigits(sums[2]!) + toDigits(sums[3]!);
  digits += toDigits(random) + toDigits(counted - 1);
  for (let i = 0; i < aspects.length; i++) digits += DIGITS[mix(0, aspects[i]!) >>> 26]!;
  return digits;
}
