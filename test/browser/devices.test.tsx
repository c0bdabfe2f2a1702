import {
  Binding,
  createActions,
  TouchButton,
  TouchStick,
  useGamepads,
  useGestures,
  useTextInput,
} from "solid-playfield";
import { expect, it, vi } from "vitest";
import { cdp, userEvent } from "vitest/browser";
import { frames, mountWith, onPage, recordPrevented, show, spy } from "../support/page.js";

const useControls = () =>
  createActions({ jump: ["PadSouth"], left: ["PadLeftStickLeft"], right: ["PadLeftStickRight"] });
const touch = (type, ...points) =>
  cdp().send("Input.dispatchTouchEvent", {
    type,
    touchPoints: points.map(([x, y], id) => ({ ...onPage({ x, y }), id })),
  });

it("reads the browser's gamepads as they come and go, rumbles them, and lets go while the window is away", async () => {
  const pad = { buttons: [{ value: 1 }], axes: [-0.6, 0], vibrationActuator: { playEffect: vi.fn(async () => {}) } };
  const listed = spy(navigator, "getGamepads").mockReturnValue([null, pad]);
  const [, [actions, pads]] = await mountWith(() => [useControls(), useGamepads()]);
  const expectState = (...state) =>
    vi.waitFor(() => expect([pads.connected(), actions.down("jump"), actions.axis("left", "right")]).toEqual(state));
  await expectState([2], true, expect.closeTo(-0.5));
  pads.rumble({ strength: 0.5, seconds: 0.1 });
  expect(pad.vibrationActuator.playEffect).toHaveBeenCalledWith("dual-rumble", {
    duration: 100,
    strongMagnitude: 0.5,
    weakMagnitude: 0.5,
  });
  window.dispatchEvent(new Event("blur"));
  await expectState([2], false, 0);
  window.dispatchEvent(new Event("focus"));
  await expectState([2], true, expect.closeTo(-0.5));
  listed.mockImplementation(() => {
    throw new DOMException("Forbidden by the page's policy.", "SecurityError");
  });
  await expectState([], false, 0);
});

it("does not ask for gamepads in a game that has no use for them", async () => {
  const listed = spy(navigator, "getGamepads");
  await mountWith(() => createActions({ jump: ["Space"] }));
  expect(listed).not.toHaveBeenCalled();
});

it("takes two real thumbs on a stick and a button", async () => {
  const [, actions] = await mountWith(useControls, () => [
    <TouchStick x={100} y={200} radius={50} />,
    <TouchButton x={300} y={200} />,
  ]);
  const expectState = (...state) =>
    vi.waitFor(() => expect([actions.axis("left", "right"), actions.down("jump")]).toEqual(state));
  await touch("touchStart", [100, 200], [300, 200]);
  await touch("touchMove", [190, 200], [300, 200]);
  await expectState(1, true);
  await touch("touchCancel");
  await expectState(0, false);
});

it("recognises a real pinch and a real tap", async () => {
  const [, { pinch$, tap$ }] = await mountWith(useGestures);
  const seen = { zoom: 1, taps: 0 };
  pinch$.subscribe(({ scale }) => (seen.zoom *= scale));
  tap$.subscribe(() => seen.taps++);
  await touch("touchStart", [150, 150], [250, 150]);
  await touch("touchMove", [50, 150], [350, 150]);
  await touch("touchEnd");
  await Promise.all([touch("touchStart", [20, 20]), touch("touchEnd")]);
  await vi.waitFor(() => expect(seen).toEqual({ zoom: expect.closeTo(3), taps: 1 }));
});

it("takes text from keys and from an input method, once each, and lets Tab go", async () => {
  const run = vi.fn();
  const [, field] = await mountWith(useTextInput, () => <Binding input={["Space", "Enter"]} run={run} />);
  show(() => <button>after</button>, "top:360px");
  const expectState = (...state) => vi.waitFor(() => expect([field.value(), field.composing()]).toEqual(state));
  await userEvent.keyboard("a bc{Backspace}");
  await cdp().send("Input.imeSetComposition", { text: "にほ", selectionStart: 2, selectionEnd: 2 });
  await expectState("a b", "にほ");
  await cdp().send("Input.insertText", { text: "日本" });
  await userEvent.keyboard("{Backspace}{Enter}{Tab}");
  await expectState("a b日", "");
  await frames();
  expect([run.mock.calls.length, document.activeElement.textContent]).toEqual([1, "after"]);
});

it("keeps from the browser just the keys that are bound", async () => {
  const [{ canvas }] = await mountWith(
    () => {},
    () => [<Binding input="KeyS" modifiers={["control"]} />, <Binding input="KeyW" trigger="continue" />],
  );
  const prevented = recordPrevented();
  canvas.focus();
  await userEvent.keyboard("sw{Control>}sa{/Control}");
  expect(prevented).toEqual(["KeyW", "KeyS"]);
});
