import { Contacts } from "../../collision/contacts.js";
import { SolidQueries } from "../../collision/solidQueries.js";
import type { Engine } from "../../core/engine.js";
import { Tie } from "../../core/scope.js";
import { spaceOf } from "../space.js";
import { Overlaps } from "./overlaps.js";
import { Queries3D } from "./queries.js";
import type { CollisionWorld3D } from "./world.js";

/** Steps the collision worlds of a game's scenes, and opens them to `useCollisions()`. */
export class Worlds {
  private readonly overlaps = new Map<CollisionWorld3D, Overlaps>();

  constructor(engine: Engine) {
    const contacts = engine.service(Contacts);
    engine.onPhase("collisions", () => {
      this.overlaps.forEach(step);
      contacts.tellAll();
    });
    engine.service(SolidQueries).around = (node) => {
      const own = spaceOf(node);
      const worlds = [...this.overlaps.keys()].filter(({ space }) => !own || space === own);
      return new Queries3D(engine, worlds);
    };
  }

  add(world: CollisionWorld3D): void {
    this.overlaps.set(world, new Overlaps(world));
    new Tie(() => this.overlaps.delete(world)).join(world.space.node.scope);
  }
}

function step(overlaps: Overlaps, world: CollisionWorld3D): void {
  world.prune();
  overlaps.find();
}
