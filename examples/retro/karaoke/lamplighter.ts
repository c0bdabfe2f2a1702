import type { ChipMeasure, ChipSong } from "solid-playfield/retro";

/** A measure of the verse, or with another beat of the chorus. Its chords and its bass are named after the harmony. */
function bar(harmony: string, tune: string, lyric: string | string[], drums = "walk"): ChipMeasure {
  return { notes: { tune, chords: harmony, bass: harmony, drums }, lyric };
}

const offbeats = (chord: string): string => `(.:2 [${chord}]:2)*4`;
const stride = (root: string, fifth: string): string => `(${root}:3 . ${fifth}:2 . ${fifth})*2`;
const drive = (root: string, fifth: string): string => `${root}:2 . ${root} ${fifth}:2 ${root}:2`;

/** A cue's byte is the number of lamps that are lit. */
export const LAMPLIGHTER: ChipSong = {
  version: 1,
  name: "The Lamplighter",
  rate: 8,
  palRate: 7,
  loop: true,
  instruments: {
    singer: {
      envelope: [[0, 7], [1, 11], [5, 10], [16, 8], [34, 6], [46, 4]], // prettier-ignore
      vibrato: [[4, 1], [4, 0]], // prettier-ignore
      vibratoDelay: 18,
    },
    strum: { envelope: [[0, 6], [3, 4], [7, 3], [11, 1]] }, // prettier-ignore
  },
  voices: {
    tune: { instrument: "singer" },
    chords: {
      instrument: "strum",
      patterns: {
        Em: offbeats("E3 G3 B3"),
        C: offbeats("E3 G3 C4"),
        G: offbeats("D3 G3 B3"),
        B: offbeats("D#3 F#3 B3"),
        D: offbeats("F#3 A3 D4"),
        "C!": "(C4 E4 G4 E4)*4",
        "G!": "(B3 D4 G4 D4)*4",
        "Am!": "(A3 C4 E4 C4)*4",
        "Em!": "(B3 E4 G4 E4)*4",
        "C-D": "(C4 E4 G4 E4)*2 (A3 D4 F#4 D4)*2",
        "D-G": "(A3 D4 A3 C4)*2 | G3 B3 D4 B3 [G3 B3 D4]:4",
      },
    },
    bass: {
      instrument: "bass",
      patterns: {
        Em: stride("E2", "B1"),
        C: stride("C2", "G1"),
        G: stride("G1", "D2"),
        B: stride("B1", "F#1"),
        D: "D2:3 . A1:2 . A1 | D2:2 G1:2 A1:2 B1:2",
        "C!": `(${drive("C2", "G1")})*2`,
        "G!": `(${drive("G1", "D2")})*2`,
        "Am!": `(${drive("A1", "E2")})*2`,
        "Em!": `(${drive("E2", "B1")})*2`,
        "C-D": `${drive("C2", "G1")} | ${drive("D2", "A1")}`,
        "D-G": `${drive("D2", "A1")} | G1:6 .:2`,
      },
    },
    drums: {
      patterns: {
        count: "v12 (kick:2 hat:2 hat:2 hat:2)*2",
        walk: "v11 kick:2 hat:2 snare:2 hat kick | kick:2 hat:2 snare:2 hat:2",
        fill: "v12 kick:2 hat:2 snare:2 hat:2 | snare snare tom tom kick:2 snare snare",
        open: "v12 crash:4 snare:2 hat hat | kick:2 kick:2 snare:2 hat hat",
        drive: "v12 kick:2 hat hat snare:2 hat hat | kick:2 kick:2 snare:2 hat hat",
        close: "v12 kick:2 hat hat snare:2 snare:2 | crash:8",
      },
    },
  },
  systemPatterns: {
    oneTwo: [{ cue: 1 }, { at: 8, cue: 2 }],
    threeFour: [{ cue: 3 }, { at: 8, cue: 4 }],
    slowDown: [{ rate: 9, palRate: 8 }, { at: 8, rate: 11, palRate: 9, cue: 5 }], // prettier-ignore
  },
  measures: [
    { ...bar("Em", "@bell v10 B4:4 E5:4 G5:4 F#5:2 E5:2", "", "count"), rate: 8, palRate: 7, cue: 0 },
    bar("B", "@bell v10 F#5:4 D#5:4 B4:8", "", "fill"),

    { ...bar("Em", "B4:3 B4 A4:2 G4:2 E4:6 .:2", ["Dusk is in the lane", "Frost is on the gate"]), name: "verse" },
    bar("C", "E4:3 G4 C5:2 B4:2 G4:6 .:2", ["Rooks are flying low", "Not a star in sight"]),
    bar("G", "D5:3 D5 B4:2 G4:2 B4:4 ~D5:2 .:2", ["Up the hill again", "You are walking late"]),
    { ...bar("B", "B4:3 A4 G4:2 A4:2 F#4:6 .:2", "With my pole I go"), ending: 1, repeat: { to: "verse" } },
    { ...bar("D", "A4:3 B4 C5:2 B4:2 D5:7 .", "I will lend a light", "fill"), ending: 2 },

    { ...bar("C!", "E5:4 C5:3 . E5:4 C5:3 .", "One lamp, two lamps", "open"), name: "chorus", system: "oneTwo" },
    bar("G!", "D5:3 E5 D5:2 B4:2 G4:6 .:2", "Gold along the way", "drive"),
    { ...bar("Am!", "C5:4 A4:3 . E5:6 .:2", "Three lamps, four", "drive"), system: "threeFour" },
    bar("Em!", "G5:3 F#5 E5:2 D5:2 B4:6 .:2", "Keep the dark at bay", "drive"),
    bar("C-D", "C5:3 D5 E5:2 C5:2 A4:6 .:2", "Count them as you go", "fill"),
    { ...bar("D-G", "A4:3 B4 C5:2 F#4:2 G4:8", "Home by break of day", "close"), system: "slowDown" },
  ],
};
