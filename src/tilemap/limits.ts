import { tooLarge } from "../assets/files.js";

/** 4,096 x 4,096, in any proportions. */
export const MOST_LAYER_CELLS = 16_777_216;
/** Over all layers and levels. A cell takes four bytes. */
export const MOST_MAP_CELLS = 67_108_864;
/** How far from (0, 0) a cell may be. */
export const FARTHEST_CELL = 500_000;
export const MOST_LAYERS = 4096;
export const DEEPEST_NESTING = 32;
export const MOST_OBJECTS = 1_000_000;
/** The points and properties of all objects. Those of a template or a tile count for each object that has them. */
export const MOST_OBJECT_PARTS = 5_000_000;
/** Of all the collision shapes of one tile. */
export const MOST_TILE_CORNERS = 1000;
/** How many cells a side a tile in a layer of several chunks may cover, with its offset and shapes. */
export const WIDEST_REACH = 1024;
/** So that an id and its four flags make a small integer. */
export const HIGHEST_TILE_ID = 67_108_863;

const count = (value: number): string => value.toLocaleString("en-US");

/** Counts what a map is about to take, so that it is refused first. */
export class Budget {
  private readonly url: string;
  private cells = 0;
  private objects = 0;
  private parts = 0;

  constructor(url: string) {
    this.url = url;
  }

  within(amount: number, limit: number, what: string, remedy = "Split it into smaller maps."): void {
    if (amount <= limit) return;
    const cause = `it has ${count(amount)} ${what}, and the limit is ${count(limit)}`;
    throw tooLarge(this.url, cause, remedy);
  }

  /** A rectangle of cells that is about to be decoded. */
  checkArea(where: string, x: number, y: number, width: number, height: number): void {
    this.within(width * height, MOST_LAYER_CELLS, `cells in ${where}`);
    const farthest = Math.max(-x, -y, x + width, y + height);
    this.within(farthest, FARTHEST_CELL, `cells between its origin and the edge of ${where}`);
  }

  spendCells(cells: number): void {
    this.within((this.cells += cells), MOST_MAP_CELLS, "or more cells over all its layers");
  }

  spendObjects(objects: number): void {
    this.within((this.objects += objects), MOST_OBJECTS, "or more objects");
  }

  spendParts(parts: number): void {
    this.within((this.parts += parts), MOST_OBJECT_PARTS, "or more points and properties in its objects");
  }
}
