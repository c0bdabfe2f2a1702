import fc from "fast-check";
import { Pokey, pokeyDivider, pokeyFrequency, pokeyNoteTable } from "solid-playfield/retro";
import { describe, expect, it } from "vitest";
import { loudness, strength } from "../audio/musicMeasures.js";
import { refusal } from "../support/start.js";
import { amplitudes, errorOf, pokeyWith, RATE, repeatRate, settled } from "./pokeyMeasures.js";
import { CLOCKS, PlainPokey, POLY } from "./pokeyModel.js";

const decibels = (ratio) => 20 * Math.log10(ratio);
const furthest = (a, b) => a.reduce((most, value, at) => Math.max(most, Math.abs(value - b[at])), 0);

describe("against a model that runs cycle by cycle", () => {
  it("the model has the documented counters", () => {
    expect([POLY[4].join(""), POLY[5].join("")]).toEqual(["000011101100101", "0000011100100010101111011010011"]);
    expect([9, 17].map((width) => POLY[width].filter(Boolean).length)).toEqual([256, 65_536]);
  });

  const byte = fc.integer({ min: 0, max: 255 });
  const divider = fc.oneof(fc.integer({ min: 0, max: 6 }), fc.integer({ min: 0, max: 6 }), byte);
  const setting = fc.tuple(divider, byte, divider, byte, divider, byte, divider, byte, byte);

  it("every edge is on the same cycle, whatever is written and when", () => {
    const stretches = fc.array(fc.tuple(setting, fc.integer({ min: 1, max: 1500 })), { minLength: 2, maxLength: 4 });
    const agrees = (list) => {
      // At a sample a cycle, the model's levels can go through the same filter as volume-only samples.
      const [fast, viaModel] = [0, 1].map(() => new Pokey({ sampleRate: CLOCKS.pal }));
      const model = new PlainPokey();
      for (const [registers, cycles] of list) {
        registers.forEach((value, register) => fast.write(register, (model.registers[register] = value)));
        const wanted = Float32Array.from({ length: cycles }, () => {
          model.step().forEach((volume, channel) => viaModel.write(2 * channel + 1, 0x10 + volume));
          return viaModel.render(1)[0];
        });
        expect(furthest(fast.render(cycles), wanted)).toBeLessThan(1e-6);
      }
    };
    fc.assert(fc.property(stretches, agrees), { seed: 8, numRuns: 80 });
  });

  it.each([
    ["noise at 1.79 MHz, through both filters", [0, 0x8f, 1, 0x0f, 3, 0x8f, 2, 0x4f, 0x66]],
    ["a pair whose low channel sounds too", [90, 0xa9, 3, 0xc9, 9, 0x29, 40, 0x89, 0xd0]],
  ])("what is heard at 44.1 kHz has the model's spectrum: %s", (_, registers) => {
    const model = Object.assign(new PlainPokey(), { registers });
    const samples = 2048;
    const cycles = Math.round((samples * CLOCKS.pal) / RATE);
    const levels = Float32Array.from({ length: cycles }, () => model.step().reduce((a, b) => a + b) / 64);
    const heard = pokeyWith(registers)
      .render(samples + 16)
      .subarray(15, samples + 15);
    for (const hertz of [1000, 2500, 6000, 9000, 14_000]) {
      expect(strength(heard, RATE, hertz)).toBeCloseTo(strength(levels, CLOCKS.pal, hertz), 4);
    }
  });
});

