import type { DecodedImage } from "../assets/image.js";
import { HeldTextures } from "./heldTextures.js";

/** How many images can have their slots looked up at once. A power of two. */
export const PLACES = 256;

/** The textures of the images in use. */
export class ImageTextures extends HeldTextures<DecodedImage> {
  private readonly slots = new Int32Array(2 * PLACES);
  /** The batch, by its serial, that `slots` are of. */
  private slotsOf = -1;

  /** The slot from which the next instance can read the image. It may flush. */
  slotOf(image: DecodedImage): number {
    const place = 2 * (image.serial & (PLACES - 1));
    if (this.slotsInBatch[place] === image.serial) return this.slots[place + 1]!;
    const slot = this.pen.batch.slotOf(this.of(image));
    this.slotsInBatch[place] = image.serial;
    return (this.slots[place + 1] = slot);
  }

  /** By the last bits of an image's serial, in twos: the latest such to have been given a slot in this batch, and that slot. */
  get slotsInBatch(): Int32Array {
    const { serial } = this.pen.batch;
    if (this.slotsOf !== serial) this.slots.fill(-1);
    this.slotsOf = serial;
    return this.slots;
  }

  protected upload({ url, bitmap }: DecodedImage): void {
    this.fill(url, bitmap!);
  }
}
