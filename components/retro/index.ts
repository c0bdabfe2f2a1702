export type { TvSystem } from "../../src/retro/system.js";
export type {
  ChipCommands,
  ChipDistortion,
  ChipEvent,
  ChipInstrument,
  ChipMeasure,
  ChipNotes,
  ChipNoteTable,
  ChipRates,
  ChipRepeat,
  ChipSong,
  ChipVoice,
} from "../../src/retro/song/format.js";
