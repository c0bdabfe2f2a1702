import { Contacts } from "../../collision/contacts.js";
import type { Engine } from "../../core/engine.js";
import { Tie } from "../../core/scope.js";
import type { CollisionWorld3D } from "./world.js";

/** The collision worlds of a game's scenes. */
export class Worlds {
  readonly all: CollisionWorld3D[] = [];

  constructor(engine: Engine) {
    const contacts = engine.service(Contacts);
    engine.onPhase("collisions", () => {
      for (const world of this.all) world.prune();
      contacts.announce();
    });
  }

  add(world: CollisionWorld3D): void {
    this.all.push(world);
    new Tie(() => this.all.splice(this.all.indexOf(world), 1)).join(world.space.node.scope);
  }
}
