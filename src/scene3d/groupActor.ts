import { Group, type Object3D } from "three";
import { Actor, placeObject, type Place } from "./actor.js";
import type { Theatre } from "./theatre.js";

/** A group is nothing to three, until it is asked for something to hang objects on. */
export class GroupActor extends Actor {
  private group: Group | undefined = undefined;

  perform(theatre: Theatre, place: Place): void {
    if (this.group) theatre.show(this.handOut(place));
  }

  handOut({ matrix }: Place): Object3D {
    placeObject((this.group ??= new Group()), matrix);
    return this.group;
  }

  end(): void {
    this.group?.removeFromParent();
  }
}
