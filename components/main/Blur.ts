import type { JSX } from "solid-js";
import { BlurEffect } from "../../src/effects/filters.js";
import { paintBlur } from "../../src/render/effects/blurPainter.js";
import { mountEffect, type EffectElement } from "./mountEffect.js";

export interface BlurProps {
  /** The Gaussian's standard deviation, as in CSS `blur()`, in the item's units. Default 4. */
  radius?: number;
}

const ELEMENT: EffectElement<BlurEffect> = {
  name: "Blur",
  Class: BlurEffect,
  painter: paintBlur,
  defaults: { radius: 4 },
};

/** Blurs the item around it, and all beneath that. */
export function Blur(props: BlurProps): JSX.Element {
  return mountEffect(ELEMENT, props);
}
