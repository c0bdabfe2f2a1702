import fc from "fast-check";
import { Subject } from "rxjs";
import { createSignal, Show } from "solid-js";
import { Group, parallel, repeat, script, sequence, tween, until, useGame, useInput, wait } from "solid-playfield";
import { describe, expect, it, vi } from "vitest";
import { refusal, start } from "../support/start.js";

const logged =
  (log, name, steps = Infinity) =>
  () => {
    let left = steps;
    log.push(`${name} starts`);
    return { update: () => (log.push(name), --left > 0 ? undefined : "done"), dispose: () => log.push(`${name} ends`) };
  };

async function startRunning(behavior) {
  const play = await start(() => <Group name="actor" />);
  const actor = play.get("actor");
  return { play, actor, cancel: actor.run(behavior) };
}

describe("the behaviors prop", () => {
  it("starts what enters the list and disposes of what leaves, and does not restart what is done", async () => {
    const log = [];
    const [a, b, brief] = [logged(log, "a"), logged(log, "b"), logged(log, "brief", 1)];
    const [list, setList] = createSignal([a, false, brief, a]);
    const play = await start(() => <Group behaviors={list()} onUpdate={() => log.push("own")} />);
    play.step();
    expect(log.splice(0)).toEqual(["a starts", "brief starts", "own", "a", "brief", "brief ends"]);
    setList([b, brief, null]);
    play.step();
    play.dispose();
    expect(log).toEqual(["a ends", "b starts", "own", "b", "b ends"]);
  });

  it("starts after the item's other props are in", async () => {
    const seen = vi.fn();
    await start(() => <Group behaviors={[(item) => seen(item.x, item.parent.name)]} x={7} />);
    expect(seen.mock.calls).toEqual([[7, "root"]]);
  });

  it("freezes beneath a paused group, and carries on", async () => {
    const play = await start(() => (
      <Group name="level" children={<Group name="lift" behaviors={[tween({ y: 60 }, 1)]} />} />
    ));
    const heights = [false, true, false].map(
      (paused) => ((play.get("level").paused = paused), play.step(20), play.get("lift").y),
    );
    expect(heights).toEqual([20, 20, 40].map((y) => expect.closeTo(y)));
  });

  it.each([[wait(1)], [[7]]])("refuses %s", async (behaviors) => {
    expect((await refusal(() => start(() => <Group name="odd" behaviors={behaviors} />))).message).toContain(
      'name="odd"> behaviors',
    );
  });
});

it("item.run starts at once, and its cancel disposes once", async () => {
  const log = [];
  const { play, cancel } = await startRunning(
    sequence(parallel(logged(log, "a"), logged(log, "b")), logged(log, "never")),
  );
  play.step();
  cancel();
  cancel();
  play.step();
  expect(log).toEqual(["a starts", "b starts", "a", "b", "a ends", "b ends"]);
});

it("ends a behavior that throws, so that the game can run again", async () => {
  const dispose = vi.fn();
  const { play } = await startRunning(() => ({ update: () => JSON.parse("{"), dispose }));
  expect(() => play.step()).toThrow(SyntaxError);
  play.game.run();
  play.step();
  expect(dispose).toHaveBeenCalledOnce();
});

describe("time is carried forward", () => {
  it("through any nesting: a whole ends on the step that its sum of milliseconds gives", async () => {
    const { plan } = fc.letrec((tie) => {
      const parts = fc.array(tie("plan"), { maxLength: 3 });
      const total = (list) => list.reduce((sum, { ms }) => sum + ms, 0);
      const behaviors = (list) => list.map(({ behavior }) => behavior);
      return {
        plan: fc.oneof(
          { maxDepth: 3 },
          fc.nat(120).map((ms) => ({ ms, behavior: ms % 2 ? wait(ms / 1000) : tween({ x: ms }, ms / 1000) })),
          parts.map((list) => ({ ms: total(list), behavior: sequence(...behaviors(list)) })),
          parts.map((list) => ({
            ms: total(list),
            behavior: script(function* () {
              for (const part of behaviors(list)) yield part;
            }),
          })),
          parts.map((list) => ({
            ms: Math.max(0, ...list.map(({ ms }) => ms)),
            behavior: parallel(...behaviors(list)),
          })),
          fc
            .tuple(tie("plan"), fc.nat(4))
            .map(([{ ms, behavior }, times]) => ({ ms: ms * times, behavior: repeat(behavior, times) })),
        ),
      };
    });
    const check = async ({ ms, behavior }) => {
      const ends = [];
      const { play } = await startRunning(sequence(behavior, () => ends.push(useGame().steps)));
      play.advance(ms / 1000 + 0.1);
      expect(ends).toEqual([Math.ceil((ms * 60) / 1000)]);
    };
    await fc.assert(fc.asyncProperty(plan, check));
  });

  it("so that an endless loop does not drift", async () => {
    const { play, actor } = await startRunning(repeat(sequence(tween({ x: 70 }, 0.07), tween({ x: 0 }, 0.03))));
    play.advance(600.05);
    expect(actor.x).toBeCloseTo(50, 5);
  });
});

