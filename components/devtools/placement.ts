// Where the panel stands while it floats, and the button that opens it.
import { createEffect, createSignal, onCleanup, type Accessor } from "solid-js";
import { button, icon } from "./buttons.js";
import { el, listenWhileMounted } from "./dom.js";
import { hotkeyHint } from "./hotkeys.js";
import type { Inspector } from "./inspector.js";

export type Side = "right" | "bottom";

/** In such a window, the panel goes to the bottom. */
const NARROW_WINDOW = "(width < 760px)";
/** In CSS pixels. A game that would be left with less stays as it is, under the panel. */
const LEAST_ROOM = 120;
const KEY_STRIDE = 24;

/** The edge of the window that the panel is at; nothing while it is docked in an element. */
export function followSide({ wishes }: Inspector): Accessor<Side | undefined> {
  const query = typeof matchMedia === "function" ? matchMedia(NARROW_WINDOW) : undefined;
  const [isNarrow, setNarrow] = createSignal(query?.matches);
  if (query) listenWhileMounted(query, "change", () => setNarrow(query.matches));
  return () => {
    const dock = wishes().dock ?? (isNarrow() ? "bottom" : "right");
    return typeof dock === "string" ? dock : undefined;
  };
}

/** The panel's inner edge, to drag or to move by the arrow keys. */
export function grip(panel: HTMLElement, side: Accessor<Side | undefined>): HTMLElement {
  const [share, setShare] = createSignal(40);
  const isRight = (): boolean => side() === "right";
  const resize = (size: number): void => {
    panel.style.setProperty("--size", `${size}px`);
    setShare(Math.round(100 * (isRight() ? panel.offsetWidth / innerWidth : panel.offsetHeight / innerHeight)));
  };
  createEffect(() => side() && panel.style.removeProperty("--size"));
  const element = el("div", {
    class: "grip",
    role: "separator",
    tabindex: 0,
    hidden: () => !side(),
    "aria-label": "Size of the inspector",
    "aria-orientation": () => (isRight() ? "vertical" : "horizontal"),
    "aria-valuenow": share,
    onpointerdown(event) {
      event.preventDefault();
      element.setPointerCapture(event.pointerId);
    },
    onpointermove({ pointerId, clientX, clientY }) {
      if (element.hasPointerCapture(pointerId)) resize(isRight() ? innerWidth - clientX : innerHeight - clientY);
    },
    onkeydown(event) {
      const sign = { ArrowLeft: 1, ArrowUp: 1, ArrowRight: -1, ArrowDown: -1 }[event.key];
      if (!sign) return;
      event.preventDefault();
      resize((isRight() ? panel.offsetWidth : panel.offsetHeight) + sign * KEY_STRIDE);
    },
  });
  return element;
}

/** Shrinks the game's element while the floating panel would cover part of it. */
export function makeRoom(inspector: Inspector, panel: HTMLElement, side: Accessor<Side | undefined>): void {
  createEffect(() => {
    if (!inspector.isOpen.now() || !side() || typeof ResizeObserver !== "function") return;
    const host = inspector.gameElement;
    const [edge, limit] = side() === "right" ? (["left", "maxWidth"] as const) : (["top", "maxHeight"] as const);
    const fit = (): void => {
      const room = panel.getBoundingClientRect()[edge] - Math.max(0, host.getBoundingClientRect()[edge]);
      host.style[limit] = room >= LEAST_ROOM ? `${room}px` : "";
    };
    // In the next frame, since a change of size from within an observer is reported as an error.
    let request = 0;
    const observer = new ResizeObserver(() => {
      cancelAnimationFrame(request);
      request = requestAnimationFrame(fit);
    });
    observer.observe(panel);
    fit();
    onCleanup(() => {
      observer.disconnect();
      cancelAnimationFrame(request);
      host.style[limit] = "";
    });
  });
}

/** Goes in the game's own element and outside the shadow root, where the game knows a press on it for a control's. */
export function opener(inspector: Inspector): HTMLButtonElement {
  const look =
    "all:initial;position:absolute;right:8px;bottom:8px;place-items:center;width:32px;height:32px;border-radius:50%;" +
    "background:#12152acc;box-shadow:0 0 0 1px #7dd3fc66;color:#7dd3fc;cursor:pointer;outline:revert";
  return button(
    {
      "aria-label": "Open the inspector",
      title: () => `Open the inspector${hotkeyHint(inspector)}`,
      style: () => `${look};display:${inspector.isOpen.now() || inspector.wishes().button === false ? "none" : "grid"}`,
      onclick: () => inspector.isOpen.become(true),
    },
    icon("inspector"),
  );
}
