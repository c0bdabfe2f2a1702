import type { JSX } from "solid-js";
import { PathItem } from "../../src/core/pathItem.js";
import { linePainter } from "../../src/render/linePainter.js";
import { mountItem, type ItemKind } from "./mount.js";
import { PATH_DEFAULTS, type PathProps } from "./path.js";

const LINE: ItemKind = {
  name: "Line",
  outline: "line",
  painter: linePainter,
  Class: PathItem,
  defaults: PATH_DEFAULTS,
};

/** An open path with round joins and ends, in the colour of `stroke`, or else of `fill`. */
export function Line(props: PathProps): JSX.Element {
  return mountItem(LINE, props);
}
