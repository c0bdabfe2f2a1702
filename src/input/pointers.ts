import { Subject, type Observable } from "rxjs";
import { cameraOf, type CameraView } from "../core/cameraView.js";
import type { Engine } from "../core/engine.js";
import type { EventHandlers, GamePointerEvent, GameWheelEvent, MouseButton } from "../core/events.js";
import { NONE, type Vector } from "../core/geometry.js";
import type { SceneNode } from "../core/sceneNode.js";
import { PressCounter, type Buttons, type Edge } from "./buttons.js";
import { HitTest } from "./hitTest.js";
import type { PointerInput, StreamOf } from "./input.js";
import { InputSystem } from "./inputSystem.js";
import { LastDevice } from "./lastDevice.js";
import type { PointerPlace, PointerRecord } from "./queue.js";

type PointerHandler = Extract<keyof EventHandlers, `onPointer${string}` | "onClick" | "onDrag" | "onWheel">;

/** On the screen. A press that drags its item further than this is not a click. */
const CLICK_SLOP = 8;

interface Press {
  readonly at: Vector;
  readonly node: SceneNode | undefined;
  readonly view: CameraView | undefined;
  readonly count: number;
  dragged: boolean;
}

/** One mouse, finger or pen. */
interface Pointer {
  place: PointerPlace;
  readonly presses: Map<MouseButton, Press>;
  /** The item under it and that item's ancestors, innermost first. */
  hovered: readonly SceneNode[];
}

/** The event of a pointer that has not moved, and has no button to speak of. */
export function stillEvent(place: PointerPlace, node: SceneNode | undefined): GamePointerEvent {
  const { x, y, pointerId, device, modifiers } = place;
  const still = { world: { x, y }, dx: 0, dy: 0, worldDx: 0, worldDy: 0, cancelled: false };
  return { x, y, ...still, button: undefined, count: 0, modifiers, pointerId, device, target: node?.item };
}

export function isOnControl(node: SceneNode | undefined): boolean {
  return !!node && (!!node.access?.control || isOnControl(node.parent));
}

/** The same event, with its world coordinates taken through `view`. */
function seenThrough<Event extends GamePointerEvent>(view: CameraView | undefined, event: Event): Event {
  const { x, y, dx, dy } = event;
  if (!view) return { ...event, world: { x, y }, worldDx: dx, worldDy: dy };
  const world = view.toWorld(event);
  const before = view.toWorld({ x: x - dx, y: y - dy });
  return { ...event, world, worldDx: world.x - before.x, worldDy: world.y - before.y };
}

/** The node itself or its nearest ancestor that has the handler. */
export function handlerOf(node: SceneNode | undefined, name: keyof EventHandlers): SceneNode | undefined {
  let above = node;
  while (above && !above.handlers?.[name]) above = above.parent;
  return above;
}

/** Turns pointer records into the game-wide streams and into calls of items' handlers. */
export class Pointers {
  readonly down$ = new Subject<GamePointerEvent>();
  readonly up$ = new Subject<GamePointerEvent>();
  readonly move$ = new Subject<GamePointerEvent>();
  readonly drag$ = new Subject<GamePointerEvent>();
  readonly wheel$ = new Subject<GameWheelEvent>();
  /** Each move and each turn of the wheel, for bindings. */
  readonly passing$ = new Subject<Omit<Edge, "trigger">>();
  /** Of the mouse, or of the first finger. */
  readonly position: Vector = { x: 0, y: 0 };
  readonly hitTest: HitTest;
  /** Set while the picture is shown bent: gives the point of the game that shows at a point of the canvas. */
  straighten: ((shown: Vector) => Vector) | undefined = undefined;
  /** In the order in which they appeared. */
  private readonly active: Pointer[] = [];
  private readonly counter = new PressCounter();
  private readonly engine: Engine;
  private readonly buttons: Buttons;
  private readonly lastDevice: LastDevice;

  constructor(engine: Engine) {
    const system = engine.service(InputSystem);
    system.pointers = this;
    this.engine = engine;
    this.buttons = system.buttons;
    this.lastDevice = engine.service(LastDevice);
    this.hitTest = new HitTest(engine);
    engine.onTeardown(() => {
      for (const stream of [this.down$, this.up$, this.move$, this.drag$, this.wheel$]) stream.complete();
    });
  }

  /** The pointer's part of `useInput()`, seen through the camera above `node`. */
  inputBeneath(node: SceneNode, streamOf: StreamOf): PointerInput {
    const { position } = this;
    const world = (): Vector => this.viewFor(node, position)?.toWorld(position) ?? { ...position };
    const throughOwnCamera = <Event extends GamePointerEvent>(source: Observable<Event>): Observable<Event> =>
      streamOf(source, (event) => (cameraOf(node) ? seenThrough(this.viewFor(node, event), event) : event));
    return {
      pointer: {
        get x(): number {
          return position.x;
        },
        get y(): number {
          return position.y;
        },
        get world(): Vector {
          return world();
        },
      },
      pointerDown$: throughOwnCamera(this.down$),
      pointerUp$: throughOwnCamera(this.up$),
      pointerMove$: throughOwnCamera(this.move$),
      drag$: throughOwnCamera(this.drag$),
      wheel$: throughOwnCamera(this.wheel$),
    };
  }

  /** The frontmost camera that shows a point of the screen, or else the first one. */
  viewAt(point: Vector): CameraView | undefined {
    const views = this.engine.views.filter((view) => view.node.attached && view.node.shown);
    return views.findLast((view) => view.covers(point)) ?? views[0];
  }

