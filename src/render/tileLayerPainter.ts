// Visits only the cells in view, on every frame, so that neither a map's size nor a change to it costs anything.
import type { Box } from "../core/geometry.js";
import { Matrix } from "../core/matrix.js";
import type { SceneNode } from "../core/sceneNode.js";
import { BLOCK, blockKey, placeInBlock, type CellGrid } from "../tilemap/cellGrid.js";
import type { LayerCells } from "../tilemap/layerCells.js";
import type { MapLayerItem } from "../tilemap/layerItem.js";
import type { Layout } from "../tilemap/layout.js";
import type { ImageContent } from "../tilemap/model.js";
import { PLAIN_TILE } from "../tilemap/tile.js";
import type { Cache, Layer, Painter, Pen } from "./pen.js";
import { IMAGE } from "./shaders.js";
import { Press } from "./tilePress.js";
import { Stamp, Stamps } from "./tileStamps.js";

/** How many cells of this size make a pixel: 1 unless they are smaller. It is odd, which keeps a stagger. */
function strideFor({ determinant }: Matrix, area: number): number {
  const perPixel = 1 / Math.sqrt(Math.abs(determinant) * area);
  return perPixel > 1.5 ? Math.min(1 << 20, Math.ceil(perPixel)) | 1 : 1;
}

/** Makes every `stride`th cell stand for those that are skipped, by growing them about the lattice's origin. */
function coarsen(press: Press, stride: number, x: number, y: number): void {
  const { matrix } = press;
  const { a, b, c, d } = matrix;
  const back = 1 - stride;
  const shiftX = back * (a * x + c * y);
  const shiftY = back * (b * x + d * y);
  matrix.set(a * stride, b * stride, c * stride, d * stride, matrix.x + shiftX, matrix.y + shiftY);
  press.look();
}

/** Walks the cells in view in Tiled's order. */
class CellWalk implements Cache {
  stride = 1;
  private readonly range: Box = { x: 0, y: 0, width: 0, height: 0 };
  private readonly press: Press;
  private layout!: Layout;
  private stamps!: Stamps;
  private grid!: CellGrid;

  constructor(pen: Pen) {
    this.press = pen.cache(Press);
  }

  maintain(): boolean {
    return false;
  }

  draw({ layout, planes }: LayerCells, stamps: Stamps): void {
    const { stride, range } = this;
    const { view } = this.press;
    range.x = view.x;
    range.y = view.y;
    range.width = view.width;
    range.height = view.height;
    layout.cellsNear(range, stamps.reach);
    this.layout = layout;
    this.stamps = stamps;
    for (let i = 0; i < planes.length; i++) {
      const grid = (this.grid = planes[i]!);
      const left = Math.max(range.x, Math.ceil(grid.left / stride));
      const top = Math.max(range.y, Math.ceil(grid.top / stride));
      const right = Math.min(range.x + range.width, Math.ceil(grid.right / stride));
      const bottom = Math.min(range.y + range.height, Math.ceil(grid.bottom / stride));
      if (left < right && top < bottom) this.drawPlane(left | 0, top | 0, right | 0, bottom | 0);
    }
  }

  private drawPlane(left: number, top: number, right: number, bottom: number): void {
    const { layout } = this;
    if (layout.orientation === "isometric") {
      for (let sum = left + top; sum < right + bottom - 1; sum++) {
        const first = Math.max(left, sum - bottom + 1);
        this.drawLine(first, sum - first, 1, -1, Math.min(right, sum - top + 1) - first);
      }
      return;
    }
    for (let row = top; row < bottom; row++) {
      const y = layout.upwards ? top + bottom - 1 - row : row;
      if (layout.staggerAxis === "x") {
        // The columns that are shifted down lie in front of the others.
        for (let shifted = 0; shifted < 2; shifted++) {
          const first = left + (layout.shifted(left, y) ^ shifted);
          this.drawLine(first, y, 2, 0, (right - first + 1) >> 1);
        }
      } else if (layout.leftwards) this.drawLine(right - 1, y, -1, 0, right - left);
      else this.drawLine(left, y, 1, 0, right - left);
    }
  }

