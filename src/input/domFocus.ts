import type { Engine } from "../core/engine.js";
import { Focus } from "../core/focus.js";
import { listen } from "../core/listen.js";
import { UNNAMED, type SceneNode } from "../core/sceneNode.js";
import { screenBox } from "../core/transform.js";
import { placedAt, type Surface } from "./domEvents.js";
import { InputSystem } from "./inputSystem.js";

function attributesOf({ item, access, name }: SceneNode): Record<string, string | number | boolean> {
  return {
    role: "button",
    "aria-label": item.label || (name !== UNNAMED && name) || item.text || item.description || item.kind,
    "aria-description": item.description!,
    ...access!.control?.aria?.(),
  };
}

function styleOf(node: SceneNode): string {
  if (!node.reachable) return "display:none";
  const box = screenBox(node);
  return `${placedAt(node.engine, box)};outline:0;width:${box.width}px;height:${box.height}px`;
}

/** Keeps an empty element over each focusable item, so that the browser and a screen reader can walk the game. */
export function mirrorFocus(engine: Engine, { canvas, mirrors, followers }: Surface): void {
  const focus = engine.service(Focus);
  const { queue } = engine.service(InputSystem);
  const elements = new Map<SceneNode, HTMLElement>();
  let listedAt = -1;
  let following = false;
  let shown: SceneNode | undefined;

  const relist = (): void => {
    for (const [node, element] of elements) {
      if (focus.members.has(node)) continue;
      if (element === document.activeElement) canvas.focus({ preventScroll: true });
      elements.delete(node);
      element.remove();
    }
    let place = mirrors.firstChild;
    for (const node of focus.list()) {
      const element = elements.get(node) ?? Object.assign(document.createElement("div"), { tabIndex: 0 });
      elements.set(node, element);
      if (element === place) place = place.nextSibling;
      else mirrors.insertBefore(element, place);
    }
  };

  followers.add(() => {
    if (focus.members.size + elements.size === 0) return;
    const wasInside = mirrors.contains(document.activeElement);
    if (listedAt !== engine.orderVersion) relist();
    listedAt = engine.orderVersion;
    let stops = 0;
    for (const [node, element] of elements) {
      if (node.reachable) stops++;
      for (const [name, value] of Object.entries(attributesOf(node))) {
        if (element.getAttribute(name) !== `${value}`) element.setAttribute(name, `${value}`);
      }
      // Through the style object, which a page's content security policy allows.
      element.style.cssText = styleOf(node);
    }
    canvas.tabIndex = stops > 0 ? -1 : 0;

    // The page's focus is taken only from the game itself, or from nowhere.
    const active = document.activeElement;
    const isNowhere = active === document.body;
    const follows = shown === focus.current ? wasInside && isNowhere : wasInside || isNowhere;
    const wanted = focus.current?.reachable ? elements.get(focus.current) : undefined;
    following = true;
    if (follows || active === canvas) (wanted ?? (wasInside ? canvas : undefined))?.focus({ preventScroll: true });
    following = false;
    shown = focus.current;
  });

  // A screen reader moves the page's focus and sends clicks, with no key that the game could hear.
  for (const [heard, type] of [
    ["focusin", "focus"],
    ["click", "activate"],
  ] as const) {
    listen(engine, mirrors, heard, ({ target }) => {
      const node = [...elements].find(([, element]) => element === target)?.[0];
      if (node && !following) queue.records.push({ type, serial: node.serial });
    });
  }
}
