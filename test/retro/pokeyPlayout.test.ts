// The audio thread's side, fed as a game with uneven frames would feed it.
import { expect, it } from "vitest";
import { FIRST_GAIN, MOST_WRITES, STEREO } from "../../src/retro/pokey/orders.js";
import { Outbox } from "../../src/retro/pokey/outbox.js";
import { ChipPlayout } from "../../src/retro/pokey/playout.js";
import { loudness, strength } from "../audio/musicMeasures.js";

const RATE = 24_000;
const BLOCK = 128;
const DT = 1 / 60;
const TICK = (312 * 114) / 1_773_447;

/** A game that turns a level on and off at each tick. `frames` gives the real seconds of each, and `speed` its time scale. */
function listen(seconds, frames, speed = () => 1) {
  const playout = new ChipPlayout(RATE);
  const outbox = new Outbox();
  const heard = new Float32Array(BLOCK * Math.ceil((seconds * RATE) / BLOCK));
  let [gameTime, ticks, frame, frameAt, lastAt] = [0, 0, 0, 0, 0];
  for (let at = 0; at < heard.length; at += BLOCK) {
    for (; frameAt <= at / RATE; lastAt = frameAt, frameAt += frames(frame++)) {
      gameTime += (frameAt - lastAt) * speed(frameAt);
      const knownUntil = Math.floor(gameTime / DT) * DT;
      for (; ticks * TICK < knownUntil; ticks++) outbox.add(1, ticks % 2 ? 0x10 : 0x1f, ticks * TICK);
      const restartAs = frame === 0 ? "pal" : undefined;
      playout.obey({ writes: outbox.take(), knownUntil, safeTime: gameTime - DT, speed: speed(frameAt), restartAs });
    }
    playout.fill(heard.subarray(at, at + BLOCK), new Float32Array(BLOCK));
  }
  const rise = (at) => Math.abs(heard[at] - heard[at - 1]);
  const edges = [...heard.keys()].filter(
    (at) => rise(at) > 0.08 && rise(at) > rise(at - 1) && rise(at) >= rise(at + 1),
  );
  return { heard, ticks, edges, gaps: edges.slice(1).map((at, index) => at - edges[index]) };
}

const furthestFrom = (wanted, gaps) => Math.max(...gaps.map((gap) => Math.abs(gap - wanted)));

it.each([
  ["at 144 Hz", () => 1 / 144],
  ["at 30 Hz", () => 1 / 30],
  ["from 2 to 32 ms long", (frame) => 0.002 + ((frame * 7) % 11) * 0.003],
])("ticks are evenly spaced to the sample, with frames %s", (_, frames) => {
  const { gaps, edges } = listen(3, frames);
  expect(gaps.length).toBeGreaterThan(140);
  expect(furthestFrom(TICK * RATE, gaps)).toBeLessThan(1);
  expect(edges[0] / RATE).toBeLessThan(0.06);
});

it("comes to trail far enough behind frames that are often very late", () => {
  const { gaps } = listen(8, (frame) => (frame % 10 ? 1 / 60 : 0.08));
  expect(furthestFrom(TICK * RATE, gaps.slice(0, 50))).toBeGreaterThan(0.01 * RATE);
  expect(furthestFrom(TICK * RATE, gaps.slice(-100))).toBeLessThan(0.02 * TICK * RATE);
});

it.each([0.25, 2])("follows a time scale of %f", (scale) => {
  const { gaps } = listen(
    1.5,
    () => DT,
    () => scale,
  );
  expect(gaps.length).toBeGreaterThan(15);
  expect(furthestFrom((TICK * RATE) / scale, gaps)).toBeLessThan(1);
});

it.each([
  ["a pause", () => DT, (time) => Number(time < 0.5 || time > 1.5), 0.62],
  ["a stall", (frame) => (frame === 30 ? 1 : DT), (time) => Number(time < 1.5 || time > 1.52) || 1e-9, 0.85],
])("is silent in %s, and loses no tick", (_, frames, speed, silentFrom) => {
  const { heard, edges, ticks } = listen(2.5, frames, speed);
  expect(loudness(heard.subarray(silentFrom * RATE, 1.5 * RATE))).toBe(0);
  // Those of the last 60 ms are still to come.
  expect(ticks - edges.length).toBeLessThanOrEqual(4);
});

it("takes gains, a second chip and a new system", () => {
  const playout = new ChipPlayout(RATE);
  const hear = (restartAs, writes) => {
    const [left, right] = [0, 1].map(() => new Float32Array(0.25 * RATE));
    playout.obey({ writes: Float64Array.from(writes.flat()), knownUntil: 9, safeTime: 1, speed: 1, restartAs });
    playout.fill(left, right);
    return (hertz) => [left, right].map((side) => Math.round(strength(side, RATE, hertz) * 32 * Math.PI));
  };
  const tones = [
    [0, 0, 9],
    [0, 1, 0xac],
    [0, 16, 19],
    [0, 17, 0xac],
  ];
  expect(hear("pal", tones)(3166.9)).toEqual([12, 12]);
  const ntsc = hear("ntsc", [...tones, [0, STEREO, 1], [0, FIRST_GAIN + 4, 0.5]]);
  expect([ntsc(3196), ntsc(1598)]).toEqual([
    [12, 0],
    [0, 6],
  ]);
});

it("the outbox sorts writes by time, never past a later one to the same register, and is bounded", () => {
  const outbox = new Outbox();
  for (const write of [
    [1, 7, 0.5],
    [3, 8, 0.2],
    [3, 8, 0.3],
    [1, 9, 0.1],
  ])
    outbox.add(...write);
  expect([...outbox.take()]).toEqual([0.2, 3, 8, 0.5, 1, 7, 0.5, 1, 9]);
  for (let count = 0; count <= MOST_WRITES; count++) outbox.add(0, count % 2, 1);
  expect([outbox.overflowed, outbox.take().length]).toEqual([true, 3 * MOST_WRITES]);
});
