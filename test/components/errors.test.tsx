import { throwError, timer, mergeMap } from "rxjs";
import { createRoot, createSignal, For } from "solid-js";
import { Circle, Collider, Game, Group, Polygon, Rect, Text, useGame, useInput, useStream } from "solid-playfield";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import { refusal, start } from "../support/start.js";

const Endless = () => <Group children={<Endless />} />;
const BOW = [0, 0, 9, 0, 2, 7, 9, 9].flatMap((x, i, all) => (i % 2 ? [] : { x, y: all[i + 1] }));

describe("a mistake at mount names the place, the cause and the remedy", () => {
  it.each([
    [() => <Rect x={NaN} name="hero" />, "bad-prop", /<Rect name="hero"> x .* got NaN\. Look for/],
    [() => <Rect x={() => 1} />, "bad-prop", /If it is a signal, call it/],
    [() => <Circle tags={["coin"]} radius={-1} />, "bad-prop", /<Circle tags="coin"> radius .* 0 or more, got -1/],
    [() => <Rect fill="tomatoe" />, "bad-prop", /fill .* "tomatoe"\. Did you mean "tomato"\?/],
    [() => <Rect fill="constructor" />, "bad-prop", /fill must be/],
    [() => <Rect fill={0x1000000} />, "bad-prop", /0xRRGGBB/],
    [() => <Rect blend="overlay" />, "bad-prop", /one of "normal", "add"/],
    [() => <Polygon points={[{ x: 0 }]} />, "bad-prop", /points\[0\]/],
    [() => <Polygon points={BOW} children={<Collider />} />, "bad-prop", /<Collider> of <Polygon> points .* cross/],
    [() => <Group children={<Collider />} />, "bad-prop", /the item has no size/],
    [() => <Text font="16px Arial" />, "bad-prop", /Give the size as fontSize/],
    [() => <Group name="level">Hello</Group>, "bad-child", /<Group name="level"> has "Hello" .* <Text/],
    [() => <Group name="level" children={<div />} />, "bad-child", /<Group name="level"> has .*DOM element.*<Hud>/],
    [() => <Game />, "bad-child", /side by side/],
    [() => void useInput().down("w"), "unknown-input", /"w" .* Did you mean "KeyW"\?/],
    [() => <Endless />, "too-deep", /more than 128 items deep/],
  ])("case %#", async (scene, code, message) => {
    const error = await refusal(() => start(scene));
    expect(error.code).toBe(code);
    expect(error.message).toMatch(message);
  });

  it.each([{ stepRate: 0 }, { width: -1 }, { fit: "stretch" }, { maxSteps: 0.5 }, { timeScale: -1 }, { seed: NaN }])(
    "<Game %j>",
    async (options) => {
      const { message } = await refusal(() => start(() => undefined, options));
      expect(message).toContain(`<Game> ${Object.keys(options)[0]} must be`);
    },
  );

  it("a focusable item in a build without the focus", async () => {
    vi.stubGlobal("__PLAYFIELD_WITHOUT_FOCUS__", true);
    onTestFinished(vi.unstubAllGlobals);
    expect((await refusal(() => start(() => <Rect name="door" focusable />))).message).toMatch(/"door".*keep/);
  });

  it("outside a game", async () => {
    const error = await refusal(() => createRoot(() => <Rect name="stray" />));
    expect(error).toMatchObject({ code: "outside-game", message: expect.stringContaining('<Rect name="stray">') });
    expect((await refusal(useGame)).message).toContain("useGame() was used outside <Game>");
  });
});

describe("a mistake in a running game pauses it, reaches onError and is rethrown", () => {
  it("in a callback, once however many items share it", async () => {
    const onError = vi.fn();
    const play = await start(
      () => <For each={[1, 2, 3]}>{(x) => <Rect name="shot" x={x} onUpdate={(item) => (item.x += item.speed)} />}</For>,
      { onError },
    );
    expect(() => play.step(10)).toThrow('<Rect name="shot"> x must be a finite number');
    expect(onError).toHaveBeenCalledOnce();
    expect(play.game).toMatchObject({ paused: true, steps: 1 });
    expect(play.getAll("shot").map((item) => item.x)).toEqual([1, 2, 3]);
  });

  it("in a stream", async () => {
    const failing = (scheduler) => timer(100, scheduler).pipe(mergeMap(() => throwError(() => new Error("dry"))));
    const play = await start(() => void useStream(failing(useGame().scheduler), () => {}));
    expect(() => play.advance(1)).toThrow("dry");
    expect(play.game.steps).toBe(6);
  });

  it("in a prop, which keeps its value while its siblings go on", async () => {
    const [size, setSize] = createSignal(5);
    const play = await start(() => [<Circle name="a" radius={size()} />, <Rect name="b" x={size()} />]);
    setSize(-5);
    expect([play.get("a").radius, play.get("b").x, play.game.paused]).toEqual([5, -5, true]);
    expect(() => play.step()).toThrow('<Circle name="a"> radius');
    setSize(7);
    play.game.run();
    play.step();
    expect([play.get("a").radius, play.game.steps]).toEqual([7, 1]);
  });

  it("in an item that mounts later, whose list lives on", async () => {
    const [sizes, setSizes] = createSignal([1]);
    const play = await start(() => <For each={sizes()}>{(size) => <Circle name="dot" radius={size} />}</For>);
    setSizes([1, -2, 3]);
    expect(() => play.step()).toThrow("got -2");
    setSizes([3, 4]);
    expect(play.getAll("dot").map((dot) => dot.radius)).toEqual([3, 4]);
  });
});
