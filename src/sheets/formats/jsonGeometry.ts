import type { Box, Size, Vector } from "../../core/geometry.js";
import type { Insets } from "../frame.js";
import type { Values } from "./common.js";

export function readPoint(values: Values, place: string, given: unknown): Vector {
  const { x, y } = values.record(place, given);
  return { x: values.number(`x in ${place}`, x), y: values.number(`y in ${place}`, y) };
}

export function readBox(values: Values, place: string, given: unknown): Box {
  const { w, h } = values.record(place, given);
  const size = { width: values.number(`w in ${place}`, w, 0), height: values.number(`h in ${place}`, h, 0) };
  return { ...readPoint(values, place, given), ...size };
}

/** The borders that are left of `outer` around a box within it. */
export function insetsAround({ x, y, width, height }: Box, outer: Size): Insets {
  return { left: x, right: outer.width - x - width, top: y, bottom: outer.height - y - height };
}
