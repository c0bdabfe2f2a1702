// What the menu's controls and the touch controls share. They are made of ordinary items.
import { mergeProps, type JSX } from "solid-js";
import { accessOf, type Control } from "../../src/core/access.js";
import type { GamePointerEvent } from "../../src/core/events.js";
import { Item } from "../../src/core/item.js";
import { Tie } from "../../src/core/scope.js";
import { screenMatrix } from "../../src/core/transform.js";
import { Pointers } from "../../src/input/pointers.js";
import { boxPainter } from "../../src/render/boxPainter.js";
import { withGetters } from "./elements.js";
import { SHAPE_DEFAULTS, SIZE_DEFAULTS, type ShapeProps } from "./itemProps.js";
import { mountItem, type ItemKind } from "./mount.js";

export function controlKind(name: string, outline: "box" | "circle" = "box"): ItemKind {
  const size = outline === "box" ? SIZE_DEFAULTS : undefined;
  return { name, outline, painter: boxPainter, Class: Item, defaults: { ...SHAPE_DEFAULTS, ...size, radius: 0 } };
}

/** Where a pointer that went down on the item is, in the item's own space. Nothing once it has been let go. */
export type Grip = (point: { x: number; y: number } | undefined) => void;

/** Follows one pointer from its press on the item to its release anywhere, or to the item's pause or end. */
export function followGrip(item: Item, grip: Grip): void {
  const { node } = item;
  const { down$, drag$, up$ } = node.engine.service(Pointers);
  let holder: number | undefined;
  const report = (event: GamePointerEvent | undefined): void => {
    holder = event?.pointerId;
    node.engine.call(node.scope, grip, event && screenMatrix(node).undo(event));
  };
  const subscription = down$.subscribe((event) => {
    if (holder === undefined && event.button === "MouseLeft" && event.target?.node.isWithin(node)) report(event);
  });
  subscription.add(drag$.subscribe((event) => event.pointerId === holder && report(event)));
  subscription.add(
    up$.subscribe((event) => event.pointerId === holder && event.button === "MouseLeft" && report(undefined)),
  );
  const letGo = (): void => void (holder !== undefined && !node.scope.running && report(undefined));
  new Tie(() => (subscription.unsubscribe(), letGo()), letGo).join(node.scope);
}

/** Mounts a control's own item. `setUp` gets it first, then the user's `ref` does; `parts` come before the user's children. */
export function mountControl(
  kind: ItemKind,
  props: ShapeProps,
  setUp: (item: Item) => Control,
  parts: () => JSX.Element,
): JSX.Element {
  const own = {
    ref(item: Item): void {
      accessOf(item.node).control = setUp(item);
      if (typeof props.ref === "function") props.ref(item);
    },
  };
  return mountItem(
    kind,
    mergeProps(props, withGetters<ShapeProps>(own, { children: () => [parts(), props.children] })),
  );
}
