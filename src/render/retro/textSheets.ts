import { REGISTERS } from "../../retro/text/cellGrid.js";
import { builtInFont, builtInTallFont } from "../../retro/text/font.js";
import { drawSheet, SHEET_COLUMNS, SHEET_ROWS, tileHeight } from "../../retro/text/glyphSheet.js";
import type { TextScreenItem } from "../../retro/text/textScreenItem.js";
import type { Texture } from "../batch.js";
import type { Cache, Pen } from "../pen.js";

/** The pictures of one item's cells, in its own colours. */
export interface Sheet {
  readonly item: TextScreenItem;
  readonly texture: Texture;
  /** Rises whenever the pictures change. */
  revision: number;
  font: Readonly<Uint8Array> | undefined;
  /** The registers, and then the mode, that it was drawn for. */
  readonly drawnFor: Uint8Array;
}

const SHEET_WIDTH = 8 * SHEET_COLUMNS;
const TALLEST_SHEET = 10 * SHEET_ROWS;

/** Keeps a sheet for each text screen that has been drawn, until it unmounts. */
export class TextSheets implements Cache {
  readonly #sheets: Sheet[] = [];
  readonly #pixels = new Int32Array(SHEET_WIDTH * TALLEST_SHEET);
  readonly #bytes = new Uint8Array(this.#pixels.buffer);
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

  of(item: TextScreenItem): Sheet {
    const sheet = this.#find(item);
    const { screen } = item;
    const { drawnFor } = sheet;
    const font =
      item.ownFont.glyphs ??
      screen.font ??
      item.machineFont.glyphs ??
      (screen.mode === 3 ? this.#tallFont : this.#font);
    let isStale = sheet.font !== font;
    for (let i = 0; i <= REGISTERS.length; i++) {
      const value = i < REGISTERS.length ? screen[REGISTERS[i]!] : screen.mode;
      isStale ||= drawnFor[i] !== value;
      drawnFor[i] = value;
    }
    if (!isStale) return sheet;

    const { batch } = this.#pen;
    const { gl } = batch;
    sheet.font = font;
    sheet.revision++;
    drawSheet(screen, font, this.#pixels);
    batch.edit(sheet.texture);
    const height = SHEET_ROWS * tileHeight(screen);
    gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGBA, SHEET_WIDTH, height, 0, gl.RGBA, gl.UNSIGNED_BYTE, this.#bytes);
    return sheet;
  }

  #find(item: TextScreenItem): Sheet {
    const sheets = this.#sheets;
    for (let i = 0; i < sheets.length; i++) if (sheets[i]!.item === item) return sheets[i]!;
    const { batch } = this.#pen;
    const { gl } = batch;
    const texture = batch.createTexture();
    gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MIN_FILTER, gl.NEAREST);
    gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MAG_FILTER, gl.NEAREST);
    sheets.push({ item, texture, revision: 0, font: undefined, drawnFor: new Uint8Array(REGISTERS.length + 1) });
    return sheets.at(-1)!;
  }
}
