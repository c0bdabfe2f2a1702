/** When a channel's pulses come. */
export class Divider {
  /** Cycles from a reload to the next pulse. */
  period = 0;
  /** The low channel of a pair then runs through all 256 counts this many times, each `lapPeriod` cycles long. */
  laps = 0;
  lapPeriod = 0;
  /** The cycle of the next pulse. */
  next = 0;
  private lapsLeft = 0;

  /** Cycles from the next pulse to the one after. */
  get spacing(): number {
    return this.lapsLeft > 0 ? this.lapPeriod : this.period;
  }

  /** How far towards `end` it can run at that spacing: with laps, only just past the next pulse. */
  evenUntil(end: number): number {
    return this.laps > 0 || this.lapsLeft > 0 ? Math.min(end, this.next + 1) : end;
  }

  /** Ends such a run. */
  moveTo(next: number): void {
    if (next === this.next) return;
    this.next = next;
    this.lapsLeft = this.lapsLeft > 0 ? this.lapsLeft - 1 : this.laps;
  }

  copy(other: Divider): void {
    this.period = other.period;
    this.laps = other.laps;
    this.lapPeriod = other.lapPeriod;
    this.next = other.next;
    this.lapsLeft = other.lapsLeft;
  }
}
