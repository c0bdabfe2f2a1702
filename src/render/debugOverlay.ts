import { cameraOf } from "../core/cameraView.js";
import type { Paint } from "../core/color.js";
import { ORIGIN, type Vector } from "../core/geometry.js";
import type { Stats } from "../core/loop.js";
import type { Matrix } from "../core/matrix.js";
import { screenMatrix } from "../core/transform.js";
import { PixelPath } from "./path.js";
import type { Layer, Pen } from "./pen.js";

/** In the item's units. */
const AXIS_LENGTH = 10;

function line(pen: Pen, points: readonly Vector[], matrix: Matrix, rgb: number, screen: Layer): void {
  const path = pen.cache(PixelPath);
  const paint: Paint = { color: rgb, rgb, alpha: 255 };
  pen.batch.setBlend("normal");
  path.set(points, matrix);
  path.reach = 0.75;
  path.stroke(true, paint, screen);
}

/** Red along the item's x, green along its y. */
export function drawAxes(pen: Pen, layer: Layer, screen: Layer): void {
  line(pen, [ORIGIN, { x: AXIS_LENGTH, y: 0 }], layer.matrix, 0xff0000, screen);
  line(pen, [ORIGIN, { x: 0, y: AXIS_LENGTH }], layer.matrix, 0x00c000, screen);
}

export function drawOutlines(pen: Pen, screen: Layer): void {
  for (const outliner of pen.engine.outliners) {
    outliner((node, points) =>
      line(pen, points, screenMatrix(cameraOf(node)?.node).into(screen.matrix), 0xffff00, screen),
    );
  }
}

export function describeStats({ fps, updateMs, drawMs, load, items, drawCalls }: Stats): string {
  const times = `update ${updateMs.toFixed(1)} ms  draw ${drawMs.toFixed(1)} ms  load ${load.toFixed(2)}`;
  return `${fps.toFixed(0)} fps  ${times}  ${items} items  ${drawCalls} draw calls`;
}
