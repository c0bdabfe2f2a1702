import type { SceneNode } from "../core/sceneNode.js";

/** One line of the item tree. */
export interface ItemRow {
  readonly node: SceneNode;
  /** 0 for the root. */
  readonly depth: number;
  /** From 1, among the siblings that are listed. */
  readonly ordinal: number;
  readonly siblings: number;
  /** Whether its children are listed. Undefined if it has none. */
  readonly unfolded: boolean | undefined;
}

function matches(node: SceneNode, words: readonly string[]): boolean {
  const text = `${node.name}#${node.serial} ${node.kind.name} ${node.tags.join(" ")} ${node.item.text ?? ""}`;
  const lower = text.toLowerCase();
  return words.every((word) => lower.includes(word));
}

/** The nodes whose name, number, element, tags or text have all the words, and their ancestors. */
function findWithAncestors(root: SceneNode, words: readonly string[]): Set<SceneNode> {
  const found = new Set<SceneNode>();
  const visit = (node: SceneNode): void => {
    node.children.forEach(visit);
    if (found.has(node) || matches(node, words)) found.add(node).add(node.parent ?? node);
  };
  visit(root);
  return found;
}

/** The tree as a flat list, without what is beneath the serials in `folded`. A search looks there too. */
export function listItems(root: SceneNode, folded: ReadonlySet<number>, search: string): ItemRow[] {
  const words = search.toLowerCase().split(/\s+/).filter(Boolean);
  const found = words.length > 0 ? findWithAncestors(root, words) : undefined;
  const rows: ItemRow[] = [];
  const visit = (all: readonly SceneNode[], depth: number): void => {
    const nodes = found ? all.filter((node) => found.has(node)) : all;
    nodes.forEach((node, index) => {
      const { children } = node;
      const hasAny = found ? children.some((child) => found.has(child)) : children.length > 0;
      const unfolded = hasAny ? !!found || !folded.has(node.serial) : undefined;
      rows.push({ node, depth, ordinal: index + 1, siblings: nodes.length, unfolded });
      if (unfolded) visit(children, depth + 1);
    });
  };
  visit([root], 0);
  return rows;
}
