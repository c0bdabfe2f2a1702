import { readFileSync } from "node:fs";
import { Binding, createActions, inputLabel, useInput } from "solid-playfield";
import { describe, expect, it, vi } from "vitest";
import { refusal, start } from "../support/start.js";

const CONTROLS = {
  jump: ["Space", "PadSouth"],
  left: ["ArrowLeft", "PadLeftStickLeft"],
  right: ["ArrowRight", "PadLeftStickRight"],
};

async function startActions(options, scene) {
  let actions;
  const play = await start(() => ((actions = createActions(CONTROLS, options)), scene?.()));
  const after = (act) => (
    act(),
    play.step(),
    ["pressed", "down", "released"].filter((state) => actions[state]("jump")).join("+")
  );
  return { play, actions, after };
}

it("holds an action while any of its inputs is, with one edge at each end", async () => {
  const { play, after } = await startActions();
  const acts = [
    ["keyDown", "Space"],
    ["keyDown", "PadSouth"],
    ["keyUp", "Space"],
    ["keyUp", "PadSouth"],
    ["press", "Space"],
  ];
  expect(acts.map(([act, input]) => after(() => play[act](input)))).toEqual([
    "pressed+down",
    "down",
    "down",
    "released",
    "pressed+released",
  ]);
});

it("is analogue on a stick, and takes the stronger input", async () => {
  const { play, actions, after } = await startActions();
  after(() => play.padStick("left", { x: -0.6, y: 0 }));
  expect([actions.value("left"), actions.axis("left", "right")]).toEqual([expect.closeTo(0.5), expect.closeTo(-0.5)]);
  after(() => play.keyDown("ArrowLeft"));
  expect(actions.axis("left", "right")).toBe(-1);
});

it("can belong to one pad", async () => {
  const { play, after } = await startActions({ pad: 2 });
  expect(["Pad1South", "Pad2South"].map((input) => after(() => play.keyDown(input)))).toEqual(["", "pressed+down"]);
});

describe("rebinding", () => {
  it("replaces the inputs, and reset brings them back", async () => {
    const { play, actions, after } = await startActions();
    actions.rebind("jump", ["KeyJ"]);
    expect(["Space", "KeyJ"].map((key) => after(() => play.press(key)))).toEqual(["", "pressed+released"]);
    actions.reset();
    expect(actions.label("jump")).toBe("Space or Pad A");
  });

  it("takes the next press for its own kind of device, and hides it from the game", async () => {
    const run = vi.fn();
    const { play, actions, after } = await startActions(
      {},
      () => (useInput().keyDown$.subscribe(run), (<Binding input={["KeyW", "PadWest"]} run={run} />)),
    );
    actions.listen("jump");
    expect(actions.listening()).toBe("jump");
    expect([after(() => play.keyDown("KeyW", "z")), after(() => play.keyUp("KeyW"))]).toEqual(["", ""]);
    actions.listen("jump");
    expect(after(() => play.press("Pad3West"))).toBe("");
    expect([actions.inputs("jump"), actions.label("jump"), actions.listening()]).toEqual([
      ["KeyW", "PadWest"],
      "Z or Pad X",
      undefined,
    ]);
    expect(run).not.toHaveBeenCalled();
    expect(after(() => play.keyDown("KeyW"))).toBe("pressed+down");
  });

  it("is cancelled by Escape", async () => {
    const { play, actions, after } = await startActions();
    actions.listen("jump");
    after(() => ["Escape", "KeyX"].forEach((key) => play.press(key)));
    expect([actions.inputs("jump"), actions.listening()]).toEqual([CONTROLS.jump, undefined]);
  });
});

describe("stored controls", () => {
  const FIXTURE = readFileSync("test/fixtures/actions-v1.json", "utf8");

  it.each([FIXTURE, JSON.parse(FIXTURE), `\ufeff${FIXTURE.replaceAll("\n", "\r\n").replace("PadNorth", "padnorth")}`])(
    "of version 1 open whole (%#)",
    async (stored) => {
      const { actions } = await startActions();
      actions.load(stored);
      expect(actions.save()).toEqual(JSON.parse(FIXTURE));
      expect(actions.label("jump")).toBe("Z or Pad Y");
    },
  );

  it("from another version of the game load what still applies", async () => {
    const { actions } = await startActions();
    actions.load(
      '{"version":1,"actions":{"jump":["KeyJ","Hyper",4],"left":["Gone"],"dash":["KeyX"],"__proto__":["KeyP"]}}',
    );
    actions.load(null);
    expect(actions.save().actions).toEqual({ ...CONTROLS, jump: ["KeyJ"] });
  });

  it.each([FIXTURE.slice(0, 40), "", "[]", 7, { version: 2, actions: {} }, " ".repeat(2e6)])(
    "that cannot be read change nothing (%#)",
    async (stored) => {
      const { actions } = await startActions();
      actions.rebind("jump", ["KeyJ"]);
      expect((await refusal(() => actions.load(stored))).code).toBe("bad-save");
      expect(actions.inputs("jump")).toEqual(["KeyJ"]);
    },
  );
});

it("refuses an unknown action or input with the nearest known one", async () => {
  const { actions } = await startActions();
  expect(await refusal(() => actions.down("jmup"))).toMatchObject({
    code: "unknown-action",
    message: expect.stringContaining('mean "jump"'),
  });
  expect((await refusal(() => actions.rebind("jump", ["PadSuoth"]))).message).toMatch(/"jump".*mean "PadSouth"/);
  expect(actions.inputs("jump")).toEqual(CONTROLS.jump);
});

it.each(
  Object.entries({
    KeyW: "W",
    Digit1: "1",
    F5: "F5",
    ArrowUp: "Up Arrow",
    ShiftLeft: "Left Shift",
    Numpad7: "Numpad 7",
    Slash: "/",
    MouseRight: "Right Click",
    PadUp: "D-pad Up",
    PadLeftStickDown: "Left Stick Down",
    Pad2East: "Pad 2 B",
  }),
)("labels %s as %s", (input, label) => {
  expect(inputLabel(input, ["shift", "control"])).toBe(`Control + Shift + ${label}`);
});
