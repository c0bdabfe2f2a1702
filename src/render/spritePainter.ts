import type { ImageAsset } from "../assets/imageStore.js";
import { WHITE_PAINT } from "../core/color.js";
import { COLOR, MODE, STRIDE } from "./batch.js";
import { ImageTextures } from "./imageTextures.js";
import { multiplyColors, type Painter } from "./pen.js";
import { IMAGE } from "./shaders.js";

export const spritePainter: Painter = {
  paint(pen, node, layer) {
    pen.frame(node, false);
    if (!node.content || node.width === 0 || node.height === 0 || !pen.seesBox(layer.matrix)) return;
    const slot = pen.batch.slotOf(pen.cache(ImageTextures).of(node.content as ImageAsset));
    const at = pen.add(IMAGE + slot, WHITE_PAINT, layer);
    const { floats } = pen.batch;
    // With y up the box starts at its bottom, and the picture must still stand upright.
    const firstRow = pen.engine.settings.yAxis === "up" ? 1 : 0;
    pen.placeBox(at, layer.matrix);
    floats[at + 6] = 0;
    floats[at + 7] = firstRow;
    floats[at + 8] = 1;
    floats[at + 9] = 1 - firstRow;
  },

  // The commonest case, written out: childless sprites that are only moved, under a parent that is not rotated.
  // It gives the same instances as `paint`, with everything that the siblings share read once.
  paintRun(pen, siblings, start, parent) {
    const { batch, clip } = pen;
    const { a, b, c, d, x, y } = parent.matrix;
    if (b !== 0 || c !== 0) return start;
    const { kind } = siblings[start]!;
    const { tick, fraction } = pen.moment;
    const behind = 1 - fraction;
    const alpha = 255 * parent.opacity;
    const { tint } = parent;
    const firstRow = pen.engine.settings.yAxis === "up" ? 1 : 0;
    const middleX = (clip.left + clip.right) / 2;
    const middleY = (clip.top + clip.bottom) / 2;
    const reachX = (clip.right - clip.left) / 2 + 1;
    const reachY = (clip.bottom - clip.top) / 2 + 1;
    batch.reserve(siblings.length - start);
    const { floats, ints } = batch;
    let at = batch.used;
    let image: unknown;
    let mode = 0;

    let i = start;
    for (; i < siblings.length; i++) {
      const node = siblings[i]!;
      if (node.kind !== kind || node.turnedOrScaled || node.blend !== undefined || node.childSlot !== undefined) break;
      if (!node.shown || node.content === undefined) continue;
      let nodeX = node.x;
      let nodeY = node.y;
      if (node.movedAt === tick && node.madeAt !== tick) {
        nodeX += (node.fromX - nodeX) * behind;
        nodeY += (node.fromY - nodeY) * behind;
      }
      const left = a * (nodeX + node.left) + x;
      const top = d * (nodeY + node.top) + y;
      const width = a * node.width;
      const height = d * node.height;
      if (Math.abs(left + width / 2 - middleX) >= reachX + Math.abs(width) / 2) continue;
      if (Math.abs(top + height / 2 - middleY) >= reachY + Math.abs(height) / 2) continue;
      if (node.content !== image) {
        image = node.content;
        batch.used = at;
        batch.setBlend(parent.blend);
        mode = IMAGE + batch.slotOf(pen.cache(ImageTextures).of(image as ImageAsset));
        at = batch.used;
      }
      floats[at] = width;
      floats[at + 1] = 0;
      floats[at + 2] = 0;
      floats[at + 3] = height;
      floats[at + 4] = left;
      floats[at + 5] = top;
      floats[at + 6] = 0;
      floats[at + 7] = firstRow;
      floats[at + 8] = 1;
      floats[at + 9] = 1 - firstRow;
      ints[at + COLOR] = ((alpha * node.opacity + 0.5) << 24) | multiplyColors(node.tint.rgb, tint);
      floats[at + MODE] = mode;
      at += STRIDE;
    }
    batch.used = at;
    return i;
  },
};
