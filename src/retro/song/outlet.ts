import { AUDCTL, controlBitsOf, SECOND_CHIP } from "../pokey/registers.js";

/** Where a player's registers go: a machine's chips, or a recording. */
export interface Outlet {
  write(register: number, value: number): void;
  /** What was last written there, by anyone. */
  read(register: number): number;
  /** Silences the channels that the player has written to, and no others. */
  silence(): void;
  /** The channels that are not the player's to use: bit 0 is channel 1. */
  readonly withheld: number;
}

/** A player's share of the AUDCTL registers. Sound effects have the rest, so it writes only the bits that it must. */
export class AudctlShare {
  readonly #outlet: Outlet;
  /** By chip: the bits that the player has set. */
  readonly #applied = [0, 0];

  constructor(outlet: Outlet) {
    this.#outlet = outlet;
  }

  /** Writes all but the bits of withheld channels. */
  reset(chip: number, value: number): void {
    const own = ~controlBitsOf(chip, this.#outlet.withheld) & 0xff;
    this.#applied[chip] = value & own;
    this.#outlet.write(chip * SECOND_CHIP + AUDCTL, (this.#current(chip) & ~own) | (value & own));
  }

  /** Sets the bits of `value`, and clears those that it had set before. */
  update(chip: number, value: number): void {
    const wanted = value & ~controlBitsOf(chip, this.#outlet.withheld);
    const current = this.#current(chip);
    const next = (current & ~this.#applied[chip]!) | wanted;
    this.#applied[chip] = wanted;
    if (next !== current) this.#outlet.write(chip * SECOND_CHIP + AUDCTL, next);
  }

  /** Clears what the player has set for channels that are now withheld. */
  yieldWithheld(): void {
    this.#applied.forEach((bits, chip) => this.update(chip, bits));
  }

  #current(chip: number): number {
    return this.#outlet.read(chip * SECOND_CHIP + AUDCTL);
  }
}
