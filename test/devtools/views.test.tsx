// @vitest-environment jsdom
import { createSignal, For, Show } from "solid-js";
import {
  Binding,
  Circle,
  Collider,
  Group,
  InputGroup,
  parallel,
  Rect,
  sequence,
  Text,
  tween,
  useGame,
  useInput,
  wait,
} from "solid-playfield";
import { useMusic } from "solid-playfield/audio";
import { Devtools } from "solid-playfield/devtools";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import { refusal, start } from "../support/start.js";
import { HOSTILE } from "./hostile.js";
import { all, choose, click, control, inspect, press, rows, settled, shell, type } from "./panel.js";

const Yard = () => (
  <>
    <Group name="animals">
      <Rect name="cat" tags={["pet"]} />
      <Circle name="dog" tags={["pet"]} visible={false} />
    </Group>
    <Text text="Keep out" />
  </>
);
const chosen = () => rows("[aria-selected=true].line")[0];

describe("the item tree", () => {
  it("follows the scene", async () => {
    const [late, setLate] = createSignal(false);
    await inspect(() => [<Yard />, <Show when={late()} children={<Rect name="bird" />} />]);
    expect(rows()).toEqual([
      "Game root #2",
      "Group animals #4",
      "Rect cat .pet #6",
      "Circle dog .pet hidden #8",
      "Text “Keep out” #10",
    ]);
    setLate(true);
    await settled();
    expect(rows().at(-1)).toBe("Rect bird #12");
  });

  it.each([
    ["PET circle", ["root", "animals", "dog"]],
    ["keep", ["root", ""]],
    ["#6", ["root", "animals", "cat"]],
    ["horse", []],
  ])("searches for %s", async (words, names) => {
    await inspect(Yard);
    type("Search items", words);
    expect(all("[role=treeitem] b").map((name) => name.textContent)).toEqual(names);
  });

  it("is walked and folded by the keys, which the game does not hear", async () => {
    const play = await inspect(Yard);
    const [tree] = all("[role=tree]");
    const walk = (keys) => keys.split(" ").map((key) => (press(tree, key), chosen().split(" ")[1]));
    expect(walk("ArrowDown ArrowDown ArrowRight ArrowDown ArrowLeft")).toEqual(
      "root animals cat dog animals".split(" "),
    );
    press(tree, "ArrowLeft");
    expect(rows()).toHaveLength(3);
    press(tree, "ArrowRight");
    expect(rows()).toHaveLength(5);
    expect(tree.getAttribute("aria-activedescendant")).toBe(all("[aria-selected=true].line")[0].id);
    press(control("Search items"), "KeyA", "a");
    press(control("Items"), "ArrowRight");
    play.step();
    expect(play.game.recording().inputs).toEqual([]);
    expect(control("Behaviors").getAttribute("aria-selected")).toBe("true");
  });

  it("makes elements only for the rows in sight, of 10,000", async () => {
    const numbers = Array.from({ length: 10_000 }, (_, i) => i);
    await inspect(() => <For each={numbers}>{(i) => <Rect name={`r${i}`} />}</For>);
    press(all("[role=tree]")[0], "End");
    expect(chosen()).toContain("r9999");
    expect(rows().length).toBeLessThan(40);
    type("Search items", "r4321");
    expect(rows()).toHaveLength(2);
  });
});

it("lists running behaviors, with their parts and progress", async () => {
  const glide = sequence(wait(0.5), parallel(tween({ x: 10, y: 10 }, 2), wait(1)));
  const play = await inspect(() => <Rect name="kite" behaviors={[glide]} />);
  await click("Behaviors");
  expect(rows()).toEqual(["kite#4 sequence › wait"]);
  play.advance(1);
  await settled();
  expect(rows()).toEqual(["kite#4 sequence › parallel › tween x, y + wait"]);
  expect(all(".rows progress")[0].value).toBeCloseTo(0.25);
  await click("kite#4");
  expect(chosen()).toBe("Rect kite #4");
  play.advance(2);
  await click("Behaviors");
  expect(rows()).toEqual([]);
});

it("shows the focused item, and its bindings in the order of lookup", async () => {
  const nothing = () => {};
  const play = await inspect(() => (
    <>
      <InputGroup
        children={[
          <Binding input="Space" run={nothing} />,
          <Binding input="KeyS" modifiers={["control"]} run={nothing} />,
        ]}
      />
      <InputGroup name="door" children={<Binding input="Space" run={nothing} />} />
      <InputGroup name="chest" children={<Binding input="KeyO" run={nothing} />} />
      <Rect name="gate" inputGroup="door" autofocus />
      <Rect name="ship" paused children={<Binding input="KeyF" trigger="continue" run={nothing} />} />
    </>
  ));
  play.keyDown("KeyZ");
  play.step();
  await click("Input");
  expect(rows("#page-Input > div > .line")[0]).toBe("gate#4");
  expect(all("kbd.lit").map((key) => key.textContent)).toEqual(["KeyZ ↓"]);
  expect(rows()).toEqual([
    "Space begin group door gate#4",
    "Space begin default group overridden gate#4",
    "control+KeyS begin default group gate#4",
    "KeyF continue under ship#6 paused ship#6",
  ]);
});

