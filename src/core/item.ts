import { ACCESS_CHECKS, accessOf, type AccessFields } from "./access.js";
import { runBehavior, setBehaviors, type Behavior, type BehaviorList } from "./behavior.js";
import * as check from "./checks.js";
import { toPaint, type Color, type Paint } from "./color.js";
import { leftOut } from "./errors.js";
import { HANDLER_NAMES, type EventHandlers } from "./events.js";
import type { Flags } from "./flags.js";
import { ORIGIN, type Vector } from "./geometry.js";
import { clamp } from "./math/index.js";
import { Matrix } from "./matrix.js";
import type { SceneNode } from "./sceneNode.js";
import { Task } from "./tasks.js";
import { worldMatrix } from "./transform.js";
import { xmlElement } from "./xml.js";

const BLENDS = ["normal", "add", "multiply", "screen"] as const;
/** How an item's colours combine with what is behind it. */
export type Blend = (typeof BLENDS)[number];

const HIT_AREAS = ["box", "shape", "none"] as const;
/** Where the pointer finds an item: in its box, only on its shape, or neither on it nor on its children. */
export type HitArea = (typeof HIT_AREAS)[number];

const ACCESS_DEFAULTS: AccessFields = { focusable: false, description: "" };

/** A size that the item works out for itself. */
export const AUTO = -1;

/** Parses a colour, unless it is the one already there: code often sets the same one on every step. */
function repaint(node: SceneNode, name: string, paint: Paint | undefined, color: Color): Paint {
  node.engine.changed = true;
  return paint?.color === color ? paint : toPaint(node, name, color);
}

// eslint-disable-next-line @typescript-eslint/no-unsafe-declaration-merging -- the static block defines these
export interface Item extends EventHandlers, AccessFields {
  /** Of a `<Polygon>` or `<Line>`. */
  points?: readonly Vector[];
  /** Of a `<Text>`. */
  text?: string;
}

/**
 * One thing in a game. Each prop of its element is a field here, which code may change on any step.
 * A field refuses a bad value with a `PlayfieldError`, and keeps the one it had.
 */
// eslint-disable-next-line @typescript-eslint/no-unsafe-declaration-merging -- as above
export class Item {
  /** @internal */
  readonly node: SceneNode;
  /** @internal */
  protected givenWidth = AUTO;
  /** @internal */
  protected givenHeight = AUTO;

  static {
    for (const name of HANDLER_NAMES) {
      Object.defineProperty(this.prototype, name, {
        get(this: Item) {
          return this.node.handlers?.[name];
        },
        set(this: Item, handler: (() => void) | undefined) {
          const { node } = this;
          (node.handlers ??= {})[name] = handler ? check.callable(node, name, handler) : undefined;
          node.engine.handled.add(name);
        },
      });
    }
    for (const name of Object.keys(ACCESS_CHECKS) as (keyof AccessFields)[]) {
      Object.defineProperty(this.prototype, name, {
        get(this: Item) {
          return this.node.access?.fields[name] ?? ACCESS_DEFAULTS[name];
        },
        set(this: Item, value: never) {
          accessOf(this.node).set(name, value === undefined ? value : ACCESS_CHECKS[name](this.node, name, value));
        },
      });
    }
  }

  /** @internal */
  constructor(node: SceneNode) {
    this.node = node;
    node.item = this;
  }

  /** Unique in its game: the name the item was mounted with, and a rising number. */
  get id(): string {
    return `${this.node.firstName}#${this.node.serial}`;
  }

  /** The element that made the item, such as `"Rect"`. */
  get kind(): string {
    return this.node.kind.name;
  }

  /** Whether the item is in the scene: mounted, and not held back by `<Suspense>`. */
  get attached(): boolean {
    return this.node.attached;
  }

  /** The item around it; nothing for the root. */
  get parent(): Item | undefined {
    return this.node.parent?.item;
  }

  /** In JSX order. */
  get children(): Item[] {
    return this.node.children.map((child) => child.item);
  }

  get name(): string {
    return this.node.name;
  }
  set name(value: string) {
    const { node } = this;
    node.engine.byName.delete(node.name);
    node.name = check.string(node, "name", value);
    node.engine.byName.delete(value);
    if (!node.slot) node.firstName = value;
  }

  get tags(): readonly string[] {
    return this.node.tags;
  }
  set tags(value: readonly string[]) {
    this.node.tags = check.strings(this.node, "tags", value);
  }

  get x(): number {
    return this.node.x;
  }
  set x(value: number) {
    const { node } = this;
    if (!Number.isFinite(value)) check.finite(node, "x", value);
    node.willMove();
    node.x = value;
  }

