import { render } from "solid-js/web";
import { Game } from "solid-playfield";
import { onTestFinished, vi } from "vitest";
import { cdp } from "vitest/browser";

/** Renders into a box of its own at the page's top left, until the test ends. */
export function show(code, style = "width:400px;height:300px") {
  const box = document.createElement("div");
  box.style.cssText = `position:absolute;left:0;top:0;${style}`;
  document.body.append(box);
  const unmount = render(code, box);
  onTestFinished(() => (unmount(), box.remove()));
  return { box, unmount };
}

/** A real `<Game>`, on the browser's clock, once it has begun. */
export async function mount(Scene, props = {}, style) {
  let game;
  const shown = show(
    () => <Game ref={game} width={400} height={300} background="black" {...props} children={<Scene />} />,
    style,
  );
  await frames(2);
  return { ...shown, game, canvas: shown.box.querySelector("canvas") };
}

export async function frames(count = 3) {
  for (let i = 0; i < count; i++) await new Promise(requestAnimationFrame);
}

/** From the test's frame to the page around it. */
export function onPage({ x, y }) {
  const frame = window.frameElement.getBoundingClientRect();
  const scale = frame.width / innerWidth;
  return { x: frame.left + x * scale, y: frame.top + y * scale };
}

/** Moves the browser's own mouse, and with "Pressed" or "Released" its left button. */
export async function mouse(point, ...types) {
  for (const type of ["Moved", ...types]) {
    const button = type === "Moved" ? {} : { button: "left", clickCount: 1 };
    await cdp().send("Input.dispatchMouseEvent", { type: `mouse${type}`, ...onPage(point), ...button });
  }
  await frames();
}

/** `vi.spyOn`, until the test ends. */
export function spy(...target) {
  const mock = vi.spyOn(...target);
  onTestFinished(() => mock.mockRestore());
  return mock;
}

/** Gives the mounted game, and what `hook` gave inside it. */
export async function mountWith(hook, Scene = () => {}) {
  let value;
  return [await mount(() => ((value = hook()), (<Scene />))), value];
}

/** The codes of the keys whose default action is prevented from now on. */
export function recordPrevented() {
  const prevented = [];
  const record = (event) => event.defaultPrevented && prevented.push(event.code);
  window.addEventListener("keydown", record);
  onTestFinished(() => window.removeEventListener("keydown", record));
  return prevented;
}
