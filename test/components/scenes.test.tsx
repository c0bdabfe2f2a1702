import { createEffect, createRoot, createSignal, lazy, onCleanup } from "solid-js";
import { Binding, Button, Group, Rect, Scenes, Sprite, transitions, useFocus, useScenes } from "solid-playfield";
import { expect, it, vi } from "vitest";
import { folderOf, png } from "../support/files.js";
import { refusal, start } from "../support/start.js";

const runner = (name) => (props) => <Rect name={name} y={props.y} onUpdate={(item) => item.x++} />;
const TABLE = { a: runner("a"), b: runner("b"), c: runner("c") };

async function mount(props = {}, options) {
  let scenes;
  const play = await start(() => <Scenes scenes={TABLE} ref={scenes} {...props} />, options);
  const isSeen = (item) => !item || (item.visible && isSeen(item.parent));
  /** Each scene's name, in capitals if it shows, and the steps that it has run. */
  const state = () =>
    play
      .getAll({})
      .filter((item) => item.name.length === 1)
      .map((item) => (isSeen(item) ? item.name.toUpperCase() : item.name) + item.x)
      .join(" ");
  return { play, scenes, state };
}

it("switches at once, with props, and starts a scene afresh", async () => {
  const { play, scenes, state } = await mount({ start: "b", startProps: { y: 3 } });
  play.step(2);
  expect([state(), play.get("b").y]).toEqual(["B2", 3]);
  scenes.go("b", { props: { y: 7 } });
  expect([state(), play.get("b").y, scenes.changing()]).toEqual(["B0", 7, false]);
});

it("freezes what is beneath a pushed scene, and carries on after a pop", async () => {
  const { play, scenes, state } = await mount();
  const after = (change) => (change(), play.step(), state());
  expect([
    after(() => {}),
    after(() => scenes.push("b")),
    after(() => scenes.push("c", { pauses: false })),
    after(() => scenes.replace("c", { hides: true })),
    after(() => scenes.pop()),
    after(() => scenes.pop()),
    after(() => scenes.pop()),
  ]).toEqual(["A1", "A1 B1", "A1 B2 C1", "a1 b2 C1", "A1 B3", "A2", "A3"]);
  scenes.push("c");
  expect([scenes.stack(), scenes.current()]).toEqual([["a", "c"], "c"]);
  expect(after(() => scenes.go("b"))).toBe("B1");
});

it("gives one key to the level or to its menu, never both, and hands the focus back", async () => {
  let focus;
  const Level = () => {
    const scenes = useScenes();
    focus = useFocus();
    return <Rect name="hero" autofocus children={<Binding input="Escape" run={() => scenes.push("menu")} />} />;
  };
  const Menu = () => {
    const scenes = useScenes();
    return (
      <Group>
        {[<Binding input="Escape" run={() => scenes.pop()} />, <Button name="resume" text="Resume" autofocus />]}
      </Group>
    );
  };
  const { play, scenes } = await mount({ scenes: { level: Level, menu: Menu } });
  const afterEscape = () => (play.press("Escape"), play.step(2), `${scenes.current()} ${focus.current().name}`);
  expect([afterEscape(), afterEscape(), afterEscape()]).toEqual(["menu resume", "level hero", "menu resume"]);
});

it.each(["fade", "wipe", "iris"])("swaps frozen scenes halfway through a %s", async (name) => {
  const { play, scenes, state } = await mount({ transition: transitions[name](1) });
  scenes.go("b");
  const states = [29, 2, 28].map((steps) => (play.step(steps), state()));
  expect([...states, scenes.changing(), play.getAll("transition").length]).toEqual([
    "A0 b0",
    "a0 B0",
    "a0 B0",
    true,
    1,
  ]);
  play.step();
  expect([state(), scenes.changing(), play.getAll("transition").length]).toEqual(["B0", false, 0]);
});

it.each([
  ["down", "left", { x: -400, y: 0 }],
  ["down", "up", { x: 0, y: -300 }],
  ["up", "up", { x: 0, y: 300 }],
])("with y %s, slides %s", async (yAxis, direction, halfway) => {
  const { play, scenes } = await mount({}, { yAxis });
  scenes.go("b", { transition: transitions.slide(1, direction) });
  play.step(30);
  const [old, fresh] = [play.get("a").toWorld(), play.get("b").toWorld()];
  for (const axis of ["x", "y"])
    expect([old[axis], fresh[axis]]).toEqual([expect.closeTo(halfway[axis]), expect.closeTo(-halfway[axis])]);
  play.step(30);
  expect(play.get("b").toWorld()).toEqual({ x: 0, y: 0 });
});

it("moves only the menu in a push and a pop, and cuts short a transition that another overtakes", async () => {
  const { play, scenes, state } = await mount({ transition: transitions.crossFade(1) });
  const opacities = () => play.game.root.children.map((scene) => Math.round(100 * scene.opacity));
  scenes.push("b");
  play.step(30);
  expect(opacities()).toEqual([100, 50]);
  scenes.pop();
  expect(opacities()).toEqual([100, 100]);
  play.step(30);
  expect([opacities(), state()]).toEqual([[100, 50], "A0 B0"]);
  scenes.go("c", { transition: false });
  expect([opacities(), state()]).toEqual([[100], "C0"]);
});

