import type { Engine } from "../core/engine.js";
import { listen } from "../core/listen.js";
import { ACTIVATABLE, elementOf, modifiersOf, TAKES_ALL_KEYS, type Surface } from "./domEvents.js";
import { InputSystem } from "./inputSystem.js";
import { MOUSE_BUTTONS } from "./names.js";
import { handlerOf, Pointers } from "./pointers.js";
import type { InputQueue, PointerPlace } from "./queue.js";

/** Each button's bit in `PointerEvent.buttons`, by `PointerEvent.button`. */
const BUTTON_BITS = [1, 4, 2, 8, 16];
/** CSS pixels per pixel, line and page, by `WheelEvent.deltaMode`. */
const WHEEL_UNITS = [1, 16, 800];

/** The mouse is 0, whatever id the browser gives it. */
function idOf({ pointerType, pointerId }: Partial<PointerEvent>): number {
  return pointerType === "touch" || pointerType === "pen" ? pointerId! + 1 : 0;
}

function placeOnScreen(engine: Engine, canvas: Element, event: MouseEvent & Partial<PointerEvent>): PointerPlace {
  const { width, height, yAxis } = engine.settings;
  // Measured for each event: the page can move the canvas without telling anyone.
  const box = canvas.getBoundingClientRect();
  const down = ((event.clientY - box.top) * height) / (box.height || height);
  const pointerId = idOf(event);
  const shown = {
    x: ((event.clientX - box.left) * width) / (box.width || width),
    y: yAxis === "up" ? height - down : down,
  };
  return {
    pointerId,
    device: pointerId === 0 ? "mouse" : (event.pointerType as "touch" | "pen"),
    ...(engine.service(Pointers).straighten?.(shown) ?? shown),
    modifiers: modifiersOf(event),
  };
}

/** Whether the event is aimed at an element over the game, such as a Hud's button, that acts on the pointer itself. */
function isForElement({ host, canvas }: Surface, event: Event): boolean {
  const element = elementOf(event)?.closest(`${TAKES_ALL_KEYS},${ACTIVATABLE},label,[tabindex]`);
  return !!element && element !== canvas && host.contains(element);
}

/** Queues a `pointermove`, as which a pointer's second button is pressed and released too. */
function queueMove(queue: InputQueue, place: PointerPlace, event: PointerEvent): void {
  const held = queue.heldPointers.get(place.pointerId)?.buttons;
  const button = MOUSE_BUTTONS[event.button];
  if (held && button && event.buttons !== 0) {
    const isDown = (event.buttons & BUTTON_BITS[event.button]!) !== 0;
    if (isDown !== held.has(button)) return isDown ? queue.pointerDown(place, button) : queue.pointerUp(place, button);
  }
  // The release went elsewhere: to a frame on the page, or to a menu of the system's.
  if (event.isTrusted && place.device === "mouse" && event.buttons === 0) queue.cancelPointer(place.pointerId);
  queue.pointerMove(place);
}

export function listenToPointer(engine: Engine, surface: Surface): void {
  const { host, canvas } = surface;
  const system = engine.service(InputSystem);
  const { queue, buttons } = system;
  const pointers = engine.service(Pointers);
  const placeOf = (event: MouseEvent): PointerPlace => placeOnScreen(engine, canvas, event);
  const isUsed = (button: string, event: MouseEvent): boolean =>
    !!buttons.states.get(button)?.used ||
    !!system.router?.claims(button, modifiersOf(event), pointers.hitTest.at(placeOf(event)));

  listen(engine, host, "pointerdown", (event) => {
    const button = MOUSE_BUTTONS[event.button];
    if (!button || isForElement(surface, event)) return;
    // The browser's focus ring is for those who arrive by Tab.
    canvas.style.outline = "none";
    canvas.focus({ preventScroll: true });
    queue.pointerDown(placeOf(event), button);
    // Or a frame on the page would take the release. Capture throws for a made-up pointer, and under a lock.
    if (event.isTrusted && elementOf(event) === canvas && !document.pointerLockElement)
      canvas.setPointerCapture(event.pointerId);
  });
  listen(engine, canvas, "blur", () => (canvas.style.outline = ""));
  listen(engine, host, "mousedown", (event) => {
    if (!isForElement(surface, event)) event.preventDefault();
  });
  // The side buttons leave the page as they are released.
  listen(engine, host, "mouseup", (event) => {
    if (event.button > 2 && isUsed(MOUSE_BUTTONS[event.button] ?? "", event)) event.preventDefault();
  });

  // On the window, so that a drag goes on outside the game.
  listen(engine, window, "pointermove", (event) => {
    if (queue.heldPointers.has(idOf(event)) || event.composedPath().includes(host))
      queueMove(queue, placeOf(event), event);
  });
  listen(engine, window, "pointerup", (event) => {
    for (const button of queue.heldPointers.get(idOf(event))?.buttons ?? []) queue.pointerUp(placeOf(event), button);
  });
  listen(engine, window, "pointercancel", (event) => queue.cancelPointer(idOf(event)));
  listen(engine, host, "pointerleave", (event) => {
    if (event.target === host && event.pointerType !== "touch") queue.pointerMove(placeOf(event), "pointerLeave");
  });

  listen(engine, host, "wheel", (event) => {
    if (isForElement(surface, event)) return;
    const place = placeOf(event);
    // In this order: Firefox counts in pixels, as other browsers do, unless it is asked for the mode first.
    const { deltaX, deltaY, deltaMode } = event;
    const unit = WHEEL_UNITS[deltaMode] ?? 1;
    queue.wheel(place, deltaX * unit, deltaY * unit);
    const node = pointers.hitTest.at(place);
    // The page keeps scrolling past a game that has no use for the wheel.
    const wanted =
      pointers.wheel$.observed ||
      system.router?.claims("MouseWheel", place.modifiers, node) ||
      handlerOf(node, "onWheel");
    if (wanted && engine.running && !event.ctrlKey) event.preventDefault();
  });

  listen(engine, host, "contextmenu", (event) => {
    if (isForElement(surface, event)) return;
    const wanted =
      // A long press, which is the game's.
      event.pointerType === "touch" ||
      isUsed("MouseRight", event) ||
      pointers.down$.observed ||
      engine.handled.has("onPointerDown");
    // The menu takes the release with it.
    if (wanted) event.preventDefault();
    else queue.cancelPointer(idOf(event));
  });
}
