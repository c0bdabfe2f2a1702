import { createMemo, type Accessor } from "solid-js";
import type { Engine } from "../../src/core/engine.js";
import { listBindings, listInputs, type BindingRow } from "../../src/devtools/inputReport.js";
import { itemLink } from "./buttons.js";
import { el, withEach } from "./dom.js";
import type { Inspector } from "./inspector.js";
import { LongList } from "./longList.js";

export function inputTab(inspector: Inspector, live: Accessor<Engine>): HTMLElement {
  const bindings = createMemo(() => listBindings(live()));
  const inputs = createMemo(() => listInputs(live()));
  const render = (row: Accessor<BindingRow>): HTMLElement =>
    el(
      "div",
      { class: "line" },
      el("kbd", { title: () => row().chord }, () => row().chord),
      el("span", {}, () => row().trigger),
      el("span", { class: "faint rest" }, () => row().origin),
      el("span", { class: "warning" }, () => row().hindrance),
      itemLink(inspector, () => row().node),
    );
  const key = (input: Accessor<[string, boolean]>): HTMLElement =>
    el("kbd", { class: () => (input()[1] ? "lit" : undefined) }, () => input()[0] + (input()[1] ? " ↓" : ""));
  return el(
    "div",
    { class: "column" },
    el("h2", {}, "Focused item"),
    el(
      "div",
      { class: "line" },
      itemLink(inspector, () => live().focus?.current),
      el("span", { class: "faint" }, () => (live().focus?.current ? "" : "None")),
    ),
    el("h2", {}, "Polled or held"),
    withEach(el("div", { class: "keys", hidden: () => inputs().length === 0 }), inputs, key),
    el("div", { class: "line faint", hidden: () => inputs().length > 0 }, "None"),
    el("h2", {}, "Bindings", el("span", { class: "faint" }, " in the order of lookup, and what each runs on")),
    el("div", { class: "line faint", hidden: () => bindings().length > 0 }, "None"),
    new LongList(bindings, render, { role: "group", "aria-label": "Bindings" }).scroller,
  );
}
