import type { Vector } from "../../core/geometry.js";
import { Effect } from "../../effects/effect.js";
import type { RetroItem } from "./retroItem.js";

/** The low resolution, palette and tube of a `<RetroMode>`: always the first of that item's effects. */
export class LookEffect extends Effect {
  get retro(): RetroItem {
    return this.home.item as RetroItem;
  }

  override hides(point: Vector): boolean {
    return this.retro.isOffScreen(point);
  }
}
