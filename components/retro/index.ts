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
export { RetroMode, type RetroModeProps } from "./RetroMode.js";
export type { RetroItem, RetroScaling } from "../../src/retro/look/retroItem.js";
export type { Crt } from "../../src/retro/look/tube.js";
