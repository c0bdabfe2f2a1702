import { createContext, createRoot, For, Index, Show, useContext } from "solid-js";
import * as audio from "solid-playfield/audio";
import {
  Chord,
  exportMidi,
  getInstrument,
  INSTRUMENTS,
  loadMidi,
  Note,
  QUARTER,
  Rest,
  Song,
  Track,
} from "solid-playfield/audio";
import { describe, expect, it, vi } from "vitest";
import { refusal } from "../support/start.js";

// Solid's development build warns of any element that is made outside a root.
const warn = vi.spyOn(console, "warn").mockImplementation(() => {});

/** What a song comes to, as read back from its MIDI file. */
async function notesOf(song) {
  return (await loadMidi(exportMidi(song))).tracks.flatMap(({ notes }) => notes);
}
const spansOf = async (song) => (await notesOf(song)).map(({ pitch, start, duration }) => [pitch, start, duration]);
const songOf = (...notes) => ({ tracks: [{ notes }] });

describe("a song", () => {
  it("has notes that follow one another, a whole middle C by default", async () => {
    expect(
      await spansOf(
        <Song>
          <Track>
            <Note />
            <Rest length={96} />
            <Chord length={96} />
            <Note pitch={62} length={48} />
          </Track>
        </Song>,
      ),
    ).toEqual([
      [60, 0, 2],
      [62, 3, 0.25],
    ]);
  });

  it("takes a rest in plain data with or without its length", async () => {
    expect(await spansOf(songOf({ rest: 48 }, { rest: true, length: "eighth" }, { rest: 0 }, { rest: false }))).toEqual(
      [[60, 0.5, 2]],
    );
  });

  it("passes over fields of plain data that are unset", async () => {
    expect(await spansOf(songOf({ pitch: 69, pitches: undefined, rest: null }))).toEqual([[69, 0, 2]]);
  });

  it("can be some tracks of a file, whose notes keep their times", async () => {
    const { tracks } = await loadMidi(exportMidi(songOf({ delay: 96, length: 48 })));
    expect(await spansOf({ tracks: tracks.slice(1) })).toEqual([[60, 0.5, 0.25]]);
  });

  it("counts a delay from the start of the entry before", async () => {
    const song = songOf(
      { length: 192, delay: 96 },
      { pitch: 61, length: 96, delay: 0 },
      { pitch: 62, length: 96, delay: 48 },
      { pitch: 63, delay: 384 },
    );
    expect(await spansOf(song)).toEqual([
      [60, 0.5, 1],
      [61, 0.5, 0.5],
      [62, 0.75, 0.5],
      [63, 2.75, 2],
    ]);
  });

  it("knows the lengths, as numbers and by name", async () => {
    const names = ["BREVE", "WHOLE", "HALF", "QUARTER", "EIGHTH", "SIXTEENTH", "THIRTY_SECOND", "SIXTY_FOURTH"];
    expect(names.map((name) => audio[name])).toEqual([768, 384, 192, 96, 48, 24, 12, 6]);
    const lengths = [...names, "thirty-second", "dotted half", "Triplet Eighth"];
    const notes = await notesOf({ ...songOf(...lengths.map((length) => ({ length }))), tempo: 60 });
    expect(notes.map(({ duration }) => Math.round(duration * 96))).toEqual([
      768, 384, 192, 96, 48, 24, 12, 6, 12, 288, 32,
    ]);
  });

  it("knows pitches and drums by name", async () => {
    const pitches = {
      "C-1": 0,
      c4: 60,
      A4: 69,
      "F#3": 54,
      Bb5: 82,
      bb3: 58,
      "E♭": 63,
      Cb4: 59,
      "C##2": 38,
      G9: 127,
      Kick: 36,
      "closed hi-hat": 42,
      "Open Triangle": 81,
    };
    const notes = await notesOf(songOf(...Object.keys(pitches).map((pitch) => ({ pitch })), { pitches: "D4, F4 A4" }));
    expect(notes.map(({ pitch }) => pitch)).toEqual([...Object.values(pitches), 62, 65, 69]);
  });

  it("clamps a volume, and rounds its velocity up", async () => {
    const notes = await notesOf(songOf(...[1, 7, 0.5, 0.001, 100 / 127, 0, -1].map((volume) => ({ volume }))));
    expect(notes.map(({ velocity }) => velocity)).toEqual([127, 127, 64, 1, 100]);
  });

  it("knows every instrument by number and by name", async () => {
    expect(INSTRUMENTS).toHaveLength(128);
    expect([0, 10, 24, 56, 87, 127].map((number) => getInstrument(number).name)).toEqual([
      "Acoustic Grand Piano",
      "Music Box",
      "Acoustic Guitar (nylon)",
      "Trumpet",
      "Lead 8 (bass + lead)",
      "Gunshot",
    ]);
    for (const { number, name } of INSTRUMENTS) expect(getInstrument(name.toUpperCase()).number).toBe(number);
    const tracks = [40, "violin", "honky tonk piano", INSTRUMENTS[73], "Drums"].map((instrument) => ({
      instrument,
      notes: [{}],
    }));
    expect((await notesOf({ tracks })).map(({ instrument, drums }) => drums || instrument)).toEqual([
      40,
      40,
      3,
      73,
      true,
    ]);
  });

  it("can be made by components and control flow, with no root around, and in a function without Solid's warning", async () => {
    const Run = (props) => <For each={props.pitches}>{(pitch) => <Note pitch={pitch} length={QUARTER} />}</For>;
    const Tune = () => (
      <Song tempo={60}>
        <Index each={[0, 12]}>
          {(shift) => (
            <Track>
              <Run pitches={[60 + shift(), 62 + shift()]} />
            </Track>
          )}
        </Index>
        <Show when={false} fallback={<Track notes={[{ pitch: 40 }]} />}>
          <Track>
            <Note />
          </Track>
        </Show>
        {[].length && <Note />}
      </Song>
    );
    expect(await spansOf(<Tune />)).toEqual([
      [60, 0, 1],
      [62, 1, 1],
      [72, 0, 1],
      [74, 1, 1],
      [40, 0, 4],
    ]);
    warn.mockClear();
    expect(await spansOf(Tune)).toHaveLength(5);
    expect(await spansOf(() => <Run pitches={[50, 51]} />)).toEqual([
      [50, 0, 0.5],
      [51, 0.5, 0.5],
    ]);
    expect(warn).not.toHaveBeenCalled();
  });

  it("sees the contexts of the place where it was written", async () => {
    const Key = createContext(0);
    const Tonic = () => {
      const pitch = useContext(Key);
      return <Note pitch={pitch} />;
    };
    const song = createRoot(() => (
      <Key.Provider value={67}>
        <Song>
          <Track>
            <Tonic />
          </Track>
        </Song>
      </Key.Provider>
    ));
    expect(await spansOf(song)).toEqual([[67, 0, 2]]);
  });

  it.each([
    [
      /<Note> 1 of <Track name="Lead">: pitch must be a whole number from 0 to 127.*got 128/,
      () => (
        <Track name="Lead">
          <Note />
          <Note pitch={128} />
        </Track>
      ),
    ],
    [/pitch .* got -1/, () => songOf({ pitch: -1 })],
    [/pitch .* got 60.5/, () => songOf({ pitch: 60.5 })],
    [/pitch .* got "H4"/, () => songOf({ pitch: "H4" })],
    [/Did you mean "snare"/, () => songOf({ pitch: "snair" })],
    [/<Chord> 0 of <Track> 0: pitches\[1\] .* got "G#9"/, () => songOf({ pitches: [60, "G#9"] })],
    [/pitch .* If it is a signal, call it/, () => <Note pitch={() => 60} />],
    [/length must be 0 or more ticks.* got -1/, () => songOf({ length: -1 })],
    [/delay .* got NaN/, () => songOf({ delay: NaN })],
    [/bend must be a number from -200 to 200/, () => songOf({ bend: 201 })],
    [/volume must be a finite number/, () => songOf({ volume: "loud" })],
    [/instrument must be a whole number from 0 to 127.* got 128/, () => <Track instrument={128} />],
    [/Did you mean "Trumpet"/, () => <Track instrument="trumpit" />],
    [/<Song> tempo must be from 1 to 10000 .* got 0\. To hold/, () => <Song tempo={0} />],
    [/notes\[0\] must be an object/, () => songOf(60)],
    [/duration must be left out, got 1\. Give length/, () => songOf({ duration: 1 })],
    [/tracks\[0\] must be an object/, () => ({ duration: 1, tracks: [null] })],
    [/Track 0 of song: notes\[1\] must be an object/, () => songOf({ pitch: 60, start: 0, duration: 1 }, null)],
    [/instrument must be a whole/, () => songOf({ pitch: 60, start: 0, duration: 1, instrument: 1.5 })],
    [/value .* to 127/, () => ({ duration: 1, tracks: [{ controls: [{ time: 0, controller: 7, value: 300 }] }] })],
    [/song: tempo must be/, () => ({ duration: 1, tempos: [{ time: 0, beat: 0, tempo: 0 }], tracks: [] })],
    [/at most 100000 beats/, () => songOf({ length: 1e12 })],
    [/tracks must be at most 64/, () => ({ tracks: Array(65).fill({}) })],
    [
      /<Track> has "<Track>" among its children/,
      () => (
        <Track>
          <Track />
        </Track>
      ),
    ],
    [/<Song> has "C4" among its children/, () => <Song>C4</Song>],
    [/song must be one <Song>/, () => ({ notes: [] })],
    [/Await it first/, () => Promise.resolve()],
    [/song must be a <Song>/, () => undefined],
  ])("is refused: %s", async (message, make) => {
    expect((await refusal(() => audio.renderSong(make()))).message).toMatch(message);
  });
});
