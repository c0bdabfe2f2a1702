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
export type { ScreenLook, ScreenShape } from "../../src/retro/text/cellGrid.js";
export { atasciiToScreen, atasciiToText, screenToAtascii, textToAtascii } from "../../src/retro/text/codes.js";
export { builtInFont } from "../../src/retro/text/font.js";
export { loadTextFont, type TextFontSource } from "../../src/retro/text/fontFile.js";
export type { FrameStyle } from "../../src/retro/text/frames.js";
export type { ScreenOperations } from "../../src/retro/text/members.js";
export type { AnticMode } from "../../src/retro/text/modes.js";
export { PALETTE } from "../../src/retro/text/palette.js";
export type { PrintItem } from "../../src/retro/text/printItem.js";
export { SCREEN_ERRORS } from "../../src/retro/text/screenErrors.js";
export {
  createTextScreens,
  type GeneralSettings,
  type TextScreens,
  type TextScreensOptions,
} from "../../src/retro/text/screenSet.js";
export type { TextFrameItem } from "../../src/retro/text/textFrameItem.js";
export {
  createTextScreen,
  type ScreenFlags,
  type TextGrid,
  type TextScreenOptions,
} from "../../src/retro/text/textGrid.js";
export type { TextScreenItem } from "../../src/retro/text/textScreenItem.js";
export { Print, type PrintProps } from "./text/Print.js";
export { TextFrame, type TextFrameProps } from "./text/TextFrame.js";
export { TextScreen, useTextScreens, type TextScreenProps } from "./text/TextScreen.js";
export { Pokey, type ChipSamples, type PokeyOptions } from "../../src/retro/pokey/pokey.js";
export type { PokeyRegister } from "../../src/retro/pokey/registers.js";
export {
  pokeyDivider,
  pokeyFrequency,
  pokeyNoteTable,
  type DividerOptions,
  type PokeyClock,
} from "../../src/retro/pokey/tuning.js";
export type { ChipCurve, ChipEffect } from "../../src/retro/pokey/effectDesign.js";
export { loadSap, readSap } from "../../src/retro/sap/read.js";
export { renderSap, type SapRenderOptions } from "../../src/retro/sap/render.js";
export type { SapInput, SapTune } from "../../src/retro/sap/tune.js";
export { writeSap } from "../../src/retro/sap/write.js";
export { createChipEffect, type ChipEffectHandle } from "./chip/createChipEffect.js";
export { useChips, type ChipRegisters, type ChipsOptions } from "./chip/useChips.js";
export type { ConsoleKeys, ConsoleReads, TextConsole } from "../../src/retro/console/console.js";
export type { ConsoleKey } from "../../src/retro/console/keyboard.js";
export { KEY_CHARS, KEY_CODES } from "../../src/retro/console/strokes.js";
export { useConsole } from "./text/useConsole.js";
export { createTcp, type Tcp, type TcpOptions } from "./tcp/createTcp.js";
export { TCP_STATUS, type TcpStatus } from "../../src/retro/tcp/protocol.js";
export type { TcpData } from "../../src/retro/tcp/payload.js";
export type { KaraokePlace } from "../../src/retro/song/karaoke.js";
export type { ChipSongChecking, ChipSongLimits } from "../../src/retro/song/limits.js";
export type { ChipSongCounts, ChipSongExtras, Cue as ChipCue, ParsedChipSong } from "../../src/retro/song/parsed.js";
export type { ChipPlayerState } from "../../src/retro/song/player.js";
export { CHIP_SONG_ERRORS } from "../../src/retro/song/spot.js";
export type { ChipPlayback } from "./song/chipControls.js";
export { ChipMusic, type ChipMusicProps } from "./song/ChipMusic.js";
export type { ChipPlaybackOptions, ChipSongOptions } from "./song/chipOptions.js";
export type { ChipSongSource } from "./song/chipSongView.js";
export { exportSap, loadChipSong, renderChipSong } from "./song/exportChipSong.js";
export type { ChipExportOptions, ChipRenderOptions } from "./song/exportChipSong.js";
export { useChipPlayer, type ChipPlayer } from "./song/useChipPlayer.js";
