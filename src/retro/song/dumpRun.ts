import { AUDCTL, audfOf, CHANNELS, joinBitOf, REGISTERS } from "../pokey/registers.js";
import { recordSize, type SapTune } from "../sap/tune.js";
import type { Run, RunHost } from "./run.js";

/** A dump of registers, played as one measure with a period for each record. */
export class DumpRun implements Run {
  readonly measure = 1;
  readonly rate = 1;
  readonly frameCounter = 0;
  readonly lyric = "";
  readonly measureLength: number;
  readonly channels: number;
  verse = 0;
  readonly #host: RunHost;
  readonly #dump: SapTune;
  /** The index of the one that was played last. */
  #record = -1;
  #chosen: number | undefined = undefined;

  constructor(host: RunHost, dump: SapTune) {
    this.#host = host;
    this.#dump = dump;
    this.measureLength = dump.records.length / recordSize(dump.stereo);
    this.channels = dump.stereo ? 0xff : 0x0f;
  }

  get measureOffset(): number {
    return Math.max(0, this.#record);
  }

  get nextMeasure(): number {
    return this.#chosen ?? Number(this.#host.loop ?? this.#dump.loop);
  }

  tick(): boolean {
    if (++this.#record >= this.measureLength) {
      if (!this.nextMeasure || this.measureLength === 0) return false;
      if (this.#chosen === undefined) this.verse++;
      this.#record = 0;
      this.#chosen = undefined;
    }
    this.#eachChannel((channel, at, isSplit) => {
      this.#host.outlet.write(audfOf(channel), this.#dump.records[at]!);
      this.#host.outlet.write(audfOf(channel) + 1, isSplit ? 0 : this.#dump.records[at + 1]!);
    });
    for (let chip = 0; chip <= Number(this.#dump.stereo); chip++) {
      this.#host.audctl.update(chip, this.#dump.records[this.#startOf(chip) + AUDCTL]!);
    }
    return true;
  }

  steer(measure: number): void {
    this.#chosen = measure;
  }

  yieldWithheld(): void {
    this.#eachChannel((channel, _, isSplit) => isSplit && this.#host.outlet.write(audfOf(channel) + 1, 0));
  }

  #startOf(chip: number): number {
    return this.measureOffset * recordSize(this.#dump.stereo) + chip * REGISTERS;
  }

  /** Visits those that are not withheld, with the place of their AUDF, and whether they are joined to one that is. */
  #eachChannel(visit: (channel: number, at: number, isSplit: boolean) => unknown): void {
    const { withheld } = this.#host.outlet;
    for (let channel = 0; this.channels >> channel; channel++) {
      if (withheld & (1 << channel)) continue;
      const start = this.#startOf(Math.floor(channel / CHANNELS));
      const isJoined = this.#dump.records[start + AUDCTL]! & joinBitOf(channel);
      visit(channel, start + 2 * (channel % CHANNELS), !!isJoined && !!(withheld & (1 << (channel ^ 1))));
    }
  }
}
