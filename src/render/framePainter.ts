import { WHITE_PAINT } from "../core/color.js";
import type { Cutout } from "../assets/image.js";
import { ImageTextures } from "./imageTextures.js";
import type { Layer, Pen } from "./pen.js";
import { FRAME, IMAGE } from "./shaders.js";

/** An image or a frame. */
export interface Shown {
  readonly cutout: Cutout;
}

/** Fits the instance at `at`, which has the box that shows a frame, to that frame, which may be trimmed or turned. */
export function cut(floats: Float32Array, at: number, shares: Float64Array): void {
  for (let axis = at; axis < at + 2; axis++) {
    const across = floats[axis]!;
    const down = floats[axis + 2]!;
    floats[axis] = across * shares[4]! + down * shares[5]!;
    floats[axis + 2] = across * shares[6]! + down * shares[7]!;
    floats[axis + 4]! += across * shares[8]! + down * shares[9]!;
  }
  for (let side = 0; side < 4; side++) floats[at + 6 + side] = shares[side]!;
}

/** Draws a frame, or an image, upright in `pen.box`. `mode` replaces the usual one. */
export function paintFrame(pen: Pen, { cutout }: Shown, layer: Layer, mode?: number): void {
  const { box, batch } = pen;
  if (box.width === 0 || box.height === 0 || !pen.seesBox(layer.matrix)) return;
  const slot = pen.cache(ImageTextures).slotOf(cutout.image);
  const at = pen.add((mode ?? (cutout.whole ? IMAGE : FRAME)) + slot, WHITE_PAINT, layer);
  const { y, height } = box;
  // With y up the box starts at its bottom, and the picture must still stand upright.
  if (pen.engine.settings.yAxis === "up") {
    box.y += height;
    box.height = -height;
  }
  pen.placeBox(at, layer.matrix);
  box.y = y;
  box.height = height;
  cut(batch.floats, at, cutout.shares);
}
