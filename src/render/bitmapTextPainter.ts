import type { Typeset } from "../fonts/typeset.js";
import { paintFrame } from "./framePainter.js";
import { multiplyColors, type Painter } from "./pen.js";

export const bitmapTextPainter: Painter = {
  paint(pen, node, layer) {
    if (!node.content) return;
    const { glyphs, corners, count, scale, height } = node.content as Typeset;
    const { box } = pen;
    const { tint, opacity } = layer;
    const yUp = pen.engine.settings.yAxis === "up";
    const margin = (node.height - height * scale) / 2;
    layer.tint = multiplyColors(tint, node.fill.rgb);
    layer.opacity *= node.fill.alpha / 255;
    for (let i = 0; i < count; i++) {
      const glyph = glyphs[i]!;
      const y = corners[2 * i + 1]!;
      box.width = glyph.width * scale;
      box.height = glyph.height * scale;
      box.x = node.left + corners[2 * i]! * scale;
      box.y = node.top + margin + (yUp ? height - y - glyph.height : y) * scale;
      paintFrame(pen, glyph.frame, layer);
    }
    // The fill is not handed down to the item's children.
    layer.tint = tint;
    layer.opacity = opacity;
  },
};
