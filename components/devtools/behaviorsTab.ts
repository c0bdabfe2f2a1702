import { createMemo, createSignal, type Accessor } from "solid-js";
import type { Engine } from "../../src/core/engine.js";
import { describeActivity, listActivities, progressOf, type Activity } from "../../src/devtools/activities.js";
import { counted, mention } from "../../src/devtools/wording.js";
import { itemLink, searchBox } from "./buttons.js";
import { el } from "./dom.js";
import type { Inspector } from "./inspector.js";
import { LongList } from "./longList.js";

export function activityCells(activity: Accessor<Activity>): HTMLElement[] {
  const progress = createMemo(() => progressOf(activity().run));
  const words = createMemo(() => describeActivity(activity()));
  return [
    el("b", {}, () => activity().name),
    el("span", { class: "rest", title: words }, words),
    el("span", { class: "faint" }, () => (activity().node.frozen ? "paused" : "")),
    el("progress", { "aria-label": "Progress", value: progress, hidden: () => progress() === undefined }),
  ];
}

export function behaviorsTab(inspector: Inspector, live: Accessor<Engine>): HTMLElement {
  const [words, setWords] = createSignal("");
  const rows = createMemo(() => {
    const all = listActivities(live().root, true).sort((one, other) => +!one.run - +!other.run);
    const textOf = (one: Activity): string => `${mention(one.node)} ${one.name} ${describeActivity(one)}`;
    return words() ? all.filter((one) => textOf(one).toLowerCase().includes(words())) : all;
  });
  const render = (activity: Accessor<Activity>): HTMLElement =>
    el(
      "div",
      { class: "line" },
      itemLink(inspector, () => activity().node),
      ...activityCells(activity),
    );
  const search = searchBox("Filter behaviors", (typed) => setWords(typed.trim().toLowerCase()));
  return el(
    "div",
    { class: "column" },
    el(
      "div",
      { class: "strip" },
      search,
      el("span", { class: "faint" }, () => counted(rows().length, "run")),
    ),
    el("p", { class: "empty", hidden: () => rows().length > 0 }, "No behavior is running."),
    new LongList(rows, render, { role: "group", "aria-label": "Running behaviors" }).scroller,
  );
}
