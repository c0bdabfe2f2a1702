import { createSignal, For, Show } from "solid-js";
import { after, Circle, Group, Rect, Text, useGame, useUpdate } from "solid-playfield";
import { Box, Scene3D } from "solid-playfield/3d";
import { Body, Physics2D } from "solid-playfield/physics2d";
import { afterEach, describe, expect, it, vi } from "vitest";
import { Breakout } from "../../examples/breakout/Breakout.js";
import { Platformer } from "../../examples/physics/Platformer.js";
import { start } from "../support/start.js";
import { rerun, Walker } from "./support.js";

/** Records a crowd for 200 steps, and replays it with `meddle` called on step 70. */
async function meddledWith(meddle) {
  const crowd = (hook) => () => {
    const game = useGame();
    const [extra, setExtra] = createSignal(false);
    let body;
    useUpdate(() => game.steps === 70 && hook({ game, setExtra, body }));
    return (
      <>
        <Group>
          <For each={Array.from({ length: 300 }, (_, i) => i)}>{(i) => <Rect name={`box${i}`} x={i} width={5} />}</For>
        </Group>
        <Text name="score" text="0" />
        <Scene3D children={<Box name="crate" />} />
        <Physics2D gravity={{ x: 0, y: 0 }}>
          <Circle name="ball" radius={5} children={<Body ref={body} />} />
        </Physics2D>
        <Show when={extra()} children={<Rect />} />
      </>
    );
  };
  const play = await start(crowd(() => {}));
  play.step(200);
  const result = await rerun(crowd(meddle), play.game.recording());
  expect([result.divergedAt, result.steps, result.divergence.agreedAt]).toEqual([120, 120, 60]);
  return { ...result.divergence, items: result.divergence.items.map(({ name }) => name) };
}

describe("a divergence", () => {
  it.each([
    ["box7", "x", 7 + 2 ** -50, "x"],
    ["box299", "y", 1, "y"],
    ["box0", "rotation", 1, "rotation"],
    ["box1", "scaleY", 2, "scale"],
    ["box2", "height", 2, "size"],
    ["box3", "fill", "red", "colours"],
    ["box6", "strokeWidth", 2, "colours"],
    ["box4", "visible", false, "visible"],
    ["box5", "tags", ["hit"], "tags"],
    ["score", "text", "1", "text"],
    ["crate", "z", 1, "3D"],
  ])("names %s when its %s differs", async (name, field, value, word) => {
    const found = await meddledWith(({ game }) => (game.find(name)[field] = value));
    expect(found).toMatchObject({ items: [name], fields: [expect.stringContaining(word)], random: false });
    expect(found.message).toMatch(new RegExp(`step 120 .* name="${name}"> differs in`));
  });

  it("names two items, and for more only the fields", async () => {
    const move = (names) => meddledWith(({ game }) => names.forEach((name) => game.find(name).y++));
    expect(await move(["box9", "box200"])).toMatchObject({ items: ["box9", "box200"], fields: ["y"] });
    expect(await move(["box9", "box20", "box31"])).toMatchObject({ items: [], fields: ["y"] });
  });

  it("sees a body, the random sequence and the number of items", async () => {
    expect((await meddledWith(({ body }) => (body.angularVelocity = 9))).fields).toContain("a body or a joint");
    expect(await meddledWith(({ game }) => game.random.next())).toMatchObject({ random: true, items: [], fields: [] });
    expect((await meddledWith(({ setExtra }) => setExtra(true))).itemCount).toEqual({ recorded: 306, replayed: 307 });
  });

  it("is found on the step of a press, of a release, and on the last", async () => {
    const divergedAt = async (act) => {
      const play = await start(Walker);
      play.step(6);
      act(play);
      play.step(9);
      const Late = () => (after(0.05, () => (useGame().find("walker").y = 1)), (<Walker />));
      return (await rerun(Late, play.game.recording())).divergedAt;
    };
    expect(await divergedAt((play) => play.keyDown("KeyQ"))).toBe(7);
    expect(await divergedAt((play) => play.pointerDown({ x: 1, y: 1 }))).toBe(7);
    expect(await divergedAt((play) => play.keyDown("PadSouth"))).toBe(7);
    expect(await divergedAt((play) => play.pointerMove({ x: 1, y: 1 }))).toBe(15);
  });

  it("is a game that shuts down too soon", async () => {
    const play = await start(Walker);
    play.step(50);
    const { divergedAt } = await rerun(() => (after(0.5, useGame().shutdown), (<Walker />)), play.game.recording());
    expect(divergedAt).toBe(30);
  });
});

describe("debug mode", () => {
  afterEach(() => vi.restoreAllMocks());
  const globals = () => [Math.random, Math.sin, Date, Date.now, performance.now, Object.hasOwn(performance, "now")];

  async function warningsOf(scene, debug = true) {
    const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
    const play = await start(scene, { debug });
    play.press("Space");
    play.step(90);
    return warn.mock.calls.map(([text]) => text);
  }

  it.each([
    ["Math.random", () => Math.random(), "game.random"],
    ["Math.sin", () => Math.sin(1), "math.sin"],
    ["Math.pow", () => [2].map(Math.pow), "math.pow"],
    ["Math.cbrt", () => Math.cbrt(2), "`math`"],
    ["Date.now", () => Date.now(), "game.time"],
    ["new Date()", () => new Date(), "game.time"],
    ["performance.now", () => performance.now(), "game.time"],
  ])("reports %s once, with the item, the line and the remedy", async (name, call, remedy) => {
    const before = globals();
    const warnings = await warningsOf(() => <Rect name="culprit" onUpdate={call} />);
    expect(warnings).toHaveLength(1);
    for (const part of [name, '"culprit"', remedy, "divergence.test"]) expect(warnings[0]).toContain(part);
    expect(globals()).toEqual(before);
  });

  it("keeps quiet outside debug mode, outside steps, and about what is portable", async () => {
    expect(await warningsOf(() => <Rect onUpdate={() => Math.random()} />, false)).toEqual([]);
    const portable = () => [Math.sqrt(2), Math.floor(2.5), expect(new Date(5) instanceof Date).toBe(true)];
    expect(await warningsOf(() => <Rect x={Math.random()} onUpdate={portable} />)).toEqual([]);
  });

  it.each([[Breakout], [Platformer]])("keeps quiet about the engine's own calls", async (scene) => {
    expect(await warningsOf(scene)).toEqual([]);
  });
});
