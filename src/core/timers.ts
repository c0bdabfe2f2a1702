import type { Engine } from "./engine.js";
import { Member } from "./scope.js";

/** Seconds. A timer this close to due fires, so that rounding never costs it a whole step. */
const TOLERANCE = 2e-6;

/** Seconds. Anything shorter, set from within a timer, waits for the next step: a chain of them would never end. */
export const SHORTEST_INTERVAL = 1e-4;

/** Calls `fire` after `delay` seconds of its scope's running time, and then every `interval` if one is given. */
export class Timer extends Member {
  /** Game time of the next firing while queued; the seconds left while not. */
  due: number;
  /** Breaks ties: the timer made first fires first. */
  readonly serial: number;
  heapIndex = -1;
  readonly fire: () => void;
  readonly interval: number | undefined;
  private waited = false;
  private readonly timers: Timers;

  constructor(timers: Timers, delay: number, fire: () => void, interval?: number) {
    super();
    this.timers = timers;
    this.serial = timers.made++;
    this.due = delay;
    this.fire = fire;
    this.interval = interval;
  }

  refresh(): void {
    if (!this.scope!.running) this.release();
    else if (this.heapIndex < 0) this.timers.add(this, this.waited ? this.timers.reached : this.timers.now);
  }

  protected release(): void {
    this.waited = true;
    if (this.heapIndex >= 0) this.timers.remove(this);
  }
}

/** A game's timers, in a binary heap by due time. */
export class Timers {
  made = 0;
  private readonly heap: Timer[] = [];
  /** The heap's due times, side by side: reading each from its timer would be two cache misses. */
  private readonly dues: number[] = [];
  private firing = false;
  private firingAt = 0;
  private ranAt: number;
  private readonly engine: Engine;

  constructor(engine: Engine) {
    this.engine = engine;
    this.ranAt = engine.time;
    engine.onPhase("timers", () => this.run());
  }

  /** Within a timer this is the moment it was due, not the step's, so that a timer set by a timer does not drift. */
  get now(): number {
    return this.firing ? this.firingAt : this.engine.time;
  }

  /** Until the timers' turn in a step, the last step's time: a pause by a key then costs them the steps that it costs updates. */
  get reached(): number {
    return this.firing ? this.firingAt : this.ranAt;
  }

  add(timer: Timer, from: number): void {
    const tooSoon = this.firing && timer.due < SHORTEST_INTERVAL;
    timer.due = tooSoon ? this.engine.time + 2 * TOLERANCE : from + timer.due;
    this.settle(timer, this.heap.push(timer) - 1);
  }

  remove(timer: Timer): void {
    const last = this.heap.pop()!;
    if (last !== timer) this.settle(last, timer.heapIndex);
    timer.heapIndex = -1;
    timer.due -= this.reached;
  }

  private run(): void {
    const { engine, heap } = this;
    this.firing = true;
    this.ranAt = engine.time;
    while (heap.length > 0 && heap[0]!.due <= engine.time + TOLERANCE) {
      const timer = heap[0]!;
      const scope = timer.scope!;
      this.firingAt = timer.due;
      if (timer.interval === undefined) timer.end();
      else {
        timer.due += timer.interval;
        this.settle(timer, 0);
      }
      // Not by `engine.call`, which makes garbage: the step has isolated the call already.
      engine.scope = scope;
      try {
        timer.fire();
      } catch (error) {
        engine.fail(error);
      }
    }
    engine.scope = undefined;
    this.firing = false;
  }

  /** Whether the timer at one place of the heap fires before that at another. */
  private precedes(one: number, other: number): boolean {
    const { heap, dues } = this;
    return dues[one]! < dues[other]! || (dues[one] === dues[other] && heap[one]!.serial < heap[other]!.serial);
  }

  /** Puts `timer` at `start`, and moves it up or down until it fits. */
  private settle(timer: Timer, start: number): void {
    const { heap, dues } = this;
    const { due } = timer;
    for (let place = start; ;) {
      heap[place] = timer;
      dues[place] = due;
      let other = (place - 1) >> 1;
      if (place === 0 || !this.precedes(place, other)) {
        other = 2 * place + 1;
        if (other + 1 < heap.length && this.precedes(other + 1, other)) other++;
        if (other >= heap.length || !this.precedes(other, place)) return void (timer.heapIndex = place);
      }
      (heap[place] = heap[other]!).heapIndex = place;
      dues[place] = dues[other]!;
      place = other;
    }
  }
}
