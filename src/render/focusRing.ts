import { BLACK_PAINT, toPaint, WHITE_PAINT } from "../core/color.js";
import { screenMatrix } from "../core/transform.js";
import { paintBox } from "./boxPainter.js";
import { Layer, type Pen } from "./pen.js";

/** From the item's edge to the middle of the ring, in the screen's units: the ring is the same at any zoom. */
const GAP = 4;
const WIDTH = 4;

/** Around the focused item, over everything: light within dark, which shows on any background. */
export function drawFocusRing(pen: Pen, screen: Layer): void {
  const { current: node, ringed } = pen.engine.focus!;
  const color = node?.item.focusRing;
  if (!node?.reachable || !ringed || color === false) return;
  const ring = new Layer();
  // A 3D item's ring goes around its picture.
  const flat = node.kind.screenBox?.(node, pen.moment);
  if (!flat) screenMatrix(node, pen.moment, ring.matrix);
  const { x, y, width, height } = flat ?? node.boxInto(pen.box);
  const unit = 1 / Math.sqrt(Math.abs(ring.matrix.determinant));
  if (unit === Infinity) return;
  const gap = GAP * unit;
  const box = {
    left: x - gap,
    top: y - gap,
    width: width + 2 * gap,
    height: height + 2 * gap,
    radius: (flat ? 0 : node.radius) + gap,
    strokeWidth: WIDTH * unit,
  };
  ring.matrix.into(screen.matrix);
  pen.batch.setBlend("normal");
  paintBox(pen, box, ring, BLACK_PAINT, true);
  box.strokeWidth /= 2;
  paintBox(pen, box, ring, color === undefined ? WHITE_PAINT : toPaint(node, "focusRing", color), true);
}
