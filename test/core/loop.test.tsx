import { createEffect, createSignal, onCleanup, Show } from "solid-js";
import { after, Collider, Group, Rect, useGame, useInput, useStream, useUpdate, watch } from "solid-playfield";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import { refusal, start } from "../support/start.js";

function Walker() {
  const input = useInput();
  const { random } = useGame();
  return <Rect name="walker" onUpdate={(item, dt) => (item.x += (input.axis("KeyA", "KeyD") + random.next()) * dt)} />;
}

describe("time", () => {
  it("advances in steps of 1 / stepRate, without drift", async () => {
    const lengths = new Set();
    const play = await start(() => void useUpdate((dt) => lengths.add(dt)), { stepRate: 50 });
    play.advance(100);
    expect(play.game).toMatchObject({ steps: 5000, time: 100, stepRate: 50 });
    expect(play.game.realTime).toBeCloseTo(100);
    expect([...lengths]).toEqual([0.02]);
  });

  it.each([[[30]], [[60]], [[144]], [[240]], [[144, 30]]])("ends alike on a display of %j Hz", async (rates) => {
    const [shown, stepped] = [await start(Walker), await start(Walker)];
    for (const play of [shown, stepped]) play.keyDown("KeyD");
    for (const rate of rates) for (let i = 0; i < (10 / rates.length) * rate; i++) shown.frame(1 / rate);
    stepped.step(600);
    expect(shown.game.steps).toBe(600);
    expect(shown.checksum()).toBe(stepped.checksum());
  });

  it("drops what a late frame cannot run", async () => {
    const play = await start(Walker);
    play.frame(300);
    expect(play.game.steps).toBe(5);
    expect(play.game.stats.droppedSteps).toBe(300 * 60 - 5);
    play.frame(1 / 60);
    expect(play.game.steps).toBe(6);
  });

  it("keeps those steps owed without frameSkip", async () => {
    const play = await start(Walker, { frameSkip: false, maxSteps: 4 });
    const counts = [10 / 60, 0, 0, 0].map((seconds) => (play.frame(seconds), play.game.steps));
    expect(counts).toEqual([4, 8, 10, 10]);
  });

  it("scales time by the number of steps, down to none", async () => {
    const [timeScale, setTimeScale] = createSignal(0.5);
    const play = await start(Walker, {
      get timeScale() {
        return timeScale();
      },
    });
    const counts = [0.5, 0, 3].map((scale) => (setTimeScale(scale), play.advance(1), play.game.steps));
    expect(counts).toEqual([30, 30, 210]);
  });

  it("draws no more often than maxFps, and still steps", async () => {
    const play = await start(Walker, { maxFps: 30 });
    for (let i = 0; i < 240; i++) play.frame(1 / 120);
    expect(play.game.steps).toBe(120);
    expect(Math.abs(play.game.stats.frames - 60)).toBeLessThanOrEqual(1);
    expect(play.game.stats.fps).toBeCloseTo(30, -0.5);
  });
});

describe("a step", () => {
  it("runs input, timers, updates, collisions and watches, in that order", async () => {
    const log = [];
    const play = await start(() => {
      const game = useGame();
      const steps = watch(() => game.steps);
      createEffect(() => steps() > 0 && log.push("watch"));
      useUpdate(() => log.push("hook"));
      after(0, () => log.push("timer"));
      useStream(game.events$, () => log.push("dispatch"));
      useStream(useInput().keyDown$, () => log.push("key"));
      const Box = (props) => <Rect width={9} height={9} {...props} children={<Collider />} />;
      return [<Box onCollisionBegin={() => log.push("collision")} />, <Box onUpdate={() => log.push("item")} />];
    });
    play.game.dispatch("go");
    play.press("Space");
    play.step();
    expect(log).toEqual(["key", "dispatch", "timer", "hook", "item", "collision", "watch"]);
  });

  it("applies one callback's signal writes before the next callback", async () => {
    const [x, setX] = createSignal(0);
    const seen = [];
    const play = await start(() => [
      <Group onUpdate={() => setX(x() + 1)} />,
      <Group x={x()} onUpdate={(item) => seen.push(item.x)} />,
    ]);
    play.step(2);
    expect(seen).toEqual([1, 2]);
  });

  it("first updates in the next step what mounts in this one, and never what it unmounted", async () => {
    const [swapped, swap] = createSignal(false);
    const log = [];
    const Logger = (props) => {
      const game = useGame();
      useUpdate(() => log.push(`${props.name} hook ${game.steps}`));
      return <Group onUpdate={() => log.push(`${props.name} ${game.steps}`)} />;
    };
    const play = await start(() => [
      <Group onUpdate={() => swap(true)} />,
      <Show when={swapped()} fallback={<Logger name="old" />} children={<Logger name="new" />} />,
    ]);
    play.step(2);
    expect(log).toEqual(["new hook 2", "new 2"]);
  });

  it("does not track what callbacks read", async () => {
    const [value, setValue] = createSignal(0);
    const play = await start(() => <Group onUpdate={value} />);
    await start(() => void createEffect(() => play.step()));
    setValue(1);
    expect(play.game.steps).toBe(1);
  });
});

