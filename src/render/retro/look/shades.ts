import type { RetroItem } from "../../../retro/look/retroItem.js";
import { makeShadeTable, SHADE_TABLE_SIDE } from "../../../retro/look/shadeTable.js";
import { PALETTE } from "../../../retro/text/palette.js";
import type { Texture } from "../../batch.js";
import type { Cache, Pen } from "../../pen.js";

/** A megabyte each. Enough for a game that flips between a few palettes. */
const MOST_KEPT = 8;

/** The tables that take a colour to the nearest of a palette, as textures. */
export class Shades implements Cache {
  /** Where the pass that reads them has its sampler. */
  sampler: WebGLUniformLocation | null = null;
  /** By the palette's colour bytes, oldest first. */
  private readonly tables = new Map<string, Texture>();
  private readonly keys = new WeakMap<readonly number[], string>();
  private readonly pen: Pen;

  constructor(pen: Pen) {
    this.pen = pen;
  }

  maintain(): boolean {
    while (this.tables.size > MOST_KEPT) {
      const [key, texture] = this.tables.entries().next().value!;
      this.pen.batch.gl.deleteTexture(texture.handle);
      this.tables.delete(key);
    }
    return false;
  }

  tableFor(palette: Exclude<RetroItem["palette"], false>): Texture {
    if (palette !== true && !this.keys.has(palette)) this.keys.set(palette, palette.join());
    const key = palette === true ? "all" : this.keys.get(palette)!;
    let texture = this.tables.get(key);
    if (!texture) {
      const { gl } = this.pen.batch;
      const table = makeShadeTable(palette === true ? PALETTE : palette.map((color) => PALETTE[color]!));
      this.tables.set(key, (texture = this.pen.batch.createTexture()));
      const side = SHADE_TABLE_SIDE;
      gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGBA8, side, side + 1, 0, gl.RGBA, gl.UNSIGNED_BYTE, table);
    }
    return texture;
  }
}
