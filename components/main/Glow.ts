import type { JSX } from "solid-js";
import type { Color } from "../../src/core/color.js";
import { GlowEffect } from "../../src/effects/filters.js";
import { paintGlow } from "../../src/render/effects/blurPainter.js";
import { mountEffect, type EffectElement } from "./mountEffect.js";

export interface GlowProps {
  /** As that of `<Blur>`: the glow has faded out at three times this. Default 8. */
  radius?: number;
  /** Of a halo behind the picture. Default none: the picture's own colours shine, over it too. */
  color?: Color;
  /** Multiplies the glow. Default 1. */
  strength?: number;
}

const ELEMENT: EffectElement<GlowEffect> = {
  name: "Glow",
  Class: GlowEffect,
  painter: paintGlow,
  defaults: { radius: 8, color: undefined, strength: 1 },
};

/** Makes the item around it, and all beneath that, shine. */
export function Glow(props: GlowProps): JSX.Element {
  return mountEffect(ELEMENT, props);
}
