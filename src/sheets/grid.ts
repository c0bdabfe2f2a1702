import { isAsset, isSource, Recipe, type Loading } from "../assets/asset.js";
import { corrupt, isBlob, urlOf, type FileSource } from "../assets/files.js";
import type { DecodedImage } from "../assets/image.js";
import * as check from "../core/checks.js";
import { quote } from "../core/errors.js";
import type { AnimationOptions } from "./animation.js";
import { Values } from "./formats/common.js";
import { Sheet } from "./sheet.js";
import { DEFAULT_SOLIDITY, type SoliditySettings } from "./solidity.js";

/** How to cut an image into equal frames, which are numbered from 0, row by row. Lengths are in pixels. */
export interface GridOptions extends Partial<SoliditySettings> {
  /** Give this, or `columns`. */
  frameWidth?: number;
  /** Default: by `rows`; else `frameWidth`; else that of one row. */
  frameHeight?: number;
  /** Frames across. Give this, or `frameWidth`. */
  columns?: number;
  /** Frames down. Default: by `frameHeight`. */
  rows?: number;
  /** Around the whole grid. Default 0. */
  margin?: number;
  /** Between frames. Default 0. */
  spacing?: number;
  /** How many frames there are, if the last row is not full. */
  count?: number;
  /** For the first frames, in order. Default: their numbers. */
  names?: readonly string[];
  /** By name; each a list of frames, or more. */
  animations?: Readonly<Record<string, AnimationOptions | readonly (string | number)[]>>;
}

const WHERE = "gridSheet:";

function checkOptions(options: GridOptions): void {
  if (!options?.frameWidth && !options?.columns)
    check.refuse(WHERE, "options", options, "given a frameWidth or columns");
  for (const name of ["frameWidth", "frameHeight", "columns", "rows", "count", "sparsity"] as const) {
    if (options[name] !== undefined) check.whole(1, WHERE, name, options[name]);
  }
  for (const name of ["margin", "spacing", "transparencyThreshold"] as const) {
    if (options[name] !== undefined) check.whole(0, WHERE, name, options[name]);
  }
  if (options.names) check.strings(WHERE, "names", options.names);
}

function cutGrid(image: DecodedImage, options: GridOptions): Sheet {
  const { margin = 0, spacing = 0, names = [], animations = {} } = options;
  const share = (length: number, parts: number): number =>
    Math.floor((length - 2 * margin + spacing) / parts) - spacing;
  // The last frame need not have a margin after it.
  const fit = (length: number, size: number): number => Math.floor((length - margin + spacing) / (size + spacing));
  const width = options.frameWidth ?? share(image.width, options.columns!);
  const height =
    options.frameHeight ?? (options.rows || !options.frameWidth ? share(image.height, options.rows ?? 1) : width);
  const columns = options.columns ?? fit(image.width, width);
  const count = options.count ?? columns * (options.rows ?? fit(image.height, height));
  if (!(width > 0 && height > 0 && columns > 0 && count > 0)) {
    const problem = `it is ${image.width} x ${image.height} pixels, too small for the grid ${quote(options)}`;
    throw corrupt(image.url, problem, "Check the grid's sizes.");
  }
  const values = new Values(image.url);
  values.limit(count);
  const settings = {
    transparencyThreshold: options.transparencyThreshold ?? DEFAULT_SOLIDITY.transparencyThreshold,
    sparsity: options.sparsity ?? DEFAULT_SOLIDITY.sparsity,
    assumeOpaque: !!options.assumeOpaque,
  };
  const frames = Array.from({ length: count }, (_, place) => {
    const x = margin + (place % columns) * (width + spacing);
    const y = margin + Math.floor(place / columns) * (height + spacing);
    return values.frame(image, { name: names[place] ?? String(place), x, y, width, height }, settings);
  });
  return new Sheet(image.url, { frames, pages: [{ image }], settings }, (sheet) => {
    const entries = Object.entries(animations).map(([name, given]) => {
      const animation = Array.isArray(given) ? { frames: given } : (given as AnimationOptions);
      return [name, sheet.requireAnimation(WHERE, animation, `animations.${name}`)] as const;
    });
    return new Map(entries);
  });
}

/** An image with the way to cut it. It can stand wherever a sheet's URL can. */
export class GridSheet extends Recipe {
  /** @internal */
  readonly key: unknown;
  private readonly image: FileSource | DecodedImage;
  private readonly options: GridOptions;

  /** @internal */
  constructor(image: FileSource | DecodedImage, options: GridOptions) {
    super();
    if (!isSource(image)) check.refuse(WHERE, "image", image, "a URL, a path or a Blob");
    checkOptions(options);
    const json = JSON.stringify(options);
    this.image = image;
    this.options = JSON.parse(json) as GridOptions;
    // By value, so that one written out in a component's JSX is still loaded once.
    this.key = isBlob(image) || isAsset(image) ? this : `grid ${json} ${urlOf(image)}`;
  }

  /** @internal */
  async make(load: Loading["image"]): Promise<Sheet> {
    return cutGrid(isAsset(this.image) ? this.image : await load(this.image), this.options);
  }

  override toString(): string {
    return isAsset(this.image) ? this.image.url : urlOf(this.image);
  }
}

/** Describes an image of equal frames. Nothing is loaded until the result is given as a `src`, or to `loadSheet`. */
export function gridSheet(image: FileSource | DecodedImage, options: GridOptions): GridSheet {
  return new GridSheet(image, options);
}
