// How the inspector puts items and values into words.
import { UNNAMED, type SceneNode } from "../core/sceneNode.js";

/** An item's name; or else its first tag, or its element. */
function titleOf({ name, tags, kind }: SceneNode): string {
  return name === UNNAMED ? (tags[0] ?? kind.name) : name;
}

/** With its number, which tells it from others of the same name. */
export function mention(node: SceneNode): string {
  return `${titleOf(node)}#${node.serial}`;
}

export function shorten(text: string, longest: number): string {
  return text.length > longest ? `${text.slice(0, longest)}…` : text;
}

/** To three decimals. */
export function tidy(value: number): number {
  return Number(value.toFixed(3));
}

/** As minutes, seconds and hundredths. */
export function clockTime(seconds: number): string {
  const hundredths = Math.round(seconds * 100);
  return `${Math.floor(hundredths / 6000)}:${((hundredths % 6000) / 100).toFixed(2).padStart(5, "0")}`;
}

export function counted(count: number, noun: string): string {
  return `${count.toLocaleString("en")} ${noun}${count === 1 ? "" : "s"}`;
}
