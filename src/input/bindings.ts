import { runBehavior } from "../core/behavior.js";
import type { Engine } from "../core/engine.js";
import type { Modifier, Trigger } from "../core/events.js";
import { clamp } from "../core/math/index.js";
import type { SceneNode } from "../core/sceneNode.js";
import type { Binding } from "./binding.js";
import type { Edge } from "./buttons.js";
import { InputSystem, type Router } from "./inputSystem.js";
import { anyPad, isPad } from "./names.js";
import { Pointers } from "./pointers.js";

export const TRIGGERS: readonly Trigger[] = ["begin", "continue", "finish"];
/** What can be bound, but not polled. */
export const GESTURES = ["MouseMove", "MouseWheel", "AnyKey"];
export const HIGHEST_COUNT = 4;

/** What a binding is matched against. */
export interface Pattern {
  readonly input: string;
  readonly exact: string;
  readonly trigger: Trigger;
  readonly key: string | undefined;
  readonly modifiers: readonly Modifier[];
  readonly count: number;
}

/** The best fitting binding of each group, by name, and of each item that has its own. */
type Matches = Map<string | SceneNode, Binding>;

/** A binding that is to run, and the item that it is to run on. */
interface Call {
  readonly binding: Binding;
  readonly node: SceneNode;
}

/** An input that is held, or was within this step. */
interface Hold {
  readonly press: Edge;
  /** A key's release goes to the item that had the focus at its press. */
  readonly focused: SceneNode | undefined;
  /** What its release would have run at the press, which a pause may delay but not lose. */
  readonly finishes: readonly Call[];
}

function isPaused({ binding, node }: Call): boolean {
  return !!binding.node && node.attached && (binding.node.frozen || node.frozen);
}

/** A game's bindings, and the order in which they are looked up. */
export class Bindings implements Router {
  /** In mount order. */
  readonly live = new Set<Binding>();
  private readonly holds = new Map<string, Hold>();
  private delayed: (Call & { readonly edge: Edge })[] = [];
  private hovered: SceneNode | undefined = undefined;
  private readonly engine: Engine;
  private readonly system: InputSystem;

  constructor(engine: Engine) {
    this.engine = engine;
    const { buttons } = (this.system = engine.service(InputSystem));
    this.system.router = this;
    for (const [exact, { held }] of buttons.states) {
      if (held)
        this.holds.set(exact, {
          press: { input: anyPad(exact), exact, trigger: "begin" },
          focused: undefined,
          finishes: [],
        });
    }
    engine.service(Pointers).passing$.subscribe(({ input, event, node }) => {
      if (input === "MouseMove") this.hover(node, event);
      this.route({ input, trigger: input === "MouseMove" ? "continue" : "begin", event, node });
    });
    engine.onPhase("input", () => this.carryOn());
  }

  route(edge: Edge, operate?: () => boolean): boolean {
    const { input, exact = input, trigger } = edge;
    const current = this.engine.focus?.current;
    const hold = trigger === "finish" ? this.holds.get(exact) : undefined;
    const focused = hold?.focused?.attached ? hold.focused : current;
    // All are found first, so that what one binding mounts or unpauses does not hear the same press.
    const { grouped, own } = this.lookUp(edge, focused);
    if (trigger === "begin" && !GESTURES.includes(input)) {
      const release = this.lookUp({ ...edge, trigger: "finish" }, focused);
      this.holds.set(exact, { press: edge, focused, finishes: [...release.grouped, ...release.own] });
    }
    for (const call of hold?.finishes ?? []) if (isPaused(call)) this.delayed.push({ ...call, edge });

    // Only the focused item's own group comes before what the item itself does with a press.
    const [first] = grouped;
    const comesFirst = !!first?.binding.table!.name && first.node === current;
    const operated = !comesFirst && !!operate?.();
    for (const call of operated ? own : [...grouped, ...own]) this.run(call, edge);
    return operated || !!first || own.some(({ node }) => current?.isWithin(node));
  }

  claims(input: string, modifiers: readonly Modifier[], start: SceneNode | undefined, key?: string): boolean {
    const groups = [""];
    for (let node = start; node; node = node.parent) groups.push(node.item.inputGroup ?? "");
    return TRIGGERS.some((trigger) => {
      const pattern = { ...this.patternOf({ input, trigger: "begin", event: { key, modifiers, count: 1 } }), trigger };
      // Any looser fit leaves the browser its shortcuts.
      return [...this.match(pattern)].some(
        ([owner, binding]) => binding.fitsExactly(pattern) && (typeof owner !== "string" || groups.includes(owner)),
      );
    });
  }

  /** The one binding that the groups give, if they do, and every item's own. */
  private lookUp(edge: Edge, focused: SceneNode | undefined): { grouped: Call[]; own: Call[] } {
    const matches = this.match(this.patternOf(edge));
    const own = [...matches].flatMap(([node, binding]) => (typeof node === "string" ? [] : { binding, node }));
    for (let node = edge.input.startsWith("Mouse") ? edge.node : focused; node; node = node.parent) {
      const group = !node.frozen && node.access?.fields.inputGroup;
      const binding = group && matches.get(group);
      if (binding) return { grouped: [{ binding, node }], own };
    }
    const binding = matches.get("");
    return {
      grouped: binding ? [{ binding, node: focused && !focused.frozen ? focused : this.engine.root }] : [],
      own,
    };
  }

  private run({ binding, node }: Call, edge: Edge): void {
    if (!binding.node || !binding.behavior || !node.attached) return;
    const { input, trigger, modifiers, count } = this.patternOf(edge);
    runBehavior(node, binding.behavior, {
      ...edge.event,
      item: node.item,
      input,
      trigger,
      modifiers,
      count,
      dt: this.engine.dt,
    });
  }

  private patternOf({ input, exact = input, trigger, event }: Edge): Pattern {
    const held = (trigger === "continue" ? undefined : event?.modifiers) ?? this.system.modifiers;
    // Shift is not a modifier of itself, and a gamepad has none.
    const modifiers = held.filter((modifier) => !isPad(input) && !input.toLowerCase().startsWith(modifier));
    const count = clamp(event?.count ?? this.system.buttons.of(exact).count, 1, HIGHEST_COUNT);
    return { input, exact, trigger, key: event?.key, modifiers, count };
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

  /** Runs the releases that a pause held up, and the bindings that continue: each once, however many inputs hold it. */
  private carryOn(): void {
    if (this.holds.size + this.delayed.length === 0) return;
    const due = this.delayed.filter((call) => !isPaused(call));
    this.delayed = this.delayed.filter(isPaused);

    const { buttons } = this.system;
    const pointers = this.system.pointers!;
    const { position } = pointers;
    let wanted = false;
    for (const { when } of this.live) wanted ||= when === "continue";
    for (const [exact, { press }] of this.holds) {
      const { held, pressedAt } = buttons.of(exact);
      if (!held) this.holds.delete(exact);
      if (!wanted || (!held && pressedAt !== this.engine.steps)) continue;
      let edge: Edge = { ...press, trigger: "continue" };
      if (exact.startsWith("Mouse")) {
        const node = pointers.hitTest.at(position);
        const world = pointers.viewAt(position)?.toWorld(position) ?? { ...position };
        edge = { ...edge, node, event: { ...press.event, ...position, world, target: node?.item } };
      }
      const { grouped, own } = this.lookUp(edge, this.engine.focus?.current);
      for (const call of [...grouped, ...own])
        if (!due.some(({ binding }) => binding === call.binding)) due.push({ ...call, edge });
    }
    for (const call of due) this.run(call, call.edge);
  }
}
