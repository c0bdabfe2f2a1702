import type Matter from "matter-js";
import * as check from "../core/checks.js";
import type { Vector } from "../core/geometry.js";
import type { Item } from "../core/item.js";
import { checkDirection, notNegative } from "../physics/fields.js";
import { checkAmount, checkMass, checkSigned } from "../physics/limits.js";
import type { BodyType } from "../physics/presenceBase.js";

/** The props of `<Body>`, which are also its fields. */
export interface BodyFields {
  /** Default `"dynamic"`. */
  type: BodyType;
  /** Reports its overlaps, and neither pushes nor is pushed. Default false. */
  sensor: boolean;
  /** Default: `density` times its area. */
  mass: number;
  /** Mass per square metre. Default 1. */
  density: number;
  /** Two surfaces have the square root of the product of theirs. Default 0. */
  friction: number;
  /** The share of its speed that it keeps in a bounce. Two surfaces have the larger. Default 0. */
  restitution: number;
  /** Per second: each step divides the velocity by 1 + dt × damping. Default 0. */
  damping: number;
  /** The same for spin. Default 0. */
  angularDamping: number;
  /** Of its centre of mass, in world units per second. Default 0. */
  velocity: Vector;
  /** In degrees per second, with the sign of `rotation`. Default 0. */
  angularVelocity: number;
  /** Nothing but `angularVelocity` and `rotation` turns it. Default false. */
  fixedRotation: boolean;
  /** Default 1. */
  gravityScale: number;
  /** Solid only from above, or from the side that a vector in the item's space points to. Default false. */
  oneWay: boolean | Vector;
  /** Default true. */
  canSleep: boolean;
}

/** A `<Body>`. Forces and torques add up, act for the next step, and are then cleared. `at` is a point of the world. */
export interface BodyHandle extends BodyFields {
  /** The item that it moves. */
  readonly item: Item;
  /** In the world. */
  readonly centerOfMass: Vector;
  /** About the centre of mass, in mass × units². */
  readonly inertia: number;
  /** Whether it has come to rest, and is not simulated until something changes. */
  readonly sleeping: boolean;
  /** Its matter-js body, in that library's units. Setting its position, angle, velocity or force there works too. */
  readonly native: Matter.Body;
  /** In mass × units per second². */
  applyForce(force: Vector, at?: Vector): void;
  /** In mass × units per second. It changes the velocity at once. */
  applyImpulse(impulse: Vector, at?: Vector): void;
  /** Force times lever, with the sign of `rotation`. */
  applyTorque(torque: number): void;
  /** Impulse times lever. */
  applyAngularImpulse(impulse: number): void;
  /** Of the point of the body that is at `at`. */
  velocityAt(at: Vector): Vector;
  /** Ends its sleep. */
  wake(): void;
}

/** The fields that are only stored. */
export type BodySettings = Omit<BodyFields, "velocity" | "angularVelocity" | "mass">;

export const BODY_SETTINGS: BodySettings = {
  type: "dynamic",
  sensor: false,
  density: 1,
  friction: 0,
  restitution: 0,
  damping: 0,
  angularDamping: 0,
  fixedRotation: false,
  gravityScale: 1,
  oneWay: false,
  canSleep: true,
};

export const BODY_CHECKS: check.FieldChecks<BodySettings> = {
  type: (where, name, value) => check.oneOf(["dynamic", "static", "kinematic"] as const, where, name, value),
  sensor: check.flag,
  density: checkMass,
  friction: checkAmount,
  restitution: checkAmount,
  damping: notNegative,
  angularDamping: notNegative,
  fixedRotation: check.flag,
  gravityScale: checkSigned,
  oneWay: (where, name, value) =>
    typeof value === "object" ? checkDirection(where, name, value) : check.flag(where, name, value),
  canSleep: check.flag,
};
