import * as check from "../core/checks.js";
import { AUTO, type ItemState } from "../core/item.js";
import type { Frame, Insets } from "./frame.js";
import { frameOf } from "./picture.js";
import { defineSettings, FRAME_CHECKS, PictureItem, type FrameChoice } from "./pictureItem.js";

export interface NineSliceSettings extends FrameChoice {
  /** The borders that do not stretch, in the picture's pixels. Default: those that the sheet gives for the frame. */
  border?: number | Partial<Insets>;
  /** Multiplies the size at which the borders are drawn. Default 1. */
  borderScale?: number;
}

/** A frame in nine parts, row by row, and the borders' sizes in the item's units. */
export interface Slices {
  readonly frame: Frame;
  readonly parts: readonly Frame[];
  readonly border: Insets;
  readonly padding: Insets;
}

function mapSides(value: (side: keyof Insets) => number): Insets {
  return { left: value("left"), right: value("right"), top: value("top"), bottom: value("bottom") };
}

export const NINE_SLICE_CHECKS: check.FieldChecks<NineSliceSettings> = {
  ...FRAME_CHECKS,
  border: (where, name, value) =>
    typeof value === "object"
      ? mapSides((side) => check.atLeast(0, where, `${name}.${side}`, value?.[side] ?? 0))
      : check.atLeast(0, where, name, value),
  borderScale: check.positive,
};

/** A file may leave no middle on an axis. With one border, libGDX then stretches it all; with two, a pixel must do. */
function leaveMiddle(near: number, far: number, size: number): [number, number] {
  if (near + far < size) return [near, far];
  const kept = Math.min(near, size - 1);
  return near > 0 && far > 0 ? [kept, size - kept - 1] : [0, 0];
}

function ownBorder({ split, originalWidth, originalHeight }: Frame): Insets | undefined {
  if (!split) return;
  const [left, right] = leaveMiddle(split.left, split.right, originalWidth);
  const [top, bottom] = leaveMiddle(split.top, split.bottom, originalHeight);
  return { left, right, top, bottom };
}

function slice(where: check.Where, frame: Frame, settings: NineSliceSettings): Slices {
  const { border = ownBorder(frame), borderScale = 1 } = settings;
  const { originalWidth: width, originalHeight: height } = frame;
  if (border === undefined) check.refuse(where, "border", border, "given, since the picture's file has none");
  const insets = mapSides((side) => (typeof border === "number" ? border : (border[side] ?? 0)));
  if (insets.left + insets.right >= width || insets.top + insets.bottom >= height) {
    check.refuse(where, "border", border, `small enough to leave a middle in ${width} x ${height} pixels`);
  }
  const xs = [0, insets.left, width - insets.right, width];
  const ys = [0, insets.top, height - insets.bottom, height];
  const parts = [0, 1, 2].flatMap((row) =>
    [0, 1, 2].map((column) => {
      const [x, y] = [xs[column]!, ys[row]!];
      return frame.part({ name: frame.name, x, y, width: xs[column + 1]! - x, height: ys[row + 1]! - y });
    }),
  );
  const inUnits = (pixels: Insets): Insets => mapSides((side) => (pixels[side] * borderScale) / frame.scale);
  return { frame, parts, border: inUnits(insets), padding: inUnits(frame.pad ?? insets) };
}

// eslint-disable-next-line @typescript-eslint/no-unsafe-declaration-merging, @typescript-eslint/no-empty-object-type -- the static block defines these
export interface NineSliceItem extends NineSliceSettings {}

/** A `<NineSlice>`. */
// eslint-disable-next-line @typescript-eslint/no-unsafe-declaration-merging -- as above
export class NineSliceItem extends PictureItem<NineSliceSettings> {
  static {
    defineSettings(this.prototype, NINE_SLICE_CHECKS, { borderScale: 1 });
  }

  /** The room to leave around its content, in its own units: the frame's `pad`, or else the borders. */
  get padding(): Insets {
    return (this.node.content as Slices | undefined)?.padding ?? mapSides(() => 0);
  }

  override toJSON(): ItemState {
    return { ...super.toJSON(), border: this.border, borderScale: this.borderScale };
  }

  /** @internal */
  protected dress(settings: NineSliceSettings = {}): void {
    const { asset, node } = this;
    if (!asset) return;
    node.content = slice(node, frameOf(node, asset, settings.frame, settings.index), settings);
    this.layOut();
  }

  /** @internal */
  protected override layOut(): void {
    const frame = (this.node.content as Slices | undefined)?.frame;
    const scale = frame ? this.borderScale! / frame.scale : 0;
    this.setBox(
      this.givenWidth === AUTO ? (frame?.originalWidth ?? 0) * scale : this.givenWidth,
      this.givenHeight === AUTO ? (frame?.originalHeight ?? 0) * scale : this.givenHeight,
    );
  }
}
