import type { JSX } from "solid-js";
import type { Color } from "../../src/core/color.js";
import { OutlineEffect } from "../../src/effects/filters.js";
import { paintOutline } from "../../src/render/effects/outlinePainter.js";
import { mountEffect, type EffectElement } from "./mountEffect.js";

export interface OutlineProps {
  /** In the item's units, outwards from the edge. Default 2. */
  width?: number;
  /** Default black. */
  color?: Color;
}

const ELEMENT: EffectElement<OutlineEffect> = {
  name: "Outline",
  Class: OutlineEffect,
  painter: paintOutline,
  defaults: { width: 2, color: "black" },
};

/** Draws a line around what the item around it, and all beneath that, draw. */
export function Outline(props: OutlineProps): JSX.Element {
  return mountEffect(ELEMENT, props);
}
