import * as check from "../../core/checks.js";
import { Item, type ItemState } from "../../core/item.js";
import type { SceneNode } from "../../core/sceneNode.js";
import { CLEAR, type Overlay, type Patch } from "./overlay.js";

/** The cells that a `<Print>` is placed in and cut to: those of a screen, or the inside of a frame. */
export class Pane {
  /** The outer corner of its first cell, in its item's space. */
  left = 0;
  top = 0;
  /** From one cell to the next, in the same space. `down` is negative where y is up. */
  across = 8;
  down = 8;
  /** Its first cell on the screen, and its size. */
  column = 0;
  row = 0;
  columns = 0;
  rows = 0;
  /** The cells of the screen on which it shows; the last two are past the end. */
  readonly visible = { left: 0, top: 0, right: 0, bottom: 0 };
  readonly tenants = new Set<PatchItem>();

  coverScreen(columns: number, rows: number): void {
    this.columns = this.visible.right = columns;
    this.rows = this.visible.bottom = rows;
    this.placeTenants();
  }

  placeTenants(): void {
    for (const tenant of this.tenants) tenant.reshape();
  }
}

/** Lays the patches of the items beneath `node`, in the order of drawing. A screen within a screen keeps its own. */
export function gatherPatches(node: SceneNode, overlay: Overlay): void {
  const runs = node.drawOrder;
  for (let run = 0; run < runs.length; run++) {
    for (let i = 0; i < runs[run]!.length; i++) {
      const child = runs[run]![i]!;
      if (!child.shown || child.disposed) continue;
      if (child.item instanceof PatchItem) overlay.lay(child.item.patch);
      if (child.childSlot && child.kind.name !== "TextScreen") gatherPatches(child, overlay);
    }
  }
}

/** An item that lies over some cells of a text screen. Its `x` and `y` count cells, and its box follows them. */
export abstract class PatchItem extends Item {
  /** @internal */
  readonly patch: Patch = { column: 0, row: 0, columns: 0, rows: 0, codes: new Int16Array(0), colorBits: CLEAR };
  /** @internal */
  protected host: Pane | undefined = undefined;
  #x = 0;
  #y = 0;
  #columns: number | undefined = undefined;
  #rows: number | undefined = undefined;
  #inverse = false;

  override get x(): number {
    return this.#x;
  }
  override set x(value: number) {
    this.#x = check.finite(this.node, "x", value);
    this.layOut();
  }

  override get y(): number {
    return this.#y;
  }
  override set y(value: number) {
    this.#y = check.finite(this.node, "y", value);
    this.layOut();
  }

  get columns(): number | undefined {
    return this.#columns;
  }
  set columns(value: number | undefined) {
    this.#columns = value === undefined ? value : check.whole(0, this.node, "columns", value);
    this.layOut();
  }

  get rows(): number | undefined {
    return this.#rows;
  }
  set rows(value: number | undefined) {
    this.#rows = value === undefined ? value : check.whole(0, this.node, "rows", value);
    this.layOut();
  }

  get inverse(): boolean {
    return this.#inverse;
  }
  set inverse(value: boolean) {
    this.#inverse = check.flag(this.node, "inverse", value);
    this.layOut();
  }

  override toJSON(): ItemState {
    const { kind, name, tags, x, y, columns, rows, inverse, visible, zIndex, paused } = this;
    return { kind, name, tags, x, y, columns, rows, inverse, visible, zIndex, paused };
  }

  /** @internal */
  moveInto(host: Pane): void {
    (this.host = host).tenants.add(this);
    this.layOut();
  }

  /** @internal */
  reshape(): void {
    this.layOut();
  }

  /** @internal */
  override unmounted(): void {
    this.host?.tenants.delete(this);
    this.host = undefined;
  }

  /**
   * Puts the item on a rectangle of its host's cells. `codeAt` is asked about the part that shows, counted from the
   * rectangle's corner.
   * @internal
   */
  protected cover(x: number, y: number, columns: number, rows: number, codeAt: (x: number, y: number) => number): void {
    const { node, patch } = this;
    const { left, top, across, down, column, row, visible } = this.host!;
    node.x = node.fromX = left + x * across;
    node.y = node.fromY = top + y * down;
    this.setBox(columns * across, rows * Math.abs(down));
    node.left = 0;
    node.top = Math.min(0, rows * down);

    patch.column = Math.max(visible.left, column + x);
    patch.row = Math.max(visible.top, row + y);
    patch.columns = Math.max(0, Math.min(visible.right, column + x + columns) - patch.column);
    patch.rows = Math.max(0, Math.min(visible.bottom, row + y + rows) - patch.row);
    const size = patch.columns * patch.rows;
    if (patch.codes.length < size) patch.codes = new Int16Array(size);
    const cutLeft = patch.column - column - x;
    const cutTop = patch.row - row - y;
    for (let at = 0; at < size; at++) {
      patch.codes[at] = codeAt(cutLeft + (at % patch.columns), cutTop + Math.floor(at / patch.columns));
    }
  }
}
