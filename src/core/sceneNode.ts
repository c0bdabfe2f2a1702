import type { Access } from "./access.js";
import type { Behavior, BehaviorTask } from "./behavior.js";
import type { CameraView } from "./cameraView.js";
import type { Capability } from "./capability.js";
import { BLACK_PAINT, NO_PAINT, WHITE_PAINT, type Paint } from "./color.js";
import type { Engine } from "./engine.js";
import type { EventHandlers } from "./events.js";
import { NONE, type Box, type Vector } from "./geometry.js";
import type { Blend, HitArea, Item } from "./item.js";
import { Scope } from "./scope.js";
import type { Task } from "./tasks.js";
import type { Moment } from "./transform.js";
import { Part, type Slot } from "./tree.js";

export const UNNAMED = "Unnamed";

/** What colliders and hit tests take an item to be. */
export type Outline = "box" | "circle" | "polygon" | "line";

/** Nodes from back to front, in one or more arrays. Disposed nodes may be among them. */
export type Runs = readonly (readonly SceneNode[])[];

/** What all items of one element have in common. */
export interface Kind {
  /** The element's name, for messages and snapshots. */
  readonly name: string;
  readonly outline: Outline;
  /** How the renderer draws the item. The simulation never looks inside. */
  readonly painter?: unknown;
  readonly is3D?: boolean;
  /** Of 3D items and their scene: throws if one of this kind cannot be the child, or the parent, as they mount. */
  readonly vet?: (node: SceneNode, parent: SceneNode) => void;
  /** Of 3D items: the upright box around one, on the screen. */
  readonly screenBox?: (node: SceneNode, moment?: Moment) => Box;
}

/** The effects on one item. */
export interface Effects {
  /** How the renderer draws an item that has them. */
  readonly painter: unknown;
  /** Whether a point in the space of the item's children is clipped away. */
  hides(point: Vector): boolean;
}

/**
 * The engine's side of an item. Items come in many classes, but their nodes all have this one shape,
 * which keeps the loops that visit every item monomorphic.
 */
export class SceneNode extends Part {
  // What the renderer reads of every node comes first, to share cache lines.
  readonly engine: Engine;
  readonly kind: Kind;
  shown = true;
  /** The children, unless they have changed since they were last listed. */
  private listed: readonly SceneNode[] | undefined = NONE;
  private sorted: Runs | undefined = NONE;
  x = 0;
  y = 0;
  /** The tick of the latest change of pose. The `from` fields hold the pose before it. */
  movedAt: number;
  /** The tick on which the node was made: it has no earlier pose to be drawn from. */
  readonly madeAt: number;
  // Fractions from the start, or V8 would have to lay out every node anew when the first one moves.
  fromX = 0.5;
  fromY = 0.5;
  /** False until the node is first rotated or scaled. */
  turnedOrScaled = false;
  /** The item's own box, in its own space. */
  left = 0;
  top = 0;
  width = 0;
  height = 0;
  opacity = 1;
  tint: Paint = WHITE_PAINT;
  blend: Blend | undefined = undefined;
  /** What the kind's painter draws: an image, a text, a path. */
  content: unknown = undefined;
  view: CameraView | undefined = undefined;
  effects: Effects | undefined = undefined;

  rotation = 0;
  scale = 1;
  scaleX = 1;
  scaleY = 1;
  fromRotation = 0;
  fromScaleX = 1;
  fromScaleY = 1;
  /** How many times the item has been teleported, which a body must not take for movement. */
  jumps = 0;

  readonly serial: number;
  item!: Item;
  parent: SceneNode | undefined = undefined;
  childSlot: Slot | undefined = undefined;
  capabilities: Set<Capability> | undefined = undefined;
  attached = false;
  paused = false;
  /** Paused, or beneath an item that is. */
  frozen = false;
  ownScope: Scope | undefined = undefined;
  updateTask: Task | undefined = undefined;
  handlers: EventHandlers | undefined = undefined;
  behaviors: Map<Behavior, BehaviorTask> | undefined = undefined;
  access: Access | undefined = undefined;

  name = UNNAMED;
  /** The name at mount, which the id keeps. */
  firstName = UNNAMED;
  tags: readonly string[] = NONE;
  zIndex = 0;
  /** Whether any child has had a `zIndex`. */
  layered = false;
  hitArea: HitArea | undefined = undefined;
  anchor: Vector | undefined = undefined;
  radius = 0;
  points: readonly Vector[] = NONE;
  /** Rises whenever the box, radius or points change. */
  shapeVersion = 0;
  givenFill: Paint | undefined = undefined;
  stroke: Paint | undefined = undefined;
  strokeWidth = 1;

  constructor(engine: Engine, kind: Kind) {
    super();
    this.engine = engine;
    this.kind = kind;
    this.serial = engine.nextSerial();
    this.movedAt = this.madeAt = engine.tick;
  }

