import type { JSX } from "solid-js";
import { PathItem } from "../../src/core/pathItem.js";
import { polygonPainter } from "../../src/render/polygonPainter.js";
import { mountItem, type ItemKind } from "./mount.js";
import { PATH_DEFAULTS, type PathProps } from "./path.js";

const POLYGON: ItemKind = {
  name: "Polygon",
  outline: "polygon",
  painter: polygonPainter,
  Class: PathItem,
  defaults: PATH_DEFAULTS,
};

/** A closed outline, convex or concave, in either winding. */
export function Polygon(props: PathProps): JSX.Element {
  return mountItem(POLYGON, props);
}
