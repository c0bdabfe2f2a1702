import { readFileSync } from "node:fs";
import fc from "fast-check";
import { SoundBankLoader } from "spessasynth_core";
import { describe, expect, it } from "vitest";
import { openSoundFont } from "../../src/audio/synth/soundFont.js";
import type { Voices } from "../../src/audio/synth/voices.js";
import { PlayfieldError } from "../../src/core/errors.js";
import { buildSoundFont } from "./synthBank.js";
import { centsOff, peak, perform, RATE, spectrumOf, strongestHz } from "./synthMeasures.js";

const sf2 = buildSoundFont();
const dls = new Uint8Array(SoundBankLoader.fromArrayBuffer(sf2.slice().buffer).writeDLS());
/** A quarter of a second at 440 Hz, by `sox -n -r 22050 synthTone.ogg synth 0.25 sine 440 gain -4`. */
const vorbis = readFileSync(new URL("synthTone.ogg", import.meta.url));
const sf3 = buildSoundFont({ bytes: vorbis, rate: 22_050 });

async function sound(
  bytes: Uint8Array,
  prepare: (voices: Voices) => void = () => {},
  seconds = 0.18,
): Promise<Float32Array> {
  const voices = await openSoundFont(bytes, RATE, "mine.sf2");
  return perform(voices, seconds, [[0, () => (prepare(voices), voices.noteOn(3, 64, 100))]]).left;
}
const pitchOf = async (...how: Parameters<typeof sound>) =>
  centsOff(strongestHz(spectrumOf(await sound(...how))), 0) / 100;

/** The SF2 file, with a field of its first sample's header changed. */
function withSampleField(offset: number, value: number): Uint8Array {
  const bytes = Buffer.from(sf2);
  bytes.writeUInt32LE(value, bytes.indexOf("shdr") + 8 + offset);
  return bytes;
}

describe("a SoundFont", () => {
  it.each([
    ["SF2", sf2],
    ["DLS", dls],
  ])("in %s gives each program, and the drums, its own sample", async (_, bytes) => {
    expect(await pitchOf(bytes)).toBeCloseTo(64, 1.5);
    expect(await pitchOf(bytes, (voices) => voices.setProgram(3, 40))).toBeCloseTo(76, 1.5);
    expect(await pitchOf(bytes, (voices) => voices.setDrums(3, true))).toBeCloseTo(88, 1.5);
  });

  it("in SF3 has its samples decoded", async () => {
    expect(await pitchOf(sf3)).toBeCloseTo(64, 1.5);
  });

  it("plays another of its programs in place of one that it lacks", async () => {
    expect(await pitchOf(sf2, (voices) => voices.setProgram(3, 99))).toBeCloseTo(64, 1.5);
  });

  it("is read from a part of a larger buffer", async () => {
    expect(await pitchOf(Buffer.concat([Buffer.alloc(3), sf2, Buffer.alloc(5)]).subarray(3))).toBeCloseTo(64, 1.5);
  });
});

describe("a bad SoundFont", () => {
  it.each([
    ["empty", new Uint8Array(0), /not a SoundFont/],
    ["of another kind", vorbis, /not a SoundFont/],
    ["only a header", sf2.subarray(0, 12), /samples are missing/],
    ["cut in its samples", sf2.subarray(0, 5000), /cut short/],
    ["cut in its tables", sf2.subarray(0, -30), /cut short/],
    ["a DLS that is cut", dls.subarray(0, dls.length >> 1), /cut short/],
    ["wrong about a sample's end", withSampleField(24, 1e9), /outside the file/],
    ["wrong about a sample's rate", withSampleField(36, 2e9), /rate of 2000000000 Hz/],
    ["not Vorbis where it says so", buildSoundFont({ bytes: Buffer.alloc(500), rate: 22_050 }), /not Ogg Vorbis/],
  ])("is refused when it is %s", async (_, bytes, problem) => {
    const error = await openSoundFont(bytes, RATE, "mine.sf2").catch((thrown) => thrown);
    expect(error).toBeInstanceOf(PlayfieldError);
    expect(error).toMatchObject({ code: "asset-corrupt", message: expect.stringMatching(problem) });
    expect(error.message).toContain("mine.sf2");
  });

  it("is refused past 512 MB", async () => {
    await expect(openSoundFont(new Uint8Array(512_000_001), RATE, "huge.sf2")).rejects.toMatchObject({
      code: "asset-too-large",
    });
  });

  it("with any bytes of its tables changed, is refused or plays finite samples", async () => {
    const tables = Buffer.from(sf2).indexOf("pdta");
    const changes = fc.array(fc.tuple(fc.integer({ min: tables, max: sf2.length - 1 }), fc.nat(255)), {
      minLength: 1,
      maxLength: 6,
    });
    await fc.assert(
      fc.asyncProperty(changes, async (list) => {
        const bytes = sf2.slice();
        for (const [at, byte] of list) bytes[at] = byte;
        const result = await sound(bytes, undefined, 0.01).catch((thrown) => thrown);
        if (result instanceof Float32Array) expect(peak(result)).toBeLessThan(1);
        else expect(result).toBeInstanceOf(PlayfieldError);
      }),
      { numRuns: 30 },
    );
  });
});
