export { createSound } from "./createSound.js";
export { Sound, type SoundProps } from "./Sound.js";
export { useAudio, type GameAudio } from "./useAudio.js";
export type { BusControls } from "../../src/audio/bus.js";
export { loadSound, type SoundAsset } from "../../src/audio/sounds/clip.js";
export { soundEffect, type SoundEffect } from "../../src/audio/sounds/effect.js";
export type { EffectDesign, EffectName } from "../../src/audio/sounds/effectDesign.js";
export type { SoundOptions, SoundSprite, SoundSrc, Voice, VoiceOptions } from "../../src/audio/sounds/types.js";