describe("the formulas", () => {
  it.each([
    ["8 bits at 64 kHz", [100, 0xa8], 2 * 101 * 28],
    ["$E0 as $A0", [100, 0xe8], 2 * 101 * 28],
    ["8 bits at 15 kHz", [0, 0, 20, 0xa8, 0, 0, 0, 0, 0x01], 2 * 21 * 114],
    ["channel 1 on the full clock, despite the 15 kHz bit", [180, 0xa8, 0, 0, 0, 0, 0, 0, 0x41], 2 * 184],
    ["channel 3 on the full clock", [0, 0, 0, 0, 240, 0xa8, 0, 0, 0x20], 2 * 244],
    ["channel 4, which has no full clock", [0, 0, 0, 0, 0, 0, 50, 0xa8, 0x60], 2 * 51 * 28],
    ["1 and 2 joined", [10, 0, 2, 0xa8, 0, 0, 0, 0, 0x10], 2 * 523 * 28],
    ["3 and 4 joined on the full clock", [0, 0, 0, 0, 10, 0, 2, 0xa8, 0x28], 2 * 529],
    ["$C0", [10, 0xc8], 15 * 11 * 28],
    ["$C0 with a divider that 3 divides", [20, 0xc8], 5 * 21 * 28],
    ["$20", [12, 0x28], 62 * 13 * 28],
    ["$60", [12, 0x68], 62 * 13 * 28],
    ["$40", [3, 0x48], 465 * 4 * 28],
    ["9-bit noise", [60, 0x88, 0, 0, 0, 0, 0, 0, 0xc0], 511 * 64],
    ["9-bit noise at 64 kHz", [5, 0x88, 0, 0, 0, 0, 0, 0, 0x80], 73 * 6 * 28],
    ["gated 9-bit noise", [0, 0x08, 0, 0, 0, 0, 0, 0, 0x80], 31 * 73 * 28],
    ["channel 1 through the filter", [20, 0xa8, 0, 0, 30, 0, 0, 0, 0x04], 21 * 31 * 28],
    ["channel 2 through the filter", [0, 0, 20, 0xa8, 0, 0, 12, 0, 0x02], 21 * 13 * 28],
  ])("%s", (_, registers, cycles) => {
    for (const system of ["pal", "ntsc"]) {
      expect(errorOf(repeatRate(settled(registers, 0.18, { system })), CLOCKS[system] / cycles)).toBeLessThan(1e-4);
    }
  });

  it.each([
    ["nothing written", []],
    ["$C0 with a divider that 15 divides", [14, 0xcf]],
    ["volume-only, however the divider runs", [50, 0xbf]],
  ])("%s is silent", (_, registers) => expect(loudness(settled(registers))).toBeLessThan(1e-6));

  it("a new volume acts at once, and a new divider at the next reload", () => {
    const edges = (samples) =>
      [...samples.keys()].filter((at) => Math.abs(samples[at] - (samples[at - 1] ?? 0)) > 0.03);
    // One sample to a count of the divider.
    const pokey = pokeyWith([199, 0xa4], { sampleRate: CLOCKS.pal / 28 });
    const parts = [pokey.render(50), (pokey.write(0, 99), pokey.render(50)), (pokey.write(1, 0xa8), pokey.render(350))];
    const found = edges(parts.flatMap((part) => [...part]));
    expect(found.map((at) => at - found[0])).toEqual([0, 100, 200, 300, 400]);
  });

  it("volumes add up in a straight line, with no DC, and within full scale", () => {
    const one = loudness(settled([121, 0xa1]));
    expect(loudness(settled([121, 0xaf])) / one).toBeCloseTo(15, 3);
    const all = settled([121, 0xaf, 121, 0xaf, 121, 0xaf, 121, 0xaf], 1);
    expect(loudness(all) / one).toBeCloseTo(60, 1);
    expect(Math.abs(all.reduce((a, b) => a + b) / all.length)).toBeLessThan(0.002);
    expect(Math.max(...pokeyWith([0, 0x1f, 0, 0x1f, 0, 0x1f, 0, 0x1f]).render(200))).toBeLessThanOrEqual(1);
  });
});

describe("aliases", () => {
  /** The loudest thing below 20 kHz that is no harmonic, in decibels from the square wave's fundamental. */
  function loudestAlias(audf, sampleRate) {
    const hertz = CLOCKS.pal / (2 * (audf + 4));
    const size = 8192;
    const bins = amplitudes(settled([audf, 0xaf, 0, 0, 0, 0, 0, 0, 0x40], size / sampleRate, { sampleRate }));
    const isStray = (_, bin) => {
      const at = (bin * sampleRate) / size;
      return at < 20_000 && Math.abs(at - Math.round(at / hertz) * hertz) > (5 * sampleRate) / size;
    };
    return decibels(Math.max(...bins.filter(isStray)) / ((2 * 15) / 64 / Math.PI));
  }

  it.each([44_100, 48_000])("are 72 dB down for tones from 3 to 220 kHz, at %i samples a second", (rate) => {
    const dividers = [...Array(24).keys(), 28, 31, 33, 35, 37, 44, 60, 77, 100, 131, 190, 255];
    expect(Math.max(...dividers.map((audf) => loudestAlias(audf, rate)))).toBeLessThan(-72);
  });

  it("and a tone at 15 kHz keeps its level", () => {
    const samples = settled([55, 0xaf, 0, 0, 0, 0, 0, 0, 0x40]);
    expect(decibels(strength(samples, RATE, CLOCKS.pal / 118) / ((2 * 15) / 64 / Math.PI))).toBeCloseTo(0, 1);
  });
});

