// The audio thread's side, with voices that only write down at which sample they were told what.
import { describe, expect, it } from "vitest";
import type { Order } from "../../src/audio/music/deck.js";
import { createRack } from "../../src/audio/music/rack.js";
import { readMidi } from "../../src/audio/music/readMidi.js";
import { readScore } from "../../src/audio/music/score.js";
import { Sequencer } from "../../src/audio/music/sequencer.js";
import { tuneOfMidi } from "../../src/audio/music/midiTune.js";
import { tuneOfScore } from "../../src/audio/music/tune.js";
import { END, midiFile, track } from "./midiFiles.js";

const BLOCK = 128;

function recordingVoices() {
  const log = [];
  const clock = { sample: 0 };
  const told =
    (what) =>
    (...values) =>
      void log.push([clock.sample, what, ...values]);
  const names = ["noteOn", "noteOff", "setProgram", "setDrums", "control", "bend", "liftAllKeys", "silence", "reset"];
  const voices = {
    ...Object.fromEntries(names.map((name) => [name, told(name)])),
    sounding: false,
    render(left, right, start, count) {
      left.fill(1, start, start + count);
      clock.sample += count;
    },
  };
  const of = (what) => log.filter((entry) => entry[1] === what).map(([sample, , ...values]) => [sample, ...values]);
  return { voices, log, clock, of };
}

const sequenceOf = (notes) => tuneOfScore(readScore({ tracks: [{ notes }] }), "").sequence;
const fileOf = async (...events) =>
  tuneOfMidi(await readMidi(new Blob([midiFile([track(...events)])]), { url: "" })).sequence;

function run(sequencer, samples, step) {
  const block = new Float32Array(BLOCK);
  for (let done = 0; done < samples; done += BLOCK)
    sequencer.render(block, block, 0, Math.min(BLOCK, samples - done), step);
}

describe("the sequencer", () => {
  it("starts every note of five minutes of a loop on its nearest sample", () => {
    const { voices, of } = recordingVoices();
    const sequencer = new Sequencer(voices, sequenceOf([{ length: 32 }, { length: 32 }, { length: 32 }]));
    sequencer.loop = true;
    run(sequencer, 300 * 44_100, 133 / 120 / 44_100);
    const errors = of("noteOn").map(([sample], index) => Math.abs(sample - (index * 44_100 * 60) / 133 / 3));
    expect(errors).toHaveLength(5 * 133 * 3);
    expect(Math.max(...errors)).toBeLessThan(0.51);
    expect(of("noteOff").map(([sample]) => sample)).toEqual(
      of("noteOn")
        .slice(1)
        .map(([sample]) => sample),
    );
  });

  const CONTROLLED = [
    [0, 0xc0, 19],
    [0, 0xb0, 7, 50],
    [0, 0x90, 40, 90],
    [0, 0x99, 36, 90],
    [48, 0x90, 41, 90],
    [48, 41, 0],
    [0, 0xb0, 64, 127],
    [0, 0xe0, 0, 0],
    [96, 0x90, 42, 90],
    [96, 0xb0, 7, 20],
    [96, ...END],
  ];

  it("chases programs, controllers and held notes to where it jumps", async () => {
    const { voices, of } = recordingVoices();
    const sequencer = new Sequencer(voices, await fileOf(...CONTROLLED));
    sequencer.jump(0.75);
    run(sequencer, 500, 1 / 1000);
    expect([of("control"), of("bend"), of("setProgram")]).toEqual([
      [
        [0, 0, 7, 50],
        [0, 0, 64, 127],
      ],
      [[0, 0, -8192]],
      [[0, 0, 19]],
    ]);
    expect(of("noteOn")).toEqual([
      [0, 0, 40, 90],
      [250, 0, 42, 90],
    ]);
  });

  it("begins each round of a file as it began the first", async () => {
    const { voices, log } = recordingVoices();
    const sequencer = new Sequencer(voices, await fileOf(...CONTROLLED));
    sequencer.loop = true;
    run(sequencer, 4000, 1 / 1000);
    const reset = log.findIndex(([, what]) => what === "reset");
    const first = log.filter(([sample]) => sample < 2000);
    expect(log.slice(reset + 1)).toEqual(first.map(([sample, ...rest]) => [sample + 2000, ...rest]));
  });

  it("leaves out a muted track, and plays nothing twice or for ever when the notes change", () => {
    const { voices, of } = recordingVoices();
    const sequencer = new Sequencer(voices, sequenceOf([1, 2, 3, 4].map((pitch) => ({ pitch, length: 192 }))));
    run(sequencer, 1500, 1 / 1000);
    sequencer.edit(sequenceOf([5, 6, 7, 8].map((pitch) => ({ pitch, length: 192 }))));
    run(sequencer, 1000, 1 / 1000);
    sequencer.setBalance({ muted: [0], controls: [] });
    run(sequencer, 2000, 1 / 1000);
    expect(of("noteOn").map(([sample, , pitch]) => [sample, pitch])).toEqual([
      [0, 1],
      [1000, 2],
      [2000, 7],
    ]);
    expect(of("noteOff").map(([sample, , pitch]) => [sample, pitch])).toEqual([
      [1000, 1],
      [2000, 2],
      [2500, 7],
    ]);
  });
});

