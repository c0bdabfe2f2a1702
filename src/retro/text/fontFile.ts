import { Recipe, type Asset } from "../../assets/asset.js";
import { corrupt, isBlob, isUrl, nameOf, readFile, urlOf, type FileSource } from "../../assets/files.js";
import { bytesOf } from "../../core/bytes.js";
import { refuse, type Where } from "../../core/checks.js";
import { checkBytes, type Bytes } from "../checks.js";

/** 128 glyphs of 8 rows. */
export const FONT_SIZE = 1024;

const FONT_FORM = `${FONT_SIZE} bytes: 128 glyphs of 8 bytes, with no header`;

/** A font's 1,024 bytes, or the URL, path or Blob of a file that holds them. */
export type TextFontSource = Bytes | ArrayBuffer | FileSource;

export function isFontFile(source: unknown): source is FileSource {
  return (typeof source === "string" && source !== "") || isUrl(source) || isBlob(source);
}

/** Gives a copy, so that the font cannot change unseen. */
export function checkFont(where: Where, font: Bytes | ArrayBuffer): Uint8Array {
  const bytes = bytesOf(font) ?? checkBytes(where, "font", font as Bytes, FONT_FORM);
  if (bytes.length !== FONT_SIZE) refuse(where, "font", bytes.length, FONT_FORM, "Give the whole font, and no more.");
  return Uint8Array.from(bytes);
}

/** Reads a font file, for code that needs its bytes. `<TextScreen font>` takes the file's URL as it is. */
export async function loadTextFont(source: FileSource): Promise<Uint8Array> {
  const file = await readFile(source);
  if (file.size === FONT_SIZE) return new Uint8Array(await file.arrayBuffer());
  const problem = `it has ${file.size} bytes, and a text screen's font has ${FONT_FORM}`;
  throw corrupt(urlOf(source), problem, "Export it as a raw 8 x 8 font. A BMFont is for <BitmapText>.");
}

export interface FontAsset extends Asset {
  readonly glyphs: Uint8Array;
}

/** Such a font has no signature, so its bytes alone cannot tell the store what it is. */
export class FontRecipe extends Recipe {
  readonly key: unknown;
  readonly #source: FileSource;

  constructor(source: FileSource) {
    super();
    this.#source = source;
    this.key = isBlob(source) ? this : `text font ${urlOf(source)}`;
  }

  async make(): Promise<FontAsset> {
    return { kind: "text font", url: urlOf(this.#source), images: [], glyphs: await loadTextFont(this.#source) };
  }

  override toString(): string {
    return nameOf(this.#source);
  }
}
