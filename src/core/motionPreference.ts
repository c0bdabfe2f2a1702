import type { Cell, Engine } from "./engine.js";
import { listen } from "./listen.js";
import { outsideCell } from "./outsideCell.js";

/** Follows `prefers-reduced-motion`, where there is a browser to ask. */
export class MotionPreference {
  readonly reduced: Cell<boolean>;

  constructor(engine: Engine) {
    const query = typeof matchMedia === "function" ? matchMedia("(prefers-reduced-motion: reduce)") : undefined;
    this.reduced = outsideCell(engine, "reduced motion", !!query?.matches);
    if (query) listen(engine, query, "change", () => this.reduced.set(query.matches));
  }
}
