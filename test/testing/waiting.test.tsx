import assert from "node:assert";
import { Subject } from "rxjs";
import { createSignal, Show } from "solid-js";
import { after, Collider, Rect, useCollisions, useInput } from "solid-playfield";
import { describe, expect, it } from "vitest";
import { refusal, start } from "../support/start.js";

/** The hero moves by 1 on each step; the boss comes on step 30, with its left side at 45. */
function Chase() {
  const [late, setLate] = createSignal(false);
  after(0.5, () => setLate(true));
  return (
    <>
      <Rect name="hero" width={1} height={1} onUpdate={(hero) => hero.x++} children={<Collider />} />
      <Show when={late()}>
        <Rect name="boss" x={50} width={10} height={10} children={<Collider />} />
      </Show>
    </>
  );
}

describe("play.until", () => {
  it.each([
    ["gives false", 12, (play) => play.get("hero").x >= 12],
    ["is met already", 0, () => true],
    ["finds nothing", 30, (play) => play.game.find("boss")],
    ["throws, and then gives undefined", 40, (play) => (play.get("boss"), play.game.steps < 40 ? undefined : 1)],
    ["is an expect", 7, (play) => void expect(play.get("hero").x).toBe(7)],
    ["is an expect that passes at once", 0, (play) => void expect(play.get("hero").x).toBe(0)],
    ["is another library's assertion", 5, (play) => assert.equal(play.get("hero").x, 5)],
  ])("stops on the first step that meets a condition that %s", async (_, steps, condition) => {
    const play = await start(Chase, { timeScale: 0 });
    play.until(() => condition(play));
    expect(play.game.steps).toBe(steps);
  });

  it("gives what the condition gave, also on the limit's last step", async () => {
    const play = await start(Chase);
    expect(play.until(() => play.get("boss"), 0.5)).toBe(play.get("boss"));
  });

  it.each([
    [undefined, 10, 300],
    [2, 2, 60],
    [0.1, 0.1, 3],
  ])("gives up after the limit %j", async (limit, seconds, steps) => {
    const play = await start(Chase, { stepRate: 30 });
    play.step(7);
    const { code, message } = await refusal(() => play.until(() => 0, limit));
    expect([code, play.game.steps]).toEqual(["gave-up", 7 + steps]);
    expect(message).toContain(`the limit of ${seconds} s of game time passed. The condition last gave 0.`);
  });

  it("keeps the last failure, and starts its stack in the test", async () => {
    const play = await start(Chase);
    const { message, cause, stack } = await refusal(() => play.until(() => expect(play.get("hero").x).toBe(-1), 1));
    expect(message).toContain("last threw: expected 60 to be -1");
    expect(cause).toMatchObject({ actual: 60, expected: -1 });
    expect(stack.split("\n").find((line) => /^\s+at /.test(line))).toContain("waiting.test.tsx");
  });

  it.each([
    ["pause", "is paused"],
    ["shutdown", "has shut down"],
  ])("notices a %s", async (action, words) => {
    const play = await start(Chase);
    play.get("hero").onUpdate = () => play.game.steps === 3 && play.game[action]();
    expect((await refusal(() => play.until(() => false))).message).toContain(`on step 3: the game ${words}`);
  });

  it("lets the game's own error through, and refuses what it cannot wait for", async () => {
    const play = await start(Chase);
    expect((await refusal(() => play.until(async () => false))).message).toContain("must be synchronous");
    for (const limit of [Infinity, -1, "1", null])
      expect((await refusal(() => play.until(() => false, limit))).code).toBe("bad-argument");
    play.get("hero").onUpdate = () => JSON.parse("{");
    expect(() => play.until(() => false)).toThrow(SyntaxError);
  });
});

describe("play.capture", () => {
  it("keeps values with their steps, and may use hooks", async () => {
    const play = await start(Chase);
    const keys = play.capture(() => useInput().keyDown$);
    const hits = play.capture(() => useCollisions().begin$);
    play.step(4);
    play.type("ab");
    play.advance(1);
    expect(keys).toMatchObject({ values: [{ key: "a" }, { key: "b" }], steps: [5, 5] });
    expect(hits).toMatchObject({ values: [{ a: play.get("hero"), b: play.get("boss") }], steps: [45] });
  });

  it("notes how a stream ends, and lets go on stop and with the play", async () => {
    const play = await start(Chase);
    const streams = [0, 1, 2, 3].map(() => new Subject());
    const [done, failed, stopped] = streams.map((stream) => play.capture(stream));
    streams[0].complete();
    streams[1].error(new Error("no"));
    stopped.stop();
    expect([done.completed, failed.completed, failed.error.message]).toEqual([true, false, "no"]);
    expect(streams.map(({ observed }) => observed)).toEqual([false, false, false, true]);
    play.dispose();
    expect(streams[3].observed).toBe(false);
  });

  it("refuses what is no stream, and leaves the game running", async () => {
    const play = await start(Chase);
    expect((await refusal(() => play.capture(() => 3))).message).toContain("play.capture: stream must be");
    expect(play.game.paused).toBe(false);
  });
});
