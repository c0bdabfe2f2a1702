import type { Cell, Engine } from "../core/engine.js";
import { InputSystem } from "./inputSystem.js";
import { anyPad, INPUT_NAMES, isPad } from "./names.js";

/** Keeps the player's next press from the game, for one set of actions to rebind by. */
export class NextPress {
  /** Of the set that has it: holds the action that is waiting. */
  private claimant: Pick<Cell<undefined>, "set"> | undefined = undefined;
  private readonly system: InputSystem;

  constructor(engine: Engine) {
    this.system = engine.service(InputSystem);
  }

  /** Displaces any earlier claim. With a `pad`, other pads' presses go to the game. Escape ends it with no call of `take`. */
  claim<Name>(
    waiting: Cell<Name | undefined>,
    action: Name,
    pad: number | undefined,
    take: (input: string, key: string | undefined) => void,
  ): void {
    const { system } = this;
    if (this.claimant !== waiting) this.claimant?.set(undefined);
    this.claimant = waiting;
    system.wantsPads = true;
    system.buttons.intercept = (pressed, event): void => {
      if (pad && isPad(pressed) && !pressed.startsWith(`Pad${pad}`)) return;
      const input = anyPad(pressed);
      system.buttons.of(pressed).muted = true;
      this.withdraw(waiting);
      if (input !== "Escape" && INPUT_NAMES.has(input)) take(input, event?.key);
    };
    waiting.set(action);
  }

  withdraw<Name>(waiting: Cell<Name | undefined>): void {
    if (this.claimant !== waiting) return;
    this.claimant = this.system.buttons.intercept = undefined;
    waiting.set(undefined);
  }
}
