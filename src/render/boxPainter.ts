import type { Paint } from "../core/color.js";
import type { Framed, Layer, Painter, Pen } from "./pen.js";
import { BOX } from "./shaders.js";

export function paintBox(pen: Pen, node: Framed, layer: Layer, paint: Paint, isStroke: boolean): void {
  const { box } = pen;
  pen.frame(node, isStroke);
  if (paint.alpha === 0 || box.width === 0 || box.height === 0 || !pen.seesBox(layer.matrix)) return;
  const at = pen.add(BOX, paint, layer);
  const { floats } = pen.batch;
  const ring = isStroke ? node.strokeWidth : 0;
  pen.placeBox(at, layer.matrix);
  floats[at + 6] = box.width;
  floats[at + 7] = box.height;
  floats[at + 8] = node.radius > 0 ? Math.min(node.radius, node.width / 2, node.height / 2) + ring / 2 : 0;
  floats[at + 9] = ring;
}

/** Rectangles, rounded or not, and circles, which are rounded all the way. */
export const boxPainter: Painter = {
  paint(pen, node, layer) {
    paintBox(pen, node, layer, node.fill, false);
    if (node.stroke && node.strokeWidth > 0) paintBox(pen, node, layer, node.stroke, true);
  },
};
