import { createEffect, createMemo, createSignal, on, untrack, type Accessor } from "solid-js";
import type { Engine } from "../../src/core/engine.js";
import { UNNAMED, type SceneNode } from "../../src/core/sceneNode.js";
import { listItems, type ItemRow } from "../../src/devtools/itemRows.js";
import { counted, shorten } from "../../src/devtools/wording.js";
import { icon, searchBox } from "./buttons.js";
import { el } from "./dom.js";
import type { Inspector } from "./inspector.js";
import { itemDetails } from "./itemDetails.js";
import { LongList } from "./longList.js";

const PAGE_ROWS = 10;

function remarksOn(node: SceneNode): string {
  const { text } = node.item;
  const states = [node.engine.focus?.current === node && "focused", node.paused && "paused", !node.shown && "hidden"];
  return [...node.tags.map((tag) => `.${tag}`), text && `“${shorten(text, 40)}”`, ...states].filter(Boolean).join(" ");
}

function treeRow(inspector: Inspector, row: Accessor<ItemRow>, fold: (row: ItemRow) => void): HTMLElement {
  const node = (): SceneNode => row().node;
  return el(
    "div",
    {
      role: "treeitem",
      class: "line",
      id: () => `item-${node().serial}`,
      style: () => `padding-left:${4 + 14 * Math.min(row().depth, 16)}px`,
      "aria-level": () => row().depth + 1,
      "aria-posinset": () => row().ordinal,
      "aria-setsize": () => row().siblings,
      "aria-expanded": () => row().unfolded,
      "aria-selected": () => node() === inspector.chosenNode(),
      // On the press: by the release, a busy game may have put another item in this row.
      onpointerdown: () => inspector.chosenSerial.become(node().serial),
      onpointerenter: () => inspector.pointedAt.become(node()),
      onpointerleave: () => inspector.pointedAt.become(undefined),
    },
    el("span", { class: "twisty", onclick: () => fold(row()) }, icon("chevron")),
    el("span", { class: "element" }, () => node().kind.name),
    el("b", {}, () => (node().name === UNNAMED ? "" : node().name)),
    el("span", { class: "faint rest" }, () => remarksOn(node())),
    el("span", { class: "faint" }, () => `#${node().serial}`),
  );
}

export function itemsTab(inspector: Inspector, live: Accessor<Engine>): HTMLElement {
  const [words, setWords] = createSignal("");
  const [folded, setFolded] = createSignal(new Set<number>(), { equals: false });
  const rows = createMemo(() => listItems(live().root, folded(), words()));
  const chosenIndex = (): number => rows().findIndex(({ node }) => node === inspector.chosenNode());

  const fold = ({ node: { serial } }: ItemRow): void =>
    void setFolded((serials) => (serials.delete(serial) ? serials : serials.add(serial)));

  function onkeydown(event: KeyboardEvent): void {
    const at = chosenIndex();
    const row = rows()[at];
    const moves: Record<string, number | undefined> = {
      ArrowDown: at + 1,
      ArrowUp: at - 1,
      PageDown: at + PAGE_ROWS,
      PageUp: at - PAGE_ROWS,
      Home: 0,
      End: Infinity,
      ArrowRight: row && !row.unfolded ? at : at + 1,
      ArrowLeft: row?.unfolded ? at : rows().findIndex(({ node }) => node === row?.node.parent),
    };
    const to = moves[event.key];
    if (to === undefined) return;
    event.preventDefault();
    if (row?.unfolded === (event.key === "ArrowLeft") && /Left|Right/.test(event.key)) return fold(row);
    const next = rows()[Math.max(0, Math.min(to, rows().length - 1))];
    if (next) inspector.chosenSerial.become(next.node.serial);
  }

  const tree = new LongList(rows, (row) => treeRow(inspector, row, fold), {
    role: () => (rows().length > 0 ? "tree" : "group"),
    "aria-label": "Items",
    onkeydown,
  });
  createEffect(() => {
    const row = tree.inSight().find(({ node }) => node === inspector.chosenNode());
    if (row) tree.scroller.setAttribute("aria-activedescendant", `item-${row.node.serial}`);
    else tree.scroller.removeAttribute("aria-activedescendant");
  });

  createEffect(
    on([inspector.chosenSerial.now, words], () => {
      for (let above = inspector.chosenNode()?.parent; above; above = above.parent) folded().delete(above.serial);
      setFolded(folded());
      const index = untrack(chosenIndex);
      if (index >= 0) tree.bringIntoSight(index);
    }),
  );

  const search = searchBox("Search items", setWords, "Search names, tags, text");
  const tally = el("span", { class: "faint" }, () => counted(live().itemCount, "item"));
  const nothing = el("p", { class: "empty", hidden: () => rows().length > 0 }, "No item matches.");
  return el(
    "div",
    { class: "split" },
    el("div", { class: "column" }, el("div", { class: "strip" }, search, tally), nothing, tree.scroller),
    itemDetails(inspector, live),
  );
}
