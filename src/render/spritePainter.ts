import type { Cutout } from "../assets/image.js";
import { COLOR, MODE, STRIDE } from "./batch.js";
import { paintFrame } from "./framePainter.js";
import { ImageTextures } from "./imageTextures.js";
import { multiplyColors, type Painter } from "./pen.js";
import { FRAME, IMAGE } from "./shaders.js";

type Shown = { readonly cutout: Cutout };

export const spritePainter: Painter = {
  paint(pen, node, layer) {
    pen.frame(node, false);
    if (node.content) paintFrame(pen, node.content as Shown, layer);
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
    const yUp = pen.engine.settings.yAxis === "up";
    const middleX = (clip.left + clip.right) / 2;
    const middleY = (clip.top + clip.bottom) / 2;
    const reachX = (clip.right - clip.left) / 2 + 1;
    const reachY = (clip.bottom - clip.top) / 2 + 1;
    batch.reserve(siblings.length - start);
    const { floats, ints } = batch;
    let at = batch.used;
    let shown: unknown;
    let image: unknown;
    let shares!: Float64Array;
    let slot = 0;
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
      if (node.content !== shown) {
        const { cutout } = (shown = node.content as Shown);
        if (cutout.image !== image) {
          image = cutout.image;
          batch.used = at;
          batch.setBlend(parent.blend);
          slot = batch.slotOf(pen.cache(ImageTextures).of(cutout.image));
          at = batch.used;
        }
        shares = cutout.shares;
        mode = slot + (cutout.whole ? IMAGE : FRAME);
      }
      const down = yUp ? -height : height;
      floats[at] = width * shares[4]!;
      floats[at + 1] = down * shares[5]!;
      floats[at + 2] = width * shares[6]!;
      floats[at + 3] = down * shares[7]!;
      floats[at + 4] = left + width * shares[8]!;
      floats[at + 5] = (yUp ? top + height : top) + down * shares[9]!;
      floats[at + 6] = shares[0]!;
      floats[at + 7] = shares[1]!;
      floats[at + 8] = shares[2]!;
      floats[at + 9] = shares[3]!;
      ints[at + COLOR] = ((alpha * node.opacity + 0.5) << 24) | multiplyColors(node.tint.rgb, tint);
      floats[at + MODE] = mode;
      at += STRIDE;
    }
    batch.used = at;
    return i;
  },
};
