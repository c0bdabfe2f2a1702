import { Vec } from "../../space/collision/vec.js";
import type { Contact } from "./contact.js";
import type { Patch } from "./patch.js";

export class ManifoldPoint extends Vec {
  gap = -0;
  /** Of the latest substep, with which the next one starts. */
  impulse = -0;
}

/** Where two pieces meet, or will within this step, with one normal. */
export class Manifold {
  contact!: Contact;
  /** The next of its contact's, or of those that are spare. */
  next: Manifold | undefined = undefined;
  /** Which triangle of a height field it is for. */
  key = 0;
  readonly normal = new Vec();
  /** The first `count` are in use. Each is from b's centre of mass to a's surface, with the gap as the step began. */
  readonly points: ManifoldPoint[] = [];
  count = 0;
  /** How far b will have gone against a when they meet as the points say. */
  readonly ahead = new Vec();
  /** The least gap: as the step began and, once it has been solved, as it ends. */
  gap = -0;
  /** Whether that gap was still shrinking at a good pace. */
  isClosing = false;
  isFlatA = false;
  isFlatB = false;
  /** Whether it is only the edge of a surface that lies flush with another. */
  isSeam = false;
  /** Of friction, in the latest substep: in the world, and about the normal. */
  readonly grip = new Vec();
  twist = -0;
  /** Along the normal, over this step. */
  totalImpulse = -0;

  forget(): void {
    for (let i = 0; i < this.count; i++) this.points[i]!.impulse = 0;
    this.grip.set(0, 0, 0);
    this.twist = this.totalImpulse = 0;
  }
}

/** Fills manifolds from patches, and keeps those that are spare. */
export class ManifoldStore {
  private spare: Manifold | undefined = undefined;
  private readonly points: ManifoldPoint[] = [];
  private readonly way = new Vec();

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
  fill(manifold: Manifold, { normal, spots, count, isFlatA, isFlatB }: Patch, ahead: Vec): void {
    const { points, way } = this;
    const { position } = manifold.contact.b.body;
    const early = normal.dot(ahead);
    let least = Infinity;
    for (let i = 0; i < count; i++) {
      const point = (points[i] ??= new ManifoldPoint()).between(position, spots[i]!).add(ahead, -1);
      point.gap = spots[i]!.gap - early;
      point.impulse = 0;
      least = Math.min(least, point.gap);
    }
    if (normal.dot(manifold.normal) < 0.9) manifold.forget();
    for (let j = 0; j < manifold.count; j++) {
      const old = manifold.points[j]!;
      if (old.impulse === 0) continue;
      let heir = 0;
      for (let i = 0, nearest = Infinity; i < count && count > 1; i++) {
        const squared = way.between(old, points[i]!).dot(way);
        if (squared >= nearest) continue;
        nearest = squared;
        heir = i;
      }
      points[heir]!.impulse += old.impulse;
    }
    for (let i = 0; i < count; i++) {
      const point = (manifold.points[i] ??= new ManifoldPoint()).copy(points[i]!);
      point.gap = points[i]!.gap;
      point.impulse = points[i]!.impulse;
    }
    manifold.count = count;
    manifold.gap = least;
    manifold.normal.copy(normal);
    manifold.ahead.copy(ahead);
    manifold.isFlatA = isFlatA;
    manifold.isFlatB = isFlatB;
    manifold.isSeam = manifold.isClosing = false;
    manifold.totalImpulse = 0;
  }
}
