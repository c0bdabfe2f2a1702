import type { JSX } from "solid-js";
import type { ColliderProps } from "../main/Collider.js";

/** What `<Collider>` is beneath a 3D item. */
export function mountCollider(_props: ColliderProps): JSX.Element {
  return undefined;
}