it("measures its frames: their rate, their cost and its share of a step", async () => {
  let now = 0;
  const clock = vi.spyOn(performance, "now").mockImplementation(() => now);
  onTestFinished(() => clock.mockRestore());
  const play = await start(() => <Group onUpdate={() => (now += 5)} />, { stepRate: 50 });
  const { stats } = play.game;
  const before = stats.frames;
  for (let i = 0; i < 50; i++) play.frame(1 / 25);
  expect(stats).toMatchObject({ fps: expect.closeTo(25), updateMs: 10, drawMs: 0, load: 0.5, frames: before + 50 });
});

describe("pause", () => {
  it("stops everything but real time, and a single step advances timers too", async () => {
    const fired = vi.fn();
    const play = await start(() => void after(2 / 60, fired), { paused: true });
    play.advance(5);
    play.step(3);
    play.frame(1);
    expect(play.game).toMatchObject({ steps: 0, paused: true, realTime: expect.closeTo(6.05) });
    play.game.step();
    play.game.step();
    expect(fired).toHaveBeenCalledOnce();
    play.game.run();
    play.game.step();
    expect(play.game).toMatchObject({ steps: 2, paused: false });
  });

  it("touches only its own game", async () => {
    const [one, other] = [await start(Walker), await start(Walker)];
    one.keyDown("KeyA");
    one.step();
    one.game.pause();
    one.dispose();
    other.step(60);
    expect(other.game.steps).toBe(60);
    expect(other.get("walker").x).toBeGreaterThan(0);
  });
});

describe("shutdown", () => {
  it("runs its callbacks once, in order, and then unmounts, also from a pause", async () => {
    const log = [];
    const play = await start(() => (onCleanup(() => log.push("unmounted")), (<Walker />)));
    const { game } = play;
    game.onShutdown(() => {
      log.push(`first sees ${game.stats.items}`);
      game.shutdown();
      game.onShutdown(() => log.push("too late"));
    });
    game.onShutdown(() => log.push("cancelled"))();
    game.onShutdown(() => log.push("second"));
    game.pause();
    game.shutdown();
    game.shutdown();
    game.run();
    play.step();
    expect(log).toEqual(["first sees 1", "second", "unmounted"]);
    expect([game.steps, game.stats.items]).toEqual([0, 0]);
  });

  it("is safe within a step", async () => {
    const later = vi.fn();
    const play = await start(() => [<Group onUpdate={() => useGame().shutdown()} />, <Group onUpdate={later} />]);
    play.step(3);
    expect(later).not.toHaveBeenCalled();
    expect(play.game.steps).toBe(1);
  });
});

describe("dispatch", () => {
  it("delivers a copy in the next step", async () => {
    const heard = [];
    const play = await start(() => void useStream(useGame().events$, (event) => heard.push(event)));
    const data = { list: [1] };
    play.game.dispatch("buy", data);
    data.list.push(2);
    expect(heard).toEqual([]);
    play.step();
    expect(heard).toEqual([{ name: "buy", data: { list: [1] } }]);
  });

  it("refuses what is not JSON", async () => {
    const { game } = await start(Walker);
    const loop = { loop: {} };
    loop.loop = loop;
    for (const data of [NaN, { when: new Date() }, [() => 1], game.root, loop]) {
      expect((await refusal(() => game.dispatch("x", data))).message).toContain("plain JSON");
    }
  });
});
