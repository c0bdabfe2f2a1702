import * as check from "../../core/checks.js";
import type { Vector } from "../../core/geometry.js";
import type { Item } from "../../core/item.js";
import { checkRef, type ItemRef } from "../../core/query.js";
import { checkDirection, notNegative } from "../../physics/fields.js";
import { checkAmount, checkPoint, checkSigned, checkStrength } from "../../physics/limits.js";

/** In degrees for an angle, else in world units, from where the joint was made. An end that is left out is open. */
export type Limits = { readonly min?: number; readonly max?: number } | readonly [min: number, max: number];

/** Drives a joint. */
export interface Motor {
  /** In degrees per second for an angle, else in world units per second. 0 brakes. */
  readonly speed: number;
  /** The most force, or for an angle the most torque, that it uses. Default: enough for 200 times its bodies' weight. */
  readonly maxForce?: number;
}

/** What `onBreak` gets. */
export interface JointBreak {
  readonly a: Item | undefined;
  readonly b: Item | undefined;
  readonly force: number;
  readonly torque: number;
}

/** What all joints take. */
export interface JointFields {
  /** An item with a `<Body>`. Where one of the two props is left out, the joint holds on to the world. */
  a?: ItemRef;
  /** The other item: itself, its name or an accessor. Limits and motors measure b against a. */
  b?: ItemRef;
  /** Whether the two bodies collide. Default: true for a spring and a distance, else false. */
  collide?: boolean;
  /** It breaks for good when its force, over a step, passes this. Default: never. */
  breakForce?: number;
  /** The same for its torque. Default: never. */
  breakTorque?: number;
  /** Runs when it breaks. Mount it again to mend it. */
  onBreak?: (event: JointBreak) => void;
}

export interface PivotFields extends JointFields {
  /** The point of the world at which the two are joined, as they then lie. Default: b's position. */
  anchor?: Vector;
}

export interface HingeFields extends PivotFields {
  /** How far b may turn, in degrees, or on a slider move, in world units. Default: freely. */
  limits?: Limits;
  /** Turns b, or on a slider moves it. Default none. */
  motor?: Motor;
}

export interface SliderFields extends HingeFields {
  /** In the world, as the two then lie. It turns with a. Default `{ x: 1, y: 0 }`. */
  axis?: Vector;
}

export interface SpringStrength {
  /** Force per unit of stretch. Default: what `frequency` gives. */
  stiffness?: number;
  /** Force per unit of speed. Default: what `dampingRatio` gives. */
  damping?: number;
  /** In hertz, for the two masses as they are. Default 2, and 4 for a wheel. */
  frequency?: number;
  /** 0 swings for ever, and 1 does not swing. Default 0.1, and 0.7 for a wheel. */
  dampingRatio?: number;
}

export interface WheelFields extends PivotFields, SpringStrength {
  /** Of the suspension. Default `{ x: 0, y: 1 }`. */
  axis?: Vector;
  /** Of the suspension's travel. */
  limits?: Limits;
  /** Turns the wheel. */
  motor?: Motor;
}

export interface DistanceFields extends JointFields {
  /** The points of the world at which it is tied to a and to b, as they then lie. Default: their positions. */
  anchorA?: Vector;
  /** The point at which it is tied to b. Default: b's position. */
  anchorB?: Vector;
  /** Stands for the anchor of an end that is left out. */
  anchor?: Vector;
  /** Default: the distance at which it was made. */
  length?: number;
  /** Of the length itself. They let a distance vary, so `{ max }` makes a rope. */
  limits?: Limits;
}

export interface SpringFields extends DistanceFields, SpringStrength {}

export type JointSettings = SliderFields & WheelFields & SpringFields;

/** A joint, through its `ref`. Its props are fields too. */
export interface JointState {
  /** Whether it has both its bodies, and is whole. */
  readonly connected: boolean;
  /** Whether it has passed `breakForce` or `breakTorque`. */
  readonly broken: boolean;
  /** Of b against a since the joint was made, in degrees. */
  readonly angle: number;
  /** Along a slider's or a wheel's axis since it was made; else the distance between its anchors. */
  readonly distance: number;
  /** What it did to b, over the latest step in which b was awake. */
  readonly force: Vector;
  /** What it did to b's spin, over that step. */
  readonly torque: number;
}

export function endsOf(limits: Limits | undefined): { readonly min: number; readonly max: number } {
  const [min = -Infinity, max = Infinity] = !limits ? [] : "length" in limits ? limits : [limits.min, limits.max];
  return { min, max };
}

function checkLimits(where: check.Where, name: string, value: Limits): Limits {
  const { min, max } = typeof value === "object" ? endsOf(value) : { min: NaN, max: NaN };
  const isSound = typeof min === "number" && typeof max === "number" && min <= max && min < Infinity && max > -Infinity;
  if (!isSound) check.refuse(where, name, value, "{ min, max } with min <= max");
  // An end that only lies far off, such as `Number.MAX_VALUE`, is as good as open.
  if (min > 0) checkSigned(where, `${name}.min`, min);
  if (max < 0) checkSigned(where, `${name}.max`, max);
  return { min, max };
}

function checkForce(where: check.Where, name: string, value: number): number {
  return value === Infinity ? value : notNegative(where, name, value);
}

function checkMotor(where: check.Where, name: string, value: Motor): Motor {
  const speed = check.finite(where, `${name}.speed`, value?.speed);
  const most = value.maxForce;
  return most === undefined ? { speed } : { speed, maxForce: checkForce(where, `${name}.maxForce`, most) };
}

export const JOINT_CHECKS: check.FieldChecks<JointSettings> = {
  a: checkRef,
  b: checkRef,
  collide: check.flag,
  breakForce: checkForce,
  breakTorque: checkForce,
  onBreak: check.callable,
  anchor: checkPoint,
  anchorA: checkPoint,
  anchorB: checkPoint,
  axis: checkDirection,
  length: checkAmount,
  limits: checkLimits,
  motor: checkMotor,
  stiffness: checkStrength,
  damping: checkStrength,
  frequency: checkAmount,
  dampingRatio: checkAmount,
};
