import type { Cutout, DecodedImage } from "../assets/image.js";
import type { Vector } from "../core/geometry.js";
import { DEFAULT_SOLIDITY, SolidityMap, type SoliditySettings } from "./solidity.js";

/** In pixels, inwards from each side. */
export interface Insets {
  readonly left: number;
  readonly right: number;
  readonly top: number;
  readonly bottom: number;
}

type Given = "name" | "x" | "y" | "width" | "height";
type Optional =
  "index" | "offsetX" | "offsetY" | "originalWidth" | "originalHeight" | "scale" | "pivot" | "split" | "pad";

/** What a sheet's file says of a frame. */
export type FrameData = Pick<Frame, Given> & Partial<Pick<Frame, Optional | "turn" | "duration" | "fields">>;

/** One picture on a sheet. Lengths are in the pixels of its image, with y down. */
export class Frame {
  readonly name: string;
  /** Its place among the frames of one name, or -1. */
  readonly index: number;
  readonly image: DecodedImage;
  /** The top left of its area on the image. */
  readonly x: number;
  readonly y: number;
  /** After trimming, and upright: a `rotated` frame covers `height` by `width` of the image. */
  readonly width: number;
  readonly height: number;
  /** Whether it is stored on its side. */
  readonly rotated: boolean;
  /** Degrees, anticlockwise, by which it was turned for storing: 0, 90, 180 or 270. */
  readonly turn: number;
  /** What was trimmed from its left and from its top. */
  readonly offsetX: number;
  readonly offsetY: number;
  /** Before trimming. */
  readonly originalWidth: number;
  readonly originalHeight: number;
  /** Pixels per world unit. */
  readonly scale: number;
  /** Its own anchor, as shares of its original size from the top left. */
  readonly pivot: Readonly<Vector> | undefined;
  /** Of a nine-patch: the borders that do not stretch, and the room to leave around its content. */
  readonly split: Insets | undefined;
  readonly pad: Insets | undefined;
  /** In seconds, where the file gives each frame one. */
  readonly duration: number | undefined;
  /** An atlas's fields that have no meaning here. */
  readonly fields: ReadonlyMap<string, readonly number[]> | undefined;
  /** @internal */
  readonly cutout: Cutout;
  private readonly settings: SoliditySettings;
  private map: SolidityMap | undefined = undefined;

  /** @internal */
  constructor(image: DecodedImage, data: FrameData, settings: SoliditySettings = DEFAULT_SOLIDITY) {
    this.name = data.name;
    this.index = data.index ?? -1;
    this.image = image;
    this.x = data.x;
    this.y = data.y;
    this.width = data.width;
    this.height = data.height;
    this.turn = data.turn ?? 0;
    this.offsetX = data.offsetX ?? 0;
    this.offsetY = data.offsetY ?? 0;
    this.originalWidth = data.originalWidth ?? data.width;
    this.originalHeight = data.originalHeight ?? data.height;
    this.scale = data.scale ?? 1;
    this.pivot = data.pivot;
    this.split = data.split;
    this.pad = data.pad;
    this.duration = data.duration;
    this.fields = data.fields;
    this.rotated = this.turn % 180 !== 0;
    this.settings = settings;
    this.cutout = this.cut();
  }

  /** Which of its pixels are solid. It is worked out when first read. */
  get solidity(): SolidityMap {
    return (this.map ??= new SolidityMap(this, this.settings));
  }

  /**
   * Where a point of the trimmed, upright picture is on the image.
   * @internal
   */
  onImage(x: number, y: number): Vector {
    const { width, height, turn } = this;
    if (turn === 90) return { x: this.x + y, y: this.y + width - x };
    if (turn === 180) return { x: this.x + width - x, y: this.y + height - y };
    return turn === 270 ? { x: this.x + height - y, y: this.y + x } : { x: this.x + x, y: this.y + y };
  }

  /**
   * A box of the original picture, as a frame of its own.
   * @internal
   */
  part(box: FrameData): Frame {
    const within = (value: number, most: number): number => Math.max(0, Math.min(most, value));
    const left = within(box.x - this.offsetX, this.width);
    const top = within(box.y - this.offsetY, this.height);
    const right = within(box.x + box.width - this.offsetX, this.width);
    const bottom = within(box.y + box.height - this.offsetY, this.height);
    const [one, other] = [this.onImage(left, top), this.onImage(right, bottom)];
    const area = {
      x: Math.min(one.x, other.x),
      y: Math.min(one.y, other.y),
      width: right - left,
      height: bottom - top,
    };
    const trim = { offsetX: left + this.offsetX - box.x, offsetY: top + this.offsetY - box.y };
    const original = { originalWidth: box.width, originalHeight: box.height };
    const data = { ...box, ...area, ...trim, ...original, turn: this.turn, scale: this.scale };
    return new Frame(this.image, data, this.settings);
  }

  private cut(): Cutout {
    const { image, x, y, rotated, turn } = this;
    const width = this.width / (this.originalWidth || 1);
    const height = this.height / (this.originalHeight || 1);
    const left = this.offsetX / (this.originalWidth || 1);
    const top = this.offsetY / (this.originalHeight || 1);
    const placements = [
      [width, 0, 0, height, left, top],
      [0, height, -width, 0, left + width, top],
      [-width, 0, 0, -height, left + width, top + height],
      [0, -height, width, 0, left, top + height],
    ];
    const right = (x + (rotated ? this.height : this.width)) / image.width;
    const bottom = (y + (rotated ? this.width : this.height)) / image.height;
    const shares = Float64Array.of(x / image.width, y / image.height, right, bottom, ...placements[turn / 90]!);
    return { image, whole: x === 0 && y === 0 && right === 1 && bottom === 1, shares };
  }
}

const wholeFrames = /* @__PURE__ */ new WeakMap<DecodedImage, Frame>();

/** All of an image, as a frame. */
export function wholeFrame(image: DecodedImage): Frame {
  const { width, height } = image;
  if (!wholeFrames.has(image)) wholeFrames.set(image, new Frame(image, { name: "", x: 0, y: 0, width, height }));
  return wholeFrames.get(image)!;
}