describe("Pokey", () => {
  const BUSY = [3, 0x8f, 40, 0xa7, 9, 0x27, 7, 0xc5, 0x64];

  it("gives the same samples however they are asked for, and whether or not the registers are written again", () => {
    const pokey = pokeyWith(BUSY);
    const pieces = [1, 0, 127, 128, 700, 3, 4041].flatMap((count) => {
      BUSY.forEach((value, register) => pokey.write(register, value));
      return [...pokey.render(count)];
    });
    expect(Float32Array.from(pieces)).toEqual(pokeyWith(BUSY).render(5000));
  });

  it("rounds a count of samples that was worked out from seconds", () => {
    const lengths = [0.35, 1.1].map((seconds) => new Pokey({ stereo: true }).render(seconds * 44_100).length);
    expect(lengths).toEqual([15_435, 48_510]);
  });

  it("has a second chip at the right, or else one that answers at both addresses and feeds both sides", () => {
    const second = (options) => {
      const pokey = pokeyWith([121, 0xa8], options);
      pokey.write(0xd210, 60);
      pokey.write("AUDC5", 0xa8);
      return pokey;
    };
    const [low, high] = [121, 60].map((audf) => pokeyWith([audf, 0xa8]).render(999));
    expect(second({ stereo: true }).renderStereo(999)).toEqual({ left: low, right: high });
    expect(second({ stereo: true }).render(999)).toEqual(low.map((sample, at) => (sample + high[at]) / 2));
    expect(second().renderStereo(999)).toEqual({ left: high, right: high });
    expect([second().read("AUDF1"), second({ stereo: true }).read(0), second().read("AUDCTL2")]).toEqual([60, 121, 0]);
  });

  it.each([
    [() => new Pokey({ system: "secam" }), /system must be one of "pal", "ntsc"/],
    [() => new Pokey({ sampleRate: 0 }), /sampleRate must be a number from 3000/],
    [() => new Pokey("pal"), /options must be an object/],
    ...[9, -1, 25, 1.5, NaN, "AUDF9"].map((register) => [
      () => new Pokey().write(register, 0),
      /register must be 0 to 8/,
    ]),
    ...[256, -1, 0.5, undefined].map((value) => [() => new Pokey().write(0, value), /value must be a whole number/]),
    ...[-1, NaN, Infinity].map((count) => [() => new Pokey().render(count), /samples must be a number/]),
    [() => pokeyDivider(0), /hertz must be a number above 0/],
    [() => pokeyNoteTable({ bits: 12 }), /pokeyNoteTable: bits must be one of 8, 16/],
  ])("refuses bad input %#", async (work, message) => expect((await refusal(work)).message).toMatch(message));
});

describe("note tables", () => {
  it("NTSC has the classic one", () => {
    expect(pokeyNoteTable({ system: "ntsc" }).slice(48, 85)).toEqual([
      ...[243, 230, 217, 204, 193, 182, 172, 162, 153, 144, 136, 128],
      ...[121, 114, 108, 102, 96, 91, 85, 81, 76, 72, 68, 64],
      ...[60, 57, 53, 50, 47, 45, 42, 40, 37, 35, 33, 31, 30],
    ]);
  });

  it("A4 in 16 bits, the flatness of PAL, and the ends of the range", () => {
    expect([pokeyDivider(440, { bits: 16 }), pokeyDivider(440, { bits: 16, system: "ntsc" })]).toEqual([2008, 2027]);
    expect(1200 * Math.log2(pokeyFrequency(72) / pokeyFrequency(72, { system: "ntsc" }))).toBeCloseTo(-16, 0);
    expect([pokeyFrequency(29, { clock: "15kHz" }), pokeyFrequency(255, { clock: "full" })]).toEqual([
      expect.closeTo(CLOCKS.pal / (2 * 30 * 114)),
      expect.closeTo(CLOCKS.pal / (2 * 259)),
    ]);
    expect([pokeyDivider(1), pokeyDivider(1e6), pokeyDivider(1, { bits: 16 })]).toEqual([255, 0, 65_535]);
  });
});
