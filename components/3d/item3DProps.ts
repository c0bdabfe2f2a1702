import type { Item3D } from "../../src/space/item3D.js";
import { vetNesting } from "../../src/space/nesting.js";
import type { Quaternion } from "../../src/space/quaternion.js";
import type { Vector3 } from "../../src/space/vectors.js";
import { ITEM_DEFAULTS, type ItemProps } from "../main/itemProps.js";
import type { ItemKind } from "../main/mount.js";
import type { Defaults } from "../main/props.js";
import { mountCollider } from "./collider.js";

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
  /** The parts of `rotation`, each by itself. */
  rotationX?: number;
  rotationY?: number;
  rotationZ?: number;
  /** Another way to give `rotation`. */
  quaternion?: Quaternion;
  /** Default 1. */
  scale?: number | Partial<Vector3>;
  scaleZ?: number;
}

/** The kind of a 3D element, whose props are those of every 3D item and `defaults`. */
export function kind3D(name: string, Class: ItemKind["Class"], defaults: Defaults = {}): ItemKind {
  const shared = Object.entries(ITEM_DEFAULTS).filter(([prop]) => !FLAT_ONLY.some((flat) => flat === prop));
  const own = { z: 0, rotation: {}, rotationX: 0, rotationY: 0, rotationZ: 0, quaternion: undefined, scaleZ: 1 };
  return {
    name,
    outline: "box",
    solid: true,
    vet: vetNesting,
    collide: mountCollider,
    Class,
    defaults: { ...Object.fromEntries(shared), ...own, ...defaults },
  };
}