it("keeps the old scene, frozen, under the fallback until a lazy scene and its pictures are in", async () => {
  const src = folderOf({ "a.png": png(4, 2) })("a.png");
  const load = vi.fn(async () => ({ default: () => <Sprite name="b" src={src} /> }));
  const { play, scenes, state } = await mount({ scenes: { ...TABLE, b: lazy(load) }, fallback: () => runner("w")({}) });
  expect(load).not.toHaveBeenCalled();
  scenes.go("b");
  const arrive = async () => (await play.loaded(), play.step(), state());
  expect([await arrive(), await arrive(), play.get("b").width]).toEqual(["A0 W1", "B0", 4]);
});

it("offers a retry when a scene's code fails, and passes over a scene that never showed", async () => {
  const load = vi.fn().mockRejectedValueOnce(new Error("offline")).mockResolvedValue({ default: TABLE.b });
  let retry;
  const error = (failure, again) => ((retry = again), (<Group name={failure.code} />));
  const { play, scenes, state } = await mount({
    scenes: { ...TABLE, b: lazy(load), never: lazy(() => new Promise(() => {})) },
    error,
  });
  scenes.go("b");
  await play.loaded();
  play.step();
  expect(play.getAll("asset-unreachable")).toHaveLength(1);
  retry();
  await play.loaded();
  play.step();
  expect(state()).toBe("B0");
  scenes.push("never");
  scenes.pop();
  play.step();
  expect([state(), scenes.changing()]).toEqual(["B1", false]);
});

it("lets a scene move on as it mounts, and follows its start prop", async () => {
  const cleaned = vi.fn();
  const Boot = () => (onCleanup(cleaned), void useScenes().go("b"));
  const [first, setFirst] = createSignal("boot");
  const play = await start(() => <Scenes scenes={{ ...TABLE, boot: Boot }} start={first()} />);
  expect([play.getAll("b").length, cleaned.mock.calls.length]).toEqual([1, 1]);
  setFirst("c");
  expect(play.getAll({}).map((item) => item.name)).toEqual(["c scene", "c"]);
});

it("refuses an unknown name, an endless stack and a hook outside, and stays as it was", async () => {
  const { scenes, state } = await mount();
  expect((await refusal(() => scenes.go("B"))).message).toContain('The nearest: "b"');
  await refusal(() => scenes.go("b", { transition: { seconds: NaN } }));
  expect(state()).toBe("A0");
  await refusal(() => Array.from({ length: 64 }, () => scenes.push("b")));
  expect((await refusal(() => mount({ start: "toString" }))).code).toBe("bad-prop");
  expect((await refusal(() => start(() => void useScenes()))).code).toBe("outside-game");
});

it("tells of a scene once, not again as its transition ends", async () => {
  const { play, scenes } = await mount({ transition: transitions.fade(0.1) });
  const heard = [];
  createRoot(() => createEffect(() => heard.push(scenes.current(), scenes.stack().length)));
  scenes.go("b");
  play.advance(1);
  expect(heard).toEqual(["a", 1, "b", 1]);
});

it("waits for a lazy component within a scene, and for its pictures, before the transition", async () => {
  const src = folderOf({ "a.png": png(4, 2) })("a.png");
  const code = Promise.resolve({ default: () => <Sprite name="b" src={src} /> });
  const Level = lazy(() => code);
  const { play, scenes, state } = await mount({
    scenes: { ...TABLE, b: () => <Level /> },
    fallback: () => runner("w")({}),
    transition: transitions.fade(0.1),
  });
  scenes.go("b");
  play.step(30);
  expect(state()).toBe("A0 W30");
  await code;
  await new Promise(setImmediate);
  expect(state()).toMatch(/^A0 W/);
  await play.loaded();
  play.step();
  expect([state(), play.get("b").width]).toEqual(["A0 b0", 4]);
  play.step(6);
  expect(state()).toBe("B0");
});

it.each(["pose", "effect", "cover"])("can still change scenes after an error in a transition's %s", async (part) => {
  const { play, scenes, state } = await mount();
  const fail = () => {
    throw new Error("slip");
  };
  expect(() => (scenes.go("b", { transition: { seconds: 1, [part]: fail } }), play.step())).toThrow("slip");
  play.game.run();
  scenes.go("c");
  expect([state(), scenes.changing()]).toEqual(["C0", false]);
});

it("undoes a transition's stretch", async () => {
  const { play, scenes } = await mount();
  scenes.go("b", { transition: { seconds: 0.1, pose: (scene, fraction) => (scene.scaleX = fraction) } });
  play.advance(1);
  expect(play.get("b scene").scaleX).toBe(1);
});
