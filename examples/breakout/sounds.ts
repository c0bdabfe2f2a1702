import { math } from "solid-playfield";
import { createSound, soundEffect } from "solid-playfield/audio";
import { WIDTH } from "./court.js";

/** Semitones: a pentatonic scale, which a run of bricks climbs. */
const SCALE = [0, 2, 4, 7, 9, 12, 14, 16, 19, 21, 24];

/** Each takes the x at which it happens, and is panned by it. */
export interface Sounds {
  readonly knock: (x: number) => void;
  readonly bat: (x: number) => void;
  /** `streak` counts from 1. */
  readonly shatter: (x: number, streak: number) => void;
  readonly gift: (x: number) => void;
  readonly miss: () => void;
  readonly win: () => void;
  readonly lose: () => void;
}

function panAt(x: number): number {
  return math.clamp(x / WIDTH - 0.5, -0.5, 0.5);
}

export function createSounds(): Sounds {
  const knock = createSound(soundEffect("blip", { frequency: 196, duration: 0.06, volume: 0.3 }), { maxVoices: 2 });
  const bat = createSound(soundEffect("bounce", { frequency: 262, slide: 5, volume: 0.4 }), { restart: true });
  const chime = soundEffect("blip", { frequency: 392, duration: 0.4, decay: 4, volume: 0.3 });
  const shatter = createSound(chime, { maxVoices: 3 });
  const gift = createSound(soundEffect("powerUp", { volume: 0.18 }));
  return {
    knock: (x) => knock.play({ pan: panAt(x) }),
    bat: (x) => bat.play({ pan: panAt(x) }),
    shatter: (x, streak) =>
      shatter.play({ pan: panAt(x), rate: math.pow(2, SCALE[Math.min(streak, SCALE.length) - 1]! / 12) }),
    gift: (x) => gift.play({ pan: panAt(x) }),
    miss: createSound(soundEffect("explosion", { duration: 0.6, volume: 0.45 })).play,
    win: createSound(soundEffect("win")).play,
    lose: createSound(soundEffect("lose")).play,
  };
}
