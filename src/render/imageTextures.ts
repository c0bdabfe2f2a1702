import { nameOf } from "../assets/files.js";
import type { DecodedImage } from "../assets/image.js";
import { PlayfieldError } from "../core/errors.js";
import { HeldTextures } from "./heldTextures.js";

/** The textures of the images in use. */
export class ImageTextures extends HeldTextures<DecodedImage> {
  protected upload({ url, width, height, bitmap }: DecodedImage): void {
    const { batch, engine } = this.pen;
    const { gl } = batch;
    const longest = gl.getParameter(gl.MAX_TEXTURE_SIZE) as number | null;
    if (!longest || Math.max(width, height) <= longest) return this.fill(bitmap!);
    const problem = `it is ${width} x ${height} pixels, and this device takes ${longest} a side`;
    engine.fail(
      new PlayfieldError("asset-too-large", `Could not draw ${nameOf(url)}: ${problem}. Split it or scale it down.`),
    );
  }
}
