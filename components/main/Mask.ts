import type { JSX } from "solid-js";
import { Item } from "../../src/core/item.js";
import { MaskEffect } from "../../src/effects/mask.js";
import { paintMask } from "../../src/render/effects/maskPainter.js";
import { asElement } from "./children.js";
import { mountNode, type ItemKind } from "./mount.js";
import { mountEffect, type EffectElement } from "./mountEffect.js";

export interface MaskProps {
  /** Shows the item where the children are not. Default false. */
  invert?: boolean;
  /** Items like any others, in the space of the masked item's children. Only their alpha shows. */
  children?: JSX.Element;
}

const ELEMENT: EffectElement<MaskEffect> = {
  name: "Mask",
  Class: MaskEffect,
  painter: paintMask,
  defaults: { invert: false },
};

const STENCIL: ItemKind = { name: "Mask", outline: "box", Class: Item, defaults: {} };

/** Shows the item around it, and all beneath that, only where its own children would draw. */
export function Mask(props: MaskProps): JSX.Element {
  const stencil = mountNode(STENCIL, props);
  stencil.shown = false;
  return [mountEffect(ELEMENT, props, (mask) => (mask.stencil = stencil)), asElement(stencil)];
}
