import type { Accessor, JSX } from "solid-js";
import type { Item } from "../../src/core/item.js";

/** How one scene gives way to another. `fraction` runs evenly from 0 to 1. */
export interface Transition {
  /** Of game time. */
  readonly seconds: number;
  /** Called on each step for the group around each scene that comes or goes. Its pose and opacity are reset afterwards. */
  pose?(scene: Item, fraction: number, entering: boolean): void;
  /** Gives an effect, such as a `<Mask>`, for each such scene. */
  effect?(fraction: Accessor<number>, entering: boolean): JSX.Element;
  /** Gives what is drawn over all the scenes meanwhile. */
  cover?(fraction: Accessor<number>): JSX.Element;
}
