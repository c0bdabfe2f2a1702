import { loadAlone, loadImage } from "../assets/asset.js";
import type { FileSource } from "../assets/files.js";
import { GridSheet, type GridOptions } from "./grid.js";
import { readPicture } from "./pictureDemand.js";
import type { Sheet } from "./sheet.js";

/**
 * Loads a sheet and its images, outside any game. The format is told from the content. An image is cut as `grid` says,
 * or else is one frame.
 */
export async function loadSheet(source: FileSource | GridSheet, grid?: GridOptions): Promise<Sheet> {
  if (source instanceof GridSheet) return source.make(loadImage);
  const picture = await loadAlone(source, readPicture);
  return picture.kind === "sheet" ? picture : new GridSheet(picture, grid ?? { columns: 1 }).make(loadImage);
}
