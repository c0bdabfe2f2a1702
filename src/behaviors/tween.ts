import type { Behavior } from "../core/behavior.js";
import * as check from "../core/checks.js";
import { NO_PAINT, toPaint, type Color, type Paint } from "../core/color.js";
import { PlayfieldError } from "../core/errors.js";
import type { Item } from "../core/item.js";
import { clamp } from "../core/math/index.js";
import type { SceneNode } from "../core/sceneNode.js";
import { suggest } from "../core/suggest.js";
import { Easer, type Easing } from "./easing.js";
import { Timed } from "./timing.js";

/** Where a field is to go: a number, a colour, or a function that gives the number from the one at the start. */
type Target = Color | ((from: number) => number);

/** A 3D item's `rotation` and `scale` also take their parts, as in `{ rotation: { x: 90 } }`. */
export type TweenFields = Readonly<Record<string, Target | { x?: Target; y?: Target; z?: Target }>>;

const COLOR_FIELDS = ["fill", "stroke", "tint"];
/** An easing that overshoots must not take a field to a value that it refuses. */
const FLOORS: Readonly<Record<string, number>> = {
  width: 0,
  height: 0,
  depth: 0,
  radius: 0,
  intensity: 0,
  range: 1e-6,
  viewHeight: 1e-6,
  strokeWidth: 0,
  padding: 0,
  smoothing: 0,
  zoom: 1e-6,
  fontSize: 1e-6,
  lineHeight: 1e-6,
};

type Fields = Record<string, unknown>;

/** One field on its way. A tween's tracks are a linked list, which saves an array for each. */
interface Track {
  readonly field: string;
  readonly target: Color;
  readonly next: Track | undefined;
  show(node: SceneNode, easer: Easer): void;
}

class NumberTrack implements Track {
  readonly field: string;
  readonly target: number;
  readonly next: Track | undefined;
  private readonly from: number;

  constructor(field: string, from: number, target: number, next: Track | undefined) {
    this.field = field;
    this.target = target;
    this.next = next;
    this.from = from;
  }

  // The usual fields are written to the node, by name: through an item's setter, V8 would box each value.
  show(node: SceneNode, { fraction }: Easer): void {
    const { field } = this;
    const value = this.from + (this.target - this.from) * fraction;
    node.willMove();
    if (field === "x") node.x = value;
    else if (field === "y") node.y = value;
    else if (field === "opacity") node.opacity = value < 0 ? 0 : value > 1 ? 1 : value;
    else if (field === "rotation") node.rotation = value;
    else if (field === "scale" && !node.kind.is3D) node.scale = value;
    else if (field === "scaleX") node.scaleX = value;
    else if (field === "scaleY") node.scaleY = value;
    else (node.item as unknown as Fields)[field] = Math.max(value, FLOORS[field] ?? -Infinity);
  }
}

class ColorTrack implements Track {
  readonly field: string;
  readonly target: Color;
  readonly next: Track | undefined;
  private readonly from: Paint;
  private readonly to: Paint;
  /** The item's own while the tween runs, and changed in place. */
  private readonly shown: { -readonly [Part in keyof Paint]: Paint[Part] };

  constructor(node: SceneNode, field: string, target: Color, next: Track | undefined) {
    this.field = field;
    this.target = target;
    this.next = next;
    this.from = { ...(node[field as "stroke"] ?? NO_PAINT) };
    this.to = toPaint(node, field, target);
    this.shown = { color: 0, rgb: 0, alpha: 0 };
  }

