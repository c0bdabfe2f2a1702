import { Hull } from "../../collision/convex.js";
import { Overlap, overlaps } from "../../collision/separatingAxis.js";
import * as check from "../../core/checks.js";
import type { GamePointerEvent } from "../../core/events.js";
import type { Vector } from "../../core/geometry.js";
import type { Item } from "../../core/item.js";
import { Matrix } from "../../core/matrix.js";
import type { SceneNode } from "../../core/sceneNode.js";
import { isOnControl, Pointers } from "../../input/pointers.js";
import { defineFields, notNegative } from "../../physics/fields.js";
import { checkAmount } from "../../physics/limits.js";
import type { Solid } from "../solid.js";
import { Joint } from "./joint.js";
import { Link } from "./link.js";

export interface DragFields {
  /** Which dynamic bodies' items can be taken. Default: all. */
  filter?: (item: Item) => unknown;
  /** The most that it pulls with, along each axis. Default: the body's mass times 500 m/s². */
  maxForce?: number;
  /** Of the spring that it pulls by, in hertz. Default 6. */
  frequency?: number;
}

const ACCELERATION = 500;
const DAMPING_RATIO = 0.9;
/** Per second. Without it, what is held by a corner would whirl for ever. */
const SPIN_DAMPING = 3;

class PointerJoint extends Joint {
  readonly pulls = [this.add("spring"), this.add("spring")] as const;
  readonly brake = this.add("spring");

  protected measure(): void {
    this.measurePoint(this.pulls[0], this.pulls[1]);
    this.brake.armB = 1;
  }
}

/** A `<DragJoint>`: it ties the body under a press to that pointer, until the release. */
export class DragLink extends Link<PointerJoint> {
  readonly settings: DragFields = {};
  private pointerId = 0;
  private onScreen: Vector = { x: 0, y: 0 };
  private subscription: { unsubscribe(): void } | undefined = undefined;

  static {
    const checks: check.FieldChecks<DragFields> = {
      filter: check.callable,
      maxForce: notNegative,
      frequency: (where, name, value) => checkAmount(where, name, check.positive(where, name, value)),
    };
    defineFields<DragFields>(this.prototype, checks, Object.keys(checks));
  }

  /** The item that it holds. */
  get item(): Item | undefined {
    return this.joint?.b.participant?.node.item;
  }

  changed(): void {}

  connect(): void {
    const { joint, settings, world } = this;
    if (!joint) return;
    const { a, b, pulls, brake } = joint;
    if (!b.participant || !b.free || this.node!.frozen) return this.replace(undefined);
    const turn = 2 * Math.PI * (settings.frequency ?? 6);
    for (const pull of pulls) {
      pull.stiffness = (turn * turn) / b.invMass;
      pull.damping = (2 * DAMPING_RATIO * turn) / b.invMass;
      pull.mostForce = settings.maxForce ?? (ACCELERATION * world.scale.unitsPerMeter) / b.invMass;
    }
    brake.damping = b.invInertia > 0 ? SPIN_DAMPING / b.invInertia : 0;
    // On every step, since the camera may move under a pointer that does not.
    joint.gripA.take(a, this.inWorld(this.onScreen));
    b.wake();
  }

  override toString(): string {
    return "<DragJoint>";
  }

  protected override switchOn(node: SceneNode): void {
    super.switchOn(node);
    const { down$, drag$, up$ } = node.engine.service(Pointers);
    const subscription = down$.subscribe((event) => node.engine.call(node.scope, () => this.press(event), undefined));
    subscription.add(drag$.subscribe((event) => event.pointerId === this.pointerId && (this.onScreen = event)));
    subscription.add(
      up$.subscribe(
        ({ pointerId, button }) => pointerId === this.pointerId && button === "MouseLeft" && this.replace(undefined),
      ),
    );
    this.subscription = subscription;
  }

  protected override switchOff(node: SceneNode): void {
    super.switchOff(node);
    this.subscription?.unsubscribe();
  }

  private inWorld(point: Vector): Vector {
    return this.node!.engine.service(Pointers).viewFor(this.node!, point)?.toWorld(point) ?? point;
  }

  private press(event: GamePointerEvent): void {
    if (this.joint || event.button !== "MouseLeft" || this.node!.frozen || isOnControl(event.target?.node)) return;
    const point = this.inWorld(event);
    const solid = this.solidAt(point);
    if (!solid) return;
    const joint = new PointerJoint(this.world.ground, solid);
    joint.gripB.take(solid, point);
    this.pointerId = event.pointerId;
    this.onScreen = event;
    this.replace(joint);
  }

  /** The one that mounted last, which is usually in front. */
  private solidAt(point: Vector): Solid | undefined {
    const probe = new Hull().place({ points: [point], radius: 0 }, new Matrix());
    return [...this.world.bodies.values()].findLast(
      ({ solid, enclosing }) =>
        solid.type === "dynamic" &&
        !enclosing.frozen &&
        solid.shapes.some(({ hull }) => overlaps(probe, hull, new Overlap())) &&
        (this.settings.filter?.(enclosing.item) ?? !this.settings.filter),
    )?.solid;
  }
}
