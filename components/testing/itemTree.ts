import { Collider } from "../../src/collision/collider.js";
import type { Capability } from "../../src/core/capability.js";
import type { Item } from "../../src/core/item.js";
import { TextItem } from "../../src/core/textItem.js";
import type { ItemKind } from "../main/mount.js";

type Fields = Readonly<Record<string, unknown>>;

/** Decimal places. Enough to see a move, and few enough to hide rounding. */
export const DEFAULT_DIGITS = 2;

/** What fields read as when their element gives them no default. */
const UNSET: Fields = { anchor: { x: 0.5, y: 0.5 }, blend: "normal", width: 0, height: 0, focused: false };
const UPRIGHT = { x: 0, y: 0, z: 0 };
const PLAIN_COLLIDER: Fields = { layer: "default", priority: 1 };
/** The state of a body, character or joint that is worth a look, and its value when there is nothing to see. */
const AT_REST: Fields = { type: "dynamic", velocity: 0, angularVelocity: 0, grounded: false, broken: false };

export function literal(value: unknown, digits: number): string {
  if (typeof value === "number") return String(Number(value.toFixed(digits)) + 0);
  if (Array.isArray(value)) return `[${value.map((part) => literal(part, digits)).join(", ")}]`;
  if (!value || typeof value !== "object") return JSON.stringify(value) ?? "undefined";
  const entries = Object.entries(value).filter(([, part]) => part !== undefined);
  return `{ ${entries.map(([key, part]) => `${key}: ${literal(part, digits)}`).join(", ")} }`;
}

function attribute(name: string, value: unknown, digits: number): string {
  if (value === true) return ` ${name}`;
  if (/^(fill|stroke|tint|color|background)$/.test(name) && typeof value === "number")
    return ` ${name}={0x${value.toString(16).padStart(6, "0")}}`;
  const text = literal(value, digits);
  return typeof value === "string" && !text.includes("\\") ? ` ${name}=${text}` : ` ${name}={${text}}`;
}

function attributes(fields: Fields, usual: Fields, digits: number): string {
  return Object.entries(fields)
    .filter(([name, value]) => value !== undefined && literal(value, digits) !== literal(usual[name], digits))
    .map(([name, value]) => attribute(name, value, digits))
    .join("");
}

/** The rest of a file's URL differs from machine to machine. */
export function fileName(url: string): string {
  return /^(data|blob):/.exec(url)?.[0] ?? url.replace(/[?#].*/, "").replace(/.*[/\\]/, "");
}

/** The fields that are props of the item's element, less those that it works out for itself. */
function propsOf(item: Item, defaults: Fields): Fields {
  const { node } = item;
  const props = Object.fromEntries(Object.entries(item.toJSON()).filter(([name]) => name in defaults));
  if (typeof props.src === "string") props.src = fileName(props.src);
  if (!node.kind.is3D && !node.givenFill) props.fill = undefined;
  if (item instanceof TextItem) {
    props.width = item.wrapWidth === Infinity ? undefined : item.width;
    props.height = item.fixedHeight;
  }
  if ("zoom" in defaults && !node.kind.is3D) [props.zoom, props.scale] = [props.scale, undefined];
  return { ...props, focused: node.engine.focus?.current === node };
}

function opening(item: Item, digits: number): string {
  const { defaults = {}, is3D } = item.node.kind as Partial<ItemKind>;
  const given = Object.fromEntries(Object.entries(defaults).filter(([, value]) => value !== undefined));
  const usual = { ...UNSET, ...given, ...(is3D && { rotation: UPRIGHT }) };
  return `<${item.kind}${attributes(propsOf(item, defaults), usual, digits)}`;
}

function capabilityLines(capability: Capability, digits: number): string[] {
  // Not an element of the scene, like the collider that a body gives itself.
  if (!capability.slot) return [];
  if (capability instanceof Collider) {
    const { layerName: layer, maskNames: mask, rank: priority } = capability;
    return [`<Collider${attributes({ layer, mask, priority }, PLAIN_COLLIDER, digits)} />`];
  }
  const state = capability.describe?.() as Fields | undefined;
  if (typeof state?.kind !== "string") return [];
  const isStill = (value: unknown): boolean => typeof value === "object" && !/[1-9]/.test(literal(value, digits));
  const shown = Object.entries(state).filter(([name, value]) => name in AT_REST && !isStill(value));
  return [`<${state.kind}${attributes(Object.fromEntries(shown), AT_REST, digits)} />`];
}

function contentLines(item: Item, digits: number): string[] {
  // Sorted, since their own order is that in which they were switched on.
  const capabilities = [...(item.node.capabilities ?? [])].flatMap((part) => capabilityLines(part, digits)).sort();
  return [...capabilities, ...item.children.flatMap((child) => itemLines(child, digits))];
}

function itemLines(item: Item, digits: number): string[] {
  const content = contentLines(item, digits).map((line) => `  ${line}`);
  return content.length > 0 ? [`${opening(item, digits)}>`, ...content, `</${item.kind}>`] : [tagOf(item, digits)];
}

/** An item without its children, on one line. */
export function tagOf(item: Item, digits = DEFAULT_DIGITS): string {
  return `${opening(item, digits)} />`;
}

/** An item and all beneath it, as the JSX that would make them as they are now. Of the root, only what is beneath it. */
export function treeOf(item: Item, digits: number): string {
  return (item.node === item.node.engine.root ? contentLines : itemLines)(item, digits).join("\n");
}
