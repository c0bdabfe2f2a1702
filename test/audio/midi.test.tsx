import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import fc from "fast-check";
import { parseMidi } from "midi-file";
import { PlayfieldError } from "solid-playfield";
import { Chord, exportMidi, loadMidi, Note, renderSong, Rest, Song, Track } from "solid-playfield/audio";
import { describe, expect, it } from "vitest";
import { folderOf } from "../node/folder.js";
import { CORPUS, expected, hasCorpus } from "../support/corpus.js";
import { near, refusal } from "../support/start.js";
import { chunk, END, FOUR_NOTES, meta, midiFile, tempo, track } from "./midiFiles.js";
import { loudness, strength } from "./musicMeasures.js";

const notesOf = (song) => song.tracks.flatMap(({ notes }) => notes);
const spans = (song) =>
  notesOf(song).map(({ pitch, start, duration }) => [pitch, +start.toFixed(6), +duration.toFixed(6)]);
const latest = (times) => times.reduce((a, b) => Math.max(a, b));

describe.skipIf(!hasCorpus)("other people's files", () => {
  it.each(Object.entries(expected.midi))(
    "%s has its notes and length, and keeps them when exported",
    async (path, facts) => {
      const loaded = await loadMidi(join(CORPUS, path));
      expect(loaded.format).toBe(facts.format);
      for (const song of [loaded, await loadMidi(exportMidi(loaded))]) {
        const notes = notesOf(song);
        const counts = [song.tracks.length, notes.length, notes.filter(({ drums }) => drums).length];
        expect(counts).toEqual([facts.tracks, facts.noteOns, facts.drumNoteOns]);
        expect(Math.abs(song.duration - facts.durationSeconds)).toBeLessThan(0.001);
        expect(Math.abs(latest(notes.map(({ start }) => start)) - facts.lastNoteSeconds)).toBeLessThan(0.001);
        const lastEnd = latest(notes.map(({ start, duration }) => start + duration));
        expect(Math.abs(lastEnd - facts.lastNoteOffSeconds)).toBeLessThan(0.001);
      }
    },
  );
});

