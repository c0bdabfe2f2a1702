import type { Cutout, DecodedImage } from "../assets/image.js";
import { boundsOf, type Box } from "../core/geometry.js";
import { Matrix } from "../core/matrix.js";
import type { LayerCells } from "../tilemap/layerCells.js";
import { extend } from "../tilemap/layout.js";
import { FLAG_MASK, placeInCell, type Tile, type TileAnimation } from "../tilemap/tile.js";

const NO_IMAGE = Float64Array.of(0, 0, 0, 0, 1, 0, 0, 1, 0, 0);

/** A picture that is ready to be put down: where its quad lies, from the corner of a cell, and what fills it. */
export class Stamp {
  /** From the unit square. */
  readonly quad: Matrix;
  readonly box: Box;
  readonly uv: Float64Array;
  /** Without one, it is a plain colour. */
  readonly image: DecodedImage | undefined;
  readonly color: number;
  readonly opacity: number;
  /** Of an animated tile. */
  animation: TileAnimation | undefined = undefined;
  frames: readonly Stamp[] = [];

  /** `matrix` places the tile's own pixels. */
  constructor(tile: Tile, cutout: Cutout | undefined, matrix: Matrix) {
    const shares = cutout?.shares ?? NO_IMAGE;
    this.quad = new Matrix()
      .set(shares[4]!, shares[5]!, shares[6]!, shares[7]!, shares[8]!, shares[9]!)
      .into(new Matrix().set(tile.width, 0, 0, tile.height, 0, 0))
      .into(matrix);
    this.box = this.quad.enclose({ x: 0, y: 0, width: 1, height: 1 });
    this.uv = shares;
    this.image = cutout?.image;
    this.color = tile.color ?? 0xffffff;
    this.opacity = cutout || tile.color !== undefined ? tile.opacity : 0;
  }
}

export function stampOf(tile: Tile, matrix: Matrix): Stamp {
  const stamp = new Stamp(tile, tile.region?.cutout, matrix);
  stamp.animation = tile.animation;
  stamp.frames = tile.animation?.regions.map(({ cutout }) => new Stamp(tile, cutout, matrix)) ?? [];
  return stamp;
}

/** The stamps of one tile layer. */
export class Stamps {
  readonly byCode = new Map<number, Stamp>();
  /** How far they reach from the corners of their cells. */
  readonly reach: Box;
  private readonly cells: LayerCells;

  constructor(cells: LayerCells) {
    this.cells = cells;
    this.reach = boundsOf(cells.layout.outline);
  }

  /** Makes those of the codes that are new. */
  catchUp(): void {
    const { cells, byCode, reach } = this;
    while (byCode.size < cells.codes.length) {
      const code = cells.codes[byCode.size]!;
      const tile = cells.tileOf(code);
      const stamp = stampOf(tile, placeInCell(tile, code & FLAG_MASK, cells.layout));
      byCode.set(code, stamp);
      for (const { box } of [stamp, ...stamp.frames]) extend(reach, box);
    }
  }
}
