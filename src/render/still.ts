import type { Engine } from "../core/engine.js";
import { Loop } from "../core/loop.js";

/** A copy of a game's picture, to stand in for it while the game is made anew. */
export class Still {
  private readonly copy = document.createElement("canvas");
  private readonly host: HTMLElement;

  constructor(engine: Engine, host: HTMLElement) {
    const { copy } = this;
    const loop = engine.service(Loop);
    const canvas = (this.host = host).querySelector("canvas");
    copy.setAttribute("aria-hidden", "true");
    if (!canvas || !loop.display) return;
    // The browser empties the buffer once it has shown it.
    engine.changed = true;
    loop.display.present(loop.moment);
    copy.width = canvas.width;
    copy.height = canvas.height;
    copy.style.cssText = `${canvas.style.cssText};pointer-events:none`;
    copy.getContext("2d")?.drawImage(canvas, 0, 0);
  }

  /** Lays it over the host's new canvas, and beneath the DOM layers. */
  cover(): void {
    if (this.copy.style.cssText) this.host.querySelector("canvas")?.after(this.copy);
  }

  uncover(): void {
    this.copy.remove();
    // Frees its pixels now.
    this.copy.width = 0;
  }
}
