import { readPixels } from "../assets/pixels.js";
import type { Box } from "../core/geometry.js";
import { clamp } from "../core/math/index.js";
import type { Frame } from "./frame.js";

export interface SoliditySettings {
  /** A pixel is solid when its alpha is above this, from 0 to 255. Default 0. */
  readonly transparencyThreshold: number;
  /** The side of a cell, in pixels. A cell is solid when its mean alpha passes. Default 1. */
  readonly sparsity: number;
  /** Makes every point solid, without a look at the pixels. Default false. */
  readonly assumeOpaque: boolean;
}

export const DEFAULT_SOLIDITY: SoliditySettings = { transparencyThreshold: 0, sparsity: 1, assumeOpaque: false };

/** The cells that the trimmed picture touches. A tiny picture may claim to have been trimmed from a vast one. */
function cellsUnder({ offsetX, offsetY, width, height }: Frame, { cellSize, columns, rows }: SolidityMap): Box {
  const x = clamp(Math.floor(offsetX / cellSize), 0, columns);
  const y = clamp(Math.floor(offsetY / cellSize), 0, rows);
  const right = clamp(Math.ceil((offsetX + width) / cellSize), x, columns);
  const bottom = clamp(Math.ceil((offsetY + height) / cellSize), y, rows);
  return { x, y, width: right - x, height: bottom - y };
}

/** Each cell's mean alpha against the threshold. A cell at the edge counts only the pixels that it has. */
function findSolidCells(frame: Frame, { sparsity, transparencyThreshold }: SoliditySettings, area: Box): Uint8Array {
  const { data, width, height } = readPixels(frame.image);
  const sums = new Float64Array(area.width * area.height);
  for (let y = 0; y < frame.height; y++) {
    const row = Math.floor((y + frame.offsetY) / sparsity) - area.y;
    for (let x = 0; x < frame.width; x++) {
      const column = Math.floor((x + frame.offsetX) / sparsity) - area.x;
      const at = frame.onImage(x + 0.5, y + 0.5);
      if (column < 0 || column >= area.width || row < 0 || row >= area.height || at.x >= width || at.y >= height)
        continue;
      sums[row * area.width + column]! += data[4 * (Math.floor(at.y) * width + Math.floor(at.x)) + 3] ?? 0;
    }
  }
  return Uint8Array.from(sums, (sum, cell) => {
    const across = Math.min(sparsity, frame.originalWidth - sparsity * (area.x + (cell % area.width)));
    const down = Math.min(sparsity, frame.originalHeight - sparsity * (area.y + Math.floor(cell / area.width)));
    return sum > transparencyThreshold * across * down ? 1 : 0;
  });
}

/** Which parts of a frame are solid. */
export class SolidityMap {
  readonly kind: "solid" | "clear" | "mixed";
  /** The side of a cell, in pixels. */
  readonly cellSize: number;
  readonly columns: number;
  readonly rows: number;
  /**
   * Unless it is solid all over, no cell outside these is.
   * @internal
   */
  readonly area: Box;
  private readonly cells: Uint8Array | undefined;
  private readonly frame: Frame;

  /** @internal */
  constructor(frame: Frame, settings: SoliditySettings) {
    this.frame = frame;
    this.cellSize = settings.sparsity;
    this.columns = Math.ceil(frame.originalWidth / settings.sparsity);
    this.rows = Math.ceil(frame.originalHeight / settings.sparsity);
    this.area = cellsUnder(frame, this);
    const cells = settings.assumeOpaque ? undefined : findSolidCells(frame, settings, this.area);
    const hasGaps = cells && (cells.length < this.columns * this.rows || cells.includes(0));
    this.kind = cells && !cells.includes(1) ? "clear" : hasGaps ? "mixed" : "solid";
    this.cells = this.kind === "mixed" ? cells : undefined;
  }

  /** In pixels from the top left of the frame, upright and untrimmed. Nothing outside it is solid. */
  solidAt(x: number, y: number): boolean {
    const { cells, cellSize, frame, area } = this;
    if (!(x >= 0 && y >= 0 && x < frame.originalWidth && y < frame.originalHeight)) return false;
    if (!cells) return this.kind === "solid";
    const column = Math.floor(x / cellSize) - area.x;
    return column >= 0 && column < area.width && cells[(Math.floor(y / cellSize) - area.y) * area.width + column] === 1;
  }
}
