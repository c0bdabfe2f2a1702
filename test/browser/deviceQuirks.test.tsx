// Where browsers and systems depart from the tidy order of events.
import { Binding, Hud, Rect, useInput, useStream, useUpdate } from "solid-playfield";
import { expect, it, vi } from "vitest";
import { cdp } from "vitest/browser";
import { frames, mountWith, mouse, onPage, show, spy } from "../support/page.js";
import { near } from "../support/start.js";

const touch = (type, ...points) =>
  cdp().send("Input.dispatchTouchEvent", { type, touchPoints: points.map(([x, y]) => onPage({ x, y })) });
const leftButton = (type, x, y) =>
  cdp().send("Input.dispatchMouseEvent", { type, ...onPage({ x, y }), button: "left", clickCount: 1 });

/** Answers whether the browser would go on to its own action. */
const send = (target, Kind, type, details) =>
  target.dispatchEvent(new Kind(type, { bubbles: true, cancelable: true, ...details }));
const key = (type, code, details) => send(document.body, KeyboardEvent, type, { code, key: code, ...details });

function useKeys() {
  const keys = [];
  const input = useInput();
  useStream(input.keyDown$, ({ code }) => keys.push(`+${code}`));
  useStream(input.keyUp$, ({ code }) => keys.push(`-${code}`));
  return keys;
}

it("hears each of two strokes of a key under Command, for which macOS sends no release", async () => {
  const [, keys] = await mountWith(useKeys);
  key("keydown", "MetaLeft", { key: "Meta", metaKey: true });
  for (const repeat of [false, true, false]) key("keydown", "KeyZ", { metaKey: true, repeat });
  key("keyup", "MetaLeft", { key: "Meta" });
  await vi.waitFor(() => expect(keys.filter((name) => /Z/.test(name))).toEqual(["+KeyZ", "-KeyZ", "+KeyZ", "-KeyZ"]));
});

it("leaves an input method the Enter that Safari sends once the composition has ended", async () => {
  const [, keys] = await mountWith(useKeys);
  key("keydown", "Enter", { keyCode: 229 });
  key("keydown", "KeyA");
  await vi.waitFor(() => expect(keys).toEqual(["+KeyA"]));
});

it("follows later fingers after one has slid on a Hud's button", async () => {
  const style = { width: "100px", height: "100px", "touch-action": "none" };
  const [, input] = await mountWith(useInput, () => <Hud children={<button style={style} />} />);
  await touch("touchStart", [20, 20]);
  await touch("touchMove", [70, 70]);
  await frames();
  await touch("touchEnd");
  await touch("touchStart", [300, 200]);
  await touch("touchEnd");
  await vi.waitFor(() => expect(input.pointer).toMatchObject(near({ x: 300, y: 200 }, 0)));
});

it("follows later fingers after one has slid during a pause", async () => {
  const [{ game, canvas }, input] = await mountWith(useInput);
  const finger = (type, pointerId, at) =>
    send(canvas, PointerEvent, type, { pointerType: "touch", pointerId, clientX: at, clientY: at });
  game.pause();
  for (const type of ["pointerdown", "pointermove", "pointerup"]) finger(type, 5, 20);
  game.run();
  for (const type of ["pointerdown", "pointerup"]) finger(type, 6, 200);
  await vi.waitFor(() => expect(input.pointer).toMatchObject(near({ x: 200, y: 200 }, 0)));
});

it("keeps a finger down through the menu event of a long press", async () => {
  const [{ canvas }, input] = await mountWith(useInput, () => <Rect width={99} height={99} onDrag={() => {}} />);
  const finger = { pointerType: "touch", pointerId: 5, clientX: 20, clientY: 20 };
  send(canvas, PointerEvent, "pointerdown", finger);
  await vi.waitFor(() => expect(input.down("MouseLeft")).toBe(true));
  const opensMenu = send(canvas, PointerEvent, "contextmenu", finger);
  await frames();
  expect([opensMenu, input.down("MouseLeft")]).toEqual([false, true]);
});

it("hears the release of a drag that ends over a frame", async () => {
  const [, input] = await mountWith(useInput);
  show(() => <iframe title="An advertisement" width={200} height={80} />, "top:310px");
  await frames();
  await leftButton("mousePressed", 50, 250);
  await vi.waitFor(() => expect(input.down("MouseLeft")).toBe(true));
  await leftButton("mouseMoved", 50, 350);
  await leftButton("mouseReleased", 50, 350);
  await vi.waitFor(() => expect([input.down("MouseLeft"), input.pointer.y]).toEqual([false, expect.closeTo(350, 0)]));
});

