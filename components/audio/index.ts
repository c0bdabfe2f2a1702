export { createSound } from "./createSound.js";
export { Sound, type SoundProps } from "./Sound.js";
export { useAudio, type GameAudio } from "./useAudio.js";
export type { BusControls } from "../../src/audio/bus.js";
export type { AudioFile } from "../../src/audio/checks.js";
export { loadSound, type SoundAsset, type SoundSource } from "../../src/audio/sounds/clip.js";
export { soundEffect, type SoundEffect } from "../../src/audio/sounds/effect.js";
export type { EffectDesign, EffectName } from "../../src/audio/sounds/effectDesign.js";
export type {
  SoundOptions,
  SoundPoint,
  SoundSprite,
  SoundSrc,
  Voice,
  VoiceOptions,
} from "../../src/audio/sounds/types.js";
export { Music, type MusicProps } from "./Music.js";
export type { SongPlaybackOptions, SongPlayback } from "./playbackControls.js";
export { exportMidi, renderSong, type RenderedSong, type SongRenderOptions } from "./renderSong.js";
export { Chord, Note, Rest, Song, Track } from "./Song.js";
export type { ChordProps, NoteProps, RestProps, SongProps, TrackProps } from "./Song.js";
export type { LoadedSong, SongSource } from "./songView.js";
export { useMusic, type MusicControls, type MusicOptions, type NoteOptions, type SongPlayOptions } from "./useMusic.js";
export {
  getInstrument,
  INSTRUMENTS,
  type Instrument,
  type InstrumentChoice,
} from "../../src/audio/music/instruments.js";
export {
  BREVE,
  EIGHTH,
  HALF,
  QUARTER,
  SIXTEENTH,
  SIXTY_FOURTH,
  THIRTY_SECOND,
  WHOLE,
} from "../../src/audio/music/lengths.js";
export type { NoteLength } from "../../src/audio/music/lengths.js";
export { loadMidi } from "../../src/audio/music/midi.js";
export type { MidiControl, MidiNote, MidiSong, MidiTrack, TempoChange } from "../../src/audio/music/midi.js";
export type { Pitch } from "../../src/audio/music/pitch.js";
export type { SongBuilder, TrackBuilder } from "../../src/audio/music/songBuilder.js";
export type { ChordData, EntryData, NoteData, RestData, SongData, TrackData } from "../../src/audio/music/songData.js";
