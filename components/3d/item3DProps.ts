import type { Casting } from "../../src/scene3d/actor.js";
import { Collider3D } from "../../src/space/collision/collider.js";
import type { Item3D } from "../../src/space/item3D.js";
import { vetNesting } from "../../src/space/nesting.js";
import type { Quaternion } from "../../src/space/quaternion.js";
import { screenBox3D } from "../../src/space/sceneView.js";
import type { Vector3 } from "../../src/space/vectors.js";
import { ITEM_DEFAULTS, type ItemProps } from "../main/itemProps.js";
import type { ItemKind } from "../main/mount.js";
import type { Defaults } from "../main/props.js";

const FLAT_ONLY = ["anchor", "blend", "zIndex"] as const;

/** The props of every 3D item. Lengths are in metres. */
export interface Item3DProps<Self = Item3D> extends Omit<
  ItemProps<Self>,
  (typeof FLAT_ONLY)[number] | "rotation" | "scale"
> {
  /** In the parent's space, towards the default camera. Default 0. */
  z?: number;
  /** In degrees: about x, then the turned y, then the twice turned z. A number is about y. Default 0. */
  rotation?: Partial<Vector3> | number;
  /** One part of `rotation` by itself, in degrees. Default 0. */
  rotationX?: number;
  /** In degrees: the heading. Default 0. */
  rotationY?: number;
  /** In degrees. Default 0. */
  rotationZ?: number;
  /** Another way to give `rotation`. */
  quaternion?: Quaternion;
  /** Default 1. */
  scale?: number | Partial<Vector3>;
  /** Multiplied by `scale`. Default 1. */
  scaleZ?: number;
}

export function itemDefaultsWithout(props: readonly string[]): Defaults {
  return Object.fromEntries(Object.entries(ITEM_DEFAULTS).filter(([prop]) => !props.includes(prop)));
}

/** The kind of a 3D element, whose props are those of every 3D item and `defaults`. */
export function kind3D(name: string, Class: ItemKind["Class"], painter: Casting, defaults: Defaults = {}): ItemKind {
  const own = { z: 0, rotation: {}, rotationX: 0, rotationY: 0, rotationZ: 0, quaternion: undefined, scaleZ: 1 };
  return {
    name,
    outline: "box",
    painter,
    is3D: true,
    vet: vetNesting,
    screenBox: screenBox3D,
    Collider: Collider3D,
    Class,
    defaults: { ...itemDefaultsWithout(FLAT_ONLY), ...own, ...defaults },
  };
}
