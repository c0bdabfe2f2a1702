import { createMemo, untrack, type Accessor } from "solid-js";
import type { Engine } from "../../src/core/engine.js";
import { listActivities } from "../../src/devtools/activities.js";
import { holdersOf, isEditable, type Holder } from "../../src/devtools/edits.js";
import { mention } from "../../src/devtools/wording.js";
import { activityCells } from "./behaviorsTab.js";
import { el, onEach, withEach } from "./dom.js";
import { fieldControls, showValue, typeOfField } from "./fieldEditor.js";
import type { Inspector } from "./inspector.js";

/** Of one item; the Behaviors tab has them all. */
const MOST_ACTIVITIES = 20;
/** Shown first, being those most often wanted. */
const LEADING = ["text", "x", "y", "z", "width", "height", "depth", "rotation", "fill", "velocity", "angularVelocity"];

function namesOf({ values }: Holder): string[] {
  const names = Object.keys(values).filter((name) => name !== "kind");
  // Those that take a whole row go last, and so leave no gaps.
  const isWide = (name: string): number => +/vector|data/.test(typeOfField(name, values[name]));
  names.sort((one, other) => isWide(one) - isWide(other));
  return [...new Set([...LEADING.filter((name) => names.includes(name)), ...names])];
}

function fieldGrid(inspector: Inspector, holders: Accessor<Holder[]>, index: number): HTMLElement[] {
  const holder = holders()[index]!;
  const heading = index > 0 ? String(holder.values.kind) : "";
  const rows = namesOf(holder).map((name) => {
    const value = createMemo(() => holders()[index]?.values[name]);
    const type = typeOfField(name, holder.values[name]);
    const controls = isEditable(holder, name)
      ? fieldControls(name, `${heading} ${name}`.trim(), type, value, (to) => inspector.editField(index, name, to))
      : [el("span", { class: "fixed" }, () => showValue(type, value()))];
    return el("div", { class: `field ${type}` }, el("span", { title: name }, name), ...controls);
  });
  return [...(heading ? [el("h3", {}, heading)] : []), el("div", { class: "fields" }, ...rows)];
}

/** The chosen item's behaviors and fields, and those of its body or joint. */
export function itemDetails(inspector: Inspector, live: Accessor<Engine>): HTMLElement {
  const node = createMemo(() => live() && inspector.chosenNode(), undefined, { equals: false });
  const holders = createMemo(() => (node() ? holdersOf(node()!) : []));
  // The controls are remade only when other ones are needed, so that they keep the focus while values change.
  const outline = createMemo(() => {
    const types = holders().map(({ values }) =>
      Object.entries(values).map(([name, value]) => name + typeOfField(name, value)),
    );
    return `${node()?.serial} ${types.join()}`;
  });
  const grids = el("div");
  onEach(
    () => (outline(), untrack(() => holders().flatMap((_, index) => fieldGrid(inspector, holders, index)))),
    (parts) => grids.replaceChildren(...parts),
  );

  const activities = (): ReturnType<typeof listActivities> =>
    node() ? listActivities(node()!, false).slice(0, MOST_ACTIVITIES) : [];
  const absence = (): string =>
    inspector.chosenSerial.now() === undefined
      ? "Choose an item in the tree, or pick one in the picture."
      : `Item #${inspector.chosenSerial.now()} is not in the scene at this step.`;
  return el(
    "div",
    { class: "details" },
    el("p", { class: "empty", hidden: () => !!node() }, absence),
    el(
      "h2",
      { hidden: () => !node() },
      () => (node() ? mention(node()!) : ""),
      el("span", { class: "faint" }, () => ` <${node()?.kind.name}>`),
    ),
    withEach(el("div"), activities, (activity) => el("div", { class: "line" }, ...activityCells(activity))),
    grids,
  );
}
