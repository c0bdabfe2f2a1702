import { WHITE_PAINT } from "../core/color.js";
import type { Engine } from "../core/engine.js";
import { Item } from "../core/item.js";
import { UNNAMED, type Kind, type SceneNode } from "../core/sceneNode.js";
import { fold, mix, mixData, mixText } from "./hashing.js";
import { DIGITS } from "./pack.js";

// Stored recordings hold what this file computes, so a change to it needs a new version of the format.

/** The largest that three digits hold. */
export const PRIME = 262_139;

/** Where each part of a full checksum begins. The sums take three digits each, and the aspects one. */
export const AT = { total: 0, sums: 3, random: 12, count: 15, aspects: 18 } as const;
export const FULL = 26;

/** What the items of a kind have in common. */
interface Family {
  readonly hash: number;
  /** Of the fields that the kind adds, if it adds any. */
  readonly hashOwn: ((node: SceneNode) => number) | undefined;
}

function toDigits(value: number): string {
  return DIGITS[(value >> 12) & 63]! + DIGITS[(value >> 6) & 63]! + DIGITS[value & 63]!;
}

function hashTurn({ rotation, scale, scaleX, scaleY }: SceneNode): number {
  if (rotation === 0 && scale === 1 && scaleX === 1 && scaleY === 1) return 0;
  return mixData(0, rotation) ^ mixData(1, scale) ^ mixData(2, scaleX) ^ mixData(3, scaleY);
}

function hashRareLook({ opacity, zIndex, strokeWidth, stroke, blend }: SceneNode): number {
  const hash = mix(mixData(0, opacity), zIndex === 0 ? 0 : mixData(1, zIndex)) + (blend ? blend.charCodeAt(0) : 0);
  if (stroke) return mix(mixData(hash + stroke.alpha, strokeWidth), stroke.rgb);
  return strokeWidth === 1 ? hash : mixData(hash, strokeWidth);
}

function hashParts({ capabilities }: SceneNode): number {
  let hash = 0;
  for (const part of capabilities!) if (part.describe) hash = mixData(hash, part.describe());
  return hash;
}

/**
 * One pass over the items. Each has a hash, and beside the sum of these go the sum of the sums and so on, from which
 * the one or two items that differ can be worked out. Each aspect of an item is summed over all items too.
 */
class Tally {
  readonly sums = new Int32Array(4);
  readonly aspects = new Int32Array(8);
  counted = 0;
  private readonly families = new Map<Kind, Family>();
  /** Of texts and paths, whose own fields change only with their shape. */
  private readonly byShape = new WeakMap<SceneNode, [shapeVersion: number, hash: number]>();
  private focusedNode: SceneNode | undefined = undefined;

  addScene(engine: Engine): void {
    this.sums.fill(0);
    this.aspects.fill(0);
    this.counted = 0;
    this.focusedNode = engine.focus?.current;
    engine.terse = true;
    try {
      this.addNodes([engine.root]);
    } finally {
      engine.terse = false;
      this.focusedNode = undefined;
    }
  }

