import { nameOf } from "../assets/files.js";
import { Hull } from "../collision/convex.js";
import { Overlap } from "../collision/separatingAxis.js";
import * as check from "../core/checks.js";
import { PlayfieldError } from "../core/errors.js";
import { boxCorners, type Box, type Vector } from "../core/geometry.js";
import { Matrix } from "../core/matrix.js";
import { nearest } from "../core/suggest.js";
import { worldMatrix } from "../core/transform.js";
import { nearestLayers } from "./choices.js";
import { checkCell, findPath, type PathOptions } from "./findPath.js";
import type { MapLayerItem } from "./layerItem.js";
import { unionOf, type Layout } from "./layout.js";
import { LevelItem } from "./levelItem.js";
import { FARTHEST_CELL } from "./limits.js";
import type { LevelModel } from "./model.js";
import { fromPixels, SolidProbe } from "./solidCollider.js";
import { TileSolids } from "./solids.js";
import { describeTile, FLAG_BITS, flagsOf } from "./tile.js";
import type { Cell, MapTile, TileFlips } from "./types.js";

/** An id or a name; either of those with flips, as `tileAt` gives it; or nothing, to empty the cell. */
export type TileValue = number | string | ({ readonly id: number | string } & Partial<TileFlips>) | null | undefined;

/** The options of a map's `findPath`. */
export interface MapPathOptions extends PathOptions {
  /** What it costs to step into a cell that is not solid; `Infinity` bars it. Default 1. */
  readonly cost?: (cell: Cell) => number;
  /** The layer whose grid the cells are on. Default: the map's own. */
  readonly layer?: string;
}

const ANYWHERE: Box = { x: -FARTHEST_CELL, y: -FARTHEST_CELL, width: 2 * FARTHEST_CELL, height: 2 * FARTHEST_CELL };

/** A `<Tilemap>`. Its methods need the map to have loaded, as it has in every step if it was in the first mount. */
export class TilemapItem extends LevelItem {
  private readonly probe = new SolidProbe();

  /** The item of a layer, which can be hidden, faded or moved. A name may be a path, such as `"Town/Roofs"`. */
  layer(name: string): MapLayerItem {
    this.requireLevel("layer");
    return this.layerItems.find((layer) => layer.isCalled(name)) ?? this.refuseLayer("layer", name);
  }

  /** The topmost tile in a cell; of an int grid, its value. Nothing if the cell is empty, or off the map. */
  tileAt(layer: string, cell: Cell): MapTile | undefined {
    const cells = this.tileLayer("tileAt", layer).cells!;
    const [code] = cells.codesAt(checkCell("tileAt:", "cell", cell).x, cell.y);
    return code === undefined ? code : describeTile(cells.tileOf(code), code);
  }

  /** Replaces what a cell holds, on this item only. Picture, collisions and paths follow at once. */
  setTile(layer: string, cell: Cell, tile: TileValue): void {
    const item = this.tileLayer("setTile", layer);
    const { palette } = item.cells!;
    const { x, y } = checkCell("setTile:", "cell", cell);
    const { x: left, y: top, width, height } = item.model.extent ?? ANYWHERE;
    if (x < left || y < top || x >= left + width || y >= top + height) {
      check.refuse(
        "setTile:",
        "cell",
        cell,
        `on the map: from ${left}, ${top} to ${left + width - 1}, ${top + height - 1}`,
      );
    }
    if (tile === null || tile === undefined) return item.write(x, y, 0);
    const given = typeof tile === "object" ? tile : { id: tile };
    const key = typeof given.id === "string" || Number.isInteger(given.id) ? palette.keyOf(given.id) : undefined;
    if (key === undefined) {
      const hint = typeof given.id === "string" ? nearest(given.id, palette.names()) : "";
      check.refuse("setTile:", "tile", tile, `one that "${layer}" of ${nameOf(this.asset!.url)} can hold`, hint);
    }
    item.write(x, y, key && (key << FLAG_BITS) | flagsOf(given));
  }

  /** The cell under a point of the world, on the map's grid or a layer's. It may be off the map. */
  worldToCell(point: Vector, layer?: string): Cell {
    const { layout, matrix } = this.gridOf("worldToCell", layer);
    return layout.cellAt(matrix.undo(check.vector("worldToCell:", "point", point)));
  }

