import { Hud, Rect, useInput, useStream, useUpdate } from "solid-playfield";
import { expect, it, vi } from "vitest";
import { userEvent } from "vitest/browser";
import { frames, mount, mouse, recordPrevented, show } from "../support/page.js";
import { near } from "../support/start.js";

async function mountListening(Scene = () => {}, props, style) {
  const keys = [];
  let input;
  const Listener = () => {
    input = useInput();
    useUpdate(() => input.down("Space"));
    useStream(input.keyDown$, ({ code }) => keys.push(`+${code}`));
    useStream(input.keyUp$, ({ code }) => keys.push(`-${code}`));
    return <Scene />;
  };
  return { ...(await mount(Listener, props, style)), input, keys };
}

it("hears a key once however long it repeats, and lets go when the window loses the focus", async () => {
  const { keys, input, canvas } = await mountListening();
  canvas.focus();
  await userEvent.keyboard("{ArrowRight>4}");
  await vi.waitFor(() => expect(input.down("ArrowRight")).toBe(true));
  window.dispatchEvent(new Event("blur"));
  await vi.waitFor(() => expect(input.down("ArrowRight")).toBe(false));
  await userEvent.keyboard("{/ArrowRight}");
  await frames();
  expect(keys).toEqual(["+ArrowRight", "-ArrowRight"]);
});

it.each([
  ["input", () => <input />],
  ["textarea", () => <textarea />],
  ["editable element", () => <div contenteditable="true" style={{ width: "99px", height: "20px" }} />],
])("leaves typing in an %s alone, and takes the keys again after a click", async (_, Field) => {
  const { keys } = await mountListening();
  const prevented = recordPrevented();
  const field = show(Field, "top:400px").box.firstChild;
  await userEvent.click(field);
  await userEvent.keyboard("a b");
  await frames();
  expect([field.value ?? field.textContent, keys, prevented]).toEqual(["a b", [], []]);
  await mouse({ x: 50, y: 50 }, "Pressed", "Released");
  await userEvent.keyboard(" ");
  await vi.waitFor(() => expect([keys, prevented]).toEqual([["+Space", "-Space"], ["Space"]]));
});

it("gives the keys only to the game that has the focus", async () => {
  const [one, other] = [await mountListening(), await mountListening(undefined, {}, "left:400px;width:400px")];
  other.canvas.focus();
  await userEvent.keyboard("a");
  await vi.waitFor(() => expect(other.keys).toHaveLength(2));
  expect(one.keys).toEqual([]);
});

it("maps the pointer through bars and a shifted page, and a click on a bar hits nothing", async () => {
  const onClick = vi.fn();
  const Everywhere = () => <Rect width={9999} height={9999} onClick={onClick} />;
  const { box, input } = await mountListening(Everywhere, { width: 320, height: 180 }, "width:960px;height:960px");
  await mouse({ x: 480, y: 480 });
  await vi.waitFor(() => expect(input.pointer).toMatchObject(near({ x: 160, y: 90 }, 1)));
  box.style.left = "60px";
  await mouse({ x: 63, y: 213 }, "Pressed", "Released");
  await vi.waitFor(() => expect(onClick.mock.calls).toMatchObject([[near({ x: 1, y: 1 }, 1)]]));
  await mouse({ x: 480, y: 100 }, "Pressed", "Released");
  await vi.waitFor(() => expect(input.pointer.y).toBeLessThan(0));
  expect(onClick).toHaveBeenCalledOnce();
});

it("keeps a click on a Hud's button from the items beneath, and lets others through", async () => {
  const [onItem, onButton] = [vi.fn(), vi.fn()];
  await mountListening(() => [
    <Rect width={999} height={999} onClick={onItem} />,
    <Hud children={<button style={{ width: "50px", height: "50px" }} onClick={onButton} />} />,
  ]);
  await mouse({ x: 20, y: 20 }, "Pressed", "Released");
  await mouse({ x: 200, y: 200 }, "Pressed", "Released");
  await vi.waitFor(() => expect(onItem.mock.calls).toMatchObject([[near({ x: 200 }, 1)]]));
  expect(onButton).toHaveBeenCalledOnce();
});

it("forgets keys that were tapped during a pause", async () => {
  const { game, keys, canvas } = await mountListening();
  canvas.focus();
  game.pause();
  await userEvent.keyboard("a{b>}");
  game.run();
  await vi.waitFor(() => expect(keys).toEqual(["+KeyB"]));
  await userEvent.keyboard("{/b}");
});
