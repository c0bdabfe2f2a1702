import fc from "fast-check";
import { BehaviorSubject, debounceTime, delay, interval, Subject, timer } from "rxjs";
import { createSignal, Show } from "solid-js";
import { after, every, Group, Text, useGame, useScheduler, useStream, watch } from "solid-playfield";
import { describe, expect, it, vi } from "vitest";
import { refusal, start } from "../support/start.js";

describe("after and every", () => {
  it("fire on the first step at or after their time, the earliest first", async () => {
    const delays = fc.array(fc.integer({ min: 1, max: 500 }), { maxLength: 30 });
    const check = async (milliseconds) => {
      const fired = [];
      const play = await start(() => {
        for (const due of milliseconds) after(due / 1000, () => fired.push([due, useGame().steps]));
      });
      play.step(30);
      expect(fired).toEqual(milliseconds.toSorted((a, b) => a - b).map((due) => [due, Math.ceil((due * 60) / 1000)]));
    };
    await fc.assert(fc.asyncProperty(delays, check), { numRuns: 50 });
  });

  it("do not drift, however short the interval or long the chain", async () => {
    const counts = { slow: 0, fast: 0, chained: 0 };
    const chain = () => after(0.07, () => (counts.chained++, chain()));
    const play = await start(() => {
      every(0.07, () => counts.slow++);
      every(0.001, () => counts.fast++);
      chain();
    });
    play.advance(70);
    expect(counts).toEqual({ slow: 1000, fast: 70_000, chained: 1000 });
  });

  it("give a timer that sets itself with no delay one turn per step", async () => {
    const again = vi.fn(() => after(0, again));
    const play = await start(() => void after(0, again));
    play.step(5);
    expect(again).toHaveBeenCalledTimes(5);
  });

  it("end when cancelled, and with the component or the item whose callback made them", async () => {
    const fired = vi.fn();
    const [shown, setShown] = createSignal(true);
    const Ticker = () => (every(1, fired), (<Group onUpdate={() => after(1, fired)} />));
    const play = await start(() => (after(0.1, fired)(), (<Show when={shown()} children={<Ticker />} />)));
    play.advance(0.5);
    setShown(false);
    play.advance(3);
    expect(fired).not.toHaveBeenCalled();
  });

  it("keep their remaining time beneath a paused group", async () => {
    const times = [];
    const Alarm = () => {
      after(1, () => times.push(useGame().time));
      useStream(timer(1500, useScheduler()), () => times.push(useGame().time));
    };
    const play = await start(() => <Group name="level" children={<Alarm />} />);
    play.advance(0.5);
    play.get("level").paused = true;
    play.advance(10);
    play.get("level").paused = false;
    play.advance(2);
    expect(times).toEqual([11, 11.5]);
  });

  it.each([
    [() => every(0, () => {}), "use useUpdate"],
    [() => after(-1, () => {}), "after: seconds"],
    [() => after(NaN, () => {}), "got NaN"],
    [() => after(1), "must be a function"],
  ])("refuse bad arguments (%#)", async (scene, words) => {
    expect((await refusal(() => start(scene))).message).toContain(words);
  });
});

describe("RxJS on game time", () => {
  it("runs timers, intervals and operators by the game's clock", async () => {
    const log = [];
    const source = new Subject();
    const play = await start(() => {
      const game = useGame();
      useStream(timer(500, game.scheduler), () => log.push(`timer ${game.steps}`));
      useStream(interval(400, game.scheduler), (n) => log.push(`interval ${n} ${game.steps}`));
      useStream(source.pipe(debounceTime(200, game.scheduler)), (value) => log.push(`settled ${value} ${game.steps}`));
      useStream(source.pipe(delay(50, game.scheduler)), (value) => log.push(`late ${value} ${game.steps}`));
    });
    source.next("a");
    play.step(6);
    source.next("b");
    play.step(50);
    expect(log).toEqual(["late a 3", "late b 9", "settled b 18", "interval 0 24", "timer 30", "interval 1 48"]);
  });

  it("gives useStream a current value at once, and unsubscribes on unmount", async () => {
    const source = new BehaviorSubject(1);
    const heard = [];
    const play = await start(() => void useStream(source, (value) => heard.push(value)));
    source.next(2);
    play.dispose();
    expect(heard).toEqual([1, 2]);
    expect(source.observed).toBe(false);
  });
});

it("watch turns a field into a signal, also before the item's ref is set", async () => {
  const play = await start(() => {
    let mover;
    const x = watch(() => mover.x);
    return [<Group ref={mover} x={5} onUpdate={(item) => item.x++} />, <Text name="label" text={`at ${x()}`} />];
  });
  expect(play.get("label").text).toBe("at 5");
  play.step(3);
  expect(play.get("label").text).toBe("at 8");
});
