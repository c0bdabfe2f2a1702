import * as check from "../core/checks.js";
import type { SceneNode } from "../core/sceneNode.js";
import { Effect } from "./effect.js";

export class MaskEffect extends Effect {
  /** The hidden item that holds the mask's children. */
  stencil: SceneNode | undefined = undefined;
  inverted = false;

  set invert(value: boolean) {
    this.inverted = check.flag(this, "invert", value);
    this.touch();
  }
}