  get y(): number {
    return this.node.y;
  }
  set y(value: number) {
    const { node } = this;
    if (!Number.isFinite(value)) check.finite(node, "y", value);
    node.willMove();
    node.y = value;
  }

  get rotation(): number {
    return this.node.rotation;
  }
  set rotation(value: number) {
    if (!Number.isFinite(value)) check.finite(this.node, "rotation", value);
    this.willTurnOrScale().rotation = value;
  }

  get scale(): number {
    return this.node.scale;
  }
  set scale(value: number) {
    if (!Number.isFinite(value)) check.finite(this.node, "scale", value);
    this.willTurnOrScale().scale = value;
  }

  get scaleX(): number {
    return this.node.scaleX;
  }
  set scaleX(value: number) {
    if (!Number.isFinite(value)) check.finite(this.node, "scaleX", value);
    this.willTurnOrScale().scaleX = value;
  }

  get scaleY(): number {
    return this.node.scaleY;
  }
  set scaleY(value: number) {
    if (!Number.isFinite(value)) check.finite(this.node, "scaleY", value);
    this.willTurnOrScale().scaleY = value;
  }

  get anchor(): Readonly<Vector> {
    return this.node.anchor ?? { x: 0.5, y: 0.5 };
  }
  set anchor(value: Vector | undefined) {
    this.node.anchor = value === undefined ? value : check.vector(this.node, "anchor", value);
    this.layOut();
  }

  /** Of the item's own box, before scaling. */
  get width(): number {
    return this.node.width;
  }
  set width(value: number | undefined) {
    this.givenWidth = this.checkSize("width", value);
    this.layOut();
  }

  get height(): number {
    return this.node.height;
  }
  set height(value: number | undefined) {
    this.givenHeight = this.checkSize("height", value);
    this.layOut();
  }

  /** Of a `<Circle>`, or of a `<Rect>`'s corners. */
  get radius(): number {
    return this.node.radius;
  }
  set radius(value: number) {
    this.node.radius = check.atLeast(0, this.node, "radius", value);
    this.layOut();
  }

  get opacity(): number {
    return this.node.opacity;
  }
  set opacity(value: number) {
    const { node } = this;
    if (!Number.isFinite(value)) check.finite(node, "opacity", value);
    node.opacity = clamp(value, 0, 1);
    node.engine.changed = true;
  }

  get visible(): boolean {
    return this.node.shown;
  }
  set visible(value: boolean) {
    this.node.shown = check.flag(this.node, "visible", value);
    this.node.engine.changed = true;
  }

  get zIndex(): number {
    return this.node.zIndex;
  }
  set zIndex(value: number) {
    const { node } = this;
    if (value === node.zIndex) return;
    node.zIndex = check.finite(node, "zIndex", value);
    if (node.parent) node.parent.layered = true;
    node.parent?.orderChanged();
  }

  get blend(): Blend {
    return this.node.blend ?? "normal";
  }
  set blend(value: Blend | undefined) {
    this.node.blend = value === undefined ? value : check.oneOf(BLENDS, this.node, "blend", value);
    this.node.engine.changed = true;
  }

  get tint(): Color {
    return this.node.tint.color;
  }
  set tint(value: Color) {
    this.node.tint = repaint(this.node, "tint", this.node.tint, value);
  }

  get fill(): Color {
    return this.node.fill.color;
  }
  set fill(value: Color | undefined) {
    const { node } = this;
    node.givenFill = value === undefined ? value : repaint(node, "fill", node.givenFill, value);
    node.engine.changed = true;
  }

  get stroke(): Color | undefined {
    return this.node.stroke?.color;
  }
  set stroke(value: Color | undefined) {
    const { node } = this;
    node.stroke = value === undefined ? value : repaint(node, "stroke", node.stroke, value);
    node.engine.changed = true;
  }

  get strokeWidth(): number {
    return this.node.strokeWidth;
  }
  set strokeWidth(value: number) {
    this.node.strokeWidth = check.atLeast(0, this.node, "strokeWidth", value);
    this.node.engine.changed = true;
  }

  get hitArea(): HitArea {
    return this.node.hitArea ?? (this.node.kind.outline === "line" ? "shape" : "box");
  }
  set hitArea(value: HitArea | undefined) {
    this.node.hitArea = value === undefined ? value : check.oneOf(HIT_AREAS, this.node, "hitArea", value);
  }

  get paused(): boolean {
    return this.node.paused;
  }
  set paused(value: boolean) {
    this.node.paused = check.flag(this.node, "paused", value);
    this.node.refresh();
  }

