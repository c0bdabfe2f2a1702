import type { Vec } from "../../space/collision/vec.js";
import { PIECE_LAYOUT } from "../piece.js";
import type { Contact } from "./contact.js";
import type { Patch } from "./patch.js";

// A manifold's numbers start with its normal.
/** From a's centre of mass to b's, when they meet as the points say. */
const APART = 3;
/** How much of the gap they close before that. */
const EARLY = 6;
/** The least gap: as the step began and, once it has been solved, as it ends. */
const GAP = 7;
/** The impulse along the normal, over this step. */
const TOTAL = 8;
/** The impulses of friction in the latest substep: in the world, and about the normal. */
const GRIP = 9;
const FRICTION = 13;
const SLOP = 14;
/** Each point is the way from b's centre of mass to a's surface, its gap as the step began, and its latest impulse. */
const POINTS = 15;
const POINT_SIZE = 5;
export const MOST_POINTS = 8;
export const MANIFOLD_LAYOUT = { APART, EARLY, GAP, TOTAL, GRIP, FRICTION, SLOP, POINTS, POINT_SIZE } as const;

const { CENTRE, ROUGHNESS, RESTITUTION } = PIECE_LAYOUT;

/** Where two pieces meet, or will within this step, with one normal. */
export class Manifold {
  readonly numbers = new Float64Array(POINTS + MOST_POINTS * POINT_SIZE);
  contact!: Contact;
  /** The next of its contact's, or of those that are spare. */
  next: Manifold | undefined = undefined;
  /** Which triangle of a height field it is for. */
  key = 0;
  count = 0;
  isBouncy = false;
  /** Whether it bore any load in this step, and whether its gap was still shrinking at a good pace. */
  isLoaded = false;
  isClosing = false;
  isFlatA = false;
  isFlatB = false;
  /** Whether it is only the edge of a surface that lies flush with another. */
  isSeam = false;

  get gap(): number {
    return this.numbers[GAP]!;
  }

  get totalImpulse(): number {
    return this.numbers[TOTAL]!;
  }

  normalInto(out: Vec): Vec {
    return out.set(this.numbers[0]!, this.numbers[1]!, this.numbers[2]!);
  }

  gapAt(point: number): number {
    return this.numbers[POINTS + POINT_SIZE * point + 3]!;
  }

  /** In the world, as a lay when the step began. */
  pointInto(out: Vec, point: number): Vec {
    const { numbers: n } = this;
    const a = this.contact.pieceA.numbers;
    const at = POINTS + POINT_SIZE * point;
    out.x = a[CENTRE]! + n[APART]! + n[at]!;
    out.y = a[CENTRE + 1]! + n[APART + 1]! + n[at + 1]!;
    out.z = a[CENTRE + 2]! + n[APART + 2]! + n[at + 2]!;
    return out;
  }

  forget(): void {
    const { numbers } = this;
    for (let i = 0; i < this.count; i++) numbers[POINTS + POINT_SIZE * i + 4] = 0;
    for (let at = TOTAL; at < FRICTION; at++) numbers[at] = 0;
    this.isLoaded = false;
  }
}

/** Fills manifolds from patches, and keeps those that are spare. */
export class ManifoldStore {
  private spare: Manifold | undefined = undefined;
  private readonly impulses = new Float64Array(MOST_POINTS);

  take(contact: Contact, key: number): Manifold {
    const manifold = this.spare ?? new Manifold();
    this.spare = manifold.next;
    manifold.next = undefined;
    manifold.contact = contact;
    manifold.key = key;
    manifold.count = 0;
    manifold.forget();
    return manifold;
  }

  /** Takes back a manifold and all after it. */
  giveBack(first: Manifold | undefined): void {
    for (let manifold = first; manifold;) {
      const { next } = manifold;
      manifold.contact = undefined!;
      manifold.next = this.spare;
      this.spare = manifold;
      manifold = next;
    }
  }

  /** The patch was found with b moved by `ahead`. Each old point hands its impulse to the nearest new one. */
  fill(manifold: Manifold, patch: Patch, ahead: Vec): void {
    const { impulses } = this;
    const { normal, spots, count } = patch;
    const { numbers: n, contact } = manifold;
    const a = contact.pieceA.numbers;
    const b = contact.pieceB.numbers;
    const x = b[CENTRE]! + ahead.x;
    const y = b[CENTRE + 1]! + ahead.y;
    const z = b[CENTRE + 2]! + ahead.z;
    if (normal.x * n[0]! + normal.y * n[1]! + normal.z * n[2]! < 0.9) manifold.forget();
    for (let i = 0; i < count; i++) impulses[i] = 0;
    for (let old = POINTS; old < POINTS + POINT_SIZE * manifold.count; old += POINT_SIZE) {
      if (n[old + 4] === 0) continue;
      let heir = 0;
      for (let i = 0, nearest = Infinity; i < count && count > 1; i++) {
        const dx = spots[4 * i]! - x - n[old]!;
        const dy = spots[4 * i + 1]! - y - n[old + 1]!;
        const dz = spots[4 * i + 2]! - z - n[old + 2]!;
        const squared = dx * dx + dy * dy + dz * dz;
        if (squared >= nearest) continue;
        nearest = squared;
        heir = i;
      }
      impulses[heir]! += n[old + 4]!;
    }
    const early = -(normal.x * ahead.x + normal.y * ahead.y + normal.z * ahead.z);
    let least = Infinity;
    for (let i = 0, at = POINTS; i < count; i++, at += POINT_SIZE) {
      n[at] = spots[4 * i]! - x;
      n[at + 1] = spots[4 * i + 1]! - y;
      n[at + 2] = spots[4 * i + 2]! - z;
      least = Math.min(least, (n[at + 3] = spots[4 * i + 3]! + early));
      n[at + 4] = impulses[i]!;
    }
    n[0] = normal.x;
    n[1] = normal.y;
    n[2] = normal.z;
    n[APART] = x - a[CENTRE]!;
    n[APART + 1] = y - a[CENTRE + 1]!;
    n[APART + 2] = z - a[CENTRE + 2]!;
    n[EARLY] = early;
    n[GAP] = least;
    n[TOTAL] = 0;
    n[FRICTION] = a[ROUGHNESS]! * b[ROUGHNESS]!;
    n[SLOP] = patch.slop;
    manifold.count = count;
    manifold.isBouncy = a[RESTITUTION]! + b[RESTITUTION]! > 0;
    manifold.isFlatA = patch.isFlatA;
    manifold.isFlatB = patch.isFlatB;
    manifold.isSeam = manifold.isClosing = manifold.isLoaded = false;
  }
}
