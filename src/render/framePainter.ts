import { WHITE_PAINT } from "../core/color.js";
import type { Cutout } from "../assets/image.js";
import { ImageTextures } from "./imageTextures.js";
import type { Layer, Pen } from "./pen.js";
import { FRAME, IMAGE } from "./shaders.js";

/** Draws a frame, or an image, upright in `pen.box`. `mode` replaces the usual one. */
export function paintFrame(pen: Pen, { cutout }: { readonly cutout: Cutout }, layer: Layer, mode?: number): void {
  const { box, batch } = pen;
  if (box.width === 0 || box.height === 0 || !pen.seesBox(layer.matrix)) return;
  const slot = batch.slotOf(pen.cache(ImageTextures).of(cutout.image));
  const at = pen.add((mode ?? (cutout.whole ? IMAGE : FRAME)) + slot, WHITE_PAINT, layer);
  const { floats } = batch;
  const { shares } = cutout;
  const { a, b, c, d } = layer.matrix;
  // With y up the box starts at its bottom, and the picture must still stand upright.
  const yUp = pen.engine.settings.yAxis === "up";
  const height = yUp ? -box.height : box.height;
  for (let i = 0; i < 6; i += 2) {
    const isCorner = i === 4;
    const x = shares[4 + i]! * box.width + (isCorner ? box.x : 0);
    const y = shares[5 + i]! * height + (isCorner ? box.y + (yUp ? box.height : 0) : 0);
    floats[at + i] = a * x + c * y + (isCorner ? layer.matrix.x : 0);
    floats[at + i + 1] = b * x + d * y + (isCorner ? layer.matrix.y : 0);
  }
  for (let i = 0; i < 4; i++) floats[at + 6 + i] = shares[i]!;
}