  get onUpdate(): ((item: Item, dt: number) => void) | undefined {
    return this.node.updateTask?.callback;
  }
  set onUpdate(callback: ((item: Item, dt: number) => void) | undefined) {
    const { node } = this;
    if (!callback) {
      node.updateTask?.end();
      node.updateTask = undefined;
      return;
    }
    check.callable(node, "onUpdate", callback);
    node.updateTask ??= new Task(node.engine.updates, node.serial, this, callback).join(node.scope);
    node.updateTask.callback = callback;
  }

  get behaviors(): BehaviorList {
    return [...(this.node.behaviors?.keys() ?? [])];
  }
  set behaviors(list: BehaviorList) {
    if ((globalThis as Flags).__PLAYFIELD_WITHOUT_BEHAVIORS__) throw leftOut("A behavior", "behaviors");
    if (!Array.isArray(list)) check.refuse(this.node, "behaviors", list, "an array", "Put it in [brackets].");
    setBehaviors(this.node, list);
  }

  /** Starts a behavior at once, beside any others. Call the result to cancel it. */
  run(behavior: Behavior): () => void {
    if ((globalThis as Flags).__PLAYFIELD_WITHOUT_BEHAVIORS__) throw leftOut("A behavior", "behaviors");
    return runBehavior(this.node, behavior);
  }

  /** Where a point of the item's own space is in the world. Without a point: where the item is. */
  toWorld(point: Vector = ORIGIN): Vector {
    return worldMatrix(new Matrix(), this.node).apply(check.vector("toWorld:", "point", point));
  }

  /** Where a point of the world is in the item's own space. */
  toLocal(point: Vector): Vector {
    return worldMatrix(new Matrix(), this.node).undo(check.vector("toLocal:", "point", point));
  }

  /** Moves the item without drawing it on the way there. */
  teleport(x: number, y: number): void {
    const { node } = this;
    check.finite(node, "y", y);
    this.x = x;
    this.y = y;
    node.fromX = x;
    node.fromY = y;
    node.jumps++;
  }

  /** The item's own state as plain data, without its children. */
  toJSON(): ItemState {
    if (this.node.engine.terse) return {} as ItemState;
    const { kind, name, tags, x, y, rotation, scale, scaleX, scaleY, width, height, radius } = this;
    const { opacity, visible, zIndex, paused, node } = this;
    const { anchor, blend, tint, fill, stroke, strokeWidth } = this;
    const look = node.kind.painter ? { fill, stroke, strokeWidth } : undefined;
    const pose = { x, y, rotation, scale, scaleX, scaleY, anchor };
    return { kind, name, tags, ...pose, width, height, radius, opacity, visible, zIndex, paused, blend, tint, ...look };
  }

  /**
   * For a kind that comes in thousands: what its `toJSON` adds, in any form that is quick to make. For checksums.
   * @internal
   */
  ownFields?(): unknown;

  /** The item and everything beneath it, as indented XML with the fields as attributes. */
  toXML(): string {
    const { kind, ...fields } = this.toJSON();
    return xmlElement(
      kind,
      fields,
      this.children.map((child) => child.toXML()),
    );
  }

  /**
   * Called when the item's children have changed.
   * @internal
   */
  childrenPlaced(): void {}

  /**
   * Frees what the item's kind holds.
   * @internal
   */
  unmounted(): void {}

  /**
   * Works out the item's box. Kinds with a size of their own override it.
   * @internal
   */
  protected layOut(): void {
    const { node } = this;
    if (node.kind.outline === "circle") this.setBox(2 * node.radius, 2 * node.radius);
    else this.setBox(Math.max(0, this.givenWidth), Math.max(0, this.givenHeight));
  }

  /** @internal */
  protected setBox(width: number, height: number): void {
    const { node } = this;
    node.width = width;
    node.height = height;
    node.left = 0 - width * (node.anchor?.x ?? 0.5);
    node.top = 0 - height * (node.anchor?.y ?? 0.5);
    node.shapeVersion++;
    node.engine.changed = true;
  }

  private checkSize(name: string, value: number | undefined): number {
    const { node } = this;
    if (value === undefined) return AUTO;
    if (node.kind.outline !== "box") {
      check.refuse(node, name, value, "left to the shape", "Set its radius, points or scale.");
    }
    return check.atLeast(0, node, name, value);
  }

  private willTurnOrScale(): SceneNode {
    const { node } = this;
    node.willMove();
    node.turnedOrScaled = true;
    return node;
  }
}

/** An item's fields as plain data. Each kind adds its own, such as `text`. */
export interface ItemState {
  readonly kind: string;
  readonly name: string;
  readonly x: number;
  readonly y: number;
  readonly [field: string]: unknown;
}
