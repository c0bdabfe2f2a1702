import type { Behavior } from "../core/behavior.js";
import { Capability } from "../core/capability.js";
import * as check from "../core/checks.js";
import type { Modifier, Trigger } from "../core/events.js";
import { clamp } from "../core/math/index.js";
import type { SceneNode } from "../core/sceneNode.js";
import { Bindings, GESTURES, HIGHEST_COUNT, TRIGGERS, type Pattern } from "./bindings.js";
import { InputSystem } from "./inputSystem.js";
import { checkInput, isPad, MODIFIER_KEYS } from "./names.js";

const MODIFIERS = /* @__PURE__ */ MODIFIER_KEYS.map(([modifier]) => modifier);

// What a fit is worth. Each outweighs those below it together.
const EXACT_INPUT = 4;
const SAME_MODIFIERS = 2;
const SAME_COUNT = 1;

/** An `<InputGroup>`. The default group's name is empty. */
export interface Table {
  name: string;
}

/** One pattern of input, and the behavior that it runs. */
export class Binding extends Capability {
  /** Absent for a binding that belongs to its item. */
  readonly table: Table | undefined;
  inputs: readonly string[] = [];
  typed: string | undefined = undefined;
  when: Trigger = "begin";
  held: readonly Modifier[] = [];
  presses = 1;
  behavior: Behavior | undefined = undefined;
  private readonly enclosing: SceneNode;

  constructor(enclosing: SceneNode, table: Table | undefined) {
    super();
    this.enclosing = enclosing;
    this.table = table;
  }

  set input(value: string | readonly string[]) {
    const inputs = typeof value === "string" ? [value] : check.strings(this, "input", value);
    for (const input of inputs) checkInput(`${this.toString()} input`, input, GESTURES);
    this.inputs = inputs;
    this.enclosing.engine.service(InputSystem).wantsPads ||= inputs.some(isPad);
  }

  set character(value: string | undefined) {
    if (value !== undefined && [...check.string(this, "character", value)].length !== 1) {
      check.refuse(this, "character", value, "one character", "Name a key with input.");
    }
    this.typed = value?.toLowerCase();
  }

  set trigger(value: Trigger) {
    this.when = check.oneOf(TRIGGERS, this, "trigger", value);
  }

  set modifiers(value: readonly Modifier[]) {
    const given = check.strings(this, "modifiers", value) as Modifier[];
    this.held = [...new Set(given)].map((modifier) => check.oneOf(MODIFIERS, this, "modifiers", modifier));
  }

  set count(value: number) {
    this.presses = clamp(Math.round(check.finite(this, "count", value)), 1, HIGHEST_COUNT);
  }

  set run(value: Behavior | undefined) {
    this.behavior = value === undefined ? value : check.callable(this, "run", value);
  }

  /** How well the binding fits: 0 is not at all, and of two in one group the better runs. */
  fit({ input, exact: numbered, trigger, key, modifiers, count }: Pattern): number {
    const exact =
      this.inputs.includes(input) || this.inputs.includes(numbered) || (!!key && this.typed === key.toLowerCase());
    if (trigger !== this.when || !(exact || (!!key && input !== "Tab" && this.inputs.includes("AnyKey")))) return 0;
    // Shift is part of how a character is typed, and not a modifier of it.
    const others = this.typed && !this.held.includes("shift") ? modifiers.filter((one) => one !== "shift") : modifiers;
    const sameHeld = others.length === this.held.length && others.every((one) => this.held.includes(one));
    const fallsBack = trigger !== "begin" && this.held.length === 0 && !input.startsWith("Mouse");
    if (!(sameHeld || fallsBack) || (this.presses !== count && this.presses !== 1)) return 0;
    return 1 + (exact ? EXACT_INPUT : 0) + (sameHeld ? SAME_MODIFIERS : 0) + (this.presses === count ? SAME_COUNT : 0);
  }

  /** Whether it names this very input and these modifiers, and does not merely fall back on them or take any key. */
  fitsExactly(pattern: Pattern): boolean {
    return this.fit(pattern) > EXACT_INPUT + SAME_MODIFIERS;
  }

  protected switchOn(node: SceneNode): void {
    node.engine.service(Bindings).live.add(this);
  }

  protected switchOff(node: SceneNode): void {
    node.engine.service(Bindings).live.delete(this);
  }

  override toString(): string {
    return `<Binding> of ${this.table?.name ? `<InputGroup name="${this.table.name}">` : this.enclosing.toString()}`;
  }
}
