import type { JSX } from "solid-js";
import { GradeEffect } from "../../src/effects/filters.js";
import { paintGrade } from "../../src/render/effects/gradePainter.js";
import { mountEffect, type EffectElement } from "./mountEffect.js";

export interface ColorGradeProps {
  /** 0 is black. Default 1. */
  brightness?: number;
  /** 0 is flat grey. Default 1. */
  contrast?: number;
  /** 0 takes all colour out. Default 1. */
  saturation?: number;
  /** Degrees around the colour wheel. Default 0. */
  hue?: number;
  /** From 0 to 1. Default 0. */
  sepia?: number | boolean;
  /** From 0 to 1. Default 0. */
  invert?: number | boolean;
}

const ELEMENT: EffectElement<GradeEffect> = {
  name: "ColorGrade",
  Class: GradeEffect,
  painter: paintGrade,
  defaults: { brightness: 1, contrast: 1, saturation: 1, hue: 0, sepia: 0, invert: 0 },
};

/** Changes the colours of the item around it, and all beneath that, as the CSS filters do, in the order of these props. */
export function ColorGrade(props: ColorGradeProps): JSX.Element {
  return mountEffect(ELEMENT, props);
}
