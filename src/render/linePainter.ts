import type { Paint } from "../core/color.js";
import type { SceneNode } from "../core/sceneNode.js";
import { PixelPath } from "./path.js";
import type { Layer, Painter, Pen } from "./pen.js";

/** Strokes the path that was last set, at the node's stroke width. */
export function strokeAs(path: PixelPath, node: SceneNode, layer: Layer, paint: Paint, closed: boolean): void {
  path.reach = (node.strokeWidth * Math.sqrt(Math.abs(layer.matrix.determinant))) / 2;
  if (paint.alpha > 0 && path.reach > 0) path.stroke(closed, paint, layer);
}

export const linePainter: Painter = {
  paint(pen: Pen, node: SceneNode, layer: Layer) {
    pen.frame(node, true);
    if (!pen.seesBox(layer.matrix)) return;
    const path = pen.cache(PixelPath);
    path.set(node.points, layer.matrix);
    strokeAs(path, node, layer, node.stroke ?? node.fill, false);
  },
};