  override get isNode(): boolean {
    return true;
  }

  get scope(): Scope {
    if (!this.ownScope) {
      this.ownScope = new Scope(this, false);
      // The scope is made on first use, which may be long after the item mounted.
      if (this.attached && this.madeAt !== this.engine.tick) this.ownScope.mountedAt = this.madeAt;
      if (this.disposed) this.ownScope.end();
    }
    return this.ownScope;
  }

  /** A shape with a stroke and no fill is an outline. */
  get fill(): Paint {
    return this.givenFill ?? (this.stroke ? NO_PAINT : BLACK_PAINT);
  }

  /** In JSX order. The array is never changed, so it is safe to walk while the tree changes. */
  get children(): readonly SceneNode[] {
    if (this.listed) return this.listed;
    const nodes: SceneNode[] = [];
    this.childSlot?.collect(nodes);
    return (this.listed = nodes.length > 0 ? nodes : NONE);
  }

  /** False too if the children have changed since they were last listed. */
  get knownChildless(): boolean {
    return this.listed === NONE;
  }

  get drawOrder(): Runs {
    return this.sorted ?? this.sortChildren();
  }

  private sortChildren(): Runs {
    if (this.layered) return (this.sorted = [this.children.toSorted((a, b) => a.zIndex - b.zIndex)]);
    const runs: SceneNode[][] = [];
    const rest: SceneNode[] = [];
    this.childSlot?.collect(rest, runs);
    runs.push(rest);
    return (this.sorted = runs);
  }

  /** Copies the item's own box. */
  boxInto(box: Box): Box {
    box.x = this.left;
    box.y = this.top;
    box.width = this.width;
    box.height = this.height;
    return box;
  }

  /** Whether the item and all above it are visible. */
  get seen(): boolean {
    return this.shown && (this.parent?.seen ?? true);
  }

  /** Whether this is `other`, or beneath it. */
  isWithin(other: SceneNode | undefined): boolean {
    return this === other || !!this.parent?.isWithin(other);
  }

  /** Whether the player can get at the item. */
  get reachable(): boolean {
    return this.attached && !this.frozen && this.seen;
  }

  /** Calls one of the item's handlers, if it has it and is in the scene. */
  tell(name: keyof EventHandlers, event: object): void {
    const handler = this.handlers?.[name] as ((event: object) => void) | undefined;
    if (handler && this.attached) this.engine.call(this.scope, handler, { ...event, item: this.item });
  }

  childrenChanged(): void {
    this.listed = undefined;
    this.orderChanged();
  }

  orderChanged(): void {
    this.sorted = undefined;
    this.engine.changed = true;
  }

  /** Call before changing the pose. The first change in a tick keeps the pose before it, for drawing between steps. */
  willMove(): void {
    const { engine } = this;
    if (this.movedAt === engine.tick) return;
    this.movedAt = engine.tick;
    this.fromX = this.x;
    this.fromY = this.y;
    if (this.turnedOrScaled) {
      this.fromRotation = this.rotation;
      this.fromScaleX = this.scale * this.scaleX;
      this.fromScaleY = this.scale * this.scaleY;
    }
    engine.changed = true;
  }

  setParent(parent: SceneNode | undefined): void {
    this.parent = this.disposed ? undefined : parent;
    if (parent && this.zIndex !== 0) parent.layered = true;
    this.refresh();
  }

  collect(nodes: SceneNode[]): void {
    if (!this.disposed) nodes.push(this);
  }

  /** Brings `attached` and `frozen` up to date, here and beneath. */
  refresh(): void {
    const { engine, parent } = this;
    const isRoot = this === engine.root;
    const attached = !this.disposed && (parent ? parent.attached : isRoot);
    const frozen = this.paused || (parent?.frozen ?? false);
    if (attached === this.attached && frozen === this.frozen) return;
    if (attached !== this.attached && !isRoot) engine.itemCount += attached ? 1 : -1;
    if (attached !== this.attached) engine.byName.delete(this.name);
    this.attached = attached;
    this.frozen = frozen;
    this.capabilities?.forEach((capability) => capability.refresh());
    this.ownScope?.refresh();
    for (const child of this.children) child.refresh();
  }

  dispose(): void {
    if (this.disposed) return;
    this.disposed = true;
    this.parent?.childrenChanged();
    this.ownScope?.end();
    this.setParent(undefined);
    this.item.unmounted();
  }

  /** The item as an error message names it. */
  override toString(): string {
    const named = this.name !== UNNAMED;
    const detail = named ? ` name="${this.name}"` : this.tags.length > 0 ? ` tags="${this.tags.join(" ")}"` : "";
    const place = !named && this.parent?.parent ? ` in ${this.parent.toString()}` : "";
    return `<${this.kind.name}${detail}>${place}`;
  }
}
