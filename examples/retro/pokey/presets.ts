import type { ChipEffect } from "solid-playfield/retro";

/** Registers 0 to 8. */
export const PRESETS = {
  Chord: [243, 0xa4, 162, 0xa4, 96, 0xa3, 60, 0xa0, 0x00],
  Bass: [63, 0xca, 162, 0xa0, 96, 0xa0, 60, 0xa0, 0x00],
  Reed: [200, 0x2a, 162, 0xa0, 96, 0xa0, 60, 0xa0, 0x40],
  Engine: [31, 0x48, 34, 0x46, 96, 0xa0, 60, 0xa0, 0x00],
  Surf: [4, 0x86, 30, 0x84, 96, 0xa0, 60, 0xa0, 0x00],
  Metal: [7, 0x8a, 162, 0xa0, 96, 0xa0, 60, 0xa0, 0x80],
  Phaser: [200, 0xaa, 162, 0xa0, 201, 0xa0, 60, 0xa0, 0x04],
  "A 440": [0xd8, 0xa0, 0x07, 0xaa, 96, 0xa0, 60, 0xa0, 0x50],
} as const;

export const EFFECTS: readonly ChipEffect[] = [
  { name: "Laser", pitch: { from: "C7", to: "C4" }, seconds: 0.3, volume: { from: 14, to: 3 } },
  { name: "Coin", pitch: ["B5", "B5", "B5", "B5", "E6"], seconds: 0.4, volume: { from: 14, to: 0 } },
  { name: "Boom", divider: { from: 12, to: 110 }, distortion: "noise", seconds: 1.1, volume: { from: 15, to: 0 } },
];

/** Bits 4 to 7 of AUDC. */
export const DISTORTIONS = [
  { name: "pure", bits: 0xa0 },
  { name: "buzz", bits: 0xc0 },
  { name: "reed", bits: 0x20 },
  { name: "rattle", bits: 0x40 },
  { name: "noise", bits: 0x80 },
  { name: "rough", bits: 0x00 },
  { name: "level", bits: 0x10 },
] as const;

/** AUDCTL's bits, the highest first. */
export const CONTROLS = [
  "9-bit noise",
  "Fast 1",
  "Fast 3",
  "Join 1 + 2",
  "Join 3 + 4",
  "High-pass 1",
  "High-pass 2",
  "15 kHz",
] as const;
