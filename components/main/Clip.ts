import type { JSX } from "solid-js";
import type { Box } from "../../src/core/geometry.js";
import { ClipEffect } from "../../src/effects/clip.js";
import { paintClip } from "../../src/render/effects/clipPainter.js";
import { mountEffect, type EffectElement } from "./mountEffect.js";

export interface ClipProps {
  /** In the space of the item's children. Default: the item's own box; for a camera or the game, its view. */
  box?: Box;
  /** Of the box's corners. Default 0. */
  radius?: number;
}

const ELEMENT: EffectElement<ClipEffect> = {
  name: "Clip",
  Class: ClipEffect,
  painter: paintClip,
  defaults: { box: undefined, radius: 0 },
};

/** Cuts the item around it, and all beneath that, to a box. The pointer misses what is cut away. */
export function Clip(props: ClipProps): JSX.Element {
  return mountEffect(ELEMENT, props);
}