describe("loadMidi", () => {
  it("takes a path, URLs, a File and bytes", async () => {
    const path = join(folderOf({ "a tune.mid": Buffer.from(FOUR_NOTES) }), "a tune.mid");
    const data = `data:audio/midi;base64,${Buffer.from(FOUR_NOTES).toString("base64")}`;
    const file = new File([FOUR_NOTES], "dropped.mid");
    const url = pathToFileURL(path);
    for (const source of [path, url, url.href, data, file, FOUR_NOTES, FOUR_NOTES.buffer, readFileSync(path)]) {
      expect(spans(await loadMidi(source))).toEqual([60, 62, 64, 65].map((pitch, index) => [pitch, index / 2, 0.5]));
    }
    expect((await loadMidi(file)).name).toBe("dropped.mid");
  });

  it("applies one track's tempo map to the others, in the middle of a note too", async () => {
    const conductor = track([96, ...tempo(250_000)], [96, ...tempo(1_000_000)], [192, ...END]);
    const part = track([48, 0x90, 60, 1], [96, 60, 0], [0, 62, 127], [96, 62, 0]);
    const song = await loadMidi(midiFile([conductor, part]));
    expect(spans(song)).toEqual([
      [60, 0.25, 0.375],
      [62, 0.625, 0.625],
    ]);
    expect(song.duration).toBe(2.75);
    expect(song.tempos).toEqual([
      { time: 0, beat: 0, tempo: 120 },
      { time: 0.5, beat: 1, tempo: 240 },
      { time: 0.75, beat: 2, tempo: 60 },
    ]);
  });

  it.each([
    [25, 40, 1],
    [30, 100, 1 / 3],
    [29, 100, 1001 / 3000],
  ])("counts SMPTE time at %i frames of %i ticks, whatever the tempo", async (frames, ticks, seconds) => {
    const events = track([0, ...tempo(100_000)], [1000, 0x90, 60, 64], [1000, 0x80, 60, 0]);
    const song = await loadMidi(midiFile([events], { division: ((256 - frames) << 8) | ticks }));
    expect(notesOf(song)).toMatchObject([near({ start: seconds, duration: seconds })]);
  });

  it("gives each note its channel's program, across tracks, and lists the controls", async () => {
    const setUp = track([0, 0xc2, 40], [0, 0xb2, 7, 90], [0, 10, 0], [96, 0xe2, 0, 0x60], [0, 0xc2, 73]);
    const part = track([0, ...meta(3, [...Buffer.from("Flöte ♪")])], [0, 0x92, 60, 9], [96, 62, 9], [0, 0x99, 36, 9]);
    const { tracks } = await loadMidi(midiFile([setUp, part]));
    expect(tracks[1].name).toBe("Flöte ♪");
    expect(tracks[1].notes).toMatchObject([
      { channel: 2, instrument: 40, drums: false, velocity: 9 },
      { channel: 2, instrument: 73 },
      { channel: 9, drums: true },
    ]);
    expect(tracks[0].controls).toEqual([
      { time: 0, channel: 2, controller: 7, value: 90 },
      { time: 0, channel: 2, controller: 10, value: 0 },
      { time: 0.5, channel: 2, controller: "bend", value: 4096 },
    ]);
  });

  it("pairs notes of one pitch in order and by track, and ends those left down", async () => {
    const first = track(
      [0, 0x90, 60, 9],
      [96, 60, 9],
      [192, 60, 0],
      [0, 0x91, 70, 9],
      [96, 0xb1, 123, 0],
      [96, ...END],
    );
    const second = track([0, 0x80, 50, 0], [48, 0x90, 60, 9], [48, 60, 0]);
    expect(spans(await loadMidi(midiFile([first, second])))).toEqual([
      [60, 0, 1.5],
      [60, 0.5, 2],
      [70, 1.5, 0.5],
      [60, 0.25, 0.25],
    ]);
  });

  it("knows ports, and the drum channels of GS and XG", async () => {
    const rhythmPart = [0xf0, 10, 0x41, 0x10, 0x42, 0x12, 0x40, 0x1a, 0x15, 2, 0x0f, 0xf7];
    const first = track([0, ...rhythmPart], [0, 0x9a, 36, 9], [0, 0xb3, 0, 127], [0, 0x93, 36, 9]);
    const second = track([0, ...meta(0x21, [1])], [0, 0x93, 60, 9], [0, 0x99, 36, 9]);
    const notes = notesOf(await loadMidi(midiFile([first, second])));
    expect(notes.map(({ channel, drums }) => [channel, drums])).toEqual([
      [10, true],
      [3, true],
      [19, false],
      [25, true],
    ]);
  });

  const GM_ON = [0xf0, 5, 0x7e, 0x7f, 0x09, 0x01, 0xf7];
  const GS_RESET = [0xf0, 10, 0x41, 0x10, 0x42, 0x12, 0x40, 0x00, 0x7f, 0x00, 0x41, 0xf7];
  const XG_ON = [0xf0, 8, 0x43, 0x10, 0x4c, 0x00, 0x00, 0x7e, 0x00, 0xf7];

  it.each([
    ["XG", XG_ON, 3, [127, 0], [true, false]],
    ["GS, whose 127 is the MT-32's", GS_RESET, 3, [127, 0], [false, false]],
    ["GM 2", GM_ON, 3, [120, 121], [true, false]],
    ["GM 2, on the tenth channel", GM_ON, 9, [0, 121, 120], [true, false, true]],
  ])("tells drums by the banks of %s, also once exported", async (_, system, channel, banks, drums) => {
    const played = banks.flatMap((bank) => [
      [0, 0xb0 + channel, 0, bank],
      [0, 0x90 + channel, 40, 9],
      [96, 40, 0],
    ]);
    const loaded = await loadMidi(midiFile([track([0, ...system], ...played)]));
    for (const song of [loaded, await loadMidi(exportMidi(loaded))]) {
      expect(notesOf(song).map((note) => note.drums)).toEqual(drums);
    }
  });

  it.each(Object.entries({ GM_ON, GS_RESET, XG_ON }))("begins afresh at a %s amid the music", async (_, reset) => {
    const [program, quiet, left, bent] = [
      [0xc0, 73],
      [0xb0, 7, 10],
      [0xb0, 10, 0],
      [0xe0, 0, 0],
    ].map((bytes) => [0, ...bytes]);
    const detuned = [
      [0, 0xb0, 101, 0],
      [0, 100, 2],
      [0, 6, 70],
    ];
    const after = [
      [96, 0x90, 69, 100],
      [48, 69, 0],
    ];
    const song = await loadMidi(
      midiFile([
        track(
          program,
          quiet,
          left,
          bent,
          ...detuned,
          [0, ...reset],
          [0, 0x90, 60, 9],
          [96, ...reset],
          [384, ...GM_ON],
          ...after,
        ),
      ]),
    );
    expect(notesOf(song)).toMatchObject([
      { instrument: 73, duration: 0.5 },
      { instrument: 0, start: 3 },
    ]);
    const plain = await loadMidi(midiFile([track([480, ...GM_ON], ...after)]));
    const [heard, wanted] = await Promise.all(
      [song, plain].map((one) => renderSong(one, { sampleRate: 8000, tail: 0 })),
    );
    const lastNote = (samples) => samples.subarray(3 * 8000);
    expect(loudness(lastNote(heard.right)) / loudness(lastNote(wanted.right))).toBeCloseTo(1, 1);
    expect(strength(lastNote(heard.left), 8000, 440) / strength(lastNote(wanted.left), 8000, 440)).toBeCloseTo(1, 1);
  });

  it("starts each piece of format 2 at 120 beats a minute", async () => {
    const song = await loadMidi(midiFile([track([0, ...tempo(1_000_000)], ...note), track(...note)], { format: 2 }));
    expect(spans(song)).toEqual([
      [60, 0, 1],
      [60, 1, 0.5],
    ]);
  });

  const note = [
    [0, 0x90, 60, 100],
    [96, 0x80, 60, 0],
  ];
  it.each([
    ["a RIFF wrapper", [...Buffer.from("RIFF\0\0\0\0RMIDdata\0\0\0\0"), ...midiFile([track(...note)])]],
    [
      "a RIFF chunk before its data",
      [...Buffer.from("RIFF\0\0\0\0RMIDDISP\x03\0\0\0abc\0data\0\0\0\0"), ...midiFile([track(...note)])],
    ],
    ["bytes after its last track", [...midiFile([track(...note)]), 1, 2, 3]],
    ["bytes after a track's end", midiFile([track(...note, [0, ...END], [0, 0xff])])],
    ["a longer header", [...chunk("MThd", [0, 0, 0, 1, 0, 96, 0, 0]), ...track(...note)]],
    ["meta events of odd lengths", midiFile([track([0, ...meta(0, [])], [0, ...meta(0x59, [1])], ...note)])],
    ["messages meant for a cable", midiFile([track([0, 0xf8], [0, 0xf2, 1, 2], ...note)])],
    ["a very long text", midiFile([chunk("MTrk", [0, ...meta(1, Array(200_000).fill(65)), ...note.flat()])])],
  ])("reads a file with %s", async (_, bytes) => {
    expect(spans(await loadMidi(Uint8Array.from(bytes)))).toEqual([[60, 0, 0.5]]);
  });

  it("plays the tracks of format 2 in turn", async () => {
    expect(spans(await loadMidi(midiFile([track(...note), track(...note)], { format: 2 })))).toEqual([
      [60, 0, 0.5],
      [60, 0.5, 0.5],
    ]);
  });

  it.each([
    ["asset-corrupt", /it is empty/, []],
    ["asset-corrupt", /not a MIDI file/, Buffer.from("RIFF....WAVEfmt ")],
    ["asset-corrupt", /0 ticks/, midiFile([track(...note)], { division: 0 })],
    ["asset-corrupt", /format 7/, midiFile([track(...note)], { format: 7 })],
    ["asset-corrupt", /track 0 has a tempo of 0/, midiFile([track([0, ...tempo(0)], ...note)])],
    ["asset-corrupt", /belongs to no message/, midiFile([track([0, 60, 100])])],
    ["asset-corrupt", /track 0 is cut short/, midiFile([track([0, 0x90, 60])])],
    ["asset-corrupt", /more than four bytes/, midiFile([chunk("MTrk", [0xff, 0xff, 0xff, 0xff, 0x7f, ...END])])],
    ["asset-too-large", /lasts 389 hours, past 6/, midiFile([track([0x0fffffff, ...END])])],
    ["asset-too-large", /8000001 bytes/, new Uint8Array(8_000_001)],
  ])("refuses with %s: %s", async (code, message, bytes) => {
    const error = await refusal(() => loadMidi(new File([Uint8Array.from(bytes)], "bad.mid")));
    expect([error.code, error.message]).toEqual([code, expect.stringMatching(message)]);
    expect(error.message).toContain("bad.mid");
  });

  it("refuses a missing file, a folder and what is no file", async () => {
    expect((await refusal(() => loadMidi("nowhere.mid"))).code).toBe("asset-missing");
    expect((await refusal(() => loadMidi(folderOf({})))).message).toMatch(/it is a folder/);
    expect((await refusal(() => loadMidi(7))).code).toBe("bad-argument");
  });

  it("refuses a file that is cut short anywhere", async () => {
    for (let size = 0; size < FOUR_NOTES.length; size++) {
      expect((await refusal(() => loadMidi(FOUR_NOTES.slice(0, size)))).code).toBe("asset-corrupt");
    }
  });

  it("gives sound notes or a PlayfieldError for any damage", async () => {
    const whole = midiFile([
      track([0, ...meta(3, [65])], [0, ...tempo(400_000)], [0, 0xf0, 2, 1, 0xf7], [9, ...END]),
      track([0, 0xc0, 5], [0, 0xb0, 64, 127], [0, 0xe0, 0, 0], ...note, [200, 62, 0], [0, ...END]),
    ]);
    const outcomes = new Set();
    const damage = fc.array(fc.tuple(fc.nat(whole.length - 1), fc.nat(255)), { minLength: 1, maxLength: 3 });
    const survives = async (changes) => {
      const bytes = whole.slice();
      for (const [at, byte] of changes) bytes[at] = byte;
      const song = await loadMidi(bytes).catch((error) => void expect(error).toBeInstanceOf(PlayfieldError));
      outcomes.add(!!song);
      if (!song) return;
      for (const { pitch, start, duration, velocity } of notesOf(song)) {
        expect(pitch <= 127 && velocity >= 1 && velocity <= 127 && duration >= 0 && start <= song.duration).toBe(true);
      }
    };
    await fc.assert(fc.asyncProperty(damage, survives), { seed: 7, numRuns: 600 });
    expect(outcomes.size).toBe(2);
  });
});

