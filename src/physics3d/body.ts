import type { Body } from "cannon-es";
import type { FieldChecks } from "../core/checks.js";
import type { Item3D } from "../space/item3D.js";
import type { Vector3 } from "../space/vectors.js";
import { BODY_CHECKS, BODY_SETTINGS, type BodySettings } from "../physics2d/body.js";
import type { Joint3DHandle } from "./joints/types.js";

/** The fields that are only stored. They mean what those of a 2D body do, but `density` is mass per cubic metre. */
export type Body3DSettings = Omit<BodySettings, "oneWay">;

/** The props of `<Body3D>`. Parts of a vector that are left out are 0. */
export interface Body3DFields extends Body3DSettings {
  /** Default: `density` times its volume. */
  mass: number;
  /** Of its centre of mass, in metres per second. Default 0. */
  velocity: Partial<Vector3>;
  /** In degrees per second about each axis of the world, anticlockwise as seen from its tip. */
  angularVelocity: Partial<Vector3>;
}

/** A `<Body3D>`. Forces and torques add up, act for the next step, and are then cleared. `at` is a point of the world. */
export interface Body3DHandle extends Body3DSettings {
  /** Default: `density` times its volume. */
  mass: number;
  /** Of its centre of mass, in metres per second. */
  get velocity(): Vector3;
  set velocity(value: Partial<Vector3>);
  /** In degrees per second about each axis of the world. */
  get angularVelocity(): Vector3;
  set angularVelocity(value: Partial<Vector3>);
  /** The item that it moves. */
  readonly item: Item3D;
  /** In the world. */
  readonly centerOfMass: Vector3;
  /** About its item's x, y and z axes through the centre of mass, in mass × m². */
  readonly inertia: Vector3;
  /** Whether it has come to rest, and is not simulated until something changes. */
  readonly sleeping: boolean;
  /** Those that hold it now. */
  readonly joints: readonly Joint3DHandle[];
  /** Its cannon-es body, which holds its state: the position is the centre of mass, and spin is in radians. */
  readonly native: Body;
  /** In mass × metres per second². */
  applyForce(force: Partial<Vector3>, at?: Partial<Vector3>): void;
  /** In mass × metres per second. It changes the velocity at once. */
  applyImpulse(impulse: Partial<Vector3>, at?: Partial<Vector3>): void;
  /** Force times lever, about each axis of the world. */
  applyTorque(torque: Partial<Vector3>): void;
  /** Impulse times lever. */
  applyAngularImpulse(impulse: Partial<Vector3>): void;
  /** Of the point of the body that is at `at`. */
  velocityAt(at: Partial<Vector3>): Vector3;
  /** Ends its sleep. */
  wake(): void;
}

function withoutOneWay<T extends { oneWay: unknown }>(fields: T): Omit<T, "oneWay"> {
  return Object.fromEntries(Object.entries(fields).filter(([name]) => name !== "oneWay")) as Omit<T, "oneWay">;
}

export const BODY_3D_SETTINGS: Body3DSettings = withoutOneWay(BODY_SETTINGS);
export const BODY_3D_CHECKS: FieldChecks<Body3DSettings> = withoutOneWay(BODY_CHECKS);
