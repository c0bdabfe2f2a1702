import { Member } from "../../core/scope.js";
import type { Chips } from "./chips.js";
import { AUDCTL, REGISTER_SPACE, SECOND_CHIP } from "./registers.js";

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
    this.chips.vacate(this, mask);
  }

  /** The channels that its writes do not reach: those of its mask, and those that effects have borrowed. */
  get withheld(): number {
    return this.masked | this.chips.borrowedFrom(this);
  }

  /** Whether it needs the second chip. The machine is stereo while any port does. */
  get stereo(): boolean {
    return this.twoChips;
  }

  set stereo(stereo: boolean) {
    this.twoChips = stereo;
    this.chips.countChips();
  }

  /**
   * `register` is 0 to 8, or 16 to 24; neither it nor the byte is checked. `time` is the game time at which it is heard,
   * within the step that is under way. Default: the time of the tick under way in a `Ticker`, or else the game's.
   */
  write(register: number, value: number, time: number = this.chips.now): void {
    if (this.scope) this.chips.write(this, register, value, time);
  }

  /** Silences the channels that are its own, and gives them up. */
  silence(): void {
    this.chips.vacate(this, 0xff);
  }

  /** What a player does as it starts: silence, then the initial AUDCTL values, the second chip's first. */
  reset(first = 0, second = 0): void {
    this.silence();
    if (this.twoChips) this.write(SECOND_CHIP + AUDCTL, second);
    this.write(AUDCTL, first);
  }

  refresh(): void {
    this.chips.followPause(this);
  }

  protected release(): void {
    this.chips.close(this);
  }
}
