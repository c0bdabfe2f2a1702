import { Capability } from "../core/capability.js";
import { createElement, type Stage } from "./stage.js";

/** A `<Hud>`: an element that covers the picture for as long as the item around it is attached and visible. */
export class HudLayer extends Capability {
  readonly element = createElement("div", "position:absolute;inset:0");
  private readonly stage: Stage;

  constructor(stage: Stage) {
    super();
    this.stage = stage;
    this.element.dataset.playfieldLayer = "hud";
  }

  private readonly followVisibility = (): void => {
    const display = this.node?.seen ? "" : "none";
    if (this.element.style.display !== display) this.element.style.display = display;
  };

  protected switchOn(): void {
    this.followVisibility();
    this.stage.overlay.append(this.element);
    this.stage.followers.add(this.followVisibility);
  }

  protected switchOff(): void {
    this.element.remove();
    this.stage.followers.delete(this.followVisibility);
  }
}