  /** Where a cell's centre is in the world. */
  cellToWorld(cell: Cell, layer?: string): Vector {
    const { layout, matrix } = this.gridOf("cellToWorld", layer);
    return matrix.apply(layout.centreOf(checkCell("cellToWorld:", "cell", cell).x, cell.y));
  }

  /** Whether a point of the world is within something solid. */
  solidAt(point: Vector): boolean {
    check.vector("solidAt:", "point", point);
    return this.layerItems.some((layer) => {
      const matrix = layer.solids && layer.pixelsToWorld();
      return matrix?.determinant && layer.solids!.contains(matrix.undo(point), this.host.clock.seconds);
    });
  }

  /** Whether an upright box in the world overlaps something solid. Only touching it does not count. */
  solidIn(box: Box): boolean {
    const { probe } = this;
    const hull = new Hull();
    const overlap = new Overlap();
    hull.resize(4).set(boxCorners(check.box("solidIn:", "box", box ?? {})).flatMap(({ x, y }) => [x, y]));
    hull.updateBounds();
    return this.layerItems.some((layer) => {
      if (!layer.solids) return false;
      layer.pixelsToWorld(probe.matrix);
      return probe.update() && probe.test(layer.solids, hull, true, overlap) && overlap.depth > 1e-9;
    });
  }

  /** The cheapest way between two cells that avoids what is solid, with both ends; nothing if there is none. */
  findPath(from: Cell, to: Cell, options: MapPathOptions = {}): Cell[] | undefined {
    const { layout, matrix, extent } = this.gridOf("findPath", options.layer);
    const { cost } = options;
    if (cost !== undefined) check.callable("findPath:", "cost", cost);
    const blockers = this.layerItems.flatMap((layer) => {
      const { solids } = layer;
      const own = layer.pixelsToWorld();
      if (!solids || own.determinant === 0) return [];
      const sameGrid = own.equals(matrix) && layer.model.layout.lattice.equals(layout.lattice);
      if (solids instanceof TileSolids && sameGrid) return (x: number, y: number) => solids.holds(x, y);
      const toLayer = new Matrix().copy(matrix).into(own.invert());
      return (x: number, y: number) => solids.contains(toLayer.apply(layout.centreOf(x, y)), this.host.clock.seconds);
    });
    const { orientation, staggerAxis, staggerIndex } = layout;
    const costAt = (x: number, y: number): number =>
      blockers.some((blocks) => blocks(x, y)) ? Infinity : cost ? cost({ x, y }) : 1;
    const area = extent ?? unionOf(this.layerItems.flatMap(({ cells }) => cells?.used ?? []));
    return findPath({ ...area, orientation, staggerAxis, staggerIndex, cost: costAt }, from, to, options);
  }

  private requireLevel(method: string): LevelModel {
    if (this.model) return this.model;
    const problem = `${method}: the map of ${this.node.toString()} has not loaded`;
    throw new PlayfieldError(
      "bad-argument",
      `${problem}. Wait until its \`data\` is there, or put it under <Preload>.`,
    );
  }

  private refuseLayer(name: string, value: unknown, kind = "layer", among = this.layerItems): never {
    const expected = `the name of a ${kind} of ${nameOf(this.asset!.url)}`;
    return check.refuse(this.node, name, value, expected, nearestLayers(value, among));
  }

  private tileLayer(method: string, name: string): MapLayerItem {
    this.requireLevel(method);
    return (
      this.layerItems.find((layer) => layer.cells && layer.isCalled(name)) ??
      this.refuseLayer(
        `${method}'s layer`,
        name,
        "tile layer",
        this.layerItems.filter(({ cells }) => cells),
      )
    );
  }

  /** `matrix` leads from the grid's pixels to the world. */
  private gridOf(method: string, name: string | undefined): { layout: Layout; matrix: Matrix; extent?: Box } {
    const { layout, infinite, width, height } = this.requireLevel(method);
    if (name !== undefined) {
      const layer = this.layer(name);
      return { layout: layer.model.layout, matrix: layer.pixelsToWorld(), extent: layer.model.extent };
    }
    const { node, corner } = this;
    const matrix = new Matrix().set(1, 0, 0, 1, corner.x, corner.y).into(worldMatrix(new Matrix(), node));
    return {
      layout,
      matrix: fromPixels(matrix, node.engine),
      extent: infinite ? undefined : { x: 0, y: 0, width, height },
    };
  }
}
