import { createSignal, type Accessor } from "solid-js";
import { toPaint, type Color } from "../../src/core/color.js";
import type { Json } from "../../src/core/events.js";
import { tidy } from "../../src/devtools/wording.js";
import { el, onEach, typedIn } from "./dom.js";

/** Decides a field's controls. The last two show and take JSON, or for a colour its text. */
export type FieldType = "switch" | "number" | "words" | "vector" | "colour" | "data";

type Commit = (value: Json) => Promise<void>;

const COLOURS = /^(fill|stroke|tint|color|background)$/;
/** Fields that live near 1, which an arrow key changes by a tenth. */
const FRACTIONAL = /^(opacity|scale|zoom|anchor|friction|restitution|damping|speed)/;

export function typeOfField(name: string, value: unknown): FieldType {
  if (COLOURS.test(name)) return "colour";
  if (typeof value === "boolean") return "switch";
  if (typeof value === "number") return "number";
  if (typeof value === "string") return "words";
  const isVector = !!value && /^x,y(,z)?$/.test(Object.keys(value).join());
  return isVector ? "vector" : "data";
}

function hex(rgb: number): string {
  return `#${rgb.toString(16).padStart(6, "0")}`;
}

export function showValue(type: FieldType, value: unknown): string {
  if (typeof value === "number") return type === "colour" ? hex(value) : String(tidy(value));
  if (typeof value === "string") return value;
  return JSON.stringify(value, (_, part: unknown) => (typeof part === "number" ? tidy(part) : part)) ?? "";
}

/** What cannot be read stays text, for the field to refuse in its own words. */
function readValue(type: FieldType, text: string): Json {
  if (type === "words") return text;
  if (!text.trim()) return null;
  if (type === "number") return Number.isFinite(Number(text)) ? Number(text) + 0 : text;
  try {
    return type === "colour" ? text.trim() : (JSON.parse(text) as Json);
  } catch {
    return text;
  }
}

function textControl(
  name: string,
  label: string,
  type: FieldType,
  value: Accessor<unknown>,
  commit: Commit,
): HTMLElement {
  const [typing, setTyping] = createSignal(false);
  const shown = (): string => showValue(type, value());
  const submit = (text: string): void => void commit(readValue(type, text)).then(() => (control.value = shown()));
  // An <input> would drop a text's line breaks.
  const control = el(name === "text" ? "textarea" : "input", {
    "aria-label": label,
    spellcheck: "false",
    autocomplete: "off",
    onfocus: () => setTyping(true),
    onblur: () => setTyping(false),
    onchange: (event) => submit(typedIn(event)),
    onkeydown(event) {
      const sign = { ArrowUp: 1, ArrowDown: -1 }[event.key];
      if (event.key === "Escape" && control.value !== shown()) control.value = shown();
      else if (event.key === "Enter" && name === "text" && !event.shiftKey) submit(control.value);
      else if (sign && type === "number")
        submit(String(tidy(Number(value()) + sign * (FRACTIONAL.test(name) ? 0.1 : 1) * (event.shiftKey ? 10 : 1))));
      else return;
      event.preventDefault();
    },
  });
  onEach(
    () => (typing() ? undefined : shown()),
    (text) => text === undefined || (control.value = text),
  );
  return control;
}

/** The controls that show a field and change it. `label` is what a screen reader calls them. */
export function fieldControls(
  name: string,
  label: string,
  type: FieldType,
  value: Accessor<unknown>,
  commit: Commit,
): HTMLElement[] {
  if (type === "switch") {
    const box = el("input", { type: "checkbox", "aria-label": label, onchange: () => void commit(box.checked) });
    onEach(value, (on) => (box.checked = !!on));
    return [box];
  }
  if (type === "vector") {
    const vector = (): Record<string, number> => value() as Record<string, number>;
    return Object.keys(vector()).map((axis) => {
      const commitPart: Commit = (part) => commit({ ...vector(), [axis]: part });
      return textControl(name, `${label} ${axis}`, "number", () => vector()?.[axis], commitPart);
    });
  }
  const control = textControl(name, label, type, value, commit);
  if (type !== "colour") return [control];
  const swatch = el("input", {
    type: "color",
    "aria-label": `Choose ${label}`,
    class: () => (value() === undefined ? "unset" : undefined),
    onchange: (event) => void commit(typedIn(event)),
  });
  onEach(value, (colour) => (swatch.value = hex(colour ? toPaint("", name, colour as Color).rgb : 0)));
  return [swatch, control];
}
