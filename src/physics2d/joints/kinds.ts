import type { Vector } from "../../core/geometry.js";
import { clamp, radians } from "../../core/math/index.js";
import { MOST_SPIN } from "../motion.js";
import type { Scale } from "../scale.js";
import type { Solid } from "../solid.js";
import { Joint, type Grip } from "./joint.js";
import { Row } from "./row.js";
import { endsOf, type JointSettings } from "./settings.js";

/** What a kind of joint does with each way in which b can move against a. */
export interface JointKind {
  readonly name: string;
  /** Whether it has a point in common, a line, or only a length between two points. */
  readonly holds: "point" | "line" | "length";
  readonly locksAngle?: boolean;
  /** What its motor drives. Its limits are on the angle of a point joint, and else on the distance. */
  readonly motor?: "angle" | "distance";
  /** Its spring's usual frequency and damping ratio. */
  readonly spring?: readonly [number, number];
  readonly axis?: Vector;
}

export const HINGE: JointKind = { name: "HingeJoint", holds: "point", motor: "angle" };
export const WELD: JointKind = { name: "WeldJoint", holds: "point", locksAngle: true };
export const SLIDER: JointKind = {
  name: "SliderJoint",
  holds: "line",
  locksAngle: true,
  motor: "distance",
  axis: { x: 1, y: 0 },
};
export const WHEEL: JointKind = {
  name: "WheelJoint",
  holds: "line",
  motor: "angle",
  spring: [4, 0.7],
  axis: { x: 0, y: 1 },
};
export const DISTANCE: JointKind = { name: "DistanceJoint", holds: "length" };
export const SPRING: JointKind = { name: "SpringJoint", holds: "length", spring: [2, 0.1] };

/** In metres per second²: what a motor without a `maxForce` can give its two bodies. */
const MOTOR_ACCELERATION = 2000;

function massOf({ free, invMass }: Solid): number {
  return free ? 1 / invMass : 0;
}

function leverOf({ free, reach, thickness }: Solid, { leverX, leverY }: Grip): number {
  return free ? Math.max(reach, thickness, Math.abs(leverX) + Math.abs(leverY)) : 0;
}

/** A joint of any of those kinds, from the pose in which it was made. */
export class MadeJoint extends Joint {
  /** The two measures that a kind may lock, limit, drive or spring. */
  readonly angle = new Row("lock");
  readonly distance = new Row("lock");
  private readonly kind: JointKind;
  private readonly settings: JointSettings;
  private readonly scale: Scale;
  private readonly firstAngle: number;
  private readonly firstLength: number;
  /** In a's own space. */
  private readonly axis: Vector;
  private ends = endsOf(undefined);
  private readonly locks = [this.add("lock"), this.add("lock"), this.add("lock")] as const;
  private readonly spring = this.add("spring");
  private readonly motor = this.add("motor");
  private readonly lower = this.add("limit");
  private readonly upper = this.add("limit");

  constructor(kind: JointKind, settings: JointSettings, scale: Scale, a: Solid, b: Solid, atA: Vector, atB: Vector) {
    super(a, b);
    const { x, y } = settings.axis ?? kind.axis ?? { x: 1, y: 0 };
    this.kind = kind;
    this.scale = scale;
    this.settings = settings;
    this.gripA.take(a, atA);
    this.gripB.take(b, atB);
    this.axis = { x: a.cos * x + a.sin * y, y: a.cos * y - a.sin * x };
    this.firstAngle = b.angle - a.angle;
    this.distance.x = 1;
    this.read();
    this.firstLength = kind.holds === "length" ? this.distance.error : 0;
    this.configure();
  }

  /** Call when the settings have changed. */
  configure(): void {
    const { kind, settings, locks, motor } = this;
    const { min, max } = endsOf(settings.limits);
    const isAngle = kind.holds === "point";
    this.ends = isAngle ? { min: radians(min), max: radians(max) } : { min, max };
    this.collides = settings.collide ?? kind.holds === "length";
    this.lower.used = min > -Infinity;
    this.upper.used = max < Infinity;
    this.spring.used = !!kind.spring;
    locks[0].used = kind.holds !== "length" || !(kind.spring ?? settings.limits);
    locks[1].used = isAngle;
    locks[2].used = !!kind.locksAngle;
    motor.used = !!kind.motor && !!settings.motor;
    const [unit, fastest] = kind.motor === "angle" ? [radians(1), MOST_SPIN] : [1, this.scale.mostSpeed];
    motor.speed = clamp((settings.motor?.speed ?? 0) * unit, -fastest, fastest);
  }

  override begin(): void {
    super.begin();
    if (this.motor.used) this.motor.mostForce = this.settings.motor!.maxForce ?? this.usualForce();
  }

  /** Ample, and yet not so much that a jammed motor tears its bodies through what holds them. */
  private usualForce(): number {
    const { a, b, gripA, gripB } = this;
    const force = MOTOR_ACCELERATION * this.scale.unitsPerMeter * (massOf(a) + massOf(b));
    return this.kind.motor === "angle" ? force * Math.max(leverOf(a, gripA), leverOf(b, gripB)) : force;
  }

  /** Brings `angle` and `distance` up to date with the grips. */
  read(): void {
    const { angle, distance, gripA, gripB, axis } = this;
    angle.armA = angle.armB = 1;
    angle.error = gripB.angle - gripA.angle - this.firstAngle;
    if (this.kind.holds === "line") {
      distance.x = gripA.cos * axis.x - gripA.sin * axis.y;
      distance.y = gripA.sin * axis.x + gripA.cos * axis.y;
    } else {
      const length = Math.sqrt((gripB.x - gripA.x) * (gripB.x - gripA.x) + (gripB.y - gripA.y) * (gripB.y - gripA.y));
      // Where the two coincide, the last direction will do.
      if (length > 1e-9) {
        distance.x = (gripB.x - gripA.x) / length;
        distance.y = (gripB.y - gripA.y) / length;
      }
    }
    this.measureAlong(distance, this.kind.holds === "line");
  }

  protected measure(): void {
    const { kind, settings, angle, distance, locks, spring, a, b } = this;
    const length = settings.length ?? this.firstLength;
    this.read();
    if (kind.holds === "point") this.measurePoint(locks[0], locks[1]);
    else if (kind.holds === "length") locks[0].copy(distance).error -= length;
    else {
      locks[0].x = -distance.y;
      locks[0].y = distance.x;
      this.measureAlong(locks[0], true);
    }
    locks[2].copy(angle);
    this.motor.copy(kind.motor === "angle" ? angle : distance);
    const limited = kind.holds === "point" ? angle : distance;
    this.lower.copy(limited).error -= this.ends.min;
    this.upper.copy(limited, -1).error += this.ends.max;
    if (kind.motor === (kind.holds === "point" ? "angle" : "distance")) {
      this.motor.roomAhead = this.upper.error;
      this.motor.roomBehind = this.lower.error;
    }
    if (!kind.spring) return;
    const mass = 1 / (a.invMass + b.invMass);
    const turn = 2 * Math.PI * (settings.frequency ?? kind.spring[0]);
    spring.copy(distance).error -= length;
    spring.stiffness = settings.stiffness ?? mass * turn * turn;
    spring.damping =
      settings.damping ?? 2 * (settings.dampingRatio ?? kind.spring[1]) * Math.sqrt(spring.stiffness * mass);
  }
}
