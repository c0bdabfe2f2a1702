// The package is compiled without a JSX transform, so the inspector makes its elements with these. Text is only ever
// set as text, never parsed as markup.
import { createMemo, createRenderEffect, indexArray, onCleanup, type Accessor } from "solid-js";

type Value = string | number | boolean | undefined;
type Listeners = { [Type in keyof HTMLElementEventMap as `on${Type}`]?: (event: HTMLElementEventMap[Type]) => void };

/** Attributes, of which functions are kept up to date; and listeners, such as `onclick`. */
export type Traits = Listeners & Record<string, Value | Accessor<Value> | ((event: never) => void)>;
export type Child = Node | string | Accessor<string>;

function setAttribute(element: HTMLElement, name: string, value: Value): void {
  const isAria = name.startsWith("aria-");
  // Through the style object, which a page's content security policy allows.
  if (name === "style") element.style.cssText = String(value ?? "");
  else if (value === undefined || (value === false && !isAria)) element.removeAttribute(name);
  else element.setAttribute(name, value === true && !isAria ? "" : String(value));
}

/** Calls `write` with what `read` gives, now and whenever that changes. */
export function onEach<T>(read: Accessor<T>, write: (value: T) => void): void {
  const memo = createMemo(read);
  createRenderEffect(() => write(memo()));
}

function toNode(child: Child): Node | string {
  if (typeof child !== "function") return child;
  const text = document.createTextNode("");
  onEach(child, (value) => (text.data = value));
  return text;
}

export function el<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  traits: Traits = {},
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(traits)) {
    if (name.startsWith("on")) element.addEventListener(name.slice(2), value as EventListener);
    else if (typeof value !== "function") setAttribute(element, name, value);
    else onEach(value as Accessor<Value>, (latest) => setAttribute(element, name, latest));
  }
  element.append(...children.map(toNode));
  return element;
}

/** Keeps one child in `parent` for each member of a list. A child stays, and is told when its member changes. */
export function withEach<Parent extends HTMLElement, T>(
  parent: Parent,
  list: Accessor<readonly T[]>,
  render: (member: Accessor<T>, index: number) => HTMLElement,
): Parent {
  const children = indexArray(list, render);
  createRenderEffect(() => {
    const wanted = children();
    while (parent.children.length > wanted.length) parent.lastElementChild!.remove();
    parent.append(...wanted.slice(parent.children.length));
  });
  return parent;
}

/** The value of the field that an event comes from. */
export function typedIn(event: Event): string {
  return (event.target as HTMLInputElement).value;
}

/** Empties a canvas of this size in CSS pixels, and gives the means to draw in those. A simulated DOM has none. */
export function penOf(canvas: HTMLCanvasElement, width: number, height: number): CanvasRenderingContext2D | undefined {
  if (!(width > 0 && height > 0) || typeof CanvasRenderingContext2D !== "function") return;
  const [across, down] = [Math.ceil(width * devicePixelRatio), Math.ceil(height * devicePixelRatio)];
  if (canvas.width !== across || canvas.height !== down) [canvas.width, canvas.height] = [across, down];
  const pen = canvas.getContext("2d") ?? undefined;
  pen?.setTransform(across / width, 0, 0, down / height, 0, 0);
  pen?.clearRect(0, 0, width, height);
  return pen;
}

/** In the capture phase, as the game listens. */
export function listenWhileMounted<Type extends keyof WindowEventMap>(
  target: EventTarget,
  type: Type,
  listener: (event: WindowEventMap[Type]) => void,
): void {
  target.addEventListener(type, listener as EventListener, true);
  onCleanup(() => target.removeEventListener(type, listener as EventListener, true));
}
