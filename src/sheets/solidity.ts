import { readPixels } from "../assets/pixels.js";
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

/** Each cell's mean alpha against the threshold. A cell at the edge counts only the pixels that it has. */
function findSolidCells(
  frame: Frame,
  { sparsity, transparencyThreshold }: SoliditySettings,
  map: SolidityMap,
): Uint8Array {
  const { data, width, height } = readPixels(frame.image);
  const sums = new Float64Array(map.columns * map.rows);
  for (let y = 0; y < frame.height; y++) {
    const row = Math.floor((y + frame.offsetY) / sparsity);
    for (let x = 0; x < frame.width; x++) {
      const column = Math.floor((x + frame.offsetX) / sparsity);
      const at = frame.onImage(x + 0.5, y + 0.5);
      if (column < 0 || column >= map.columns || row < 0 || row >= map.rows || at.x >= width || at.y >= height)
        continue;
      sums[row * map.columns + column]! += data[4 * (Math.floor(at.y) * width + Math.floor(at.x)) + 3] ?? 0;
    }
  }
  return Uint8Array.from(sums, (sum, cell) => {
    const across = Math.min(sparsity, frame.originalWidth - sparsity * (cell % map.columns));
    const down = Math.min(sparsity, frame.originalHeight - sparsity * Math.floor(cell / map.columns));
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
  private readonly cells: Uint8Array | undefined;
  private readonly frame: Frame;

  /** @internal */
  constructor(frame: Frame, settings: SoliditySettings) {
    this.frame = frame;
    this.cellSize = settings.sparsity;
    this.columns = Math.ceil(frame.originalWidth / settings.sparsity);
    this.rows = Math.ceil(frame.originalHeight / settings.sparsity);
    const cells = settings.assumeOpaque ? undefined : findSolidCells(frame, settings, this);
    this.kind = !cells ? "solid" : !cells.includes(1) ? "clear" : cells.includes(0) ? "mixed" : "solid";
    this.cells = this.kind === "mixed" ? cells : undefined;
  }

  /** In pixels from the top left of the frame, upright and untrimmed. Nothing outside it is solid. */
  solidAt(x: number, y: number): boolean {
    const { cells, cellSize, frame } = this;
    if (!(x >= 0 && y >= 0 && x < frame.originalWidth && y < frame.originalHeight)) return false;
    if (!cells) return this.kind === "solid";
    return cells[Math.floor(y / cellSize) * this.columns + Math.floor(x / cellSize)] === 1;
  }
}
