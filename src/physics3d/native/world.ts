// cannon's `World.step` runs the step, and calls our parts through its broad phase, narrow phase and solver. Bodies and
// constraints that a game adds to that world itself go through cannon's own.
import {
  GSSolver,
  NaiveBroadphase,
  Narrowphase,
  ObjectCollisionMatrix,
  World,
  type ArrayCollisionMatrix,
  type Body,
} from "cannon-es";
import type { Solid } from "../solid.js";
import { SolidBody } from "./body.js";

/** Our parts of a step, in order. */
export interface Stages {
  findPairs(): void;
  findContacts(): void;
  /** `pushed` are those on which cannon's own equations have just acted. */
  solveContacts(pushed: readonly Solid[]): void;
}

/** cannon calls these by name, so the build must not shorten them. */
interface Hooks {
  collisionPairs(world: World, ones: Body[], others: Body[]): void;
  getContacts: Narrowphase["getContacts"];
  solve(dt: number, world: World): number;
  addBody(body: Body): void;
  removeBody(body: Body): void;
}

class TreeBroadphase extends NaiveBroadphase implements Pick<Hooks, "collisionPairs"> {
  override collisionPairs(world: World, ones: Body[], others: Body[]): void {
    const { stages, guests, bodies } = world as SolidWorld;
    stages.findPairs();
    for (let i = 0; i < guests.length; i++) {
      const guest = guests[i]!;
      for (const other of bodies) {
        const isNewPair = other instanceof SolidBody || other.index < guest.index;
        if (isNewPair && this.needBroadphaseCollision(guest, other)) this.intersectionTest(guest, other, ones, others);
      }
    }
  }
}

class ForeseeingNarrowphase extends Narrowphase implements Pick<Hooks, "getContacts"> {
  override getContacts(...lists: Parameters<Narrowphase["getContacts"]>): void {
    (this.world as SolidWorld).stages.findContacts();
    super.getContacts(...lists);
  }
}

class SubstepSolver extends GSSolver implements Pick<Hooks, "solve"> {
  private readonly pushed: Solid[] = [];

  override solve(dt: number, world: World): number {
    const { equations, pushed } = this;
    const rounds = equations.length > 0 ? super.solve(dt, world) : 0;
    pushed.length = 0;
    for (let i = 0; i < equations.length; i++) {
      for (const body of [equations[i]!.bi, equations[i]!.bj]) if (body instanceof SolidBody) pushed.push(body.solid);
    }
    (world as SolidWorld).stages.solveContacts(pushed);
    return rounds;
  }
}

export class SolidWorld extends World implements Pick<Hooks, "addBody" | "removeBody"> {
  readonly stages: Stages;
  /** The bodies that are no item's. */
  readonly guests: Body[] = [];

  /** Those removed during a step. cannon goes on counting them until it is over. */
  private readonly leaving = new Set<Body>();
  private isStepping = false;

  constructor(stages: Stages) {
    super({ broadphase: new TreeBroadphase(), solver: new SubstepSolver() });
    this.stages = stages;
    this.narrowphase = new ForeseeingNarrowphase(this);
    // The default matrices have a cell for every two bodies.
    this.collisionMatrix = new ObjectCollisionMatrix() as unknown as ArrayCollisionMatrix;
    this.collisionMatrixPrevious = new ObjectCollisionMatrix() as unknown as ArrayCollisionMatrix;
  }

  /** The game calls this. `step` does nothing, so that a loop copied from a cannon program does no harm. */
  advance(dt: number): void {
    this.isStepping = true;
    try {
      super.step(dt);
    } finally {
      this.isStepping = false;
      if (this.leaving.size > 0) this.dismiss();
    }
  }

  override step(): void {}

  private dismiss(): void {
    for (const body of this.leaving) this.removeBody(body);
    this.leaving.clear();
  }

  /** cannon's looks through all the others first, which makes loading a level quadratic. */
  override addBody(body: Body): void {
    this.leaving.delete(body);
    if (body.world === this) return;
    if (!(body instanceof SolidBody)) this.guests.push(body);
    body.index = this.bodies.push(body) - 1;
    body.world = this;
    body.timeLastSleepy = this.time;
    body.initPosition.copy(body.position);
    body.initQuaternion.copy(body.quaternion);
    body.initVelocity.copy(body.velocity);
    body.initAngularVelocity.copy(body.angularVelocity);
    this.idToBodyMap[body.id] = body;
    this.dispatchEvent({ type: "addBody", body });
  }

  /** cannon's numbers all the others anew, which makes clearing a level quadratic. */
  override removeBody(body: Body): void {
    const { bodies, guests } = this;
    if (body.world !== this) return;
    if (this.isStepping) return void this.leaving.add(body);
    const last = bodies.pop()!;
    if (last !== body) bodies[(last.index = body.index)] = last;
    if (!(body instanceof SolidBody)) guests.splice(guests.indexOf(body), 1);
    body.world = null;
    delete this.idToBodyMap[body.id];
    this.dispatchEvent({ type: "removeBody", body });
  }
}
