import { createMemo, untrack, type Accessor } from "solid-js";
import type { Engine } from "../../src/core/engine.js";
import { behaviorsTab } from "./behaviorsTab.js";
import { el } from "./dom.js";
import { framesTab } from "./framesTab.js";
import { inputTab } from "./inputTab.js";
import { TABS, type Inspector, type Tab } from "./inspector.js";
import { itemsTab } from "./itemsTab.js";
import { logTab } from "./logTab.js";
import { testTab } from "./testTab.js";

/** `live` gives the engine, and tells its readers to look again, but only while their tab is the open one. */
const PAGES: Record<Tab, (inspector: Inspector, live: Accessor<Engine>) => HTMLElement> = {
  Items: itemsTab,
  Behaviors: behaviorsTab,
  Input: inputTab,
  Log: logTab,
  Frames: framesTab,
  Test: testTab,
};

export function tabs(inspector: Inspector): HTMLElement[] {
  const { openTab } = inspector;
  const heads = TABS.map((tab) =>
    el(
      "div",
      {
        role: "tab",
        id: `tab-${tab}`,
        tabindex: () => (openTab.now() === tab ? 0 : -1),
        "aria-selected": () => openTab.now() === tab,
        "aria-controls": `page-${tab}`,
        onmousedown: (event) => event.preventDefault(),
        onclick: () => openTab.become(tab),
      },
      tab,
    ),
  );

  function onkeydown(event: KeyboardEvent): void {
    const at = TABS.indexOf(openTab.now());
    const to = { ArrowRight: (at + 1) % TABS.length, ArrowLeft: at - 1, Home: 0, End: -1 }[event.key];
    if (to === undefined) return;
    event.preventDefault();
    openTab.become(TABS.at(to)!);
    heads.at(to)!.focus();
  }

  const pages = TABS.map((tab) => {
    const due = createMemo(() => openTab.now() === tab && [inspector.glimpse()]);
    const live = (): Engine => (due(), untrack(inspector.glimpse));
    const traits = { role: "tabpanel", id: `page-${tab}`, "aria-labelledby": `tab-${tab}` };
    return el("div", { ...traits, hidden: () => openTab.now() !== tab }, PAGES[tab](inspector, live));
  });
  return [el("div", { role: "tablist", "aria-label": "Views", onkeydown }, ...heads), ...pages];
}
