import type { ChipSong } from "solid-playfield/retro";

// No song has more than three voices, which leaves the fourth channel to the effects.

export const LAMPLIGHT: ChipSong = {
  version: 1,
  name: "Lamplight",
  rate: 14,
  loop: true,
  voices: {
    tune: { instrument: "bell" },
    harp: {
      instrument: "pluck",
      patterns: {
        dMinor: "v7 D3 A3 D4 F4 D4 A3",
        bFlat: "v7 Bb3 D4 F4 Bb4 F4 D4",
        fMajor: "v7 F3 A3 C4 F4 C4 A3",
        aMajor: "v7 E3 A3 C#4 E4 C#4 A3",
      },
    },
  },
  measures: [
    { notes: { tune: "A4:3 D5:2 E5", harp: "dMinor" } },
    { notes: { tune: "F5:3 E5 D5:2", harp: "bFlat" } },
    { notes: { tune: "C5:2 A4 C5:2 F5", harp: "fMajor" }, ending: 1 },
    { notes: { tune: "E5:6", harp: "aMajor" }, ending: 1, repeat: { to: 1 } },
    { notes: { tune: "E5:2 G4 A4:2 C#5", harp: "aMajor" }, ending: 2 },
    { notes: { tune: "D5:6", harp: "dMinor" }, ending: 2 },
  ],
};

export const PICK_AND_SHOVEL: ChipSong = {
  version: 1,
  name: "Pick and Shovel",
  rate: 8,
  loop: true,
  voices: {
    tune: { instrument: "lead" },
    bass: {
      instrument: "bass",
      patterns: {
        d: "(D2 . D3 D2 . D2 C3 D3)*2",
        gToA: "G1 . G2 G1 . G1 F2 G2 | A1 . A2 A1 . A1 G2 E2",
        bFlatToC: "Bb1 . F2 Bb1 . Bb1 F2 Bb1 | C2 . G2 C2 . C2 E2 C2",
      },
    },
    drums: {
      patterns: {
        beat: "v9 (kick . hat kick snare . hat hat)*2",
        fill: "v9 kick . hat kick snare . hat hat | kick snare . snare tom tom snare snare",
      },
    },
  },
  measures: [
    { notes: { tune: "v9 D4 . F4 A4:2 G4 F4 G4 | A4:2 . D5 C5 A4:3", bass: "d", drums: "beat" } },
    {
      notes: { tune: "v9 Bb4 . Bb4 D5:2 C5 Bb4 G4 | A4:3 E4 G4 F4 E4 C#4", bass: "gToA", drums: "beat" },
      ending: 1,
      repeat: { to: 1 },
    },
    { notes: { tune: "v9 Bb4 . D5 G5:2 F5 E5 D5 | C#5:2 E5:2 A4:3 .", bass: "gToA", drums: "fill" }, ending: 2 },
    { notes: { tune: "v9 F5:3 D5:3 Bb4:2 | E5:3 C5:3 G4:2", bass: "bFlatToC", drums: "beat" } },
    { notes: { tune: "v8 ([D4 F4 A4] .)*2 [F4 A4 D5]:3 . | F5 E5 D5 A4 F4 G4 A4:2", bass: "d", drums: "beat" } },
    { notes: { tune: "v9 D5:3 F5:3 D5:2 | E5:3 G5:3 E5:2", bass: "bFlatToC", drums: "beat" } },
    { notes: { tune: "v9 D5 Bb4 G4 Bb4 D5:2 E5 F5 | E5:2 C#5:2 A4:2 .:2", bass: "gToA", drums: "fill" } },
  ],
};

const jingle = (name: string, tune: string, bass: string): ChipSong => ({
  version: 1,
  name,
  rate: 7,
  voices: { tune: { instrument: "lead" }, bass: { instrument: "bass" } },
  measures: [{ notes: { tune, bass } }],
});

export const DAYLIGHT = jingle(
  "Daylight",
  "D4 F#4 A4 D5:2 B4 G4 B4 | E5:2 C#5 A4 C#5 E5 [D5 F#5 A5]:8",
  "D3:5 G2:3 | A2:6 D2:8",
);
export const LAMP_OUT = jingle("Lamp Out", "A4:2 G4:2 F4:2 E4:2 Eb4:4 D4:8", "D3:4 A2:4 Eb2:4 D2:8");