it("lets go of a button whose release it never heard, once the mouse moves without it", async () => {
  const onClick = vi.fn();
  const [, input] = await mountWith(useInput, () => <Rect width={999} height={999} onClick={onClick} />);
  await leftButton("mousePressed", 50, 50);
  await vi.waitFor(() => expect(input.down("MouseLeft")).toBe(true));
  await mouse({ x: 60, y: 60 });
  await vi.waitFor(() => expect(input.down("MouseLeft")).toBe(false));
  await leftButton("mouseReleased", 60, 60);
  await frames();
  expect(onClick).not.toHaveBeenCalled();
});

it("hears a second button, whose press and release come as moves", async () => {
  const heard = [];
  const [{ canvas }] = await mountWith(() => {
    useStream(useInput().pointerDown$, ({ button }) => heard.push(`+${button}`));
    useStream(useInput().pointerUp$, ({ button }) => heard.push(`-${button}`));
  });
  const events = [
    ["down", 0, 1],
    ["move", 2, 3],
    ["move", 1, 7],
    ["move", 0, 6],
    ["move", 2, 4],
    ["up", 1, 0],
  ];
  for (const [type, button, buttons] of events)
    send(canvas, PointerEvent, `pointer${type}`, { pointerType: "mouse", button, buttons });
  await vi.waitFor(() =>
    expect(heard.join(" ").replaceAll("Mouse", "")).toBe("+Left +Right +Middle -Left -Right -Middle"),
  );
});

it("gives the wheel in pixels, positive upwards, and reads it in the order that has Firefox count in them", async () => {
  const amounts = [];
  const [{ canvas }] = await mountWith(() => useStream(useInput().wheel$, ({ amount }) => amounts.push(amount)));
  send(canvas, WheelEvent, "wheel", { deltaY: -120 });
  send(canvas, WheelEvent, "wheel", { deltaY: 3, deltaMode: WheelEvent.DOM_DELTA_LINE });
  const [delta, mode] = ["deltaY", "deltaMode"].map((name) => spy(WheelEvent.prototype, name, "get"));
  send(canvas, WheelEvent, "wheel", { deltaY: 100 });
  expect(delta).toHaveBeenCalledBefore(mode);
  await vi.waitFor(() => expect(amounts).toEqual([120, -48, -100]));
});

it.each(["z", "ц"])("moves by a key's place on a layout where it types %s", async (character) => {
  const byPlace = vi.fn();
  const [, input] = await mountWith(useInput, () => <Binding input="KeyW" run={byPlace} />);
  key("keydown", "KeyW", { key: character });
  await vi.waitFor(() =>
    expect([input.down("KeyW"), input.down("KeyZ"), byPlace.mock.calls.length]).toEqual([true, false, 1]),
  );
});

it("keeps from the browser a character that the game reads, since Firefox searches the page on a slash", async () => {
  const slash = (details) => key("keydown", "Slash", { key: "/", ...details });
  await mountWith(useInput);
  expect(slash()).toBe(true);
  await mountWith(() => useStream(useInput().text$, () => {}));
  expect([slash(), slash({ ctrlKey: true })]).toEqual([false, true]);
});

it("does not leave the page for a side button that the game uses", async () => {
  const Polls = () => {
    const input = useInput();
    useUpdate(() => input.down("MouseForward"));
  };
  const navigates = async (Scene) => {
    const [{ canvas }] = await mountWith(() => {}, Scene);
    await frames();
    return [3, 4].map((button) => send(canvas, MouseEvent, "mouseup", { button }));
  };
  expect(await navigates(() => <Binding input="MouseBack" />)).toEqual([false, true]);
  expect(await navigates(Polls)).toEqual([true, false]);
});

it("reads only the first stick of a pad with no mapping, whose other axes may be triggers at rest", async () => {
  spy(navigator, "getGamepads").mockReturnValue([{ mapping: "", buttons: [{ value: 1 }], axes: [1, 0, -1, 0, 0, -1] }]);
  const [, input] = await mountWith(useInput);
  const read = () => ["PadSouth", "PadLeftStickRight", "PadRightStickLeft"].map((name) => input.value(name));
  await vi.waitFor(() => expect(read()).toEqual([1, 1, 0]));
});

it("lets go of the second stick when a pad with no mapping takes another's place", async () => {
  const pads = spy(navigator, "getGamepads").mockReturnValue([
    { mapping: "standard", buttons: [], axes: [0, 0, 1, 0] },
  ]);
  const [, input] = await mountWith(useInput);
  await vi.waitFor(() => expect(input.value("PadRightStickRight")).toBe(1));
  pads.mockReturnValue([{ mapping: "", buttons: [], axes: [0, 0, 1, 0] }]);
  await vi.waitFor(() => expect(input.value("PadRightStickRight")).toBe(0));
});
