import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { openSoundFont } from "../../src/audio/synth/soundFont.js";
import { POLYPHONY, Synth } from "../../src/audio/synth/synth.js";
import { CHANNEL_COUNT, CONTROLLER, type Voices } from "../../src/audio/synth/voices.js";
import { buildSoundFont } from "./synthBank.js";
import {
  centsOff,
  crossingHz,
  type Cue,
  decibels,
  hzOf,
  levelAt,
  part,
  peak,
  perform,
  RATE,
  rms,
  setBendRange,
  sharpestCorner,
  spectrumOf,
  strongestHz,
} from "./synthMeasures.js";

const font = buildSoundFont();
/** In the built-in set, a steady tone that is nearly a sine. */
const RECORDER = 74;

describe.each([
  { kind: "the built-in synthesizer", open: async (): Promise<Voices> => new Synth(RATE), program: RECORDER },
  { kind: "a SoundFont", open: () => openSoundFont(font, RATE, "sines.sf2"), program: 0 },
])("$kind", ({ open, program }) => {
  const begin = (voices: Voices, channel = 0, pitch = 69, velocity = 100): void => {
    voices.setProgram(channel, program);
    voices.control(channel, CONTROLLER.reverb, 0);
    voices.noteOn(channel, pitch, velocity);
  };
  const play = async (seconds: number, ...cues: Cue[]) => perform(await open(), seconds, [[0, begin], ...cues]);
  const control = (controller: number, value: number) => (voices: Voices) => voices.control(0, controller, value);
  const off = (voices: Voices): void => voices.noteOff(0, 69);
  const pitchOf = (samples: Float32Array): number => strongestHz(spectrumOf(samples.subarray(-8192)));
  const steadily = async (act: Cue[1]) => {
    const { left, right } = await play(0.3, [0.02, act]);
    return { left: rms(part(left, 0.2, 0.3)), right: rms(part(right, 0.2, 0.3)) };
  };

  it("starts a note within 2 ms, and not before its time", async () => {
    const { left } = perform(await open(), 0.1, [[1001 / RATE, begin]]);
    const first = left.findIndex((sample) => Math.abs(sample) > 0.001);
    expect(peak(left.subarray(0, 1001))).toBe(0);
    expect(first).toBeGreaterThanOrEqual(1001);
    expect(first).toBeLessThan(1001 + 0.002 * RATE);
  });

  it("follows General MIDI's curves for volume, expression and pan", async () => {
    const usual = await steadily(() => {});
    expect(usual.left / usual.right).toBeCloseTo(1, 1);
    const change = async (controller: number, value: number) =>
      decibels((await steadily(control(controller, value))).left / usual.left);
    expect(await change(CONTROLLER.volume, 50)).toBeCloseTo(40 * Math.log10(50 / 100), 0);
    expect(await change(CONTROLLER.expression, 32)).toBeCloseTo(40 * Math.log10(32 / 127), 0);
    expect(await change(CONTROLLER.volume, 0)).toBeLessThan(-80);
    expect(await change(CONTROLLER.pan, 0)).toBeCloseTo(3.01, 0);
    expect(await change(CONTROLLER.pan, 96)).toBeCloseTo(
      decibels(Math.SQRT2 * Math.cos((Math.PI / 2) * (95 / 126))),
      0,
    );
    expect(await change(CONTROLLER.pan, 127)).toBeLessThan(-30);
  });

  it.each([
    [undefined, 8191, 2],
    [undefined, -4096, -1],
    [12, -8192, -12],
    [24, 4096, 12],
    [1.5, 8191, 1.5],
  ])("with a range of %s, bends by %d to %d semitones", async (range, amount, semitones) => {
    const { left } = await play(
      0.3,
      [0, (voices) => range && setBendRange(voices, range)],
      [0.05, (voices) => voices.bend(0, amount)],
    );
    expect(Math.abs(centsOff(pitchOf(left), 69 + semitones))).toBeLessThan(1.5);
  });

  it("takes no data for the bend range once another parameter is selected", async () => {
    const { left } = await play(0.25, [
      0,
      (voices) => {
        setBendRange(voices, 4);
        voices.control(0, CONTROLLER.unregistered, 5);
        voices.control(0, CONTROLLER.dataEntry, 20);
        voices.bend(0, 4096);
      },
    ]);
    expect(Math.abs(centsOff(pitchOf(left), 71))).toBeLessThan(1.5);
  });

  it("swings by about 50 cents at full modulation", async () => {
    const { left } = await play(0.6, [0, control(CONTROLLER.modulation, 127)]);
    const cents = Array.from({ length: 30 }, (_, i) =>
      centsOff(crossingHz(part(left, 0.28 + i / 100, 0.3 + i / 100)), 69),
    );
    expect(Math.max(...cents)).toBeCloseTo(48, -1.2);
    expect(Math.min(...cents)).toBeCloseTo(-48, -1.2);
  });

  it("holds a note under the pedal until that is lifted", async () => {
    const { left } = await play(
      0.9,
      [0, control(CONTROLLER.sustain, 64)],
      [0.1, off],
      [0.5, control(CONTROLLER.sustain, 63)],
    );
    expect(rms(part(left, 0.4, 0.5))).toBeGreaterThan(0.8 * rms(part(left, 0.05, 0.1)));
    expect(peak(part(left, 0.8, 0.9))).toBeLessThan(1e-4);
  });

  it("ends one note of a pitch for each release", async () => {
    const { left } = await play(0.9, [0.05, begin], [0.1, off], [0.5, off]);
    expect(rms(part(left, 0.4, 0.5))).toBeGreaterThan(0.01);
    expect(peak(part(left, 0.8, 0.9))).toBeLessThan(1e-4);
  });

  it.each<[string, Cue[1]]>([
    ["all notes off", control(CONTROLLER.allNotesOff, 0)],
    ["all sound off", control(CONTROLLER.allSoundOff, 0)],
    ["liftAllKeys", (voices) => voices.liftAllKeys()],
    ["reset", (voices) => voices.reset()],
    ["silence", (voices) => voices.silence()],
  ])("%s ends its notes without a click", async (_, end) => {
    const voices = await open();
    const { left } = perform(voices, 0.9, [
      [0, begin],
      [0.3006, end],
      [0.3006, () => expect(voices.sounding).toBe(true)],
    ]);
    expect(sharpestCorner(part(left, 0.3, 0.9))).toBeLessThan(1.3 * sharpestCorner(part(left, 0.2, 0.3)));
    expect(peak(part(left, 0.8, 0.9))).toBe(0);
    expect(voices.sounding).toBe(false);
  });

  it("echoes by its reverb setting, and `silence` stops that too, but not the next note", async () => {
    const echo = async (amount: number, ...cues: Cue[]) =>
      (await play(0.7, [0, control(CONTROLLER.reverb, amount)], [0.2, off], ...cues)).left;
    const usual = await echo(40);
    expect(decibels(rms(part(usual, 0.4, 0.6)) / rms(part(usual, 0.1, 0.2)))).toBeCloseTo(-42, -1.2);
    expect(rms(part(await echo(120), 0.5, 0.7)) / rms(part(usual, 0.5, 0.7))).toBeCloseTo(3, 0);
    expect(peak(part(await echo(127, [0.2, (voices) => voices.silence()]), 0.213, 0.7))).toBeLessThan(1e-9);
    const next = spectrumOf(
      part(await echo(127, [0.2, (voices) => (voices.silence(), begin(voices, 1, 76))]), 0.22, 0.4),
    );
    expect(levelAt(next, hzOf(76))).toBeGreaterThan(300 * levelAt(next, hzOf(69)));
  });

  it("resets bend and expression with the controllers, and everything with `reset`", async () => {
    const disturb: Cue = [
      0,
      (voices) => {
        setBendRange(voices, 7);
        voices.bend(0, 5000);
        voices.control(0, CONTROLLER.expression, 20);
        voices.control(0, CONTROLLER.volume, 50);
      },
    ];
    const usual = (await play(0.3)).left;
    const { left } = await play(0.3, disturb, [0, control(CONTROLLER.resetControllers, 0)]);
    expect(Math.abs(centsOff(pitchOf(left), 69))).toBeLessThan(1);
    expect(rms(part(left, 0.2, 0.3)) / rms(part(usual, 0.2, 0.3))).toBeCloseTo(0.25, 1);
    const again = perform(await open(), 0.3, [
      disturb,
      [0, (voices) => (voices.reset(), begin(voices), voices.bend(0, 4096))],
    ]).left;
    expect(Math.abs(centsOff(pitchOf(again), 70))).toBeLessThan(1);
    expect(rms(part(again, 0.2, 0.3)) / rms(part(usual, 0.2, 0.3))).toBeCloseTo(1, 1);
  });

  it("keeps channels apart, and none is drums by its number", async () => {
    const channels = [...Array(30).keys(), 255, CHANNEL_COUNT - 1];
    for (const chosen of [9, 25, CHANNEL_COUNT - 1]) {
      const { left } = perform(await open(), 0.25, [
        [
          0,
          (voices) => {
            for (const channel of channels) voices.bend(channel, channel === chosen ? 0 : 3000);
            begin(voices, chosen);
          },
        ],
      ]);
      expect(Math.abs(centsOff(pitchOf(left), 69))).toBeLessThan(1);
    }
  });

  it("never clips", async () => {
    const { left, right } = perform(await open(), 0.3, [
      [
        0,
        (voices) => {
          for (let channel = 0; channel < 100; channel++) begin(voices, channel, 45 + 12 * (channel % 3), 127);
        },
      ],
    ]);
    expect(Math.max(peak(left), peak(right))).toBeLessThan(0.98);
    // Turned down, not squared off: the chord has nothing near 7.5 times its root.
    const spectrum = spectrumOf(left.subarray(-8192));
    expect(peak(part(left, 0.2, 0.3))).toBeCloseTo(0.75, 1);
    expect(decibels(levelAt(spectrum, 110 * 7) / levelAt(spectrum, 110))).toBeLessThan(-50);
  });

  const channel = fc.constantFrom(0, 1, 2, 300, -1, 0.5, NaN, CHANNEL_COUNT);
  const value = fc.oneof(
    { weight: 9, arbitrary: fc.integer({ min: 0, max: 127 }) },
    fc.constantFrom(-1, 128, 1e9, 60.5, NaN),
  );
  const noteOn = fc.tuple(fc.constant("noteOn"), fc.nat(2), value, value);
  const message = fc.oneof(
    { weight: 5, arbitrary: noteOn },
    { weight: 2, arbitrary: fc.tuple(fc.constantFrom("noteOn", "noteOff", "setProgram"), channel, value, value) },
    {
      weight: 3,
      arbitrary: fc.tuple(
        fc.constant("control"),
        channel,
        fc.oneof(fc.constantFrom(...Object.values(CONTROLLER)), value),
        value,
      ),
    },
    fc.tuple(fc.constant("setProgram"), fc.nat(2), value),
    fc.tuple(fc.constant("setDrums"), channel, fc.boolean()),
    fc.tuple(fc.constant("bend"), channel, fc.oneof(fc.integer({ min: -9000, max: 9000 }), value)),
    fc.tuple(fc.constantFrom("liftAllKeys", "silence", "reset")),
  );

  it("gives the same finite samples for any messages, however the blocks are split", async () => {
    const messages = fc.array(fc.tuple(fc.nat(6000), message), { minLength: 30, maxLength: 60 });
    const counts = fc.array(fc.oneof(fc.constant(1), fc.integer({ min: 1, max: 300 })), { minLength: 2 });
    await fc.assert(
      fc.asyncProperty(messages, counts, async (list, sizes) => {
        const cues = list
          .toSorted(([a], [b]) => a - b)
          .map(([at, [method, ...values]]): Cue => [
            at / RATE,
            (voices) => Reflect.apply(voices[method], voices, values),
          ]);
        let call = 0;
        const whole = perform(await open(), 0.15, cues);
        const split = perform(await open(), 0.15, cues, RATE, () => sizes[call++ % sizes.length]!);
        for (const side of ["left", "right"] as const) {
          expect(peak(whole[side])).toBeLessThan(1);
          expect(split[side].findIndex((sample, i) => sample !== whole[side][i])).toBe(-1);
        }
      }),
      { numRuns: 10 },
    );
  });
});

