import { Capability } from "../../core/capability.js";
import { refuse } from "../../core/checks.js";
import type { Item } from "../../core/item.js";
import { degrees } from "../../core/math/index.js";
import type { SceneNode } from "../../core/sceneNode.js";
import { defineFields, notNegative } from "../../physics/fields.js";
import { bodyAt, nameJoint } from "../../physics/jointEnds.js";
import { Vec } from "../../space/collision/vec.js";
import type { DrawLine, Space } from "../../space/space.js";
import { ORIGIN_3D, type Vector3 } from "../../space/vectors.js";
import { wakeSleepers } from "../contacts/finder.js";
import type { Presence } from "../presence.js";
import type { PhysicsWorld3D } from "../world.js";
import { localFrameOf, makeGrips, worldFrameOf } from "./frames.js";
import { Joint } from "./joint.js";
import { outlineJoint } from "./outline.js";
import { JOINT_3D_CHECKS, type JointKind } from "./settings.js";
import type { AxisState, Joint3DHandle, Joint3DSettings } from "./types.js";

/** Changing one of these makes the joint anew, from where the bodies then are. */
const REMAKING: readonly string[] = ["anchor", "rotation", "frameA", "frameB", "axis"];

// eslint-disable-next-line @typescript-eslint/no-unsafe-declaration-merging, @typescript-eslint/no-empty-object-type -- the static block defines these
export interface JointLink extends Joint3DSettings {}

/** A `<Joint3D>` or one of its presets. It gives its world a joint for as long as it has the bodies for one. */
// eslint-disable-next-line @typescript-eslint/no-unsafe-declaration-merging -- as above
export class JointLink extends Capability implements Joint3DHandle {
  readonly settings: Joint3DSettings = {};
  joint: Joint | undefined = undefined;
  broken = false;
  /** The end that is tied to the world, if one is. */
  fixedEnd: "a" | "b" | undefined = undefined;
  private readonly world: PhysicsWorld3D;
  private readonly preset: JointKind;
  private readonly load = new Vec();
  private readonly turningLoad = new Vec();
  private impulse = 0;
  private space: Space | undefined = undefined;
  private refused: Presence | undefined = undefined;

  static {
    defineFields(this.prototype, JOINT_3D_CHECKS, Object.keys(JOINT_3D_CHECKS));
  }

  constructor(world: PhysicsWorld3D, preset: JointKind) {
    super();
    this.world = world;
    this.preset = preset;
  }

  get kind(): string {
    return this.preset.name;
  }

  get connected(): boolean {
    const { joint, world } = this;
    return !!joint && [joint.a, joint.b].every((solid) => solid === world.ground || solid.participant);
  }

  get itemA(): Item | undefined {
    return this.joint?.a.participant?.node.item;
  }

  get itemB(): Item | undefined {
    return this.joint?.b.participant?.node.item;
  }

  get angles(): Vector3 {
    const { x, y, z } = this.axes.angular;
    return { x: x.value, y: y.value, z: z.value };
  }

  get offset(): Vector3 {
    const { x, y, z } = this.axes.linear;
    return { x: x.value, y: y.value, z: z.value };
  }

  get angle(): number {
    return 0 + degrees(this.read()?.rows[3]!.value ?? 0);
  }

  get distance(): number {
    return 0 + (this.read()?.rows[0]!.value ?? 0);
  }

  get axes(): Joint3DHandle["axes"] {
    const joint = this.read();
    const ranges = this.preset.axes(this.settings);
    const state = (i: number): AxisState => {
      const { min = -Infinity, max = Infinity } = ranges[i]!;
      const measure = 0 + (joint?.rows[i]!.value ?? 0);
      const [value, leeway] = i < 3 ? [measure, 0.001] : [degrees(measure), 0.1];
      const axis = i < 3 ? joint?.guide.axes[i] : joint?.angles.rates[i - 3];
      const direction = new Vec()
        .assign(axis ?? ORIGIN_3D)
        .normalize()
        .plain();
      const withinLimits = value >= min - leeway && value <= max + leeway;
      return { value, min, max, limited: min > -Infinity || max < Infinity, withinLimits, direction };
    };
    return { linear: { x: state(0), y: state(1), z: state(2) }, angular: { x: state(3), y: state(4), z: state(5) } };
  }

  get localFrames(): Joint3DHandle["localFrames"] {
    const joint = this.read();
    return joint && { a: localFrameOf(joint.gripA), b: localFrameOf(joint.gripB) };
  }

