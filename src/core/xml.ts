import { quote } from "./errors.js";

function escape(value: unknown): string {
  const text = typeof value === "string" ? value : quote(value, Infinity);
  // XML has no way to spell the other control characters, or half of a surrogate pair.
  return text
    .replace(/[^\t\n\r -\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu, "\ufffd")
    .replace(/[&<>"\t\n\r]/g, (character) => `&#${character.charCodeAt(0)};`);
}

/** One element, around its children's XML. An attribute that is not a string is written as JSON. */
export function xmlElement(tag: string, attributes: object, children: readonly string[]): string {
  const pairs = Object.entries(attributes).map(([name, value]) =>
    value === undefined ? "" : ` ${name}="${escape(value)}"`,
  );
  const inside = children.map((child) => `\n${child}`.replaceAll("\n", "\n  ")).join("");
  return `<${tag}${pairs.join("")}${inside ? `>${inside}\n</${tag}>` : "/>"}`;
}