  private drawLine(x: number, y: number, stepX: number, stepY: number, count: number): void {
    const { press, grid, stride, layout } = this;
    const { byCode } = this.stamps;
    const { lattice, shift } = layout;
    const shifted = layout.shifted(x, y);
    let key = blockKey(x * stride + BLOCK, y * stride);
    let block: Int32Array | undefined;
    for (let i = 0; i < count; i++, x += stepX, y += stepY) {
      const here = blockKey(x * stride, y * stride);
      if (here !== key) block = grid.block((key = here));
      const code = block ? block[placeInBlock(x * stride, y * stride)]! : 0;
      if (code === 0) continue;
      press.x = lattice.a * x + lattice.c * y + lattice.x + shifted * shift.x;
      press.y = lattice.b * x + lattice.d * y + lattice.y + shifted * shift.y;
      press.put(byCode.get(code)!);
    }
  }
}

function paintTiles(pen: Pen, node: SceneNode, layer: Layer, cells: LayerCells): void {
  const press = pen.cache(Press);
  const walk = pen.cache(CellWalk);
  const stamps = (node.content ??= new Stamps(cells)) as Stamps;
  const { layout } = cells;
  const { matrix } = press;
  stamps.catchUp();
  walk.stride = strideFor(matrix, Math.abs(layout.lattice.determinant));
  if (walk.stride > 1) coarsen(press, walk.stride, layout.lattice.x, layout.lattice.y);
  press.interlocking = layout.orientation !== "orthogonal";
  if (!press.interlocking) {
    press.align(layout.cellWidth, layout.cellHeight);
    return walk.draw(cells, stamps);
  }
  const square = matrix.b === 0 && matrix.c === 0 && Number.isInteger(matrix.a) && Number.isInteger(matrix.d);
  if (pen.engine.settings.pixelArt) {
    // As the shader rounds a sprite's corner.
    matrix.x = Math.floor(matrix.x + 0.501);
    matrix.y = Math.floor(matrix.y + 0.501);
  }
  const onTexels =
    square &&
    (pen.engine.settings.pixelArt || (Math.abs(matrix.determinant) === 1 && matrix.x % 1 === 0 && matrix.y % 1 === 0));
  // Beneath a layer that is see-through, an underlay would show.
  if (!onTexels && layer.opacity === 1 && layer.blend === "normal") {
    press.useUnderlay(true);
    walk.draw(cells, stamps);
    press.useUnderlay(false);
  }
  walk.draw(cells, stamps);
}

function paintImage(press: Press, node: SceneNode, { image, repeatX, repeatY }: ImageContent): void {
  const { width, height } = image;
  const { view, matrix } = press;
  node.content ??= new Stamp({ ...PLAIN_TILE, id: 0, index: 0, width, height }, image.cutout, new Matrix());
  if (repeatX || repeatY) {
    // Repeats that would be smaller than a pixel are stretched to one, which bounds their number.
    const stretchX = repeatX ? Math.max(1, 1 / (Math.sqrt(matrix.a * matrix.a + matrix.b * matrix.b) * width)) : 1;
    const stretchY = repeatY ? Math.max(1, 1 / (Math.sqrt(matrix.c * matrix.c + matrix.d * matrix.d) * height)) : 1;
    matrix.set(matrix.a * stretchX, matrix.b * stretchX, matrix.c * stretchY, matrix.d * stretchY, matrix.x, matrix.y);
    press.look();
    press.align(width, height);
  } else press.mode = IMAGE;
  const columns = repeatX ? Math.ceil(view.width / width) + 1 : 1;
  const rows = repeatY ? Math.ceil(view.height / height) + 1 : 1;
  for (let row = 0; row < rows; row++) {
    for (let column = 0; column < columns; column++) {
      press.x = repeatX ? (Math.floor(view.x / width) + column) * width : 0;
      press.y = repeatY ? (Math.floor(view.y / height) + row) * height : 0;
      press.put(node.content as Stamp);
    }
  }
}

export const tileLayerPainter: Painter = {
  paint(pen, node, layer) {
    const { listed, cells, model, host } = node.item as MapLayerItem;
    if (!listed || !(cells || model.picture)) return;
    const press = pen.cache(Press);
    press.begin(layer);
    press.seconds = host.clock.seconds;
    if (cells) paintTiles(pen, node, layer, cells);
    else paintImage(press, node, model.picture!);
  },
};
