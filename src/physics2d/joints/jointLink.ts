import { refuse } from "../../core/checks.js";
import type { Vector } from "../../core/geometry.js";
import { degrees, hypot } from "../../core/math/index.js";
import type { SceneNode } from "../../core/sceneNode.js";
import { defineFields } from "../../physics/fields.js";
import { bodyAt, nameJoint } from "../../physics/jointEnds.js";
import type { Presence } from "../presence.js";
import type { Solid } from "../solid.js";
import type { PhysicsWorld } from "../world.js";
import { MadeJoint, type JointKind } from "./kinds.js";
import { Link } from "./link.js";
import { JOINT_CHECKS, type JointSettings, type JointState } from "./settings.js";

/** Changing one of these makes the joint anew, from where the bodies then are. */
const REMAKING: readonly string[] = ["anchor", "anchorA", "anchorB", "axis"];

/** A `<HingeJoint>`, or any other of a `JointKind`. */
export class JointLink extends Link<MadeJoint> implements JointState {
  readonly settings: JointSettings = {};
  broken = false;
  /** The end that is tied to the world, if one is. */
  fixedEnd: "a" | "b" | undefined = undefined;
  private readonly kind: JointKind;
  private readonly load = { x: 0, y: 0, torque: 0 };
  private refused: Presence | undefined = undefined;

  static {
    defineFields(this.prototype, JOINT_CHECKS, Object.keys(JOINT_CHECKS));
  }

  constructor(world: PhysicsWorld, kind: JointKind) {
    super(world);
    this.kind = kind;
  }

  get connected(): boolean {
    const { joint, world } = this;
    return !!joint && [joint.a, joint.b].every((solid) => solid === world.ground || solid.participant);
  }

  get angle(): number {
    return degrees(this.read()?.angle.error ?? 0);
  }

  get distance(): number {
    return this.read()?.distance.error ?? 0;
  }

  get force(): Vector {
    return { x: this.load.x, y: this.load.y };
  }

  get torque(): number {
    return this.load.torque;
  }

  changed(name: string): void {
    if (REMAKING.includes(name)) this.replace(undefined);
    this.joint?.configure();
    this.joint?.a.wake();
    this.joint?.b.wake();
  }

  connect(): void {
    const { world, joint, fixedEnd } = this;
    const bodyA = bodyAt(world, this.node, this.settings.a);
    const bodyB = bodyAt(world, this.node, this.settings.b);
    const a = fixedEnd === "a" ? world.ground : bodyA?.solid;
    const b = fixedEnd === "b" ? world.ground : bodyB?.solid;
    if (a && b && a !== b && !this.broken) {
      if (joint?.a !== a || joint.b !== b) this.make(a, b, bodyA, bodyB);
      else if (a.active || b.active) wakeSleepers(a, b);
      return;
    }
    if (joint) this.replace(undefined);
    if (!bodyA || bodyA !== bodyB || bodyA === this.refused) return;
    this.refused = bodyA;
    refuse(this, "b", bodyA.enclosing.name, `another item than a, which is ${bodyA.enclosing.toString()} too`);
  }

  override finish(): void {
    const { load, settings, node } = this;
    const { given, a, b } = this.joint!;
    const { dt } = this.world.scale;
    load.x = given.x / dt;
    load.y = given.y / dt;
    load.torque = given.turn / dt;
    const { breakForce = Infinity, breakTorque = Infinity, onBreak } = settings;
    if (load.x * load.x + load.y * load.y <= breakForce * breakForce && Math.abs(load.torque) <= breakTorque) return;
    this.broken = true;
    this.replace(undefined);
    const items = { a: a.participant?.node.item, b: b.participant?.node.item };
    if (onBreak)
      node!.engine.call(node!.scope, onBreak, { ...items, force: hypot(load.x, load.y), torque: load.torque });
  }

  override describe(): object {
    const { connected, broken, settings } = this;
    return {
      kind: this.kind.name,
      connected,
      broken,
      motor: settings.motor,
      limits: settings.limits,
      length: settings.length,
    };
  }

  override toString(): string {
    return nameJoint(this.kind.name, this.settings);
  }

  protected override switchOn(node: SceneNode): void {
    super.switchOn(node);
    // As soon as the bodies are there, so that it takes the pose that the JSX gives, and a mistake shows at once.
    node.engine.host.settle(() => this.node && node.engine.call(node.scope, () => this.connect(), undefined));
  }

  private make(a: Solid, b: Solid, bodyA: Presence | undefined, bodyB: Presence | undefined): void {
    const { kind, settings } = this;
    bodyA?.catchUp();
    bodyB?.catchUp();
    const [placeA, placeB] = [bodyA, bodyB].map((body) => body?.enclosing.item.toWorld());
    const common = settings.anchor ?? placeB ?? placeA!;
    const isTied = kind.holds === "length";
    const atA = isTied ? (settings.anchorA ?? placeA ?? common) : common;
    const atB = isTied ? (settings.anchorB ?? placeB ?? common) : common;
    this.replace(new MadeJoint(kind, settings, this.world.scale, a, b, atA, atB));
  }

  private read(): MadeJoint | undefined {
    const { joint } = this;
    joint?.gripA.follow(joint.a, false);
    joint?.gripB.follow(joint.b, false);
    joint?.read();
    return joint;
  }
}

function wakeSleepers(a: Solid, b: Solid): void {
  if (a.island) a.wake();
  if (b.island) b.wake();
}