  /** Written out flat, since it runs for every item after every press. */
  private addNodes(nodes: readonly SceneNode[]): void {
    const { sums, aspects } = this;
    const { imul } = Math;
    // Siblings are mostly alike.
    let lastKind: Kind | undefined;
    let family!: Family;
    let lastName = UNNAMED;
    let nameHash = 0;
    let lastTag = "";
    let tagHash = 0;
    for (let i = 0; i < nodes.length; i++) {
      const node = nodes[i]!;
      const { kind, name, tags, children, tint, givenFill, anchor } = node;
      if (kind !== lastKind) family = this.families.get((lastKind = kind)) ?? this.addFamily(node);
      if (name !== lastName) nameHash = (lastName = name) === UNNAMED ? 0 : mixText(0, name);
      let identity = (family.hash + nameHash + children.length) | 0;
      for (let t = 0; t < tags.length; t++) {
        if (tags[t] !== lastTag) tagHash = mixText(0, (lastTag = tags[t]!));
        identity = (imul(identity, 33) + tagHash) | 0;
      }

      const salt = imul(++this.counted, 0x85ebca6b);
      const x = mix(salt, fold(node.x));
      const y = mix(salt + 1, fold(node.y));
      let turn = node.turnedOrScaled ? hashTurn(node) : 0;
      if (turn !== 0) turn = mix(salt + 7, turn);
      let size = mix(salt + 2, node.radius === 0 ? 0 : fold(node.radius));
      if (kind.outline !== "circle") size = mix(mix(size, fold(node.width)), fold(node.height));
      if (anchor) size = mixData(size, anchor);
      let look = givenFill ? givenFill.rgb | (givenFill.alpha << 24) : 1;
      if (tint !== WHITE_PAINT) look ^= imul(~(tint.rgb | (tint.alpha << 24)), 0x27d4eb2f);
      if (node.opacity !== 1 || node.zIndex !== 0 || node.stroke || node.strokeWidth !== 1 || node.blend)
        look ^= hashRareLook(node);
      look = mix(salt + (node.shown ? 4 : 8) + (node.paused ? 16 : 0) + (node === this.focusedNode ? 32 : 0), look);
      identity = mix(salt + 3, identity);
      let own = family.hashOwn ? family.hashOwn(node) : 0;
      if (own !== 0) own = mix(salt + 5, own);
      let parts = node.capabilities ? hashParts(node) : 0;
      if (parts !== 0) parts = mix(salt + 6, parts);

      aspects[0]! += x;
      aspects[1]! += y;
      aspects[2]! += turn;
      aspects[3]! += size;
      aspects[4]! += look;
      aspects[5]! += identity;
      aspects[6]! += own;
      aspects[7]! += parts;
      let carried = imul(x ^ y ^ turn ^ size ^ look ^ identity ^ own ^ parts, 0x9e3779b1) >>> 14;
      if (carried >= PRIME) carried -= PRIME;
      for (let order = 0; order < 4; order++) {
        carried += sums[order]! - PRIME;
        sums[order] = carried += (carried >> 31) & PRIME;
      }
      if (children.length > 0) this.addNodes(children);
    }
  }

  private addFamily({ kind, item }: SceneNode): Family {
    const hashJson = (node: SceneNode): number => mixData(0, node.item.toJSON());
    const hashByShape = (node: SceneNode): number => {
      let known = this.byShape.get(node);
      if (known?.[0] !== node.shapeVersion) this.byShape.set(node, (known = [node.shapeVersion, hashJson(node)]));
      return known[1];
    };
    let hashOwn: Family["hashOwn"] = /^(Text|Line|Polygon)$/.test(kind.name) ? hashByShape : hashJson;
    if (item.ownFields) hashOwn = hashQuickly;
    else if (item.toJSON === Item.prototype.toJSON) hashOwn = undefined;
    const family = { hash: mixText(0, kind.name), hashOwn };
    this.families.set(kind, family);
    return family;
  }
}

function hashQuickly({ item }: SceneNode): number {
  const fields = item.ownFields!();
  return fields === undefined ? 0 : mixData(0, fields);
}

/** A full checksum of the random sequence and of all that a snapshot holds, but for URLs. */
export function digest(engine: Engine): string {
  const tally = engine.service(Tally);
  tally.addScene(engine);
  const { sums, aspects, counted } = tally;
  const random = (engine.random.state.reduce(mix, 0) >>> 0) % PRIME;
  let digits = toDigits((sums[0]! + random) % PRIME) + toDigits(sums[1]!) + toDigits(sums[2]!) + toDigits(sums[3]!);
  digits += toDigits(random) + toDigits(counted - 1);
  for (let i = 0; i < aspects.length; i++) digits += DIGITS[mix(0, aspects[i]!) >>> 26]!;
  return digits;
}
