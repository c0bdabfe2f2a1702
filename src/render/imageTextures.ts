import type { DecodedImage } from "../assets/image.js";
import { HeldTextures } from "./heldTextures.js";

/** The textures of the images in use. */
export class ImageTextures extends HeldTextures<DecodedImage> {
  protected upload({ url, bitmap }: DecodedImage): void {
    this.fill(url, bitmap!);
  }
}
