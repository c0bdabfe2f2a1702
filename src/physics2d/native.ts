import type Matter from "matter-js";
import MatterBody from "matter-js/src/body/Body.js";
import Vertices from "matter-js/src/geometry/Vertices.js";
import type { Vector } from "../core/geometry.js";
import { hypot } from "../core/math/index.js";
import { sineOfDegrees } from "../core/math/kernels.js";
import type { RigidBody } from "./rigidBody.js";
import type { Shape } from "./shape.js";

/** matter-js counts speeds per 60th of a second, and forces per millisecond squared. */
const TICKS = 60;
const FORCE_SCALE = 1e6;
const CIRCLE_SIDES = 24;

/** What matter-js's types leave out, or have as read-only. */
type Native = { -readonly [Name in keyof Matter.Body]: Matter.Body[Name] } & {
  positionPrev: Vector;
  anglePrev: number;
  deltaTime: number;
};

function outlineOf({ vertices, radius }: Shape): Vector[] {
  const [{ x, y }] = vertices as [Vector];
  if (vertices.length > 1) return vertices.map((vertex) => ({ x: vertex.x, y: vertex.y }));
  return Array.from({ length: CIRCLE_SIDES }, (_, i) => ({
    x: x + radius * sineOfDegrees((360 * i) / CIRCLE_SIDES, 1),
    y: y + radius * sineOfDegrees((360 * i) / CIRCLE_SIDES, 0),
  }));
}

/** The normals of half the sides of the polygon that stands for a circle. */
function circleAxes(): Vector[] {
  return Array.from({ length: CIRCLE_SIDES / 2 }, (_, i) => ({
    x: sineOfDegrees((360 * (i + 0.5)) / CIRCLE_SIDES, 1),
    y: sineOfDegrees((360 * (i + 0.5)) / CIRCLE_SIDES, 0),
  }));
}

function outline(part: Native, points: Vector[]): void {
  const [xs, ys] = [points.map(({ x }) => x), points.map(({ y }) => y)];
  part.vertices = Vertices.create(points, part);
  part.area = Vertices.area(points, false);
  part.bounds = { min: { x: Math.min(...xs), y: Math.min(...ys) }, max: { x: Math.max(...xs), y: Math.max(...ys) } };
}

/** A body as matter-js's own functions take it. What they do to its motion counts from the next step. */
export class NativeBody {
  readonly body = MatterBody.create({ frictionAir: 0 }) as Native;
  /** As last shown, to tell what has been changed since. */
  private shown: readonly number[] = [];
  private readonly owner: RigidBody;

  constructor(owner: RigidBody) {
    this.owner = owner;
  }

  show(): void {
    const { body, owner } = this;
    const { solid } = owner;
    const { x, y, angle, vx, vy, spin, shapes } = solid;
    const velocity = { x: vx / TICKS, y: vy / TICKS };
    const { mass, inertia } = owner;
    const isDynamic = owner.type === "dynamic";
    Object.assign(body, {
      angle,
      velocity,
      mass,
      inertia,
      inverseMass: isDynamic ? 1 / mass : 0,
      inverseInertia: isDynamic && inertia > 0 && !owner.fixedRotation ? 1 / inertia : 0,
    });
    Object.assign(body.position, { x, y });
    body.label = owner.enclosing.name;
    body.positionPrev = { x: x - velocity.x, y: y - velocity.y };
    body.angularVelocity = spin / TICKS;
    body.anglePrev = angle - body.angularVelocity;
    body.speed = hypot(velocity.x, velocity.y);
    body.angularSpeed = Math.abs(body.angularVelocity);
    body.isStatic = !isDynamic;
    body.isSensor = owner.sensor;
    body.isSleeping = owner.sleeping;
    body.friction = owner.friction;
    body.restitution = owner.restitution;

    const parts = shapes.map((_, i) =>
      shapes.length === 1 ? body : ((body.parts[i + 1] ?? MatterBody.create({ parent: body })) as Native),
    );
    body.parts = shapes.length === 1 ? parts : [body, ...parts];
    shapes.forEach((shape, i) => {
      const part = parts[i]!;
      outline(part, outlineOf(shape));
      Object.assign(part, { angle, circleRadius: shape.radius });
      part.axes = shape.axes.length > 0 ? shape.axes.map((axis) => ({ ...axis })) : circleAxes();
      if (part !== body) part.position = Vertices.mean(part.vertices);
    });
    if (shapes.length > 1) outline(body, Vertices.hull(parts.flatMap((part) => part.vertices) as Matter.Vertex[]));
    // As in matter-js, a compound's is that of its parts and not of their hull.
    body.area = parts.reduce((sum, { area }) => sum + area, 0);
    body.density = body.area > 0 ? mass / body.area : 0;
    this.shown = this.motion();
  }

  /** Takes over what has been done to it. */
  heed(): void {
    const { body, owner, shown } = this;
    const { solid } = owner;
    const now = this.motion();
    const [x, y, angle, vx, vy, spin] = now as [number, number, number, number, number, number];
    const differs = (...places: number[]): boolean =>
      places.some((i) => Math.abs(now[i]! - shown[i]!) > 1e-7) && places.every((i) => Number.isFinite(now[i]));
    const { force, torque } = body;
    this.shown = now;
    body.force = { x: 0, y: 0 };
    body.torque = 0;
    if (differs(0, 1, 2)) owner.moveSolid(x, y, angle);
    if (differs(3, 4)) owner.velocity = { x: vx, y: vy };
    if (differs(5)) owner.motion.spin = spin;
    if (force.x !== 0 || force.y !== 0) owner.applyForce({ x: FORCE_SCALE * force.x, y: FORCE_SCALE * force.y });
    if (torque !== 0) owner.applyTorque(FORCE_SCALE * torque);
    if (!body.isSleeping && solid.island && shown[6]) solid.wake();
  }

  private motion(): number[] {
    const { position, angle, positionPrev, anglePrev, isSleeping } = this.body;
    const speeds = [position.x - positionPrev.x, position.y - positionPrev.y, angle - anglePrev];
    return [position.x, position.y, angle, ...speeds.map((speed) => speed * TICKS), +isSleeping];
  }
}
