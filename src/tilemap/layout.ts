import { boundsOf, type Box, type Vector } from "../core/geometry.js";
import { Matrix } from "../core/matrix.js";
import type { Cell, Orientation } from "./types.js";

export const ORIENTATIONS = ["orthogonal", "isometric", "staggered", "hexagonal", "oblique"] as const;

/** In cells: far past any map. */
const BEYOND = 100_000_000;

export interface LayoutSettings {
  readonly orientation?: Orientation;
  readonly tileWidth: number;
  readonly tileHeight: number;
  /** The map's, on which an isometric one's origin depends. */
  readonly rows?: number;
  readonly staggerAxis?: "x" | "y";
  readonly staggerIndex?: "odd" | "even";
  readonly hexSideLength?: number;
  readonly skewX?: number;
  readonly skewY?: number;
  readonly renderOrder?: string;
}

/** Where cells are among the map's pixels, with y down. */
export class Layout {
  readonly orientation: Orientation;
  readonly tileWidth: number;
  readonly tileHeight: number;
  /** The size of a cell's box, on whose bottom left corner its tile stands. */
  readonly cellWidth: number;
  readonly cellHeight: number;
  /** From a cell to the top left corner of its box, before any stagger. */
  readonly lattice = new Matrix();
  /** Absent unless every other row ("y") or column ("x") is shifted, by `shift`. */
  readonly staggerAxis: "x" | "y" | undefined;
  readonly staggerIndex: "odd" | "even";
  readonly shift: Vector = { x: 0, y: 0 };
  /** The order in which a row, and the rows, are drawn. */
  readonly leftwards: boolean;
  readonly upwards: boolean;
  /** A cell's outline, from the corner of its box. */
  readonly outline: readonly Vector[];
  /** From the coordinates that objects have in a file to pixels. */
  readonly projection = new Matrix();
  private readonly inverse: Matrix;

  constructor(settings: LayoutSettings) {
    const { orientation = "orthogonal", tileWidth, tileHeight, rows = 1, renderOrder = "" } = settings;
    const staggered = orientation === "staggered" || orientation === "hexagonal";
    this.orientation = orientation;
    this.tileWidth = tileWidth;
    this.tileHeight = tileHeight;
    this.staggerAxis = staggered ? (settings.staggerAxis ?? "y") : undefined;
    this.staggerIndex = settings.staggerIndex ?? "odd";
    // Tiled keeps staggered cells on whole pixels.
    const width = (this.cellWidth = staggered ? Math.max(2, tileWidth & ~1) : tileWidth);
    const height = (this.cellHeight = staggered ? Math.max(2, tileHeight & ~1) : tileHeight);
    const ordered = !staggered && orientation !== "isometric";
    this.leftwards = ordered && renderOrder.startsWith("left");
    this.upwards = ordered && renderOrder.endsWith("up");

    let corners = [width / 2, 0, width, height / 2, width / 2, height, 0, height / 2];
    if (orientation === "isometric") {
      this.lattice.set(width / 2, height / 2, -width / 2, height / 2, ((rows - 1) * width) / 2, 0);
      this.projection.set(width / height / 2, 0.5, -width / height / 2, 0.5, (rows * width) / 2, 0);
    } else if (staggered) {
      const byColumn = this.staggerAxis === "x";
      const [along, across] = byColumn ? [width, height] : [height, width];
      const side = orientation === "hexagonal" ? Math.min(along, settings.hexSideLength ?? 0) : 0;
      const tip = Math.floor((along - side) / 2);
      this.lattice.set(byColumn ? tip + side : width, 0, 0, byColumn ? height : tip + side, 0, 0);
      this.shift[byColumn ? "y" : "x"] = across / 2;
      const half = across / 2;
      const hexagon = [half, 0, across, tip, across, tip + side, half, 2 * tip + side, 0, tip + side, 0, tip];
      if (side > 0) corners = byColumn ? hexagon.reverse() : hexagon;
    } else {
      const { skewX = 0, skewY = 0 } = orientation === "oblique" ? settings : {};
      this.lattice.set(width, skewY, skewX, height, skewX, 0);
      this.projection.set(1, skewY / width, skewX / height, 1, 0, 0);
      corners = [0 - skewX, 0, width - skewX, skewY, width, height + skewY, 0, height];
    }
    this.outline = corners.flatMap((x, index) => (index % 2 === 0 ? { x, y: corners[index + 1]! } : []));
    this.inverse = new Matrix().copy(this.lattice).invert();
  }

  /** 1 if the cell is in a shifted row or column, else 0. */
  shifted(x: number, y: number): number {
    if (!this.staggerAxis) return 0;
    return ((this.staggerAxis === "x" ? x : y) + (this.staggerIndex === "even" ? 1 : 0)) & 1;
  }

