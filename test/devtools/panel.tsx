import { Devtools } from "solid-playfield/devtools";
import { expect, onTestFinished, vi } from "vitest";
import { start } from "../support/start.js";

export const shell = () => document.querySelector("[data-playfield-devtools]");
export const all = (selector) => [...shell().shadowRoot.querySelectorAll(selector)];
const isShown = (element) => !element.closest("[hidden]");

/** The control in sight that has this label or text. */
export function control(name) {
  const found = all("button,input,textarea,[role=tab]")
    .filter(isShown)
    .find((element) => (element.getAttribute("aria-label") ?? element.textContent) === name);
  expect(found, name).toBeDefined();
  return found;
}

/** The words of each row in sight. */
export const rows = (selector = ".rows .line") =>
  all(selector)
    .filter(isShown)
    .map((row) => [...row.children].flatMap((cell) => (isShown(cell) && cell.textContent) || []).join(" "));

export const notices = () => all(".notice > span").flatMap((note) => (isShown(note) ? note.textContent : []));

export function type(name, value, event = "input") {
  Object.assign(control(name), { value }).dispatchEvent(new Event(event, { bubbles: true }));
}

export function press(target, code, key = code) {
  for (const type of ["keydown", "keyup"])
    target.dispatchEvent(new KeyboardEvent(type, { code, key, bubbles: true, composed: true, cancelable: true }));
}

export function choose(text) {
  all("[role=treeitem]")
    .find((row) => row.textContent.includes(text))
    .dispatchEvent(new Event("pointerdown"));
}

/** Lets a seek arrive, and the panel look at the game. */
export async function settled() {
  do await new Promise((resolve) => setTimeout(resolve));
  while (shell()?.shadowRoot.querySelector(".badge")?.textContent === "Seek");
  vi.advanceTimersByTime(100);
}

export async function click(name) {
  control(name).click();
  await settled();
}

export async function inspect(Scene, props = {}, options = {}) {
  vi.useFakeTimers({ toFake: ["setInterval", "clearInterval"] });
  const logged = vi.spyOn(console, "error");
  onTestFinished(() => {
    const { calls } = logged.mock;
    vi.useRealTimers();
    logged.mockRestore();
    expect(calls).toEqual([]);
  });
  const play = await start(() => [<Scene />, <Devtools {...props} />], options);
  await settled();
  return play;
}
