import { exportMidi, loadMidi, Note, renderSong, Song, Track } from "solid-playfield/audio";
import { describe, expect, it } from "vitest";
import { buildSoundFont } from "../../bench/pages/audioSoundFont.js";
import { refusal } from "../support/start.js";
import { END, midiFile, track } from "./midiFiles.js";
import { centsFrom, loudness, part, strength } from "./musicMeasures.js";

const sampleRate = 8000;
const ORGAN = 16;
const songOf = (notes, settings = {}) => ({ tracks: [{ instrument: ORGAN, notes, ...settings }] });
const render = (song, options = {}) => renderSong(song, { sampleRate, ...options });
const heardAt = (song, from, to) => render(song).then((sound) => part(sound, from, to));

describe("renderSong", () => {
  it("gives a JSX song's length and a tail, the same as its data and its file do", async () => {
    const jsx = await renderSong(() => (
      <Song tempo={240}>
        <Track instrument={ORGAN}>
          <Note pitch="A4" delay={96} length={96} />
        </Track>
      </Song>
    ));
    expect([jsx.sampleRate, jsx.left.length, jsx.right.length]).toEqual([44_100, 66_150, 66_150]);
    expect([loudness(part(jsx, 0, 0.249)), loudness(part(jsx, 0.3, 0.5)) > 0.01]).toEqual([0, true]);
    expect(Math.abs(jsx.left.at(-1))).toBeLessThan(1e-5);
    const data = { ...songOf([{ pitch: 69, delay: 96, length: 96 }]), tempo: 240 };
    for (const song of [data, exportMidi(data), await loadMidi(exportMidi(data))]) {
      expect(Buffer.compare(Buffer.from((await renderSong(song)).left.buffer), Buffer.from(jsx.left.buffer))).toBe(0);
    }
  });

  it("starts notes within 2 ms over five minutes", async () => {
    const notes = Array.from({ length: 12 }, (_, index) => ({ pitch: "claves", length: 6, delay: index ? 5801 : 0 }));
    const sound = await render({ ...songOf(notes, { instrument: "drums" }), tempo: 131 });
    for (let index = 1; index < 12; index++) {
      const due = (index * 5801 * 60) / 96 / 131;
      const onset = part(sound, due - 0.1, due + 0.1).findIndex((sample) => Math.abs(sample) > 1e-4) / sampleRate - 0.1;
      expect(Math.abs(onset)).toBeLessThan(0.002);
    }
    expect(sound.left.length / sampleRate).toBeGreaterThan(300);
  });

  it("bends each note by its own cents, and slides from a lead-in", async () => {
    for (const bend of [-200, 0, 50, 200]) {
      expect(
        Math.abs(centsFrom(440, await heardAt(songOf([{ pitch: 69, bend }]), 0.3, 0.9), sampleRate) - bend),
      ).toBeLessThanOrEqual(3);
    }
    const both = await heardAt(
      songOf([
        { pitch: 69, bend: 100 },
        { pitch: 61, delay: 0 },
      ]),
      0.3,
      0.9,
    );
    expect([centsFrom(466.16, both, sampleRate), centsFrom(277.18, both, sampleRate)].map(Math.abs)).toEqual(
      Array(2).fill(expect.closeTo(0, -0.8)),
    );
    const slid = await render(songOf([{ pitch: 81, leadInBend: -200, leadInLength: 192 }]));
    const cents = [0.25, 0.75, 1.5].map((time) => centsFrom(880, part(slid, time - 0.05, time + 0.05), sampleRate));
    expect(cents).toEqual([-150, -50, 0].map((wanted) => expect.closeTo(wanted, -1.3)));
  });

  it("mixes by a track's volume, pan and mute, and the song's volume", async () => {
    const level = async (song) => loudness(await heardAt(song, 0.1, 0.4));
    const soft = [{ volume: 0.5, length: 96 }];
    const plain = await level(songOf(soft));
    expect((await level(songOf(soft, { volume: 0.25 }))) / plain).toBeCloseTo(0.25, 1);
    expect((await level({ ...songOf(soft), volume: 0.5 })) / plain).toBeCloseTo(0.5, 3);
    expect(await level(songOf(soft, { muted: true }))).toBeLessThan(1e-6);
    expect(await level(songOf(soft, { pan: 1 }))).toBeLessThan(plain / 3);
  });

  it("obeys a file's volume, expression, pan, sustain and bend", async () => {
    const file = (...before) =>
      midiFile([track([0, 0xc0, ORGAN], ...before, [0, 0x90, 69, 64], [96, 69, 0], [192, ...END])]);
    const level = async (before, from = 0.1) =>
      strength(await heardAt(file(...before), from, from + 0.3), sampleRate, 440);
    const plain = await level([]);
    for (const [controller, value] of [
      [7, 40],
      [11, 50],
      [10, 127],
    ])
      expect(await level([[0, 0xb0, controller, value]])).toBeLessThan(plain / 3);
    expect(await level([], 1.1)).toBeLessThan(plain / 10);
    expect(await level([[0, 0xb0, 64, 127]], 1.1)).toBeGreaterThan(plain / 2);
    expect(centsFrom(440, await heardAt(file([0, 0xe0, 0, 0x60]), 0.1, 0.5), sampleRate)).toBeCloseTo(100, -0.8);
  });

  it("plays a SoundFont in place of the built-in instruments", async () => {
    const gunshot = songOf([{ pitch: 69, length: 192 }], { instrument: 127 });
    const tone = async (options) => strength(part(await render(gunshot, options), 0.5, 0.9), sampleRate, 440);
    expect(await tone({ soundFont: buildSoundFont([127]) })).toBeGreaterThan(Math.max(0.01, 20 * (await tone({}))));
  });

  it("takes a tempo and a tail, and gives nothing for an empty song", async () => {
    expect((await render(songOf([{}]), { tempo: 480, tail: 0 })).left).toHaveLength(sampleRate / 2);
    expect((await render(Song({}))).left).toHaveLength(0);
  });

  it("refuses a bare sample rate in place of its options", async () => {
    expect((await refusal(() => renderSong(songOf([]), 22_050))).message).toMatch(/options must be an object/);
  });

  it.each([
    [/the song must be at most 1200 seconds long, got 1251/, songOf([{ length: 240_000 }]), {}],
    [/at most 300 seconds/, songOf([{ length: 96_000 }]), { sampleRate: 192_000 }],
    [/at most 1200 seconds/, songOf([{}]), { tail: 1e9 }],
    [/sampleRate must be a number from 8000/, songOf([]), { sampleRate: 0 }],
    [/nowhere.mid: there is no such file/, "nowhere.mid", {}],
    [/nowhere.sf2: there is no such file/, songOf([{}]), { soundFont: "nowhere.sf2" }],
    [/it is not a SoundFont/, songOf([{}]), { soundFont: new Uint8Array(99) }],
  ])("refuses at once: %s", async (message, song, options) => {
    expect((await refusal(() => render(song, options))).message).toMatch(message);
  });
});
