import * as check from "../core/checks.js";
import { BLACK_PAINT, toPaint, type Color, type Paint } from "../core/color.js";
import { Effect } from "./effect.js";

/** A Gaussian is cut off at this many standard deviations, where what is left would round to nothing. */
export const BLUR_REACH = 3;
const LARGEST_SIZE = 10_000;

export class BlurEffect extends Effect {
  deviation = 4;

  set radius(value: number) {
    this.deviation = check.between(0, LARGEST_SIZE, this, "radius", value);
    this.touch();
  }

  override get spread(): number {
    return BLUR_REACH * this.deviation;
  }
}

export class GlowEffect extends BlurEffect {
  override deviation = 8;
  glowPaint: Paint | undefined = undefined;
  gain = 1;

  set color(value: Color | undefined) {
    this.glowPaint = value === undefined ? value : toPaint(this, "color", value);
    this.touch();
  }

  set strength(value: number) {
    this.gain = check.atLeast(0, this, "strength", value);
    this.touch();
  }
}

export class OutlineEffect extends Effect {
  linePaint: Paint = BLACK_PAINT;
  private thickness = 2;

  set color(value: Color) {
    this.linePaint = toPaint(this, "color", value);
    this.touch();
  }

  set width(value: number) {
    this.thickness = check.between(0, LARGEST_SIZE, this, "width", value);
    this.touch();
  }

  override get spread(): number {
    return this.thickness;
  }
}

export class GradeEffect extends Effect {
  readonly amounts = { brightness: 1, contrast: 1, saturation: 1, hue: 0, sepia: 0, invert: 0 };

  override get treatsBackground(): boolean {
    return true;
  }

  set brightness(value: number) {
    this.amounts.brightness = check.atLeast(0, this, "brightness", value);
    this.touch();
  }

  set contrast(value: number) {
    this.amounts.contrast = check.atLeast(0, this, "contrast", value);
    this.touch();
  }

  set saturation(value: number) {
    this.amounts.saturation = check.atLeast(0, this, "saturation", value);
    this.touch();
  }

  set hue(value: number) {
    this.amounts.hue = check.finite(this, "hue", value);
    this.touch();
  }

  set sepia(value: number | boolean) {
    this.amounts.sepia = check.between(0, 1, this, "sepia", typeof value === "boolean" ? +value : value);
    this.touch();
  }

  set invert(value: number | boolean) {
    this.amounts.invert = check.between(0, 1, this, "invert", typeof value === "boolean" ? +value : value);
    this.touch();
  }
}
