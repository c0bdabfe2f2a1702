import * as check from "../core/checks.js";
import type { Engine } from "../core/engine.js";
import type { Vector } from "../core/geometry.js";
import { Item, type ItemState } from "../core/item.js";
import type { SceneNode } from "../core/sceneNode.js";
import { Task, TaskList } from "../core/tasks.js";
import { checkPoint } from "../physics/limits.js";
import type { BodyHandle } from "./body.js";
import { RigidBody } from "./rigidBody.js";
import { PhysicsWorld } from "./world.js";

export const UNITS_PER_METER = 50;
const MOST_UNITS = 1_000_000;
/** In metres per second squared. */
const EARTH = 9.81;

class PhysicsTasks extends TaskList {
  constructor(engine: Engine) {
    super(engine);
    engine.onPhase("physics", () => this.run(engine.tick));
  }
}

/** A `<Physics2D>`. */
export class Physics2DItem extends Item {
  /** @internal */
  readonly world: PhysicsWorld;
  private givenGravity: Vector | undefined = undefined;
  private units = UNITS_PER_METER;
  private screenUp = 0;

  /** @internal */
  constructor(node: SceneNode) {
    super(node);
    this.world = new PhysicsWorld(node);
    this.rescale();
    new Task(node.engine.service(PhysicsTasks), node.serial, this, () => this.step()).join(node.scope);
  }

  get gravity(): Readonly<Vector> {
    return { x: this.world.scale.gravityX, y: this.world.scale.gravityY };
  }
  set gravity(value: Vector | undefined) {
    this.givenGravity = value === undefined ? value : checkPoint(this.node, "gravity", value);
    this.rescale();
  }

  get unitsPerMeter(): number {
    return this.units;
  }
  set unitsPerMeter(value: number) {
    this.units = check.between(1 / MOST_UNITS, MOST_UNITS, this.node, "unitsPerMeter", value);
    this.rescale();
  }

  /** The `<Body>` of an item in this world. */
  bodyOf(item: Item): BodyHandle | undefined {
    const body = this.world.bodies.get(item?.node);
    return body instanceof RigidBody ? body : undefined;
  }

  override toJSON(): ItemState {
    return { ...super.toJSON(), gravity: this.gravity, unitsPerMeter: this.units };
  }

  private rescale(): void {
    const { world, units } = this;
    const { settings, dt } = this.node.engine;
    const isResized = units !== world.scale.unitsPerMeter;
    this.screenUp = settings.yAxis === "up" ? 1 : -1;
    world.scale.set(units, this.givenGravity ?? { x: 0, y: -this.screenUp * EARTH * units }, this.screenUp, dt);
    for (const body of world.bodies.values()) body.stir(isResized);
  }

  private step(): void {
    const { settings, dt } = this.node.engine;
    if (dt !== this.world.scale.dt || (settings.yAxis === "up") !== this.screenUp > 0) this.rescale();
    this.world.step();
  }
}
