import * as check from "../core/checks.js";
import type { Vector } from "../core/geometry.js";
import type { Item } from "../core/item.js";
import { notNegative } from "../physics/fields.js";
import { checkAmount, checkMass, checkSigned } from "../physics/limits.js";

/** The props of `<Character>`, which are also its fields. Lengths are in world units. */
export interface CharacterFields {
  /** 0 makes it a top-down character, as a world with no gravity does. Default 1. */
  gravityScale: number;
  /** Multiplies gravity on the way down. Default 1. */
  fallGravityScale: number;
  /** Default: no limit. */
  maxFallSpeed: number;
  /** How quickly it gets to the velocity that `move` asks for, per second². Default: at once. */
  acceleration: number;
  /** The same off the ground. Default: `acceleration`. */
  airAcceleration?: number;
  /** The steepest ground, in degrees below 90. Default 50. */
  maxSlope: number;
  /** The highest step that it walks up, or down. Default: a quarter of its height. */
  stepHeight?: number;
  /** How far it is moved aside to clear a corner overhead or, top-down, ahead. Default: a quarter of its width. */
  cornerCorrection?: number;
  /** Seconds after leaving a ledge in which it can still jump. Default 0.1. */
  coyoteTime: number;
  /** Seconds before landing in which a jump is remembered. Default 0.1. */
  jumpBuffer: number;
  /** The share of its upward speed that `endJump` leaves it. Default 0.45. */
  jumpCut: number;
  /** What it weighs on a dynamic body. Default: its area in square metres. */
  mass?: number;
  /** The most that it pushes one with. Default: its mass times 30 m/s². */
  pushForce?: number;
  /** Runs as a jump leaves the ground. */
  onJump?: () => void;
  /** `speed` is that of its fall. */
  onLand?: (event: { readonly speed: number; readonly ground: Item }) => void;
}

/** A `<Character>`. */
export interface CharacterHandle extends CharacterFields {
  /** The item that it moves. */
  readonly item: Item;
  /** Its own, without that of a platform beneath it. Set it for a bounce or a knock. */
  velocity: Vector;
  /** Whether it stands on something, as of the latest step. */
  readonly grounded: boolean;
  /** What it stands on, and that surface's normal. */
  readonly ground: Item | undefined;
  /** Of the surface that it stands on. */
  readonly groundNormal: Vector | undefined;
  /** The normal of what stopped it sideways in the latest step. */
  readonly wallNormal: Vector | undefined;
  /** Whether something that moves has pressed it against something else, and it could not get clear. */
  readonly squeezed: boolean;
  /** Sets the velocity that it keeps to from now on. Under gravity, only the part across gravity counts. */
  move(velocity: Partial<Vector>): void;
  /** Leaves the ground at this speed, now or as soon as it lands. It rises by speed² / 2g. */
  jump(speed: number): void;
  /** Cuts a jump short: call it when the button is let go. */
  endJump(): void;
  /** Falls through the one-way platform that it stands on. */
  dropThrough(): void;
}

export const CHARACTER_SETTINGS: CharacterFields = {
  gravityScale: 1,
  fallGravityScale: 1,
  maxFallSpeed: Infinity,
  acceleration: Infinity,
  airAcceleration: undefined,
  maxSlope: 50,
  stepHeight: undefined,
  cornerCorrection: undefined,
  coyoteTime: 0.1,
  jumpBuffer: 0.1,
  jumpCut: 0.45,
  mass: undefined,
  pushForce: undefined,
  onJump: undefined,
  onLand: undefined,
};

const unbounded = (where: check.Where, name: string, value: number): number =>
  value === Infinity ? value : notNegative(where, name, value);

export const CHARACTER_CHECKS: check.FieldChecks<CharacterFields> = {
  gravityScale: checkSigned,
  fallGravityScale: checkAmount,
  maxFallSpeed: unbounded,
  acceleration: unbounded,
  airAcceleration: unbounded,
  maxSlope: (where, name, value) =>
    notNegative(where, name, value) < 90 ? value : check.refuse(where, name, value, "below 90"),
  stepHeight: checkAmount,
  cornerCorrection: checkAmount,
  coyoteTime: notNegative,
  jumpBuffer: notNegative,
  jumpCut: (where, name, value) => check.between(0, 1, where, name, value),
  mass: checkMass,
  pushForce: notNegative,
  onJump: check.callable,
  onLand: check.callable,
};