  /** The camera through which a component beneath `node` sees a point: its own, or one there that shows its world. */
  viewFor(node: SceneNode, point: Vector): CameraView | undefined {
    const own = cameraOf(node);
    const there = this.viewAt(point);
    return node.isWithin(there?.source) ? there : (own ?? there);
  }

  deliver(record: PointerRecord): void {
    const pointer = this.pointerOf(record);
    const dx = record.x - pointer.place.x;
    const dy = record.y - pointer.place.y;
    pointer.place = record;
    if (record.device !== "touch" || pointer === this.active.find((other) => other.place.device === "touch")) {
      this.position.x = record.x;
      this.position.y = record.y;
    }
    if (record.type === "pointerLeave") {
      this.passing$.next({ input: "MouseMove" });
      return this.retire(pointer);
    }

    const node = this.hitTest.at(record);
    const { view } = this.hitTest;
    const event = seenThrough(view ?? this.viewAt(record), { ...stillEvent(record, node), dx, dy });
    this.hover(pointer, node, view);
    if (record.type === "pointerMove") {
      this.passing$.next({ input: "MouseMove", event, node });
      this.move(pointer, event, node, view);
    } else if (record.type === "wheel") {
      const { deltaX, deltaY } = record;
      const wheel = { ...event, deltaX, deltaY, amount: 0 - deltaY };
      this.passing$.next({ input: "MouseWheel", event: wheel, node });
      this.send(this.wheel$, "onWheel", node, view, wheel);
    } else if (record.type === "pointerDown") {
      this.press(pointer, { ...event, button: record.button }, node, view);
    } else if ("button" in record) {
      this.release(pointer, { ...event, button: record.button, cancelled: record.type !== "pointerUp" }, node, view);
    }
    // Not only at a release: a finger may move with no press, as on a Hud's button.
    if (record.device === "touch" && pointer.presses.size === 0) this.retire(pointer);
  }

  /** Items and cameras move under a pointer that stands still. */
  refreshHover(): void {
    const { handled } = this.engine;
    if (!handled.has("onPointerEnter") && !handled.has("onPointerLeave")) return;
    for (let i = 0; i < this.active.length; i++) {
      const pointer = this.active[i]!;
      this.hover(pointer, this.hitTest.at(pointer.place), this.hitTest.view);
    }
  }

  private pointerOf(place: PointerPlace): Pointer {
    let pointer = this.active.find((other) => other.place.pointerId === place.pointerId);
    if (!pointer) this.active.push((pointer = { place, presses: new Map(), hovered: NONE }));
    return pointer;
  }

  private retire(pointer: Pointer): void {
    this.hover(pointer, undefined, undefined);
    if (pointer.presses.size === 0) this.active.splice(this.active.indexOf(pointer), 1);
  }

  private move(pointer: Pointer, event: GamePointerEvent, node?: SceneNode, view?: CameraView): void {
    const [held] = pointer.presses;
    if (!held) return this.send(this.move$, "onPointerMove", node, view, event);
    const [button, press] = held;
    const far = Math.max(Math.abs(event.x - press.at.x), Math.abs(event.y - press.at.y)) > CLICK_SLOP;
    if (far && handlerOf(press.node, "onDrag")) press.dragged = true;
    this.send(this.drag$, "onDrag", press.node, press.view, { ...event, button, count: press.count });
  }

  private press(pointer: Pointer, down: GamePointerEvent, node?: SceneNode, view?: CameraView): void {
    const button = down.button!;
    const count = this.counter.press(this.engine, button, node);
    const event = { ...down, count };
    this.lastDevice.current = down.device === "mouse" ? "mouse" : "touch";
    pointer.presses.set(button, { at: pointer.place, node, view, count, dragged: false });
    if (node) this.engine.focus?.set(node, false);
    if (button !== "MouseLeft" || !isOnControl(node)) this.buttons.set(button, pointer, 1, event, node);
    this.send(this.down$, "onPointerDown", node, view, event);
  }

  private release(pointer: Pointer, up: GamePointerEvent, node?: SceneNode, view?: CameraView): void {
    const button = up.button!;
    const press = pointer.presses.get(button);
    if (!press) return;
    pointer.presses.delete(button);
    const event = { ...up, count: press.count };
    this.buttons.set(button, pointer, 0, event, node);
    this.send(this.up$, "onPointerUp", node, view, event);
    const clicked = !up.cancelled && button === "MouseLeft" && !press.dragged && handlerOf(node, "onClick");
    if (clicked && clicked === handlerOf(press.node, "onClick")) this.call(clicked, "onClick", view, event);
  }

  private hover(pointer: Pointer, node: SceneNode | undefined, view: CameraView | undefined): void {
    const before = pointer.hovered;
    if (before[0] === node) return;
    const now: SceneNode[] = [];
    for (let above = node; above; above = above.parent) now.push(above);
    pointer.hovered = now;
    const event = stillEvent(pointer.place, node);
    const anyView = view ?? this.viewAt(event);
    for (const left of before) if (!now.includes(left)) this.call(left, "onPointerLeave", anyView, event);
    for (const entered of now.toReversed())
      if (!before.includes(entered)) this.call(entered, "onPointerEnter", view, event);
  }

  private send<Event extends GamePointerEvent>(
    stream: Subject<Event>,
    name: PointerHandler,
    node: SceneNode | undefined,
    view: CameraView | undefined,
    event: Event,
  ): void {
    stream.next(view ? seenThrough(view, event) : event);
    const listener = handlerOf(node, name);
    if (listener && !listener.frozen) this.call(listener, name, view, event);
  }

  private call(node: SceneNode, name: PointerHandler, view: CameraView | undefined, event: GamePointerEvent): void {
    if (node.handlers?.[name]) node.tell(name, seenThrough(view, event));
  }
}
