// Stand-ins for exp and sin that are cheap enough to call for every layer of every note, hundreds of times a second.

/** `fade` of this is a fall of 60 dB. */
export const SIXTY_DB = 6.91;

/** Close to e⁻ˣ, for x from 0. */
export function fade(x: number): number {
  const root = 1 / (1 + x * (1 / 4 + x * (1 / 32 + x * (1 / 320))));
  return root * root * root * root;
}

/** Close to the sine of a number of whole turns. */
export function swing(turns: number): number {
  const x = 2 * (turns - Math.floor(turns)) - 1;
  const arch = 4 * x * (Math.abs(x) - 1);
  return arch * (0.775 + 0.225 * Math.abs(arch));
}

/** From 0 to 1: always the same for one whole number, and unrelated to that of the next. */
export function scramble(seed: number): number {
  const mixed = Math.imul(seed ^ (seed >>> 15), 0x2c1b3c6d);
  const again = Math.imul(mixed ^ (mixed >>> 12), 0x297a2d39);
  return ((again ^ (again >>> 15)) >>> 8) / 0x1000000;
}
