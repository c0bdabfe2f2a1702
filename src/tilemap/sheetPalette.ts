import { nameOf } from "../assets/files.js";
import { refuse } from "../core/checks.js";
import { boxCorners } from "../core/geometry.js";
import type { Animation } from "../sheets/animation.js";
import { Frame } from "../sheets/frame.js";
import type { Picture } from "../sheets/pictureDemand.js";
import type { Sheet } from "../sheets/sheet.js";
import { NO_PROPERTIES } from "./model.js";
import type { TilemapOptions } from "./plan.js";
import { mergeCells, type Shape } from "./shapes.js";
import {
  animationOf,
  PLAIN_TILE,
  remembering,
  type Palette,
  type Region,
  type Tile,
  type TileAnimation,
} from "./tile.js";

/** A frame's solid pixels, as rectangles. Nothing if it is solid all over. */
function shapesOf({ solidity, originalWidth, originalHeight, scale }: Frame): Shape[] | undefined {
  if (solidity.kind === "solid") return;
  const { area, cellSize } = solidity;
  const marks = Uint8Array.from({ length: area.width * area.height }, (_, at) =>
    solidity.solidAt((area.x + (at % area.width)) * cellSize, (area.y + Math.floor(at / area.width)) * cellSize)
      ? 1
      : 0,
  );
  return mergeCells(marks, area.width).map((cells) => {
    const [x, y] = [(area.x + cells.x) * cellSize, (area.y + cells.y) * cellSize];
    const width = Math.min(cells.width * cellSize, originalWidth - x);
    const height = Math.min(cells.height * cellSize, originalHeight - y);
    return {
      points: boxCorners({ x, y, width, height }).map((at) => ({ x: at.x / scale, y: at.y / scale })),
      radius: 0,
    };
  });
}

/** The tiles of a map made in code. Ids count the frames, then whatever else the sheet has names for. */
export class SheetPalette implements Palette {
  readonly tileWidth: number;
  readonly tileHeight: number;
  /** Of the frames. */
  readonly count: number;
  private readonly frameAt: (index: number) => Frame;
  private readonly sheet: Sheet | undefined;
  private readonly named: readonly string[];
  private readonly options: TilemapOptions;
  private readonly byPixel: boolean;

  constructor(picture: Picture, options: TilemapOptions) {
    const sheet = (this.sheet = picture.kind === "sheet" ? picture : undefined);
    const first = sheet?.frames[0];
    const width = (this.tileWidth =
      options.tileWidth ??
      (first ? first.originalWidth / first.scale : undefined) ??
      refuse("createTilemap:", "tileWidth", undefined, `given, since ${nameOf(picture.url)} is one image`));
    const height = (this.tileHeight = options.tileHeight ?? options.tileWidth ?? first!.originalHeight / first!.scale);
    this.options = options;
    this.byPixel = (options.solidity ?? (sheet ? "pixels" : "cell")) === "pixels";
    this.named = sheet ? [...new Set([...sheet.animations.keys(), ...sheet.names])] : [];
    if (picture.kind === "sheet") {
      this.count = picture.frames.length;
      this.frameAt = (index) => picture.frames[index]!;
      return;
    }
    const { margin = 0, spacing = 0 } = options;
    const columns = Math.max(0, Math.floor((picture.width - margin + spacing) / (width + spacing)));
    this.count = columns * Math.max(0, Math.floor((picture.height - margin + spacing) / (height + spacing)));
    this.frameAt = (index) => {
      const x = margin + (index % columns) * (width + spacing);
      const y = margin + Math.floor(index / columns) * (height + spacing);
      return new Frame(picture, { name: "", x, y, width, height });
    };
  }

  readonly tile = remembering((key: number): Tile | undefined => {
    const id = key - 1;
    const name = this.named[id - this.count];
    if (id < 0 || (id >= this.count && name === undefined)) return;
    const animation = name === undefined ? name : this.sheet!.animations.get(name);
    const frame = name === undefined ? this.frameAt(id) : (animation?.frames[0] ?? this.sheet!.frame(name)!);
    const region = this.regionOf(frame);
    const type = name ?? frame.name;
    const given = this.options.tileProperties ?? {};
    const owner = [type, id].find((candidate) => Object.hasOwn(given, candidate));
    const { byPixel } = this;
    let shapes: { list: Shape[] | undefined } | undefined;
    return {
      ...PLAIN_TILE,
      id,
      index: id,
      type,
      properties: owner === undefined ? NO_PROPERTIES : given[owner]!,
      region,
      width: region.width,
      height: region.height,
      animation: animation && animation.frames.length > 1 ? this.animate(animation) : undefined,
      // Reading pixels back is slow, and most tiles are never solid.
      get shapes() {
        return byPixel ? (shapes ??= { list: shapesOf(frame) }).list : undefined;
      },
    };
  });

  keyOf(idOrName: number | string): number | undefined {
    if (typeof idOrName === "number") {
      return idOrName === -1 || (Number.isInteger(idOrName) && this.tile(idOrName + 1)) ? idOrName + 1 : undefined;
    }
    const { sheet } = this;
    const frame = sheet?.frame(idOrName);
    const still = frame && !((sheet!.animations.get(idOrName)?.frames.length ?? 0) > 1);
    const place = still ? sheet!.frames.indexOf(frame) : -1;
    if (place >= 0) return place + 1;
    const index = this.named.indexOf(still ? frame.name : idOrName);
    return index >= 0 ? this.count + index + 1 : undefined;
  }

  names(): string[] {
    return [...this.named];
  }

  private regionOf(frame: Frame): Region {
    const { cutout, originalWidth, originalHeight, scale } = frame;
    const solidAt = (x: number, y: number): boolean => frame.solidity.solidAt(x * originalWidth, y * originalHeight);
    return { cutout, width: originalWidth / scale, height: originalHeight / scale, ...(this.byPixel && { solidAt }) };
  }

  private animate({ frames, durations, mode }: Animation): TileAnimation {
    const forth = frames.map((_, index) => index);
    const order = mode === "toggle" ? [...forth, ...forth.slice(1, -1).reverse()] : forth;
    const regions = order.map((index) => this.regionOf(frames[index]!));
    return animationOf(
      regions,
      order.map((index) => 1000 * durations[index]!),
      mode === "once",
    );
  }
}
