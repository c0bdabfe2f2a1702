import { Subject } from "rxjs";
import type { Engine } from "../core/engine.js";
import type { CollisionEvent, Contact } from "../core/events.js";
import type { Vector } from "../core/geometry.js";
import { Matrix } from "../core/matrix.js";
import type { SceneNode } from "../core/sceneNode.js";
import type { Collider } from "./collider.js";

/** An item that has, or in the last step had, colliders. Contacts are between items, however many shapes they have. */
export class Participant {
  readonly node: SceneNode;
  readonly colliders: Collider[] = [];
  contacts: Map<Participant, Touch> | undefined = undefined;
  /** The latest of those that was asked for: most have only one, and a look into the map is three cache misses. */
  latest: Touch | undefined = undefined;
  readonly matrix = new Matrix();
  /** Its contacts must be found anew even if it has not moved. */
  stale = true;
  /** Its hulls have changed since they last were. */
  moved = false;
  /** The step on which they last were. */
  testedAt = -1;
  /** The leaf of its one collider, while its box can be slid; else -1. */
  slidingLeaf = -1;
  /** Its box has been slid since its hull was placed. */
  lagging = false;
  /** Rises whenever a collider comes, goes or changes. */
  edits = 0;
  /** It is a solid body. Physics finds the contacts between two of those. */
  simulated = false;
  /** Its body, whose own shape stands in while the item has no `<Collider>`. */
  body?: { chooseShape(): boolean };

  constructor(node: SceneNode) {
    this.node = node;
  }
}

/** A contact. `a` is the item that mounted first. */
export class Touch {
  readonly a: Participant;
  readonly b: Participant;
  normalX = 0;
  normalY = 0;
  depth = 0;
  /** The higher of the two colliders' priorities. */
  rank = 0;
  seenAt = -1;
  /** How many pairs of shapes physics has found touching. */
  holds = 0;
  hit: { point: Vector; impulse: number } | undefined = undefined;
  /** Whether the game has been told of the begin: nobody hears an end without one. */
  announced = false;
  /** Its two items have forgotten it. Should they meet again, they get another. */
  isOver = false;

  constructor(a: Participant, b: Participant) {
    this.a = a;
    this.b = b;
  }

  /** With the normal from `a` to `b`, or for a `sign` of -1 the other way. */
  contact(sign: number): Contact {
    return { normal: { x: 0 + sign * this.normalX, y: 0 + sign * this.normalY }, depth: this.depth, ...this.hit };
  }
}

/** Events are sorted, so that their order never depends on the shape of the tree. */
export function inOrder(one: Touch, other: Touch): number {
  return other.rank - one.rank || one.a.node.serial - other.a.node.serial || one.b.node.serial - other.b.node.serial;
}

/** The contacts that there are, and the events of their begins and ends. */
export class Contacts {
  readonly begin$ = new Subject<CollisionEvent>();
  readonly end$ = new Subject<CollisionEvent>();
  readonly touches: Touch[] = [];
  readonly begun: Touch[] = [];
  private readonly ended: Touch[] = [];
  private readonly engine: Engine;

  constructor(engine: Engine) {
    this.engine = engine;
    engine.onTeardown(() => {
      this.begin$.complete();
      this.end$.complete();
    });
  }

  /** Their contact, which begins if they had none. `a` mounted first. */
  between(a: Participant, b: Participant, Kind = Touch): Touch {
    if (a.latest?.b === b) return a.latest;
    let touch = a.contacts?.get(b);
    if (!touch) {
      touch = new Kind(a, b);
      (a.contacts ??= new Map()).set(b, touch);
      (b.contacts ??= new Map()).set(a, touch);
      this.touches.push(touch);
      this.begun.push(touch);
    }
    return (a.latest = touch);
  }

  /** Ends those that were looked for in this step and not found, and tells the game. */
  tellAll(): void {
    this.findEnded();
    if (this.ended.length > 0) for (const touch of this.ended.splice(0).sort(inOrder)) this.announceEnd(touch);
    if (this.begun.length > 0) for (const touch of this.begun.splice(0).sort(inOrder)) this.announceBegin(touch);
  }

  private findEnded(): void {
    const { touches } = this;
    const { steps } = this.engine;
    let kept = 0;
    for (let i = 0; i < touches.length; i++) {
      const touch = touches[i]!;
      const { a, b } = touch;
      const found =
        (a.simulated && b.simulated
          ? touch.holds > 0
          : touch.seenAt === steps || (a.testedAt !== steps && b.testedAt !== steps)) ||
        a.node.frozen ||
        b.node.frozen;
      if (found && a.colliders.length > 0 && b.colliders.length > 0) touches[kept++] = touch;
      else {
        touch.isOver = true;
        a.latest = undefined;
        a.contacts!.delete(b);
        b.contacts!.delete(a);
        this.ended.push(touch);
      }
    }
    touches.length = kept;
  }

  private announceBegin(touch: Touch): void {
    const { a, b } = touch;
    if (touch.isOver) return;
    // An earlier handler may have removed one of the two: a bullet that is spent hits nothing else.
    if (a.colliders.length === 0 || b.colliders.length === 0) {
      // Should its collider be back by the next step, the contact begins then.
      this.begun.push(touch);
      return;
    }
    touch.announced = true;
    this.tell(touch, this.begin$, "onCollisionBegin");
  }

  private announceEnd(touch: Touch): void {
    touch.depth = 0;
    touch.hit &&= { ...touch.hit, impulse: 0 };
    if (touch.announced) this.tell(touch, this.end$, "onCollisionEnd");
  }

  private tell(touch: Touch, stream: Subject<CollisionEvent>, name: "onCollisionBegin" | "onCollisionEnd"): void {
    const a = touch.a.node;
    const b = touch.b.node;
    if (a.handlers) a.tell(name, { other: b.item, ...touch.contact(1) });
    if (b.handlers) b.tell(name, { other: a.item, ...touch.contact(-1) });
    if (stream.observed) stream.next({ a: a.item, b: b.item, ...touch.contact(1) });
  }
}