describe("exportMidi", () => {
  it("writes a song's name, tempo, instruments, mix and closing rest", async () => {
    const bytes = exportMidi(() => (
      <Song name="Étude" tempo={60}>
        <Track name="Lead" instrument="flute" volume={0.25} pan={-1}>
          <Note pitch="A4" length={96} volume={0.5} />
          <Note pitch="A4" length={48} />
          <Rest length={240} />
        </Track>
        <Track drums>
          <Chord pitches={["kick", "hihat"]} length={0} delay={96} />
        </Track>
      </Song>
    ));
    const { header, tracks } = parseMidi(bytes);
    expect(header).toMatchObject({ format: 1, numTracks: 3 });
    expect(tracks[0]).toContainEqual(expect.objectContaining({ microsecondsPerBeat: 1_000_000 }));
    const song = await loadMidi(bytes);
    expect([song.name, song.duration, song.tracks[1].name]).toEqual(["Étude", 4, "Lead"]);
    expect(notesOf(song)).toMatchObject([
      { pitch: 69, start: 0, duration: 1, velocity: 64, instrument: 73, channel: 0 },
      { pitch: 69, start: 1, duration: 0.5, velocity: 127 },
      { pitch: 36, start: 1, duration: 0, channel: 9 },
      { pitch: 42, start: 1, duration: 0, channel: 9 },
    ]);
    expect(song.tracks[1].controls).toMatchObject([
      { controller: 7, value: 50 },
      { controller: 10, value: 0 },
    ]);
  });

  it("keeps more than fifteen instruments apart, and off the drums' channel", async () => {
    const tracks = Array.from({ length: 40 }, (_, instrument) => ({ instrument, notes: [{}, {}] }));
    const notes = notesOf(await loadMidi(exportMidi({ tracks })));
    expect(notes.map(({ instrument, drums }) => [instrument, drums])).toEqual(
      tracks.flatMap(({ instrument }) => [
        [instrument, false],
        [instrument, false],
      ]),
    );
  });

  it("refuses more beats than a file can count", async () => {
    const song = await loadMidi(midiFile([track([0, ...tempo(1)], [0x0fffffff, ...END])], { division: 1 }));
    expect((await refusal(() => exportMidi(song))).message).toMatch(/at most 279620 beats/);
  });

  it("gives a bent note a channel of its own", async () => {
    const song = await loadMidi(exportMidi({ tracks: [{ notes: [{}, { pitch: 64, delay: 0, bend: -100 }] }] }));
    const [plain, bent] = notesOf(song);
    const bends = song.tracks[1].controls.filter(({ controller }) => controller === "bend");
    expect(bent.channel).not.toBe(plain.channel);
    expect(bends).toEqual([{ time: 0, channel: bent.channel, controller: "bend", value: -4096 }]);
  });
});
