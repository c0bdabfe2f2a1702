import type { Asset } from "../assets/asset.js";
import type { DecodedImage } from "../assets/image.js";
import type { Frame } from "../sheets/frame.js";

/** One character, in the font's pixels, with BMFont's names. */
export interface Glyph {
  /** Its code point. */
  readonly id: number;
  readonly page: number;
  /** Its box on that page. */
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
  /** From the pen, and from the top of the line. */
  readonly xoffset: number;
  readonly yoffset: number;
  readonly xadvance: number;
  readonly frame: Frame;
}

/** A BMFont. Lengths are in its own pixels. */
export class BitmapFont implements Asset {
  readonly kind = "font";
  readonly url!: string;
  readonly face!: string;
  /** The size that it was rendered at. */
  readonly size!: number;
  readonly lineHeight!: number;
  /** From the top of a line to its baseline. */
  readonly base!: number;
  /** Its pages. */
  readonly images!: readonly DecodedImage[];
  /** By code point. */
  readonly glyphs!: ReadonlyMap<number, Glyph>;
  /** By the first code point, and then the second. */
  readonly kernings!: ReadonlyMap<number, ReadonlyMap<number, number>>;

  /** @internal */
  constructor(fields: Omit<BitmapFont, "kind">) {
    Object.assign(this, fields);
  }
}
