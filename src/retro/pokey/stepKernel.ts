import { cos, sin } from "../../core/math/trigonometry.js";

/** Samples over which one step is spread. The sound is late by half as many. */
export const TAPS = 32;
/** Terms of the polynomial that gives a tap from the step's place in its sample. */
export const TERMS = 6;

/** As a share of the sample rate. With the window, it passes all below 0.36 and stops all above 0.51. */
const CUTOFF = 0.43;
const KAISER_BETA = 8;
const HALF_WIDTH = (TAPS - 1) / 2;
/** Of the integral over one sample. */
const SLICES = 32;

function bessel(x: number): number {
  let sum = 1;
  for (let k = 1, term = 1; term > 1e-12; k++) sum += term *= (x * x) / (4 * k * k);
  return sum;
}

/** A windowed sinc, to no particular scale. */
function impulse(time: number): number {
  const share = time / HALF_WIDTH;
  if (Math.abs(share) >= 1) return 0;
  const angle = 2 * Math.PI * CUTOFF * time;
  return (angle === 0 ? 1 : sin(angle) / angle) * bessel(KAISER_BETA * Math.sqrt(1 - share * share));
}

/** How much of a filtered step comes in each sample, when it is `place` after the middle of its own. */
function risesAt(place: number): number[] {
  const rises = Array.from({ length: TAPS }, (_, tap) => {
    let sum = 0;
    for (let slice = 0.5; slice < SLICES; slice++) sum += impulse(tap - TAPS / 2 - place + slice / SLICES);
    return sum;
  });
  const whole = rises.reduce((sum, rise) => sum + rise);
  return rises.map((rise) => rise / whole);
}

/** The polynomial that is 1 at `place` and 0 at the other `places`, lowest term first. */
function lagrange(place: number, places: readonly number[]): number[] {
  let terms = [1];
  for (const other of places.filter((one) => one !== place)) {
    terms = [...terms, 0].map((term, power, all) => ((all[power - 1] ?? 0) - other * term) / (place - other));
  }
  return terms;
}

/** The terms of each tap of the first half. The second half is its mirror image, with the odd terms negated. */
export const KERNEL = /* @__PURE__ */ new Float64Array((TAPS / 2) * TERMS);

/** Fills `KERNEL`, the first time that it is called. */
export function fitKernel(): void {
  if (KERNEL.some(Boolean)) return;
  // Chebyshev's nodes, which spread the error evenly.
  const places = Array.from({ length: TERMS }, (_, node) => cos((Math.PI * (node + 0.5)) / TERMS) / 2);
  for (const place of places) {
    const rises = risesAt(place);
    lagrange(place, places).forEach((term, power) => {
      for (let tap = 0; tap < TAPS / 2; tap++) KERNEL[tap * TERMS + power]! += term * rises[tap]!;
    });
  }
}
