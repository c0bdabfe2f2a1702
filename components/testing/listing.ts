import type { SceneNode } from "../../src/core/sceneNode.js";
import { searchAll } from "../../src/core/query.js";

const MOST_LISTED = 30;

/** Labels for a message: those that repeat are counted, and a long list is cut short. */
export function listOf(all: readonly string[]): string {
  const counts = new Map<string, number>();
  for (const label of all) counts.set(label, (counts.get(label) ?? 0) + 1);
  const labels = [...counts].map(([label, count]) => (count > 1 ? `${count} x ${label}` : label));
  const rest = labels.length > MOST_LISTED ? `, and ${labels.length - MOST_LISTED} more` : "";
  return labels.slice(0, MOST_LISTED).join(", ") + rest;
}

/** A sentence about the items beneath a node. */
export function listItems(node: SceneNode): string {
  const labels = searchAll(node, () => true).map(
    ({ item: { kind, name, tags } }) => `${kind} "${name}"${tags.length > 0 ? ` [${tags.join(", ")}]` : ""}`,
  );
  return labels.length > 0 ? `It has: ${listOf(labels)}.` : "It has no items.";
}
