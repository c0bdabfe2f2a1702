import { REGISTERS } from "../../retro/text/cellGrid.js";
import { builtInFont, builtInTallFont } from "../../retro/text/font.js";
import { drawSheet, SHEET_COLUMNS, SHEET_ROWS, tileHeight } from "../../retro/text/glyphSheet.js";
import type { TextScreenItem } from "../../retro/text/textScreenItem.js";
import type { Texture } from "../batch.js";
import type { Cache, Pen } from "../pen.js";

/** The pictures of one item's cells, in its own colours. */
export interface Sheet {
  readonly item: TextScreenItem;
  /** Enlarged and filtered, so that strokes stay even where the cells' pixels do not fall on the device's. */
  readonly isSmooth: boolean;
  readonly texture: Texture;
  /** Rises whenever the pictures change. */
  revision: number;
  font: Readonly<Uint8Array> | undefined;
  /** The registers, and then the mode, that it was drawn for. */
  readonly drawnFor: Uint8Array;
}

/** Of a smooth sheet. */
const ENLARGEMENT = 4;
const SHEET_WIDTH = 8 * SHEET_COLUMNS;
const MOST_PIXELS = SHEET_WIDTH * 10 * SHEET_ROWS;

function enlarge(pixels: Int32Array, height: number, large: Int32Array): void {
  const width = ENLARGEMENT * SHEET_WIDTH;
  for (let y = 0; y < height; y++) {
    const start = y * ENLARGEMENT * width;
    for (let x = 0; x < width; x++) large[start + x] = pixels[y * SHEET_WIDTH + ((x / ENLARGEMENT) | 0)]!;
    for (let copy = 1; copy < ENLARGEMENT; copy++) large.copyWithin(start + copy * width, start, start + width);
  }
}

/** Keeps the sheets of each text screen that has been drawn, until it unmounts. */
export class TextSheets implements Cache {
  readonly #sheets: Sheet[] = [];
  readonly #pixels = new Int32Array(MOST_PIXELS);
  #largePixels: Int32Array | undefined = undefined;
  readonly #font = builtInFont();
  readonly #tallFont = builtInTallFont();
  readonly #pen: Pen;

  constructor(pen: Pen) {
    this.#pen = pen;
  }

  maintain(): boolean {
    const sheets = this.#sheets;
    for (let i = sheets.length - 1; i >= 0; i--) {
      if (sheets[i]!.item.node.disposed) this.#pen.batch.gl.deleteTexture(sheets.splice(i, 1)[0]!.texture.handle);
    }
    return false;
  }

  of(item: TextScreenItem, isSmooth: boolean): Sheet {
    const sheet = this.#find(item, isSmooth);
    const { screen } = item;
    const { drawnFor } = sheet;
    const builtIn = screen.mode === 3 ? this.#tallFont : this.#font;
    const font = item.ownFont.glyphs ?? screen.font ?? item.machineFont.glyphs ?? builtIn;
    let isStale = sheet.font !== font;
    for (let i = 0; i <= REGISTERS.length; i++) {
      const value = i < REGISTERS.length ? screen[REGISTERS[i]!] : screen.mode;
      isStale ||= drawnFor[i] !== value;
      drawnFor[i] = value;
    }
    if (isStale) this.#redraw(sheet, font);
    return sheet;
  }

  #redraw(sheet: Sheet, font: Readonly<Uint8Array>): void {
    const { batch } = this.#pen;
    const { gl } = batch;
    const { screen } = sheet.item;
    const height = SHEET_ROWS * tileHeight(screen);
    const size = sheet.isSmooth ? ENLARGEMENT : 1;
    let pixels: Int32Array = this.#pixels;
    sheet.font = font;
    sheet.revision++;
    drawSheet(screen, font, pixels);
    if (sheet.isSmooth)
      enlarge(pixels, height, (pixels = this.#largePixels ??= new Int32Array(MOST_PIXELS * size * size)));
    batch.edit(sheet.texture);
    // They are opaque, and the browser would still go through every one.
    gl.pixelStorei(gl.UNPACK_PREMULTIPLY_ALPHA_WEBGL, false);
    const bytes = new Uint8Array(pixels.buffer);
    gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGBA, size * SHEET_WIDTH, size * height, 0, gl.RGBA, gl.UNSIGNED_BYTE, bytes);
    gl.pixelStorei(gl.UNPACK_PREMULTIPLY_ALPHA_WEBGL, true);
  }

  #find(item: TextScreenItem, isSmooth: boolean): Sheet {
    const sheets = this.#sheets;
    for (let i = 0; i < sheets.length; i++) {
      if (sheets[i]!.item === item && sheets[i]!.isSmooth === isSmooth) return sheets[i]!;
    }
    const { batch } = this.#pen;
    const { gl } = batch;
    const texture = batch.createTexture();
    const filter = isSmooth ? gl.LINEAR : gl.NEAREST;
    gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MIN_FILTER, filter);
    gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MAG_FILTER, filter);
    const drawnFor = new Uint8Array(REGISTERS.length + 1);
    sheets.push({ item, isSmooth, texture, revision: 0, font: undefined, drawnFor });
    return sheets.at(-1)!;
  }
}
