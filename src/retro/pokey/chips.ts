import { MUSIC_BUS } from "../../audio/device.js";
import type { Cell, Engine } from "../../core/engine.js";
import type { Scope } from "../../core/scope.js";
import { TaskList } from "../../core/tasks.js";
import type { Machine } from "../machine.js";
import type { TvSystem } from "../system.js";
import { ChipPort } from "./port.js";
import { audfOf, CHANNELS, channelOf, REGISTER_SPACE, SECOND_CHIP } from "./registers.js";

/** The tickers of all a game's machines. They run with the timers, so that every update of a step sees the same registers. */
class Tickers extends TaskList {
  constructor(engine: Engine) {
    super(engine);
    engine.onPhase("timers", () => this.run(-1));
    engine.onTeardown(() => this.clear());
  }
}

/**
 * A machine's POKEYs: `machine.part(Chips)`. It is the same with no device.
 *
 * A player opens a port, `chips.open(scope)`, and writes to it from a `new Ticker(chips, scope, tick)`.
 */
export class Chips {
  readonly engine: Engine;
  readonly tickers: TaskList;
  /** What each register holds. Reading it is never tracked. */
  readonly shadows = new Uint8Array(REGISTER_SPACE);
  /** Whether the second chip is there. Without it, its registers lead to the first. */
  stereo = false;
  tickTime: number | undefined = undefined;
  private readonly ports = new Set<ChipPort>();
  private readonly owners: (ChipPort | undefined)[] = [];
  private readonly cells: (Cell<number> | undefined)[] = [];
  private readonly machine: Machine;

  constructor(machine: Machine) {
    this.machine = machine;
    this.engine = machine.engine;
    this.tickers = this.engine.service(Tickers);
  }

  get system(): TvSystem {
    return this.machine.system.get();
  }

  /** The game time of a write that is made now. */
  get now(): number {
    return this.tickTime ?? this.engine.time;
  }

  /** A port that pauses and ends with `scope`. */
  open(scope: Scope, bus = MUSIC_BUS): ChipPort {
    const port = new ChipPort(this, bus);
    this.ports.add(port);
    return port.join(scope);
  }

  /** A register's shadow, such as AUDCTL's at 8 and 24. Reactive. */
  read(register: number): number {
    return (this.cells[register] ??= this.engine.host.cell(this.shadows[register]!)).get();
  }

  // The rest is for ports.

  write(port: ChipPort, address: number, value: number, time: number): void {
    const register = this.stereo ? address : address % SECOND_CHIP;
    const channel = channelOf(register);
    port.written[register] = value;
    if (channel >= 0) {
      if (port.withheld & (1 << channel)) return;
      this.owners[channel] = port;
    }
    this.store(register, port.written[register], time);
  }

  borrowedFrom(_port: ChipPort): number {
    return 0;
  }

  vacate(port: ChipPort, channels: number): void {
    for (let channel = 0; channel < 2 * CHANNELS; channel++) {
      if (this.owners[channel] !== port || !(channels & (1 << channel))) continue;
      this.owners[channel] = undefined;
      this.store(audfOf(channel) + 1, 0, this.now);
    }
  }

  followPause(port: ChipPort): void {
    this.owners.forEach((owner, channel) => {
      const audc = audfOf(channel) + 1;
      if (owner === port) this.store(audc, port.scope?.running ? port.written[audc]! : 0, this.now);
    });
  }

  countChips(): void {
    this.stereo = [...this.ports].some((port) => port.stereo);
  }

  close(port: ChipPort): void {
    this.ports.delete(port);
    port.silence();
    this.countChips();
  }

  private store(register: number, value: number, _time: number): void {
    this.shadows[register] = value;
    this.cells[register]?.set(value);
  }
}
