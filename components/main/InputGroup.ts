import { createContext, type JSX } from "solid-js";
import * as check from "../../src/core/checks.js";
import type { SceneNode } from "../../src/core/sceneNode.js";
import type { Table } from "../../src/input/binding.js";
import { provide } from "./elements.js";
import { usePlaceAmongItems } from "./mount.js";
import { bindProps } from "./props.js";

export const GroupContext = /* @__PURE__ */ createContext<{ node: SceneNode; table: Table }>();

export interface InputGroupProps {
  /** What items give as their `inputGroup`. Without one, this is the default group, which always applies. */
  name?: string;
  /** Its `<Binding>` elements. */
  children?: JSX.Element;
}

/** A table of `<Binding>`s. It can stand anywhere among the items; several of one name add up. */
export function InputGroup(props: InputGroupProps): JSX.Element {
  const { node } = usePlaceAmongItems("<InputGroup>");
  const table: Table = { name: "" };
  const fields = {
    set name(value: string) {
      table.name = check.string("<InputGroup>", "name", value);
    },
  };
  bindProps(node.engine, props, fields, { name: "" });
  return provide(GroupContext, { node, table }, () => props.children);
}
