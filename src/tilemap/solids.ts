// What is solid of a layer, as convex shapes in its own pixels with y down. They are made only where they are asked for.
import { BoxTree } from "../collision/boxTree.js";
import { boundsOf, boxContains, boxCorners, signedArea, type Box, type Vector } from "../core/geometry.js";
import { Matrix } from "../core/matrix.js";
import { BLOCK, BLOCK_BITS, BLOCK_CELLS, blockKey, placeInBlock } from "./cellGrid.js";
import type { LayerCells } from "./layerCells.js";
import { extend, unionOf } from "./layout.js";
import { boxOfShape, mergeCells, transformShape, type Shape } from "./shapes.js";
import { FLAG_MASK, frameAt, placeInCell, remembering, type Tile } from "./tile.js";

export interface BoxedShape extends Shape {
  readonly box: Box;
}

export interface Solids {
  /** No shape lies outside it. */
  readonly bounds: Box;
  /** Whether it has an animated tile that is solid pixel by pixel, whose shapes are only those of its first frame. */
  readonly hasMovingPixels?: boolean;
  /** Visits each shape whose box overlaps or touches `box`, in an order that depends only on the layer's contents. */
  near(box: Box, visit: (shape: BoxedShape) => void): void;
  /** Whether the point is in a shape; for a tile that is solid pixel by pixel, as it looks after so many seconds. */
  contains(point: Vector, seconds: number): boolean;
}

const WHOLE_CELL = "whole";
/** Past this many blocks in a box, it is quicker to go through those that exist. */
const MOST_BLOCKS_TRIED = 4096;

function boxed(shape: Shape): BoxedShape {
  return { points: shape.points, radius: shape.radius, box: boxOfShape(shape) };
}

function shapeContains({ points, radius }: Shape, { x, y }: Vector): boolean {
  if (radius > 0) {
    const [offX, offY] = [x - points[0]!.x, y - points[0]!.y];
    return offX * offX + offY * offY <= radius * radius;
  }
  const winding = Math.sign(signedArea(points));
  return winding !== 0 && points.every((to, index) => winding * signedArea([points.at(index - 1)!, to, { x, y }]) >= 0);
}

export class ObjectSolids implements Solids {
  readonly bounds: Box;
  private readonly tree = new BoxTree<BoxedShape>(2, 0);
  private readonly corners = new Float64Array(4);

  constructor(shapes: readonly Shape[]) {
    // A body on many shapes at once takes time by the square of their number, so each is kept only once.
    const all = [...new Map(shapes.map((shape) => [JSON.stringify(shape), shape])).values()].map(boxed);
    for (const shape of all) this.tree.insert(this.cornersOf(shape.box), shape);
    this.bounds = unionOf(all.map(({ box }) => box));
  }

  near(box: Box, visit: (shape: BoxedShape) => void): void {
    this.tree.query(this.cornersOf(box), visit);
  }

  contains(point: Vector): boolean {
    let found = false;
    this.near({ ...point, width: 0, height: 0 }, (shape) => void (found ||= shapeContains(shape, point)));
    return found;
  }

  private cornersOf({ x, y, width, height }: Box): Float64Array {
    const { corners } = this;
    corners[0] = x;
    corners[1] = y;
    corners[2] = x + width;
    corners[3] = y + height;
    return corners;
  }
}

export class TileSolids implements Solids {
  bounds!: Box;
  hasMovingPixels = false;
  private readonly cells: LayerCells;
  private readonly accepts: (tile: Tile, code: number) => boolean;
  /** How far shapes reach from the corners of their cells. */
  private readonly reach: Box;
  private used!: Box;
  private codesSeen = 0;
  private readonly blocks = new Map<number, readonly BoxedShape[]>();
  private readonly range: Box = { x: 0, y: 0, width: 0, height: 0 };

  constructor(cells: LayerCells, accepts: (tile: Tile, code: number) => boolean) {
    this.cells = cells;
    this.accepts = accepts;
    this.reach = boundsOf(cells.layout.outline);
    this.measure();
  }

  /** A code's shapes from the corner of its cell, unless it fills the cell. Nothing if it is not solid. */
  private readonly shapesOf = remembering((code: number): readonly Shape[] | typeof WHOLE_CELL | false => {
    const { layout } = this.cells;
    const tile = this.cells.tileOf(code);
    if (!this.accepts(tile, code)) return false;
    if (!tile.shapes) return WHOLE_CELL;
    const matrix = placeInCell(tile, code & FLAG_MASK, layout);
    const shapes = tile.shapes.map((shape) => transformShape(shape, matrix));
    const points = shapes.length === 1 ? shapes[0]!.points : [];
    const fills = layout.outline.every(({ x, y }) => points.some((point) => point.x === x && point.y === y));
    return fills && points.length === layout.outline.length ? WHOLE_CELL : shapes;
  });

  /** Call after the cell has changed. */
  forget(x: number, y: number): void {
    this.blocks.delete(blockKey(x, y));
    this.measure();
  }

  /** Whether anything in the cell is solid. */
  holds(x: number, y: number): boolean {
    const { meaning } = this.cells;
    for (let i = 0; i < meaning.length; i++) {
      const code = meaning[i]!.get(x, y);
      const shapes = code !== 0 && this.shapesOf(code);
      if (shapes && shapes.length > 0) return true;
    }
    return false;
  }