describe("what takes no time cannot go round for ever", () => {
  it.each([
    repeat(wait(0)),
    repeat(() => {}),
    repeat(sequence()),
    sequence(wait(0.1), repeat(tween({ x: 1 }, 0))),
    repeat(() => ({ update: (dt) => dt })),
    repeat(wait(1e-12)),
    script(function* () {
      for (;;) yield wait(0);
    }),
  ])("%#", async (behavior) => {
    const error = await refusal(async () => (await startRunning(behavior)).play.advance(1));
    expect(error).toMatchObject({ code: "endless", message: expect.stringContaining('<Group name="actor">') });
  });

  it("but may a given number of times", async () => {
    expect((await startRunning(repeat((item) => item.x++, 5000))).actor.x).toBe(5000);
  });
});

describe("a script", () => {
  it("waits for conditions, streams and single steps, and gets their values", async () => {
    const log = [];
    const answers = new Subject();
    const { play, actor } = await startRunning(
      script(function* (item) {
        const game = useGame();
        yield until(() => item.x > 0);
        log.push(game.steps);
        log.push(yield answers, answers.observed, game.steps);
        yield;
        log.push(game.steps);
        log.push(
          yield script(function* () {
            return (yield until(useInput().keyDown$)).code;
          }),
        );
      }),
    );
    for (const act of [() => {}, () => actor.x++, () => answers.next(42), () => play.press("KeyQ")]) {
      act();
      play.step(10);
    }
    expect(log).toEqual([11, 42, false, 21, 22, "KeyQ"]);
  });

  it("fires once per press when it loops on one", async () => {
    const { play, actor } = await startRunning((item) => {
      const input = useInput();
      return repeat(
        sequence(
          until(() => input.pressed("Space")),
          () => item.x++,
        ),
      )(item);
    });
    play.press("Space");
    play.step(5);
    expect(actor.x).toBe(1);
  });

  it("stops at its next yield when it unmounts its own item, and runs its finally", async () => {
    const log = [];
    const [alive, setAlive] = createSignal(true);
    const die = script(function* () {
      try {
        yield wait(0.1);
        setAlive(false);
        yield () => log.push("undead");
      } finally {
        log.push("finally");
      }
    });
    (await start(() => <Show when={alive()} children={<Group behaviors={[die]} />} />)).advance(1);
    expect(log).toEqual(["finally"]);
  });

  it.each([
    [
      function* () {
        yield 2;
      },
      /wait\(seconds\)/,
    ],
    [
      function* () {
        yield Promise.resolve();
      },
      /game\.dispatch/,
    ],
    [
      async function* () {
        yield;
      },
      /Use yield, not await/,
    ],
  ])("refuses what it cannot wait for: %#", async (body, message) => {
    expect((await refusal(async () => (await startRunning(script(body))).play.step())).message).toMatch(message);
  });
});

it("starts a listed behavior after the other props of the same change", async () => {
  const [n, setN] = createSignal(0);
  const nudge = tween({ x: (x) => x + 10 }, 0.1);
  const play = await start(() => <Group name="actor" behaviors={[n() && nudge]} x={100 * n()} />);
  setN(1);
  play.advance(1);
  expect(play.get("actor").x).toBe(110);
});

it("runs a behavior that a behavior gives, but not a cancel function, and refuses a bare generator", async () => {
  const { play, actor } = await startRunning((item) => sequence(wait(0.1), tween({ x: item.x + 5 }, 0.1)));
  actor.run((item) => item.run(tween({ y: 7 }, 0.1)));
  play.advance(1);
  expect([actor.x, actor.y]).toEqual([5, 7]);
  actor.run(function* () {
    yield;
  });
  expect((await refusal(play.step)).message).toContain("script()");
});

it("cleans up the rest when one dispose throws", async () => {
  const log = [];
  const broken = () => ({ update() {}, dispose: () => JSON.parse("{") });
  const { play, cancel } = await startRunning(
    script(function* () {
      try {
        yield parallel(broken, logged(log, "b"));
      } finally {
        log.push("finally");
      }
    }),
  );
  cancel();
  expect(log).toEqual(["b starts", "b ends", "finally"]);
  expect(play.step).toThrow(SyntaxError);
});
