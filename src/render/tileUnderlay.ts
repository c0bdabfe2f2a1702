import type { DecodedImage } from "../assets/image.js";
import { readPixels } from "../assets/pixels.js";
import { HeldTextures } from "./heldTextures.js";

/**
 * The opaque pixels of tilesets, unfiltered. Diamonds and hexagons meet within their quads, where filtering thins
 * both and lets the background through. Drawn beneath them, these fill those joints and show nowhere else.
 */
export class Underlays extends HeldTextures<DecodedImage> {
  protected upload(image: DecodedImage): void {
    const data = new Uint8ClampedArray(readPixels(image).data);
    for (let i = 3; i < data.length; i += 4) if (data[i]! < 255) data[i] = 0;
    this.fill(image.url, new ImageData(data, image.width), true);
  }
}
