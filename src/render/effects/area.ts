import type { Box } from "../../core/geometry.js";
import type { Matrix } from "../../core/matrix.js";
import type { Clip } from "../pen.js";

/** Beyond any picture, and still a small integer to V8. */
const FAR = 2 ** 29;
/** In pixels: less than shows, and more than rounding. */
const SLACK = 1e-3;

/** A rectangle of whole pixels. Its methods work in place, so as to make no garbage. */
export class Area implements Clip {
  left = FAR;
  top = FAR;
  right = -FAR;
  bottom = -FAR;

  get width(): number {
    return this.right - this.left;
  }

  get height(): number {
    return this.bottom - this.top;
  }

  get isEmpty(): boolean {
    return !(this.left < this.right && this.top < this.bottom);
  }

  set(left: number, top: number, right: number, bottom: number): this {
    this.left = left | 0;
    this.top = top | 0;
    this.right = right | 0;
    this.bottom = bottom | 0;
    return this;
  }

  clear(): this {
    return this.set(FAR, FAR, -FAR, -FAR);
  }

  boundless(): this {
    return this.set(-FAR, -FAR, FAR, FAR);
  }

  copy({ left, top, right, bottom }: Clip): this {
    return this.set(left, top, right, bottom);
  }

  copyTo(clip: Clip): void {
    clip.left = this.left;
    clip.top = this.top;
    clip.right = this.right;
    clip.bottom = this.bottom;
  }

  /** What is empty stays so. */
  grow(across: number, down: number = across): this {
    return this.isEmpty ? this : this.set(this.left - across, this.top - down, this.right + across, this.bottom + down);
  }

  cutTo({ left, top, right, bottom }: Clip): this {
    const { max, min } = Math;
    this.set(max(this.left, left), max(this.top, top), min(this.right, right), min(this.bottom, bottom));
    return this.isEmpty ? this.clear() : this;
  }

  join({ left, top, right, bottom }: Clip): this {
    const { max, min } = Math;
    return this.set(min(this.left, left), min(this.top, top), max(this.right, right), max(this.bottom, bottom));
  }

  holds({ left, top, right, bottom }: Clip): boolean {
    return this.left <= left && this.top <= top && this.right >= right && this.bottom >= bottom;
  }

  /** Into pixels that are `factor` times as large, rounding outwards. */
  coarsen(factor: number): this {
    if (this.isEmpty || factor === 1) return this;
    const { ceil, floor } = Math;
    const { left, top, right, bottom } = this;
    return this.set(floor(left / factor), floor(top / factor), ceil(right / factor), ceil(bottom / factor));
  }

  /** Into pixels that are `factor` times as small. */
  refine(factor: number): this {
    const { left, top, right, bottom } = this;
    return this.isEmpty ? this : this.set(left * factor, top * factor, right * factor, bottom * factor);
  }

  /** The pixels that the image of `box` touches or, by `centres`, those whose centres its upright bounds hold. */
  around(box: Readonly<Box>, { a, b, c, d, x, y }: Matrix, centres = false): this {
    const { ceil, floor, max, min } = Math;
    const inset = centres ? 0.5 : SLACK;
    const startX = a * box.x + c * box.y + x;
    const startY = b * box.x + d * box.y + y;
    const left = startX + min(0, a * box.width) + min(0, c * box.height) + inset;
    const top = startY + min(0, b * box.width) + min(0, d * box.height) + inset;
    const right = startX + max(0, a * box.width) + max(0, c * box.height);
    const bottom = startY + max(0, b * box.width) + max(0, d * box.height);
    this.set(
      max(-FAR, min(FAR, floor(left))),
      max(-FAR, min(FAR, floor(top))),
      max(-FAR, min(FAR, centres ? floor(right + inset) : ceil(right - inset))),
      max(-FAR, min(FAR, centres ? floor(bottom + inset) : ceil(bottom - inset))),
    );
    return this.isEmpty ? this.clear() : this;
  }
}
