import { Tie } from "../../core/scope.js";
import type { Surface } from "../../input/domEvents.js";
import type { Machine } from "../machine.js";
import { MOST_SCREENS, TextScreens } from "./screenSet.js";
import type { TextGrid } from "./textGrid.js";
import type { TextScreenItem } from "./textScreenItem.js";

/** A game's machines that have text screens. */
export class ScreenMachines {
  readonly all: MachineScreens[] = [];
  /** The game's place in the page, for a console that is asked for in a callback, which knows of none. */
  surface: Surface | undefined = undefined;
}

/** The text screens of one machine, and the items that show them. */
export class MachineScreens {
  readonly machine: Machine;
  readonly screens: TextScreens;
  /** Oldest first. */
  readonly mounted: TextScreenItem[] = [];
  /** The screens that are in the set only because an item shows them. */
  readonly #guests = new Set<TextGrid>();
  readonly #others: readonly MachineScreens[];

  constructor(machine: Machine) {
    const { engine, node } = machine;
    this.machine = machine;
    // A modern game has terminals, and no machine whose memory they must fit.
    this.screens = new TextScreens(node === engine.root ? { maxScreens: MOST_SCREENS } : {});
    const all = (this.#others = engine.service(ScreenMachines).all);
    all.push(this);
    new Tie(() => all.splice(all.indexOf(this), 1)).join(node.scope);
  }

  /** The active screen. For the game's own machine, failing that, that of the newest `<RetroMode>` that has one. */
  findActive(): TextGrid | undefined {
    if (this.screens.hasActive) return this.screens.active;
    if (this.machine.node !== this.machine.engine.root) return undefined;
    return this.#others.findLast(({ screens }) => screens.hasActive)?.screens.active;
  }

  /** Makes the item's screen the active one, adding it to the set if need be. */
  activate({ node, screen }: TextScreenItem): void {
    const index = this.screens.indexOf(screen);
    if (index >= 0) return this.screens.select(index);
    this.screens.adopt(node, screen);
    this.#guests.add(screen);
  }

  /** For a screen that an item has stopped showing. If it was active, the newest that is still shown takes over. */
  dismiss(screen: TextGrid): void {
    const { screens, mounted } = this;
    if (mounted.some((item) => item.screen === screen) || !this.#guests.delete(screen)) return;
    if (screens.indexOf(screen) >= 0) screens.remove(screens.indexOf(screen));
    const heir = mounted.findLast((item) => screens.indexOf(item.screen) >= 0);
    if (heir && !screens.hasActive) this.activate(heir);
  }
}
