import { createChipEffect, type ChipEffect } from "solid-playfield/retro";
import type { Happening } from "./cave.js";

const EFFECTS: Record<Happening, ChipEffect> = {
  dig: { distortion: "noise", divider: [22, 30, 26], volume: [4, 3, 1] },
  push: { distortion: "rattle", divider: 40, volume: { from: 7, to: 3 }, seconds: 0.12, priority: 1 },
  thud: { distortion: "noise", divider: { from: 90, to: 220 }, seconds: 0.16, priority: 1 },
  gem: { pitch: ["A5", "D6", "F6", "A6"], ticksPerValue: 2, volume: { from: 11, to: 4 }, priority: 2 },
  squash: { distortion: "reed", divider: { from: 4, to: 40 }, seconds: 0.3, priority: 3 },
  open: { pitch: ["D5", "A5", "D6", "A5", "D6", "F#6", "A6"], ticksPerValue: 4, volume: 10, priority: 4 },
  leave: { pitch: { from: "D4", to: "D7" }, seconds: 0.7, priority: 5 },
  hurt: { distortion: "rough", divider: { from: 12, to: 160 }, volume: { from: 15, to: 1 }, seconds: 0.9, priority: 5 },
};

/** Gives the function that sounds a happening. */
export function createEffects(): (happening: Happening) => void {
  const effects = new Map(
    Object.entries(EFFECTS).map(([name, effect]) => [name, createChipEffect({ name, ...effect })]),
  );
  return (happening) => void effects.get(happening)!.play();
}
