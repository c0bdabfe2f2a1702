import type { Engine } from "../core/engine.js";
import type { SceneNode } from "../core/sceneNode.js";
import type { Binding } from "../input/binding.js";
import { Bindings } from "../input/bindings.js";
import { InputSystem } from "../input/inputSystem.js";
import { existingService } from "./taps.js";
import { mention } from "./wording.js";

/** A binding that a key or button can reach now. */
export interface BindingRow {
  /** Such as "control+KeyS". */
  readonly chord: string;
  readonly trigger: string;
  /** Its group, or else the item that it is under. */
  readonly origin: string;
  /** The item that it would run on. */
  readonly node: SceneNode;
  /** Why it would not run, if it would not. */
  readonly hindrance: "" | "paused" | "overridden";
}

function chordOf({ inputs, typed, held, presses }: Binding): string {
  const keys = [...inputs, ...(typed ? [`"${typed}"`] : [])].map((key) => [...held.toSorted(), key].join("+"));
  return keys.join(" or ") + (presses > 1 ? ` ×${presses}` : "");
}

/** In the order of lookup: the focused item's group, its ancestors' groups, the default group; then items' own. */
export function listBindings(engine: Engine): BindingRow[] {
  const live = [...(existingService(engine, Bindings)?.live ?? [])];
  const focused = engine.focus?.current;
  const groups = new Map<string, SceneNode>();
  for (let node = focused; node; node = node.parent) {
    const group = node.access?.fields.inputGroup;
    if (group && !groups.has(group)) groups.set(group, node);
  }
  groups.set("", focused && !focused.frozen ? focused : engine.root);

  const taken = new Set<string>();
  const rowOf = (binding: Binding, origin: string, node: SceneNode): BindingRow => {
    const row = { chord: chordOf(binding), trigger: binding.when, origin, node };
    if (binding.node!.frozen || node.frozen) return { ...row, hindrance: "paused" };
    const key = `${binding.table ? "" : node.serial} ${row.chord} ${row.trigger}`;
    const isTaken = taken.has(key);
    taken.add(key);
    return { ...row, hindrance: isTaken ? "overridden" : "" };
  };
  // Of two alike in one group, the later counts.
  const rowsOf = (bindings: Binding[], make: (binding: Binding) => BindingRow): BindingRow[] =>
    bindings.reverse().map(make).reverse();
  return [
    ...[...groups].flatMap(([group, node]) =>
      rowsOf(
        live.filter(({ table }) => table?.name === group),
        (binding) => rowOf(binding, group ? `group ${group}` : "default group", node),
      ),
    ),
    ...rowsOf(
      live.filter(({ table }) => !table),
      (binding) => rowOf(binding, `under ${mention(binding.node!)}`, binding.node!),
    ),
  ];
}

/** The inputs that the game has asked about or that are down, with whether each is. */
export function listInputs(engine: Engine): [input: string, down: boolean][] {
  const states = [...engine.service(InputSystem).buttons.states];
  return states.filter(([, { used, held }]) => used || held).map(([input, { held }]) => [input, held]);
}
