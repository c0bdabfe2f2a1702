import type { Object3D } from "three";
import { WHITE } from "../core/color.js";
import type { SceneNode } from "../core/sceneNode.js";
import { NOW } from "../core/transform.js";
import { multiplyColors } from "../render/pen.js";
import { Affine } from "../space/affine.js";
import { poseOf, worldAffine } from "../space/pose.js";
import { UNSTRETCHED } from "../space/vectors.js";
import { Stock } from "./stock.js";
import type { Theatre } from "./theatre.js";

/** What an item hands down to its children. */
export class Place {
  /** From the item's space to the world. */
  readonly matrix = new Affine();
  opacity = 1;
  /** 0xRRGGBB. */
  tint = WHITE;
}

/** What stands for one item in three. It is made when the item is first drawn, or asked for its `native`. */
export abstract class Actor {
  protected readonly node: SceneNode;
  protected readonly stock: Stock;

  constructor(node: SceneNode) {
    this.node = node;
    this.stock = node.engine.service(Stock);
  }

  /** Takes part in one drawing. */
  abstract perform(theatre: Theatre, place: Place): void;

  /** An object that is the item's alone from now on, brought up to date. */
  abstract handOut(place: Place): Object3D;

  /** Frees what it holds. */
  abstract end(): void;
}

/** The `painter` of a kind of 3D item. */
export class Casting<Role extends Actor = Actor> {
  private readonly Role: new (node: SceneNode) => Role;

  constructor(Role: new (node: SceneNode) => Role) {
    this.Role = Role;
  }

  actorOf(node: SceneNode): Role {
    return (poseOf(node).actor ??= new this.Role(node)) as Role;
  }

  nativeOf(node: SceneNode): Object3D {
    const place = new Place();
    worldAffine(place.matrix, node, NOW);
    for (let above: SceneNode | undefined = node; above?.kind.is3D; above = above.parent) {
      place.opacity *= above.opacity;
      place.tint = multiplyColors(place.tint, above.tint.rgb);
    }
    // Whoever asks is likely to change it.
    node.engine.changed = true;
    const native = this.actorOf(node).handOut(place);
    if (node.disposed) node.item.unmounted();
    return native;
  }
}

/** Puts an object where `matrix` says, shear and all, after stretching it by `size`. */
export function placeObject(object: Object3D, matrix: Affine, size = UNSTRETCHED): void {
  const { xx, xy, xz, yx, yy, yz, zx, zy, zz, x, y, z } = matrix;
  const { elements } = object.matrix;
  elements[0] = xx * size.x;
  elements[1] = xy * size.x;
  elements[2] = xz * size.x;
  elements[4] = yx * size.y;
  elements[5] = yy * size.y;
  elements[6] = yz * size.y;
  elements[8] = zx * size.z;
  elements[9] = zy * size.z;
  elements[10] = zz * size.z;
  elements[12] = x;
  elements[13] = y;
  elements[14] = z;
  object.matrix.decompose(object.position, object.quaternion, object.scale);
  object.matrixAutoUpdate = false;
  object.matrixWorldNeedsUpdate = true;
}
