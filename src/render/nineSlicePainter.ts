import type { Slices } from "../sheets/nineSliceItem.js";
import { paintFrame } from "./framePainter.js";
import type { Painter } from "./pen.js";
import { TILE } from "./shaders.js";

export const nineSlicePainter: Painter = {
  paint(pen, node, layer) {
    if (!node.content) return;
    const { parts, border } = node.content as Slices;
    const { box } = pen;
    const { width, height } = node;
    const yUp = pen.engine.settings.yAxis === "up";
    // In a box too small for its borders, they shrink together.
    const fit = Math.min(1, width / (border.left + border.right) || 0, height / (border.top + border.bottom) || 0);
    let down = 0;
    for (let row = 0; row < 3; row++) {
      box.height = row === 1 ? height - fit * (border.top + border.bottom) : fit * (row ? border.bottom : border.top);
      box.y = node.top + (yUp ? height - down - box.height : down);
      box.x = node.left;
      for (let column = 0; column < 3; column++) {
        box.width =
          column === 1 ? width - fit * (border.left + border.right) : fit * (column ? border.right : border.left);
        paintFrame(pen, parts[3 * row + column]!, layer, TILE);
        box.x += box.width;
      }
      down += box.height;
    }
  },
};
