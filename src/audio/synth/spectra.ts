import { pow, sin } from "../../core/math/index.js";
import { scramble } from "./curves.js";

/** The amplitude of harmonic number `n`, from 1, which lies at `hz`. Only proportions matter. Filters have the same form. */
export type Spectrum = (n: number, hz: number) => number;

export const MIDDLE_C = 261.63;

export const SINE: Spectrum = (n) => (n === 1 ? 1 : 0);

export const SAW: Spectrum = (n) => 1 / n;

/** A source through its filters. */
export function shaped(...parts: Spectrum[]): Spectrum {
  return (n, hz) => {
    let product = 1;
    for (let i = 0; i < parts.length && product !== 0; i++) product *= parts[i]!(n, hz);
    return product;
  };
}

/** Falls by 6 dB an octave for each unit of `steepness`. */
export function slope(steepness: number): Spectrum {
  return (n) => pow(n, -steepness);
}

export function harmonics(...amplitudes: number[]): Spectrum {
  return (n) => amplitudes[n - 1] ?? 0;
}

/** Weakens the even harmonics, as a pipe that is closed at one end does. They come back above `untilHz`. */
export function hollow(evenShare: number, untilHz = Infinity): Spectrum {
  const below = lowpass(untilHz, 4);
  return (n, hz) => (n % 2 === 1 ? 1 : 1 - (1 - evenShare) * below(n, hz));
}

/** A string that is struck at this fraction of its length lacks the harmonics with a node there. So does a pulse that wide. */
export function notched(position: number): Spectrum {
  return (n) => 0.08 + Math.abs(sin(Math.PI * n * position));
}

export function lowpass(cornerHz: number, poles = 2): Spectrum {
  return (_, hz) => rollOff(hz / cornerHz, poles);
}

export function highpass(cornerHz: number, poles = 1): Spectrum {
  return (_, hz) => rollOff(cornerHz / hz, poles);
}

function rollOff(pastCorner: number, poles: number): number {
  let loss = 1;
  for (let i = 0; i < 2 * poles; i++) loss *= pastCorner;
  return 1 / Math.sqrt(1 + loss);
}

/** A resonance of a body or a throat, which stays where it is whatever the pitch. */
export function formant(centreHz: number, widthHz: number, gain: number): Spectrum {
  return (_, hz) => {
    const away = (2 * (hz - centreHz)) / widthHz;
    return 1 + (gain - 1) / (1 + away * away);
  };
}

/** The many narrow peaks and dips of a wooden body, which give each note a colour of its own. */
export function wooden(depth: number): Spectrum {
  return (n, hz) => (n === 1 ? 1 : 1 + depth * (2 * scramble(Math.round(hz / 70)) - 1));
}

/** Turns some upper harmonics over. In step, those of a low note add up to a buzzing spike. */
export const DIFFUSE: Spectrum = (n) => (n > 6 && scramble(n) < 0.5 ? -1 : 1);

/** A `share` of the harmonics, picked at random. On a very low fundamental they clash like the modes of a cymbal. */
export function clangour(share: number, seed: number): Spectrum {
  return (n) => (n > 8 && scramble(n + 1000 * seed) < share ? 2 * scramble(n + 1000 * seed + 600) - 1 : 0);
}

/**
 * The harmonics between two numbers, with soft edges; neighbouring bands add up to 1. The numbers hold at middle C:
 * a low note has more harmonics in each band. The fundamental is wholly in the band that starts at 0.
 */
export function band(from: number, to: number): Spectrum {
  return (n, hz) => {
    const place = (n - 1) * Math.sqrt(hz / n / MIDDLE_C);
    return shareBelow(to, place) - shareBelow(from, place);
  };
}

function shareBelow(edge: number, place: number): number {
  if (edge === 0) return 0;
  const ratio = place / (edge - 1);
  return 1 / (1 + ratio * ratio * ratio);
}
