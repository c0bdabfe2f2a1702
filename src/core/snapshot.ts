import type { Engine } from "./engine.js";
import type { ItemState } from "./item.js";
import type { SceneNode } from "./sceneNode.js";

/** An item and everything beneath it, as plain data. */
export interface Snapshot extends ItemState {
  /** On items that have any prop to do with focus. */
  readonly focused?: boolean;
  /** On items with a body or a joint: the state of each. */
  readonly capabilities?: readonly object[];
  readonly children: readonly Snapshot[];
}

function describe(node: SceneNode): Snapshot {
  const focused = node.access && node.engine.focus?.current === node;
  const states = [...(node.capabilities ?? [])].flatMap((capability) => capability.describe?.() ?? []);
  const capabilities = states.length > 0 ? states : undefined;
  return { ...node.item.toJSON(), focused, capabilities, children: node.children.map(describe) };
}

export function snapshot(engine: Engine): Snapshot {
  return JSON.parse(JSON.stringify(describe(engine.root))) as Snapshot;
}

/** 16 hex digits that depend on every bit of every item's fields, on their order, and on the random sequence. */
export function checksum(engine: Engine): string {
  // JSON spells each number with the digits that tell it from every other. An image's URL differs from host to host.
  const text = JSON.stringify([[...engine.random.state], describe(engine.root)], (key, value: unknown) =>
    key === "src" ? undefined : value,
  );
  // FNV-1a, beside a second lane that rotates, so that high bits reach low ones too.
  let first = 0x811c9dc5;
  let second = 0x9e3779b9;
  for (let i = 0; i < text.length; i++) {
    first = Math.imul(first ^ text.charCodeAt(i), 0x01000193);
    second = Math.imul(((second << 13) | (second >>> 19)) ^ first, 0x85ebca6b);
  }
  return [first, second].map((lane) => (lane >>> 0).toString(16).padStart(8, "0")).join("");
}