  show(node: SceneNode, easer: Easer): void {
    const { from, to, shown, field } = this;
    const fraction = clamp(easer.fraction, 0, 1);
    const alpha = from.alpha + (to.alpha - from.alpha) * fraction;
    // Weighted by alpha, as in CSS, so that a fade from transparent does not pass through grey.
    const share = alpha > 0 ? (to.alpha * fraction) / alpha : fraction;
    let rgb = 0;
    for (let shift = 0; shift < 24; shift += 8) {
      const start = (from.rgb >> shift) & 255;
      rgb |= (start + (((to.rgb >> shift) & 255) - start) * share + 0.5) << shift;
    }
    shown.rgb = rgb;
    shown.alpha = (alpha + 0.5) | 0;
    shown.color = shown.alpha === 255 ? rgb : `#${(rgb * 256 + shown.alpha).toString(16).padStart(8, "0")}`;
    if (field === "tint") node.tint = shown;
    else if (field === "fill") node.givenFill = shown;
    else node.stroke = shown;
  }
}

class Tween extends Timed {
  private readonly node: SceneNode;
  private readonly easer: Easer;
  private readonly tracks: Track | undefined;

  constructor(node: SceneNode, tracks: Track | undefined, seconds: number, easer: Easer) {
    super(seconds);
    this.node = node;
    this.easer = easer;
    this.tracks = tracks;
  }

  protected override advance(): void {
    const { easer, node } = this;
    easer.fraction = this.elapsed / this.seconds;
    easer.ease();
    if (!Number.isFinite(easer.fraction))
      check.finite(`tween on ${node.toString()}:`, "its easing's result", easer.fraction);
    for (let track = this.tracks; track; track = track.next) track.show(node, easer);
  }

  override finish(): void {
    const item = this.node.item as unknown as Fields;
    for (let track = this.tracks; track; track = track.next) item[track.field] = track.target;
  }
}

/** The names of the number and colour fields of an item's kind. */
function tweenableFields(item: Item): string[] {
  const names = [...COLOR_FIELDS];
  for (let kind: unknown = item; kind !== Object.prototype; kind = Object.getPrototypeOf(kind)) {
    for (const [name, field] of Object.entries(Object.getOwnPropertyDescriptors(kind))) {
      if ("set" in field && typeof (item as unknown as Fields)[name] === "number") names.push(name);
    }
  }
  return names;
}

function trackOf(item: Item, field: string, target: TweenFields[string], next: Track | undefined): Track | undefined {
  const { node } = item;
  if (node.kind.is3D && (field === "rotation" || (field === "scale" && typeof target === "object"))) {
    const parts = Object.entries(target && typeof target === "object" ? target : { y: target });
    return parts.reduce((rest, [axis, part]) => trackOf(item, field + axis.toUpperCase(), part, rest), next);
  }
  // A light's `color` and a scene's `background` are its `fill`.
  if ((field === "color" || field === "background") && field in item) return trackOf(item, "fill", target, next);
  if (COLOR_FIELDS.includes(field)) return new ColorTrack(node, field, target as Color, next);
  const from = (item as unknown as Fields)[field];
  if (typeof from !== "number") {
    const problem = `tween: ${node.toString()} has no number or colour field "${field}"`;
    throw new PlayfieldError("bad-argument", `${problem}. ${suggest(field, tweenableFields(item))}`);
  }
  const to = typeof target === "function" ? target(from) : (target as number);
  if (!Number.isFinite(to)) check.finite(`tween on ${node.toString()}:`, field, to);
  if (field === "rotation" || field.startsWith("scale")) node.turnedOrScaled = true;
  return new NumberTrack(field, from, to, next);
}

/** Takes number and colour fields from where they are to exactly their targets. The default easing is linear. */
export function tween(fields: TweenFields, seconds: number, easing: Easing = "linear"): Behavior {
  if (!fields || typeof fields !== "object") check.refuse("tween:", "fields", fields, "an object such as { x: 100 }");
  check.atLeast(0, "tween:", "seconds", seconds);
  const easer = new Easer("tween:", easing);
  const targets = Object.entries(fields).reverse();
  return (item) => {
    let tracks: Track | undefined;
    for (let i = 0; i < targets.length; i++) tracks = trackOf(item, targets[i]![0], targets[i]![1], tracks);
    const run = new Tween(item.node, tracks, seconds, easer);
    return seconds > 0 ? run : run.finish();
  };
}