describe("the built-in synthesizer", () => {
  const tone = (voices: Voices, channel: number, pitch: number, velocity: number): void => {
    voices.setProgram(channel, 79);
    voices.noteOn(channel, pitch, velocity);
  };

  it("gives the same note wherever in a block it starts", () => {
    const at = (sample: number) =>
      perform(new Synth(RATE), 0.05, [[sample / RATE, (voices) => voices.noteOn(0, 60, 100)]]).left;
    expect(at(77).subarray(77, 1077)).toEqual(at(0).subarray(0, 1000));
  });

  it("follows velocity by its square", () => {
    const level = (velocity: number) =>
      rms(perform(new Synth(RATE), 0.2, [[0, (voices) => tone(voices, 0, 69, velocity)]]).left);
    expect(level(64) / level(127)).toBeCloseTo((64 / 127) ** 2, 3);
  });

  it("keeps a note's echo on its own side", () => {
    const { left, right } = perform(new Synth(RATE), 0.4, [
      [0, (voices) => (voices.noteOn(0, 69, 100), voices.control(0, CONTROLLER.pan, 0))],
    ]);
    expect(peak(right)).toBeLessThan(1e-9 * peak(left));
  });

  it("glides to a new volume and pan without a click", () => {
    const { left } = perform(new Synth(RATE), 0.5, [
      [0, (voices) => tone(voices, 0, 57, 127)],
      [0.4011, (voices) => voices.control(0, CONTROLLER.volume, 10)],
      [0.4031, (voices) => voices.control(0, CONTROLLER.pan, 127)],
    ]);
    expect(sharpestCorner(part(left, 0.4, 0.5))).toBeLessThan(0.01 * peak(left));
  });

  it("closes an open hi-hat", () => {
    const ring = (second: number) => {
      const hit = (key: number) => (voices: Voices) => (
        voices.setDrums(0, true),
        voices.control(0, CONTROLLER.reverb, 0),
        voices.noteOn(0, key, 100)
      );
      return rms(
        part(
          perform(new Synth(RATE), 0.35, [
            [0, hit(46)],
            [0.05, hit(second)],
          ]).left,
          0.25,
          0.35,
        ),
      );
    };
    expect(ring(42)).toBeLessThan(0.05 * ring(37));
  });

  it("makes room for new notes by fading out the faintest", () => {
    const crowd = (voices: Voices): void => {
      tone(voices, 0, 81, 60);
      for (let channel = 1; channel < POLYPHONY; channel++) tone(voices, channel, 50, 10);
    };
    const newcomers = (voices: Voices): void => {
      for (let channel = 1; channel < POLYPHONY; channel++) tone(voices, POLYPHONY + channel, 62, 11);
    };
    const { left } = perform(new Synth(RATE), 0.6, [
      [0, crowd],
      [
        0,
        (voices) =>
          void [...Array(2 * POLYPHONY).keys()].map((channel) => voices.control(channel, CONTROLLER.reverb, 0)),
      ],
      [0.3011, newcomers],
    ]);
    const [before, after] = [spectrumOf(part(left, 0.12, 0.3)), spectrumOf(part(left, 0.42, 0.6))];
    expect(levelAt(after, hzOf(81)) / levelAt(before, hzOf(81))).toBeCloseTo(1, 0.6);
    expect(levelAt(after, hzOf(50))).toBeLessThan(0.01 * levelAt(before, hzOf(50)));
    expect(levelAt(after, hzOf(62)) / levelAt(before, hzOf(50))).toBeCloseTo(1.21, 0.6);
    expect(sharpestCorner(part(left, 0.3, 0.32))).toBeLessThan(0.02 * peak(left));
  });

  it("survives thousands of notes at once", () => {
    const voices = new Synth(RATE);
    const flood = (): void => {
      for (let i = 0; i < 1000; i++) voices.noteOn(i % 40, 60 + (i % 12), 1 + (i % 127));
    };
    const { left } = perform(voices, 0.05, [
      [0, flood],
      [0.001, flood],
      [0.002, flood],
      [0.03, () => voices.silence()],
    ]);
    expect(peak(left)).toBeCloseTo(0.85, 0.5);
    expect(voices.sounding).toBe(false);
  });
});