  /** The top left corner of the cell's box. */
  cornerOf(x: number, y: number): Vector {
    const corner = this.lattice.apply({ x, y });
    const shifted = this.shifted(x, y);
    return { x: corner.x + shifted * this.shift.x, y: corner.y + shifted * this.shift.y };
  }

  centreOf(x: number, y: number): Vector {
    const corner = this.cornerOf(x, y);
    const box = boundsOf(this.outline);
    return { x: corner.x + box.x + box.width / 2, y: corner.y + box.y + box.height / 2 };
  }

  outlineOf(x: number, y: number): Vector[] {
    const corner = this.cornerOf(x, y);
    return this.outline.map((point) => ({ x: corner.x + point.x, y: corner.y + point.y }));
  }

  cellAt(point: Vector): Cell {
    const first = this.staggerAxis ? { x: 0, y: 0 } : this.outline[0]!;
    const rough = this.lattice.undo({ x: point.x - first.x, y: point.y - first.y });
    const x = Math.floor(rough.x);
    const y = Math.floor(rough.y);
    if (!this.staggerAxis) return { x, y };
    // Of the four cells whose boxes may hold the point, the one whose outline it is deepest within.
    const candidates = [0, 1, 2, 3].map((index) => ({ x: x - (index & 1), y: y - (index >> 1) }));
    const depths = candidates.map((cell) => depthWithin(this.outlineOf(cell.x, cell.y), point));
    return candidates[depths.indexOf(Math.max(...depths))]!;
  }

  /** The pixels around a rectangle of cells. */
  boxAround({ x, y, width, height }: Box): Box {
    if (width <= 0 || height <= 0) return { x: 0, y: 0, width: 0, height: 0 };
    // The two outermost rows and columns, since either may be the shifted one.
    const ends = (start: number, length: number): number[] =>
      [0, 1, length - 2, length - 1].filter((step) => step >= 0 && step < length).map((step) => start + step);
    return boundsOf(ends(x, width).flatMap((column) => ends(y, height).flatMap((row) => this.outlineOf(column, row))));
  }

  /**
   * The cells whose contents may touch a box of pixels, if those `reach` so from their corners. It stores only small
   * integers, since V8 may allocate for any other number that is put in a box.
   */
  cellsNear(box: Box, reach: Box, out = box): Box {
    const { shift, inverse } = this;
    const { a, b, c, d } = inverse;
    const x = box.x - (reach.x + reach.width + shift.x);
    const y = box.y - (reach.y + reach.height + shift.y);
    const width = box.width + (reach.width + shift.x);
    const height = box.height + (reach.height + shift.y);
    const left = a * x + c * y + inverse.x + Math.min(0, a * width) + Math.min(0, c * height);
    const top = b * x + d * y + inverse.y + Math.min(0, b * width) + Math.min(0, d * height);
    const right = left + (Math.abs(a * width) + Math.abs(c * height));
    const bottom = top + (Math.abs(b * width) + Math.abs(d * height));
    // The slack keeps exact touching from being lost to rounding.
    out.x = Math.max(-BEYOND, Math.min(BEYOND, Math.ceil(left - 1e-9))) | 0;
    out.y = Math.max(-BEYOND, Math.min(BEYOND, Math.ceil(top - 1e-9))) | 0;
    out.width = (Math.max(-BEYOND, Math.min(BEYOND, Math.floor(right + 1e-9))) + 1 - out.x) | 0;
    out.height = (Math.max(-BEYOND, Math.min(BEYOND, Math.floor(bottom + 1e-9))) + 1 - out.y) | 0;
    return out;
  }
}

/** Positive inside a clockwise convex outline, and negative outside. */
function depthWithin(outline: readonly Vector[], { x, y }: Vector): number {
  const sides = outline.map((to, index) => {
    const from = outline.at(index - 1)!;
    return (to.x - from.x) * (y - from.y) - (to.y - from.y) * (x - from.x);
  });
  return Math.min(...sides);
}

/** Grows `box` to hold `other` too. */
export function extend(box: Box, other: Box): Box {
  const right = Math.max(box.x + box.width, other.x + other.width);
  const bottom = Math.max(box.y + box.height, other.y + other.height);
  box.x = Math.min(box.x, other.x);
  box.y = Math.min(box.y, other.y);
  box.width = right - box.x;
  box.height = bottom - box.y;
  return box;
}

/** The box around all the boxes that have a size. */
export function unionOf(boxes: readonly Box[]): Box {
  const [first = { x: 0, y: 0, width: 0, height: 0 }, ...rest] = boxes.filter((box) => box.width + box.height > 0);
  return rest.reduce(extend, { ...first });
}