/** A rack whose device runs `drift` times as fast as it should, and a game that tells it the time on each frame. */
async function stage(first: Partial<Order>, { drift = 1, length = Infinity, sampleRate = 8000 } = {}) {
  const recording = recordingVoices();
  const rack = createRack(
    () => Promise.resolve(recording.voices),
    sampleRate,
    () => {},
  );
  await Promise.resolve();
  const [left, right] = [new Float32Array(BLOCK), new Float32Array(BLOCK)];
  const game = { time: 0, real: 0, samples: 0, level: 0 };
  const starts = [];
  const { noteOn } = recording.voices;
  recording.voices.noteOn = (...values) => (starts.push({ ...game }), noteOn(...values));
  const tell = (order) => rack.receive([{ deck: 1, time: game.time % length, speed: 1, ...order }]);
  tell({ jump: 0, ...first });
  /** One frame, of which the game plays `played`. */
  const frame = (seconds, { played = seconds, ...order } = {}) => {
    for (game.real += seconds; game.samples < game.real * sampleRate * drift; game.samples += BLOCK) {
      rack.fill(left.fill(0), right);
      game.level = left[BLOCK - 1];
    }
    game.time += played;
    tell(order);
  };
  const frames = (seconds, order?) => {
    for (let count = 0; count < seconds * 50; count++) frame(0.02, order);
  };
  return { ...recording, rack, game, starts, frame, frames, tell };
}

const BEATS = { sequence: sequenceOf([60, 61, 62, 63].map((pitch) => ({ pitch, length: 96 }))), loop: true };
const lateness = (starts) => starts.map(({ time }, index) => time - index / 2);

describe("a deck", () => {
  it("keeps an exact rhythm under frames of uneven length, and a reading that comes late", async () => {
    const { frame, tell, game, of } = await stage(BEATS, { length: 2, sampleRate: 48_000 });
    for (let count = 0; count < 600; count++) {
      frame([0.008, 0.03, 0.012][count % 3]);
      if (count === 100) tell({ time: game.time - 0.15 });
    }
    expect(
      of("noteOn")
        .slice(0, 20)
        .map(([sample]) => sample),
    ).toEqual(Array.from({ length: 20 }, (_, index) => index * 24_000));
  });

  it.each([0.998, 1.002])("stays with the game for twenty minutes on a device at %f of its rate", async (drift) => {
    const { frame, starts } = await stage(BEATS, { drift, length: 2 });
    for (let count = 0; count < 24_000; count++) frame(0.05);
    expect(Math.abs(starts.length - 2400)).toBeLessThanOrEqual(1);
    // `time` is that of the frame before, so up to a frame early.
    expect(Math.max(...lateness(starts).map((late) => Math.abs(late + 0.025)))).toBeLessThan(0.06);
  });

  it.each([0.15, 0.6, 30])("plays each note once, and finds the game again, after a frame of %f s", async (seconds) => {
    const { frame, frames, starts, of } = await stage(BEATS, { length: 2 });
    frames(0.9);
    frame(seconds, { played: 5 / 60 });
    frames(4.8);
    expect(of("noteOn").map(([, , pitch]) => pitch)).toEqual(
      Array.from({ length: 12 }, (_, index) => 60 + (index % 4)),
    );
    expect(Math.abs(lateness(starts).at(-1))).toBeLessThan(0.05);
  });

  it("skips what the game has skipped", async () => {
    const { frame, frames, of } = await stage(BEATS, { length: 2 });
    frames(0.1);
    frame(0.02, { played: 0.95 });
    frames(0.6);
    expect(of("noteOn").map(([, , pitch]) => pitch)).toEqual([60, 62, 63]);
  });

  it("freezes its voices mid-note in a pause, and follows the time scale", async () => {
    const { frames, tell, game, clock, of } = await stage(BEATS, { length: 2 });
    frames(0.2);
    tell({ speed: 0 });
    frames(0.1, { played: 0, speed: 0 });
    const frozenAt = clock.sample;
    frames(10, { played: 0, speed: 0 });
    expect([game.level, clock.sample, of("noteOff")]).toEqual([0, frozenAt, []]);
    tell({ speed: 2 });
    frames(0.8, { played: 0.04, speed: 2 });
    const [, second, third] = of("noteOn").map(([sample]) => sample);
    expect([game.level, third - second]).toEqual([1, expect.closeTo(2000, -2)]);
  });

  it("fades out at a stop, and leaves its voices to the next", async () => {
    const { frames, tell, game, rack, of } = await stage({ ...BEATS, volume: 0.5 }, { length: 2 });
    frames(0.1);
    expect(game.level).toBe(0.5);
    tell({ end: "stop" });
    const left = new Float32Array(BLOCK);
    rack.fill(left, new Float32Array(BLOCK));
    expect([left[0] > 0.45, left[24] < 0.3, left.at(-1)]).toEqual([true, true, 0]);
    tell({ deck: 2, sequence: sequenceOf([{ pitch: 90 }]), jump: 0, time: 0 });
    rack.fill(left, new Float32Array(BLOCK));
    expect(of("noteOn").map(([, , pitch]) => pitch)).toEqual([60, 90]);
  });

  it("keeps a queue's rhythm when its first note comes late, and drops what is stale or cancelled", async () => {
    const { frames, tell, of } = await stage({});
    const note = (pitch, start, queue = 1) => ({
      queue,
      follows: true,
      start,
      seconds: 0.25,
      pitches: [pitch],
      velocity: 99,
      program: 0,
      bend: 0,
      leadInBend: 0,
      leadInSeconds: 0,
    });
    frames(1);
    tell({ notes: [note(50, 0.5, 2), note(60, 0.98), note(61, 1.23), note(62, 1.48), note(63, 1.73)] });
    frames(0.6);
    tell({ cancel: [1] });
    frames(1);
    const [[first]] = of("noteOn");
    expect(of("noteOn").map(([sample, , pitch]) => [sample - first, pitch])).toEqual([
      [0, 60],
      [2000, 61],
      [4000, 62],
    ]);
    expect(of("noteOff").at(-1)[0] - first).toBeLessThan(5000);
  });
});
