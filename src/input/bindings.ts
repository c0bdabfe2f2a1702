import { runBehavior } from "../core/behavior.js";
import type { Engine } from "../core/engine.js";
import type { Modifier, Trigger } from "../core/events.js";
import { clamp } from "../core/math/index.js";
import type { SceneNode } from "../core/sceneNode.js";
import type { Binding } from "./binding.js";
import type { Edge } from "./buttons.js";
import { InputSystem, type Router } from "./inputSystem.js";

export const TRIGGERS: readonly Trigger[] = ["begin", "continue", "finish"];
/** What can be bound, but not polled. */
export const GESTURES = ["MouseMove", "MouseWheel", "AnyKey"];
export const HIGHEST_COUNT = 4;

// What a fit is worth. Each outweighs those below it together.
export const EXACT_INPUT = 4;
export const SAME_MODIFIERS = 2;
export const SAME_COUNT = 1;

/** What a binding is matched against. */
export interface Pattern {
  readonly input: string;
  readonly trigger: Trigger;
  readonly key: string | undefined;
  readonly modifiers: readonly Modifier[];
  readonly count: number;
}

/** The best fitting binding of each group, by name, and of each item that has its own. */
type Matches = Map<string | SceneNode, Binding>;

/** A game's bindings, and the order in which they are looked up. */
export class Bindings implements Router {
  /** In mount order. */
  readonly live = new Set<Binding>();
  /** The press of each input that is held, or was within this step. */
  private readonly holds = new Map<string, Edge>();
  private hovered: SceneNode | undefined = undefined;
  private readonly engine: Engine;
  private readonly system: InputSystem;

  constructor(engine: Engine) {
    this.engine = engine;
    const { buttons, pointers } = (this.system = engine.service(InputSystem));
    this.system.router = this;
    for (const [input, { held }] of buttons.states) if (held) this.holds.set(input, { input, trigger: "begin" });
    pointers.passing$.subscribe(({ input, event, node }) => {
      if (input === "MouseMove") this.hover(node, event);
      this.route({ input, trigger: input === "MouseMove" ? "continue" : "begin", event, node });
    });
    engine.onPhase("input", () => this.carryOn());
  }

  route(edge: Edge, operate?: () => boolean): boolean {
    const { input, trigger } = edge;
    if (trigger === "begin" && !GESTURES.includes(input)) this.holds.set(input, edge);
    const pattern = this.patternOf(edge);
    // All are found first, so that what one binding mounts or unpauses does not hear the same press.
    const matches = this.match(pattern);
    const current = this.engine.focus?.current;
    const start = input.startsWith("Mouse") ? edge.node : current;
    const run = (binding: Binding | undefined, node: SceneNode): boolean => {
      if (!binding?.node || !node.attached) return false;
      const { modifiers, count } = pattern;
      const event = { ...edge.event, item: node.item, input, trigger, modifiers, count, dt: this.engine.dt };
      if (binding.behavior) runBehavior(node, binding.behavior, event);
      return true;
    };

    let used = false;
    let heardAbove = false;
    for (let node = start; node; node = node.parent) {
      const group = node.frozen ? undefined : node.access?.fields.inputGroup;
      heardAbove ||= matches.has(node);
      used ||= (!!group && run(matches.get(group), node)) || (node === current && !!operate?.());
    }
    used ||= run(matches.get(""), current && !current.frozen ? current : this.engine.root);
    for (const [owner, binding] of matches) if (typeof owner !== "string") run(binding, owner);
    return used || heardAbove;
  }

  claims(input: string, modifiers: readonly Modifier[], start: SceneNode | undefined, key?: string): boolean {
    const groups = [""];
    for (let node = start; node; node = node.parent) groups.push(node.item.inputGroup ?? "");
    return TRIGGERS.some((trigger) => {
      const pattern = { ...this.patternOf({ input, trigger: "begin", event: { key, modifiers, count: 1 } }), trigger };
      // A binding that only falls back on a key, or takes any, leaves the browser its shortcuts.
      return [...this.match(pattern)].some(
        ([owner, binding]) =>
          binding.fit(pattern) > EXACT_INPUT + SAME_MODIFIERS && (typeof owner !== "string" || groups.includes(owner)),
      );
    });
  }

  private patternOf({ input, trigger, event }: Edge): Pattern {
    const held = (trigger === "continue" ? undefined : event?.modifiers) ?? this.system.modifiers;
    // Shift is not a modifier of itself, and a gamepad has none.
    const modifiers = held.filter((modifier) => !input.startsWith("Pad") && !input.toLowerCase().startsWith(modifier));
    const count = clamp(event?.count ?? this.system.buttons.of(input).count, 1, HIGHEST_COUNT);
    return { input, trigger, key: event?.key, modifiers, count };
  }

  private match(pattern: Pattern): Matches {
    const matches: Matches = new Map();
    for (const binding of this.live) {
      const fit = binding.node!.frozen ? 0 : binding.fit(pattern);
      const owner = binding.table?.name ?? binding.node!;
      // Of two alike, the later replaces the earlier.
      if (fit > 0 && fit >= (matches.get(owner)?.fit(pattern) ?? 0)) matches.set(owner, binding);
    }
    return matches;
  }

  private hover(node: SceneNode | undefined, event?: Edge["event"]): void {
    const { hovered } = this;
    if (node === hovered) return;
    this.hovered = node;
    if (hovered) this.route({ input: "MouseMove", trigger: "finish", event, node: hovered });
    if (node) this.route({ input: "MouseMove", trigger: "begin", event, node });
  }

  /** Runs the bindings that continue, once per step for each input that is or was held in it. */
  private carryOn(): void {
    if (this.holds.size === 0) return;
    const { buttons, pointers } = this.system;
    const { position } = pointers;
    const wanted = [...this.live].some(({ when }) => when === "continue");
    for (const [input, { event }] of this.holds) {
      const { held, pressedAt } = buttons.of(input);
      if (!held) this.holds.delete(input);
      if (!wanted || (!held && pressedAt !== this.engine.steps)) continue;
      const isMouse = input.startsWith("Mouse");
      const node = isMouse ? pointers.hitTest.at(position) : undefined;
      this.route({
        input,
        trigger: "continue",
        event: isMouse
          ? {
              ...event,
              ...position,
              world: pointers.viewAt(position)?.toWorld(position) ?? { ...position },
              target: node?.item,
            }
          : event,
        node,
      });
    }
  }
}
