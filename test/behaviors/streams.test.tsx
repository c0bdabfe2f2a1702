import { BehaviorSubject, Subject, throwError, timer } from "rxjs";
import { Group, repeat, script, sequence, until, useGame, useInput, wait } from "solid-playfield";
import { describe, expect, it } from "vitest";
import { refusal, start } from "../support/start.js";

const startRunning = (...behaviors) => start(() => <Group name="actor" behaviors={behaviors} />);

function listening(log, awaited) {
  return script(function* () {
    for (;;) log.push(yield awaited());
  });
}

describe("a loop on a stream", () => {
  it("gets every key of one step, in that step", async () => {
    const keys = [];
    const play = await startRunning(listening(keys, () => useInput().keyDown$));
    play.type("abc");
    play.step();
    expect(keys.map(({ key }) => key)).toEqual(["a", "b", "c"]);
  });

  it.each([
    ["bare", (stream) => stream],
    ["in until", (stream) => until(stream)],
    [
      "in an inner script",
      (stream) =>
        script(function* () {
          const value = yield stream;
          yield (item) => item.x++;
          return value;
        }),
    ],
  ])("gets each value once, beside another loop: %s", async (_, wrap) => {
    const [first, second, stream] = [[], [], new Subject()];
    const play = await startRunning(...[first, second].map((log) => listening(log, () => wrap(stream))));
    for (const burst of [[1, undefined, 3], [], [4], [5, 6]]) {
      burst.forEach((value) => stream.next(value));
      play.step();
    }
    expect(first).toEqual([1, undefined, 3, 4, 5, 6]);
    expect(second).toEqual(first);
    play.dispose();
    expect(stream.observed).toBe(false);
  });

  it("may be a repeat, which a long burst does not make endless", async () => {
    const stream = new Subject();
    const play = await startRunning(repeat(sequence(until(stream), (item) => item.x++)));
    for (let i = 0; i < 500; i++) stream.next(i);
    play.step();
    expect(play.get("actor").x).toBe(500);
  });

  it("keeps nothing for another stream, or across a wait", async () => {
    const [log, a, b] = [[], new Subject(), new Subject()];
    const play = await startRunning(
      script(function* () {
        log.push(yield a, yield b);
        yield wait(0.1);
        log.push(yield b);
      }),
    );
    for (const [stream, ...values] of [
      [a, 1, 2],
      [b, 3, 4],
      [b, 5],
    ]) {
      values.forEach((value) => stream.next(value));
      play.advance(1);
    }
    expect(log).toEqual([1, 3, 5]);
  });

  it("does not hear a current value twice in a step, and waits anew for a timer", async () => {
    const [values, ticks, state] = [[], [], new BehaviorSubject(0)];
    let delay;
    const play = await startRunning(
      listening(values, () => state),
      listening(ticks, () => (delay ??= timer(500, useGame().scheduler))),
    );
    state.next(1);
    state.next(2);
    play.step();
    expect(values).toEqual([0, 1, 2]);
    play.advance(1.2);
    expect(ticks).toEqual([0, 0]);
  });
});

describe("an error in what a script yields", () => {
  const broken = new Error("broken");
  const fail = () => {
    throw broken;
  };

  it.each([
    ["a stream", throwError(() => broken)],
    ["a stream in a sequence", sequence(wait(0.1), until(throwError(() => broken)))],
    ["a behavior, as it starts", fail],
    ["a condition", until(fail)],
  ])("is caught at the yield, or else stops the game: %s", async (_, awaited) => {
    const log = [];
    const careful = script(function* () {
      try {
        yield awaited;
      } catch (error) {
        log.push(error);
      }
      yield wait(0.1);
      log.push("goes on");
    });
    const play = await startRunning(careful);
    play.advance(1);
    expect(log).toEqual([broken, "goes on"]);

    play.get("actor").run(
      script(function* () {
        yield awaited;
      }),
    );
    expect(() => play.advance(1)).toThrow(broken);
  });

  it("comes after the values before it", async () => {
    const [log, stream] = [[], new Subject()];
    const play = await startRunning(listening(log, () => stream));
    stream.next(1);
    stream.next(2);
    stream.error(broken);
    expect(play.step).toThrow(broken);
    expect(log).toEqual([1, 2]);
  });

  it.each([fail, repeat(() => {})])("cannot be retried without end: %#", async (awaited) => {
    const stubborn = script(function* () {
      for (;;) {
        try {
          yield awaited;
        } catch {
          continue;
        }
      }
    });
    expect((await refusal(() => startRunning(stubborn))).code).toBe("endless");
  });
});
