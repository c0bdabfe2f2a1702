import type { Surface } from "../collision/collider.js";
import * as check from "../core/checks.js";
import { checkAmount, isInRange } from "../physics/limits.js";
import type { MapLayerItem } from "./layerItem.js";

/** By the name of a layer or a group. */
export type Surfaces = Readonly<Record<string, Surface>>;

export function checkSurfaces(where: check.Where, surfaces: Surfaces): Surfaces {
  for (const [name, surface] of Object.entries(surfaces)) {
    if (!surface || typeof surface !== "object") {
      check.refuse(where, `surfaces.${name}`, surface, "{ friction, restitution, oneWay }");
    }
    for (const key of ["friction", "restitution"] as const)
      checkAmount(where, `surfaces.${name}.${key}`, surface[key] ?? 0);
  }
  return surfaces;
}

/** What the game gives for the layer, over the layer's own properties of those names. */
export function surfaceOf(layer: MapLayerItem, surfaces: Surfaces): Surface {
  const { friction, restitution, oneWay } = layer.properties;
  const amount = (value: unknown): number | undefined =>
    typeof value === "number" && value >= 0 && isInRange(value) ? value : undefined;
  const own = { friction: amount(friction), restitution: amount(restitution), oneWay: oneWay === true };
  return Object.entries(surfaces).reduce<Surface>(
    (all, [name, given]) => (layer.isWithin(name) ? { ...all, ...given } : all),
    own,
  );
}
