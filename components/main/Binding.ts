import { useContext, type JSX } from "solid-js";
import type { Behavior } from "../../src/core/behavior.js";
import type { Modifier, Trigger } from "../../src/core/events.js";
import { Binding as BindingCapability } from "../../src/input/binding.js";
import { GroupContext } from "./InputGroup.js";
import { usePlaceAmongItems } from "./mount.js";
import { mountCapability } from "./mountCapability.js";
import type { Defaults } from "./props.js";

export interface BindingProps {
  /** A key code, a mouse or gamepad input, `"MouseMove"`, `"MouseWheel"` or `"AnyKey"`; or several of them. */
  input?: string | readonly string[];
  /** In place of `input`: whichever key types this character in the player's layout. */
  character?: string;
  /** On the press, on every step of the hold, or on the release. Default `"begin"`. */
  trigger?: Trigger;
  /** Must be exactly those that are held. Default none. */
  modifiers?: readonly Modifier[];
  /** From 1 to 4; 2 is a double press. Default 1. */
  count?: number;
  /** Started each time. Without one, the binding only hides those further along. */
  run?: Behavior;
}

const DEFAULTS: Defaults = {
  input: [],
  character: undefined,
  trigger: "begin",
  modifiers: [],
  count: 1,
  run: undefined,
};

/** Runs a behavior on an input: as part of an `<InputGroup>`, or else on the item around it, focused or not. */
export function Binding(props: BindingProps): JSX.Element {
  const { node } = usePlaceAmongItems("<Binding>");
  const group = useContext(GroupContext);
  const table = group?.node === node ? group.table : undefined;
  return mountCapability(node, props as object, DEFAULTS, () => new BindingCapability(node, table));
}
