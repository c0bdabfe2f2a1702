import * as check from "../../core/checks.js";
import type { Where } from "../../core/checks.js";
import { hypot } from "../../core/math/index.js";
import { checkAmount, checkReach, checkStrength } from "../../physics/limits.js";
import { endsOf, JOINT_CHECKS } from "../../physics2d/joints/settings.js";
import { checkParts, type Vector3 } from "../../space/vectors.js";
import type { AxisFeel, AxisRange, Joint3DSettings, JointAxes, JointAxis, JointFrame } from "./types.js";

const AXIS_NAMES = ["x", "y", "z"] as const;
const LOCKED: AxisRange = { min: 0, max: 0 };

/** What an element makes of its props: x, y and z of the linear axes, and then of the angular. */
export interface JointKind {
  readonly name: string;
  readonly axes: (settings: Joint3DSettings) => readonly AxisRange[];
  readonly axis?: "x" | "y";
}

function rangesOf(axes: JointAxes | undefined, otherwise: JointAxis, { softness, bounce }: AxisFeel): AxisRange[] {
  return AXIS_NAMES.map((name) => {
    const axis = (typeof axes === "string" ? axes : axes?.[name]) ?? otherwise;
    if (typeof axis === "string") return axis === "free" ? {} : LOCKED;
    return { softness, bounce, ...("length" in axis ? endsOf(axis) : axis) };
  });
}

function ownAxis({
  limits,
  motor,
  softness,
  damping,
  bounce,
  correction,
  maxLimitForce,
  spring,
}: Joint3DSettings): AxisRange {
  return { ...endsOf(limits), motor, softness, damping, bounce, correction, maxLimitForce, spring };
}

const THREE_LOCKED = [LOCKED, LOCKED, LOCKED];

export const SIX_AXIS: JointKind = {
  name: "Joint3D",
  axes: (given) => [...rangesOf(given.linear, "locked", given), ...rangesOf(given.angular, "locked", given)],
};
export const BALL: JointKind = {
  name: "BallJoint3D",
  axes: (given) => [...THREE_LOCKED, ...rangesOf(given.angular, "free", given)],
};
export const HINGE: JointKind = {
  name: "HingeJoint3D",
  axis: "y",
  axes: (given) => [...THREE_LOCKED, ownAxis(given), LOCKED, LOCKED],
};
export const SLIDER: JointKind = {
  name: "SliderJoint3D",
  axis: "x",
  axes: (given) => [ownAxis(given), LOCKED, LOCKED, ...THREE_LOCKED],
};
export const WELD: JointKind = { name: "WeldJoint3D", axes: () => [...THREE_LOCKED, ...THREE_LOCKED] };

function checkKeys(where: Where, name: string, value: object, known: readonly string[], what: string): void {
  const stray = Object.keys(value).find((key) => !known.includes(key));
  if (stray === undefined) return;
  check.refuse(where, name, value, `an object with any of ${known.join(", ")}`, `There is no ${what} "${stray}".`);
}

function share(where: Where, name: string, value: number): number {
  return check.between(0, 1, where, name, value);
}

const FEEL_CHECKS: check.FieldChecks<AxisFeel> = {
  softness: share,
  damping: checkAmount,
  bounce: share,
  correction: share,
  maxLimitForce: JOINT_CHECKS.breakForce,
  spring: (where, name, { stiffness, damping = 0 }) => ({
    stiffness: checkStrength(where, `${name}.stiffness`, stiffness),
    damping: checkStrength(where, `${name}.damping`, damping),
  }),
};

const PART_CHECKS = { ...FEEL_CHECKS, motor: JOINT_CHECKS.motor };

function checkAxis(where: Where, name: string, axis: JointAxis): JointAxis {
  if (axis === "free" || axis === "locked") return axis;
  if (typeof axis !== "object") check.refuse(where, name, axis, '"free", "locked" or { min, max, motor }');
  const { min, max } = endsOf(axis);
  if (min > max)
    check.refuse(where, name, axis, "{ min, max } with min <= max", 'To let it move without limits, give "free".');
  JOINT_CHECKS.limits(where, name, axis);
  if ("length" in axis) return { min, max };
  checkKeys(where, name, axis, ["min", "max", ...Object.keys(PART_CHECKS)], "setting");
  const parts = Object.entries(axis as Record<string, unknown>).flatMap(([key, value]) => {
    const checkPart = PART_CHECKS[key as keyof typeof PART_CHECKS] as
      check.FieldChecks<{ part: unknown }>["part"] | undefined;
    return value === undefined || value === null
      ? []
      : [[key, checkPart ? checkPart(where, `${name}.${key}`, value) : value]];
  });
  return Object.fromEntries(parts) as AxisRange;
}

function checkAxes(where: Where, name: string, axes: JointAxes): JointAxes {
  if (axes === "free" || axes === "locked") return axes;
  if (typeof axes !== "object" || !axes) check.refuse(where, name, axes, '{ x, y, z } of axes, "free" or "locked"');
  checkKeys(where, name, axes, AXIS_NAMES, "axis");
  const given = AXIS_NAMES.filter((axis) => (axes[axis] ?? undefined) !== undefined);
  return Object.fromEntries(given.map((axis) => [axis, checkAxis(where, `${name}.${axis}`, axes[axis]!)]));
}

function checkRotation(where: Where, name: string, value: Partial<Vector3> | number): Vector3 {
  return checkParts(where, name, typeof value === "number" ? { y: value } : value);
}

function checkPlace(where: Where, name: string, value: Partial<Vector3>): Vector3 {
  return checkReach(where, name, checkParts(where, name, value));
}

function checkFrame(where: Where, name: string, value: JointFrame): JointFrame {
  const place = checkPlace(where, name, value);
  checkKeys(where, name, value, [...AXIS_NAMES, "rotation", "quaternion"], "setting");
  if (!value.quaternion) return { ...place, rotation: checkRotation(where, `${name}.rotation`, value.rotation ?? {}) };
  const { x, y, z, w } = value.quaternion;
  const length = x * x + y * y + z * z + w * w;
  if (!(length > 0 && length < Infinity))
    check.refuse(where, `${name}.quaternion`, value.quaternion, "{ x, y, z, w }, not all 0");
  return { ...place, quaternion: { x, y, z, w } };
}

function checkDirection(where: Where, name: string, value: NonNullable<Joint3DSettings["axis"]>): typeof value {
  if (typeof value === "string") return check.oneOf(AXIS_NAMES, where, name, value);
  const { x, y, z } = checkParts(where, name, value);
  const length = hypot(x, y, z);
  return length > 0 && length < Infinity
    ? { x, y, z }
    : check.refuse(where, name, value, 'a direction, or "x", "y" or "z"');
}

const { a, b, collide, breakForce, breakTorque, onBreak, limits } = JOINT_CHECKS;

export const JOINT_3D_CHECKS: check.FieldChecks<Joint3DSettings> = {
  ...{ a, b, collide, breakForce, breakTorque, onBreak, limits },
  ...PART_CHECKS,
  anchor: checkPlace,
  rotation: checkRotation,
  frameA: checkFrame,
  frameB: checkFrame,
  linear: checkAxes,
  angular: checkAxes,
  linearFrame: (where, name, value) => check.oneOf(["a", "b"] as const, where, name, value),
  axis: checkDirection,
};
