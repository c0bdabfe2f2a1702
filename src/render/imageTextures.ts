import type { DecodedImage } from "../assets/image.js";
import type { Texture } from "./batch.js";
import { HeldTextures } from "./heldTextures.js";

/** A power of two. */
const RECENT = 256;

/** The textures of the images in use. */
export class ImageTextures extends HeldTextures<DecodedImage> {
  /** By the last bits of an image's serial: the latest such image to have been given a slot, and its texture. */
  private readonly recentSerials = new Int32Array(RECENT).fill(-1);
  private readonly recentTextures = new Array<Texture>(RECENT);

  /** The slot from which the next instance can read the image. It may flush. */
  slotOf(image: DecodedImage): number {
    const slot = this.slotInBatch(image);
    if (slot >= 0) return slot;
    const place = image.serial & (RECENT - 1);
    this.recentSerials[place] = image.serial;
    return this.pen.batch.slotOf((this.recentTextures[place] = this.of(image)));
  }

  /** The slot that the image has in the batch being gathered. -1 if it has none, or that would take a search. */
  slotInBatch({ serial }: DecodedImage): number {
    const place = serial & (RECENT - 1);
    if (this.recentSerials[place] !== serial) return -1;
    const texture = this.recentTextures[place]!;
    return texture.batch === this.pen.batch.serial ? texture.slot : -1;
  }

  protected upload({ url, bitmap }: DecodedImage): void {
    this.fill(url, bitmap!);
  }
}
