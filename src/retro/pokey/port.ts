import { Member, type Scope } from "../../core/scope.js";
import type { Chips } from "./chips.js";
import { audfOf, BOTH_CHIPS_CHANNELS, REGISTER_SPACE } from "./registers.js";

/** A component's scope waits for it to mount, which is no pause. */
export function isPaused(scope: Scope): boolean {
  return !scope.running && scope.mountedAt >= 0;
}

/**
 * One writer's way to the chips: a song's, an effect's or the game's. A channel belongs to the port that last wrote
 * to it. Its channels are silent while its scope is paused, and after `end()`.
 */
export class ChipPort extends Member {
  /** What it last wrote to each register, whether or not that reached the chip. */
  readonly written = new Uint8Array(REGISTER_SPACE);
  /** The bus that its channels are heard on. May be changed at any time. */
  bus: string;
  /** From 0 to 1. May be changed at any time. */
  volume = 1;
  /** Whether a channel that an effect gives back sounds again as it was. Otherwise it is silent until the next write. */
  restores = false;
  /** The channels that its writes do not reach: those of its mask, and those that effects have borrowed. Only read it. */
  withheld = 0;
  /** The channels that it has, or will have back after a pause. */
  claimed = 0;
  /** The channels that it keeps from all others. */
  borrowed = 0;
  /** For each chip: how late it wrote AUDCTL, among all ports, or 0 if it never has. */
  readonly controlOrder = [0, 0];
  private masked = 0;
  private twoChips = false;
  private readonly chips: Chips;

  constructor(chips: Chips, bus: string) {
    super();
    this.chips = chips;
    this.bus = bus;
  }

  /** The channels that it gives up: bit 0 is channel 1. Setting it silences them at once. */
  get mask(): number {
    return this.masked;
  }

  set mask(mask: number) {
    this.masked = mask;
    this.chips.settle();
  }

  get frozen(): boolean {
    return !this.scope || isPaused(this.scope);
  }

  /** Whether it needs the second chip. The machine is stereo while any port does. */
  get stereo(): boolean {
    return this.twoChips;
  }

  set stereo(stereo: boolean) {
    this.twoChips = stereo;
    this.chips.settle();
  }

  /** `register` is 0 to 8, or 16 to 24, and nothing is checked. It is heard at the time of the `Ticker`'s tick, or else the game's. */
  write(register: number, value: number): void {
    if (this.scope) this.chips.write(this, register, value);
  }

  /** Takes channels from the other ports until it ends, and with them the bits of AUDCTL that bear on them. */
  borrow(channels: number): void {
    this.borrowed = channels;
    this.chips.settle();
  }

  /** Silences the channels that are its own, and gives them up. */
  silence(): void {
    for (let channel = 0; channel < BOTH_CHIPS_CHANNELS; channel++) this.written[audfOf(channel) + 1] = 0;
    this.claimed = 0;
    this.chips.settle();
  }

  refresh(): void {
    this.chips.settle();
  }

  protected release(): void {
    this.chips.close(this);
  }
}