  get worldFrames(): Joint3DHandle["worldFrames"] {
    const joint = this.read();
    return joint && { a: worldFrameOf(joint.gripA), b: worldFrameOf(joint.gripB) };
  }

  get worldAnchor(): Vector3 | undefined {
    const joint = this.read();
    if (!joint) return;
    const [ofA, ofB] = [joint.a.body.invMass, joint.b.body.invMass];
    const share = ofB === 0 ? 1 : ofA / (ofA + ofB);
    return new Vec()
      .add(joint.gripA.place, share)
      .add(joint.gripB.place, 1 - share)
      .plain();
  }

  get force(): Vector3 {
    return this.load.plain();
  }

  get torque(): Vector3 {
    return this.turningLoad.plain();
  }

  get appliedImpulse(): number {
    return this.impulse;
  }
  set appliedImpulse(value: number) {
    this.impulse = notNegative(this, "appliedImpulse", value);
  }

  changed(name: string): void {
    if (REMAKING.includes(name)) this.replace(undefined);
    this.configure();
  }

  /** Called before each step: it makes or drops the joint. */
  connect(): void {
    const { world, joint, fixedEnd } = this;
    const bodyA = bodyAt(world, this.node, this.settings.a);
    const bodyB = bodyAt(world, this.node, this.settings.b);
    const a = fixedEnd === "a" ? world.ground : bodyA?.solid;
    const b = fixedEnd === "b" ? world.ground : bodyB?.solid;
    if (a && b && a !== b && !this.broken) {
      if (joint?.a === a && joint.b === b) return a.active || b.active ? wakeSleepers(a, b) : undefined;
      bodyA?.catchUp();
      bodyB?.catchUp();
      this.replace(new Joint(this, ...makeGrips(a, b, this.settings, this.preset.axis)));
      return this.configure();
    }
    if (joint) this.replace(undefined);
    if (!bodyA || bodyA !== bodyB || bodyA === this.refused) return;
    this.refused = bodyA;
    refuse(this, "b", bodyA.enclosing.name, `another item than a, which is ${bodyA.enclosing.toString()} too`);
  }

  /** Called after each step in which `joint` was at work. */
  finish(joint: Joint): void {
    const { node, settings, itemA: a, itemB: b } = this;
    if (joint !== this.joint || !node) return;
    const force = this.load.copy(joint.given).scale(1 / node.engine.dt).length;
    const torque = this.turningLoad.copy(joint.givenTurn).scale(1 / node.engine.dt).length;
    const { breakForce = Infinity, breakTorque = Infinity, onBreak } = settings;
    this.impulse = joint.given.length;
    if (force <= breakForce && torque <= breakTorque) return;
    this.broken = true;
    this.replace(undefined);
    if (onBreak) node.engine.call(node.scope, onBreak, { a, b, force, torque });
  }

  override describe(): object {
    const { kind, connected, broken, settings } = this;
    return { kind, connected, broken, axes: this.preset.axes(settings) };
  }

  override toString(): string {
    return nameJoint(this.kind, this.settings);
  }

  protected switchOn(node: SceneNode): void {
    this.world.links.add(this);
    // As soon as the bodies are there, so that it takes the pose that the JSX gives, and a mistake shows at once.
    node.engine.host.settle(() => this.node && node.engine.call(node.scope, () => this.connect(), undefined));
  }

  protected switchOff(): void {
    this.world.links.delete(this);
    this.replace(undefined);
  }

  private readonly outline = (draw: DrawLine): void => outlineJoint(this.joint!, draw);

  private configure(): void {
    const { joint, settings } = this;
    joint?.configure(this.preset.axes(settings), settings.linearFrame, !!settings.collide);
    joint?.a.wake();
    joint?.b.wake();
  }

  private replace(joint: Joint | undefined): void {
    const { joint: old, world } = this;
    for (const solid of old ? [old.a, old.b] : []) {
      solid.wake();
      if (solid !== world.ground) solid.joints.splice(solid.joints.indexOf(old!), 1);
    }
    for (const solid of joint ? [joint.a, joint.b] : []) if (solid !== world.ground) solid.joints.push(joint!);
    this.joint = joint;
    this.space?.outliners.delete(this.outline);
    this.space = joint && (joint.b.space ?? joint.a.space);
    this.space?.outliners.add(this.outline);
  }

  private read(): Joint | undefined {
    const { joint, world } = this;
    if (!joint) return;
    for (const { participant } of [joint.a, joint.b]) if (participant) world.bodies.get(participant.node)!.catchUp();
    joint.read();
    return joint;
  }
}
