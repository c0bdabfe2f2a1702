import { Vec } from "../../space/collision/vec.js";
import { multiply, Orientation, turn, type Quaternion } from "../../space/quaternion.js";
import type { Vector3 } from "../../space/vectors.js";
import { setQuaternion } from "../itemPose.js";
import type { Solid } from "../solid.js";
import { MOVE } from "../solver/motions.js";

/** A joint's frame on one solid. */
export class Grip {
  readonly solid: Solid;
  /** From the item's position, before rotation. */
  readonly ownPlace = new Vec();
  readonly ownTurn = new Orientation();
  /** From the centre of mass; and the rest in the world, as far as the step has got. */
  readonly lever = new Vec();
  readonly place = new Vec();
  readonly turn = new Orientation();
  readonly axes = [new Vec(), new Vec(), new Vec()] as const;

  /** From where the frame is in the world now. */
  constructor(solid: Solid, place: Readonly<Vector3>, orientation: Readonly<Quaternion>) {
    const { position, quaternion } = solid.body;
    this.solid = solid;
    turn(this.ownPlace, quaternion, this.ownPlace.between(position, place), -1).add(solid.centre);
    multiply(this.ownTurn, setQuaternion(this.ownTurn, quaternion, -1), orientation);
  }

  /** `motions` is given during a step. */
  follow(motions?: Float64Array): void {
    const { lever, place, axes } = this;
    const { body, centre, slot } = this.solid;
    turn(lever, body.quaternion, lever.between(centre, this.ownPlace));
    place.x = body.position.x + lever.x + (motions ? motions[slot + MOVE]! : 0);
    place.y = body.position.y + lever.y + (motions ? motions[slot + MOVE + 1]! : 0);
    place.z = body.position.z + lever.z + (motions ? motions[slot + MOVE + 2]! : 0);
    const { x, y, z, w } = multiply(this.turn, body.quaternion, this.ownTurn);
    const first = axes[0];
    const second = axes[1];
    first.x = 1 - 2 * (y * y + z * z);
    first.y = 2 * (x * y + w * z);
    first.z = 2 * (x * z - w * y);
    second.x = 2 * (x * y - w * z);
    second.y = 1 - 2 * (x * x + z * z);
    second.z = 2 * (y * z + w * x);
    axes[2].cross(first, second);
  }
}
