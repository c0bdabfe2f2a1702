// Conversions to sRGB, with the constants of CSS Color Module Level 4. Channels run from 0 to 1.
import { sineOfDegrees } from "./math/kernels.js";

export type Channels = [number, number, number];

export function fromHsl(hue: number, saturation: number, lightness: number): Channels {
  const swing = saturation * Math.min(lightness, 1 - lightness);
  // A channel is at its fullest within 60° of its own hue, and at its least from 120° away.
  const channel = (ownHue: number): number => {
    const away = Math.abs(((((hue - ownHue) % 360) + 540) % 360) - 180);
    return lightness + swing * Math.max(-1, Math.min(1, (90 - away) / 30));
  };
  return [channel(0), channel(120), channel(240)];
}

export function fromHwb(hue: number, white: number, black: number): Channels {
  const total = Math.max(1, white + black);
  return fromHsl(hue, 1, 0.5).map((pure) => (pure * (total - white - black) + white) / total) as Channels;
}

function gammaEncode(linear: number): number {
  if (linear <= 0.0031308) return 12.92 * linear;
  // The power 5/12 is the fourth root of x·∛x², found by square roots: they are portable, and spare small games `pow`.
  let cubeRoot = 1;
  for (let round = 0; round < 12; round++) cubeRoot = Math.sqrt(Math.sqrt(cubeRoot * linear));
  return 1.055 * Math.sqrt(Math.sqrt(linear * cubeRoot * cubeRoot)) - 0.055;
}

function cube(x: number): number {
  return x * x * x;
}

export function fromOklab(lightness: number, a: number, b: number): Channels {
  const long = cube(lightness + 0.396338 * a + 0.215804 * b);
  const medium = cube(lightness - 0.105561 * a - 0.063854 * b);
  const short = cube(lightness - 0.089484 * a - 1.291486 * b);
  return [
    gammaEncode(4.076742 * long - 3.307712 * medium + 0.23097 * short),
    gammaEncode(-1.268438 * long + 2.609757 * medium - 0.341319 * short),
    gammaEncode(-0.004196 * long - 0.703419 * medium + 1.707615 * short),
  ];
}

export function fromOklch(lightness: number, chroma: number, hue: number): Channels {
  return fromOklab(lightness, chroma * sineOfDegrees(hue, 1), chroma * sineOfDegrees(hue, 0));
}
