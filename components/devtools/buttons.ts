import type { Accessor } from "solid-js";
import type { SceneNode } from "../../src/core/sceneNode.js";
import { mention } from "../../src/devtools/wording.js";
import { el, onEach, typedIn, type Child, type Traits } from "./dom.js";
import type { Inspector } from "./inspector.js";

/** Outlines, on a grid of 16 by 16. */
const PATHS = {
  inspector: "M7 2.5a4.5 4.5 0 1 0 0 9a4.5 4.5 0 0 0 0-9M10.3 10.3L14 14M6 5.3v3.4L8.8 7z",
  crosshair: "M6 13H3a1 1 0 0 1-1-1V3a1 1 0 0 1 1-1h9a1 1 0 0 1 1 1v3M7.5 7.5L14.5 10l-3 1.5l-1.5 3z",
  shapes: "M2 6.5h7.5V14H2zM10 2a4 4 0 1 0 0 8a4 4 0 0 0 0-8",
  nested: "M1.5 1.5h13v13h-13zM4 4h4v4H4zM9.5 9.5H12V12H9.5z",
  triangle: "M4.5 2.8v10.4L13 8z",
  bars: "M4.5 3h1.5v10H4.5zM10 3h1.5v10H10z",
  forwards: "M3.5 3.5v9L10 8zM12.5 3.5v9",
  backwards: "M12.5 3.5v9L6 8zM3.5 3.5v9",
  download: "M8 2v8M4.8 7L8 10.2L11.2 7M2.5 11.5v2h11v-2",
  folder: "M1.5 3.5h4.5l1.5 2h7v7.5h-13z",
  again: "M3 8a5 5 0 1 0 1.7-3.8L2.5 6M2.5 2.5V6H6",
  cross: "M4 4l8 8M12 4l-8 8",
  chevron: "M6 4l4 4l-4 4",
  bin: "M2.5 4.5h11M6 4.5V2.5h4v2M4 4.5l.7 9h6.6l.7-9",
};

export type IconName = keyof typeof PATHS;
type Live<T> = T | Accessor<T>;

function svgElement(tag: string, attributes: Record<string, string>): SVGElement {
  const element = document.createElementNS("http://www.w3.org/2000/svg", tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
  return element;
}

export function icon(name: Live<IconName>): SVGElement {
  const pen = { fill: "none", stroke: "currentColor", "stroke-width": "1.4" };
  const corners = { "stroke-linejoin": "round", "stroke-linecap": "round" };
  const svg = svgElement("svg", { viewBox: "0 0 16 16", width: "16", height: "16", "aria-hidden": "true" });
  const path = svg.appendChild(svgElement("path", { ...pen, ...corners }));
  onEach(typeof name === "function" ? name : () => name, (latest) => path.setAttribute("d", PATHS[latest]));
  return svg;
}

/** A click on it leaves the focus, and so the keys, with the game. */
export function button(traits: Traits, ...children: Child[]): HTMLButtonElement {
  return el("button", { type: "button", onmousedown: (event) => event.preventDefault(), ...traits }, ...children);
}

export function iconButton(
  name: Live<IconName>,
  label: Live<string>,
  onclick: () => void,
  traits?: Traits,
): HTMLButtonElement {
  return button({ class: "icon", "aria-label": label, title: label, onclick, ...traits }, icon(name));
}

export function searchBox(label: string, onType: (words: string) => void, placeholder = "Filter"): HTMLInputElement {
  return el("input", { type: "search", placeholder, "aria-label": label, oninput: (event) => onType(typedIn(event)) });
}

/** Names an item, and leads to it in the tree. */
export function itemLink(inspector: Inspector, node: Accessor<SceneNode | undefined>): HTMLButtonElement {
  const traits: Traits = {
    class: "link",
    hidden: () => !node(),
    onclick: () => inspector.revealItem(node()!.serial),
    onpointerenter: () => inspector.pointedAt.become(node()),
    onpointerleave: () => inspector.pointedAt.become(undefined),
  };
  return button(traits, () => (node() ? mention(node()!) : ""));
}
