import { finite, refuse } from "./checks.js";

/** A game's own random numbers: the same seed gives the same sequence everywhere. */
export interface Random {
  /** From 0 up to, but not including, 1. */
  readonly next: () => number;
  /** From `min` up to, but not including, `max`. */
  readonly range: (min: number, max: number) => number;
  /** A whole number from `min` to `max`, both included. */
  readonly int: (min: number, max: number) => number;
  /** One member of a list that is not empty. */
  readonly pick: <T>(list: readonly T[]) => T;
}

/** The sfc32 generator (Chris Doty-Humphrey's design): 128 bits of state, in 32-bit arithmetic. */
export class SeededRandom implements Random {
  readonly state = new Int32Array(4);

  reseed(seed: number | string): void {
    const { state } = this;
    state.set([0, 0, 0, 1]);
    for (const character of String(seed)) {
      state[1]! ^= character.codePointAt(0)!;
      for (let round = 0; round < 4; round++) this.next();
    }
    for (let round = 0; round < 12; round++) this.next();
  }

  readonly next = (): number => {
    const { state } = this;
    const b = state[1]!;
    const c = state[2]!;
    const output = (state[0]! + b + state[3]!++) | 0;
    state[0] = b ^ (b >>> 9);
    state[1] = c + (c << 3);
    state[2] = ((c << 21) | (c >>> 11)) + output;
    return (output >>> 0) / 0x100000000;
  };

  readonly range = (min: number, max: number): number =>
    finite("random.range:", "min", min) + (finite("random.range:", "max", max) - min) * this.next();

  readonly int = (min: number, max: number): number => {
    const least = Math.ceil(finite("random.int:", "min", min));
    const count = Math.floor(finite("random.int:", "max", max)) - least + 1;
    if (count < 1) refuse("random.int:", "max", max, `${least} or more`);
    return least + Math.floor(this.next() * count);
  };

  readonly pick = <T>(list: readonly T[]): T => {
    if (!list?.length) refuse("random.pick:", "list", list, "an array with at least one member");
    return list[this.int(0, list.length - 1)]!;
  };
}
