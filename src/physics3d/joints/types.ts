import type { Item } from "../../core/item.js";
import type { ItemRef } from "../../core/query.js";
import type { JointBreak, Limits, Motor } from "../../physics2d/joints/settings.js";
import type { Quaternion } from "../../space/quaternion.js";
import type { Vector3 } from "../../space/vectors.js";

/** How an axis behaves at its limits, and what pulls it back to 0. */
export interface AxisFeel {
  /** From 0, a hard stop, to 1, a spring of 1 Hz. Default 0. */
  softness?: number;
  /** Of a soft limit: 0 swings for ever, and 1 does not swing. Default 1. */
  damping?: number;
  /** The share of its speed with which it rebounds from a limit. Default 0. */
  bounce?: number;
  /** From 0 to 1: the share of an overshoot that a hard stop mends in each 1/360 s. Default 0.25. */
  correction?: number;
  /** The most force, or torque, that its limits hold. Default: any. */
  maxLimitForce?: number;
  /** Force per metre and per m/s, or torque per degree and per °/s. Default: none. */
  spring?: { readonly stiffness: number; readonly damping?: number };
}

/** In metres or degrees. An end that is left out is open; where the two are equal, the axis is locked there. */
export interface AxisRange extends AxisFeel {
  /** The lower limit. Default none. */
  min?: number;
  /** The upper limit. Default none. */
  max?: number;
  /** Drives the axis. Default none. */
  motor?: Motor;
}

/** How a joint lets b move along, or turn about, one axis. */
export type JointAxis = "free" | "locked" | AxisRange | readonly [min: number, max: number];

/** One that is left out is locked. A word stands for all three. */
export type JointAxes = { readonly x?: JointAxis; readonly y?: JointAxis; readonly z?: JointAxis } | "free" | "locked";

/** A place and an orientation in an item's own space, or in the world for an end that is left out. */
export interface JointFrame extends Partial<Vector3> {
  /** In degrees, as an item's. */
  rotation?: Partial<Vector3> | number;
  /** Another way to give `rotation`. */
  quaternion?: Quaternion;
}

/** Where a joint's frame lies, and how it is turned. */
export interface PlacedFrame extends Vector3 {
  rotation: Vector3;
  quaternion: Quaternion;
}

/** What all 3D joints take. */
export interface Joint3DEnds {
  /** An item with a `<Body3D>`. Where one of the two props is left out, the joint holds on to the world. */
  a?: ItemRef;
  /** The other item: itself, its name or an accessor. Limits and motors measure b against a. */
  b?: ItemRef;
  /** The point of the world at which the two are joined, as they then lie. Default: b's position. */
  anchor?: Partial<Vector3>;
  /** Of the joint's axes in the world, in degrees, as the two then lie. Default: they are the world's. */
  rotation?: Partial<Vector3> | number;
  /** In place of `anchor` and `rotation`. Where only one is given, the other lies on it as the joint is made. */
  frameA?: JointFrame;
  /** The joint's frame in b's own space. */
  frameB?: JointFrame;
  /** Whether the two bodies collide. Default false. */
  collide?: boolean;
  /** It breaks for good when its force, over a step, passes this. Default: never. */
  breakForce?: number;
  /** The same for its torque. Default: never. */
  breakTorque?: number;
  /** Runs when it breaks. Mount it again to mend it. */
  onBreak?: (event: JointBreak) => void;
}

export interface Joint3DFields extends Joint3DEnds, Pick<AxisFeel, "softness" | "bounce"> {
  /** How b's frame may move against a's, in metres. Default: every axis is locked. */
  linear?: JointAxes;
  /** How it may turn, in degrees: about x, then y, then z, each an axis of a's frame. Default: locked. */
  angular?: JointAxes;
  /** Whose frame gives the linear axes. Default `"a"`. */
  linearFrame?: "a" | "b";
}

/** Of a hinge or a slider. */
export interface OneAxisFields extends Joint3DEnds, AxisFeel {
  /** In the world, as the two then lie. It becomes the joint's x. Default: `"y"` for a hinge, and `"x"` for a slider. */
  axis?: Partial<Vector3> | "x" | "y" | "z";
  /** How far b may turn, in degrees, or on a slider move, in metres. Default: freely. */
  limits?: Limits;
  /** Turns b, or on a slider moves it. Default none. */
  motor?: Motor;
}

export interface BallFields extends Joint3DEnds, Pick<Joint3DFields, "softness" | "bounce"> {
  /** Here an axis that is left out is free. */
  angular?: JointAxes;
}

export type Joint3DSettings = Joint3DFields & OneAxisFields;

/** One axis, as it is now. */
export interface AxisState {
  /** In metres or degrees. Open ends are infinite. */
  readonly value: number;
  readonly min: number;
  readonly max: number;
  /** True for a locked axis too. */
  readonly limited: boolean;
  /** To within 1 mm or 0.1°. */
  readonly withinLimits: boolean;
  /** The direction in the world along which, or about which, it is held. */
  readonly direction: Vector3;
}

export type AxisStates = { readonly [Name in "x" | "y" | "z"]: AxisState };

/** A 3D joint, through its `ref`. Its props are fields too. */
export interface Joint3DHandle extends Joint3DSettings {
  /** That of the element, such as `"HingeJoint3D"`. */
  readonly kind: string;
  /** Whether it has both its bodies, and is whole. */
  readonly connected: boolean;
  /** Whether it has passed `breakForce` or `breakTorque`. */
  readonly broken: boolean;
  readonly itemA: Item | undefined;
  readonly itemB: Item | undefined;
  /** Of b's frame against a's, in degrees and in metres. */
  readonly angles: Vector3;
  /** Of b's frame against a's, in metres. */
  readonly offset: Vector3;
  /** Their x, which is the axis of a hinge or a slider. */
  readonly angle: number;
  /** The x of `offset`. */
  readonly distance: number;
  /** The state of each of the six axes. */
  readonly axes: { readonly linear: AxisStates; readonly angular: AxisStates };
  /** While it is connected: each frame in its item's space, and in the world. */
  readonly localFrames: { readonly a: PlacedFrame; readonly b: PlacedFrame } | undefined;
  /** Each frame in the world, while it is connected. */
  readonly worldFrames: { readonly a: PlacedFrame; readonly b: PlacedFrame } | undefined;
  /** Between the two frames in the world, nearer that of the lighter body. It is a's if b is immovable. */
  readonly worldAnchor: Vector3 | undefined;
  /** What it did to b, over the latest step in which b was awake. The torque is about b's frame. */
  readonly force: Vector3;
  /** What it did to b's spin over that step, about b's frame. */
  readonly torque: Vector3;
  /** The size of that force, times the step. A value that is set stands until the next such step. */
  appliedImpulse: number;
}
