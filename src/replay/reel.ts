import type { Json } from "../core/events.js";
import { NONE } from "../core/geometry.js";
import type { RecordedInput, RecordedRun } from "../core/recording.js";

interface Sample {
  readonly when: number;
  readonly value: Json;
}

/** A place in a recording, which only moves on. */
export class Reel {
  readonly run: RecordedRun;
  /** Whether it was made by a game on a page. */
  readonly fromPage: boolean;
  /** What came within the step that was entered last. */
  current: readonly RecordedInput[] = NONE;
  private place = 0;
  /** When the last "await" came, and each inlet's last message. */
  private readonly lasts = new Map<string, number>();
  /** By inlet, with how many have been used or passed over. */
  private readonly samples = new Map<string, { readonly all: Sample[]; used: number }>();

  constructor(run: RecordedRun) {
    this.run = run;
    this.fromPage = run.happenings.some(({ what }) => what.type === "page");
    for (const { when, what } of run.happenings) {
      if (what.type === "await" || what.type === "message")
        this.lasts.set("inlet" in what ? what.inlet : what.type, when);
      if (what.type !== "sample") continue;
      if (!this.samples.has(what.inlet)) this.samples.set(what.inlet, { all: [], used: 0 });
      this.samples.get(what.inlet)!.all.push({ when, value: what.value });
    }
  }

  /** The next input, if it came by then. */
  dueBy(halfSteps: number): RecordedInput | undefined {
    const next = this.run.happenings[this.place];
    return next && next.when <= halfSteps ? next.what : undefined;
  }

  /** Whether an "await", or a message for the inlet of that name, comes at that time or later. */
  stillHas(name: string, halfSteps: number): boolean {
    return (this.lasts.get(name) ?? -1) >= halfSteps;
  }

  advance(): void {
    this.place++;
  }

  /** What comes within `step`, once all before it has been passed. */
  within(step: number): readonly RecordedInput[] {
    const { happenings } = this.run;
    let end = this.place;
    while (happenings[end]?.when === 2 * step) end++;
    return end === this.place ? NONE : happenings.slice(this.place, end).map(({ what }) => what);
  }

  enter(step: number): void {
    this.current = this.within(step);
    this.place += this.current.length;
  }

  /**
   * The inlet's next sample of that time. Its very first is given at any time, since code that only a page runs may have
   * asked earlier, and so may code that has changed.
   */
  takeSample(inlet: string, halfSteps: number): Sample | undefined {
    const samples = this.samples.get(inlet);
    if (!samples) return;
    const { all } = samples;
    if (samples.used === 0) return all[samples.used++];
    while ((all[samples.used]?.when ?? Infinity) < halfSteps) samples.used++;
    return all[samples.used]?.when === halfSteps ? all[samples.used++] : undefined;
  }
}