  near(box: Box, visit: (shape: BoxedShape) => void): void {
    const { used } = this;
    const range = this.cells.layout.cellsNear(box, this.reach, this.range);
    const left = Math.max(range.x, used.x) >> BLOCK_BITS;
    const top = Math.max(range.y, used.y) >> BLOCK_BITS;
    const right = (Math.min(range.x + range.width, used.x + used.width) - 1) >> BLOCK_BITS;
    const bottom = (Math.min(range.y + range.height, used.y + used.height) - 1) >> BLOCK_BITS;
    if (!touches(range, used)) return;
    if ((right - left + 1) * (bottom - top + 1) > MOST_BLOCKS_TRIED) {
      const corners = this.cells.meaning.flatMap((grid) => [...grid.blockCorners()]);
      const distinct = new Map(corners.map((corner) => [blockKey(corner.x, corner.y), corner]));
      for (const [, { x, y }] of [...distinct].sort(([a], [b]) => a - b)) {
        if (touches(range, { x, y, width: BLOCK, height: BLOCK })) this.visitBlock(x, y, box, visit);
      }
      return;
    }
    for (let y = top; y <= bottom; y++) {
      for (let x = left; x <= right; x++) this.visitBlock(x << BLOCK_BITS, y << BLOCK_BITS, box, visit);
    }
  }

  contains(point: Vector, seconds: number): boolean {
    if (!boxContains(this.bounds, point)) return false;
    const { layout } = this.cells;
    const own = layout.cellAt(point);
    const range = layout.cellsNear({ ...point, width: 0, height: 0 }, this.reach);
    const { used } = this;
    const right = Math.min(range.x + range.width, used.x + used.width);
    const bottom = Math.min(range.y + range.height, used.y + used.height);
    for (let y = Math.max(range.y, used.y); y < bottom; y++) {
      for (let x = Math.max(range.x, used.x); x < right; x++) {
        const corner = layout.cornerOf(x, y);
        const within = { x: point.x - corner.x, y: point.y - corner.y };
        const isOwn = x === own.x && y === own.y;
        if (this.cells.codesAt(x, y).some((code) => this.codeContains(code, within, isOwn, seconds))) return true;
      }
    }
    return false;
  }

  private codeContains(code: number, point: Vector, inCell: boolean, seconds: number): boolean {
    const shapes = this.shapesOf(code);
    if (!shapes) return false;
    const tile = this.cells.tileOf(code);
    const { solidAt } = tile.animation?.regions[frameAt(tile.animation, seconds)] ?? tile.region ?? {};
    if (!solidAt) return shapes === WHOLE_CELL ? inCell : shapes.some((shape) => shapeContains(shape, point));
    const { x, y } = placeInCell(tile, code & FLAG_MASK, this.cells.layout).undo(point);
    return solidAt(x / tile.width, y / tile.height);
  }

  private measure(): void {
    const { cells, reach } = this;
    const { codes, layout } = cells;
    for (; this.codesSeen < codes.length; this.codesSeen++) {
      const code = codes[this.codesSeen]!;
      const tile = cells.tileOf(code);
      const matrix = placeInCell(tile, code & FLAG_MASK, layout);
      this.hasMovingPixels ||= !!(tile.animation && tile.region?.solidAt);
      if (tile.region?.solidAt) extend(reach, matrix.enclose({ x: 0, y: 0, width: tile.width, height: tile.height }));
      else for (const shape of tile.shapes ?? []) extend(reach, matrix.enclose(boxOfShape(shape)));
    }
    this.used = unionOf(cells.used);
    const { x, y, width, height } = layout.boxAround(this.used);
    const own = boundsOf(layout.outline);
    const size = { width: width + reach.width - own.width, height: height + reach.height - own.height };
    this.bounds = { x: x + reach.x - own.x, y: y + reach.y - own.y, ...size };
  }

  private visitBlock(left: number, top: number, box: Box, visit: (shape: BoxedShape) => void): void {
    const shapes = this.blocks.get(blockKey(left, top)) ?? this.buildBlock(left, top);
    // Not by `touches`, which would see boxes of two classes and so allocate for each shape.
    const { x, y, width, height } = box;
    for (let i = 0; i < shapes.length; i++) {
      const own = shapes[i]!.box;
      if (own.x <= x + width && x <= own.x + own.width && own.y <= y + height && y <= own.y + own.height)
        visit(shapes[i]!);
    }
  }

  private buildBlock(left: number, top: number): readonly BoxedShape[] {
    const { layout, meaning } = this.cells;
    const key = blockKey(left, top);
    const marks = new Uint8Array(BLOCK_CELLS);
    const shapes: Shape[] = [];
    for (const grid of meaning) {
      grid.block(key)?.forEach((code, at) => {
        const own = code !== 0 && this.shapesOf(code);
        if (own === WHOLE_CELL) marks[at] = 1;
        else if (own) {
          const { x, y } = layout.cornerOf(left + (at % BLOCK), top + (at >> BLOCK_BITS));
          for (const shape of own) shapes.push(transformShape(shape, new Matrix().set(1, 0, 0, 1, x, y)));
        }
      });
    }
    if (layout.staggerAxis) {
      // Staggered cells make no larger convex shape.
      for (let y = top; y < top + BLOCK; y++) {
        for (let x = left; x < left + BLOCK; x++) {
          if (marks[placeInBlock(x, y)]) shapes.push({ points: layout.outlineOf(x, y), radius: 0 });
        }
      }
    } else {
      for (const merged of mergeCells(marks, BLOCK)) {
        shapes.push({
          points: boxCorners(merged).map(({ x, y }) => layout.outlineOf(left + x, top + y)[0]!),
          radius: 0,
        });
      }
    }
    const built = shapes.map(boxed);
    this.blocks.set(key, built);
    return built;
  }
}

function touches(a: Box, b: Box): boolean {
  return a.x <= b.x + b.width && b.x <= a.x + a.width && a.y <= b.y + b.height && b.y <= a.y + a.height;
}