describe("the log", () => {
  it("notes each kind of event, also of parts that the game takes up later, and filters them", async () => {
    const [late, setLate] = createSignal(false);
    const Late = () => {
      useMusic().playNote("C4", 0.1);
      return ["a", "b"].map((name) => <Circle name={name} radius={5} children={<Collider />} />);
    };
    const play = await inspect(() => <Show when={late()} children={<Late />} />, {}, { onError() {} });
    play.keyDown("KeyA");
    play.game.dispatch("buy", { gold: 3 });
    play.step();
    setLate(true);
    play.step();
    play.get("a").onUpdate = () => JSON.parse("{");
    expect(play.step).toThrow(SyntaxError);
    await click("Log");
    expect(rows()).toEqual([
      "1 input keyDown KeyA",
      '1 input text "a"',
      '1 dispatch buy {"gold":3}',
      "1 sound note 60 on music at volume 1",
      "2 collision a#4 hits b#6",
      expect.stringMatching(/^3 error .*JSON/),
    ]);
    await click("error 1");
    type("Filter the log", "GOLD");
    expect(rows()).toHaveLength(1);
    type("Filter the log", "json");
    expect(rows()).toEqual([]);
  });

  it("keeps the latest 500 of each kind", async () => {
    const play = await inspect(Yard);
    play.press("KeyA");
    for (let i = 0; i < 600; i++) play.game.dispatch(`e${i}.`);
    play.step(2);
    await click("Log");
    const finds = (words) => (type("Filter the log", words), rows().length > 0);
    expect(["e99.", "e100.", "e599.", "keyDown"].map(finds)).toEqual([false, true, true, true]);
  });
});

it("charges each phase with its own time", async () => {
  let now = 0;
  const clock = vi.spyOn(performance, "now").mockImplementation(() => now);
  onTestFinished(() => clock.mockRestore());
  const play = await inspect(() => {
    useGame().events$.subscribe(() => (now += 8));
    return <Rect onUpdate={() => (now += 3)} />;
  });
  play.frame(2 / 60);
  play.game.dispatch("slow");
  play.frame(1 / 60);
  await click("Frames");
  expect(rows("tr")).toEqual(
    expect.arrayContaining(["input 4.00 8.00", "updates 4.50 6.00", "physics 0.00 0.00", "whole frame 8.50 11.00"]),
  );
});

it("shows names and values as text", async () => {
  const play = await inspect(() => (
    <Text name={HOSTILE} tags={[HOSTILE]} text={HOSTILE} autofocus behaviors={[wait(9)]} />
  ));
  play.game.dispatch(HOSTILE, HOSTILE);
  play.step();
  choose("<img");
  expect(control("text").value).toBe(HOSTILE);
  for (const tab of ["Items", "Behaviors", "Input", "Log"]) {
    await click(tab);
    expect(all(`#page-${tab}`)[0].textContent).toContain(HOSTILE);
  }
  expect(all("img,script")).toEqual([]);
});

describe("<Devtools>", () => {
  it("opens by its button and its hotkey, and while closed neither looks nor listens", async () => {
    const onToggle = vi.fn();
    const play = await inspect(Yard, { open: false, hotkey: "F7", onToggle });
    expect([all("*").length, vi.getTimerCount()]).toEqual([0, 0]);
    play.game.dispatch("unheard");
    play.step();
    play.container.querySelector("button").click();
    await click("Log");
    expect(rows()).toEqual([]);
    press(document.body, "F7");
    play.step();
    expect([all(".panel")[0].hidden, vi.getTimerCount()]).toEqual([true, 0]);
    expect(onToggle.mock.calls).toEqual([[true], [false]]);
    expect(play.game.recording().inputs.map(({ type }) => type)).toEqual(["dispatch"]);
  });

  it("may come and go in the midst of a step, and takes its hotkey back from the game", async () => {
    const [shown, setShown] = createSignal(false);
    let updates = 0;
    const play = await start(() => [
      <Rect onUpdate={() => setShown(++updates < 3)} />,
      <Show when={shown()} children={<Devtools />} />,
    ]);
    play.step();
    await Promise.resolve();
    control("0.25×").click();
    press(document.body, "F9");
    expect(all(".panel")[0].hidden).toBe(true);
    play.step(3);
    await Promise.resolve();
    expect([updates, shell(), play.game.timeScale]).toEqual([4, null, 1]);
    expect(play.game.recording().inputs.filter(({ code }) => code)).toEqual([]);
  });

  it("leaves the game its keys while one of its buttons has the focus", async () => {
    let input;
    const play = await inspect(() => void (input = useInput()));
    press(control("Step"), "ArrowLeft");
    press(control("Step"), "Space", " ");
    play.step();
    expect([input.pressed("ArrowLeft"), input.pressed("Space")]).toEqual([true, false]);
  });

  it("docks in an element, and leaves nothing behind", async () => {
    const [dock, setDock] = createSignal();
    const play = await inspect(Yard, {
      get dock() {
        return dock();
      },
    });
    expect(shell().parentNode).toBe(document.body);
    setDock(document.body.appendChild(document.createElement("aside")));
    expect(shell().parentNode).toBe(dock());
    expect(all(".panel.right")).toEqual([]);
    play.dispose();
    await settled();
    expect([document.body.innerHTML, vi.getTimerCount()]).toEqual(["<aside></aside>", 0]);
    dock().remove();
  });

  it.each([{ dock: "left" }, { hotkey: "f9" }, { theme: "blue" }, { scene: "/src/Level.tsx" }])(
    "refuses %j",
    async (props) => {
      const { message } = await refusal(() => start(() => <Devtools {...props} />));
      expect(message).toContain(`<Devtools> ${Object.keys(props)[0]}`);
    },
  );
});
