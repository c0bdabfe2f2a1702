import { AudioDevice, MUSIC_BUS } from "../../audio/device.js";
import type { Cell, Engine } from "../../core/engine.js";
import type { Scope } from "../../core/scope.js";
import { TaskList } from "../../core/tasks.js";
import type { Machine } from "../machine.js";
import type { TvSystem } from "../system.js";
import { ChipFeed } from "./feed.js";
import { ChipPort } from "./port.js";
import {
  audctlOf,
  audfOf,
  BOTH_CHIPS_CHANNELS,
  CHANNELS,
  channelOf,
  REGISTER_SPACE,
  SECOND_CHIP,
} from "./registers.js";
import { controlOf, forfeit, withheldFrom } from "./sharing.js";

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
  /** The port that each channel sounds for. */
  readonly owners: (ChipPort | undefined)[] = [];
  /** Whether the second chip is there. Without it, its registers lead to the first. */
  stereo = false;
  /** The game time of the tick that is under way, if one is. */
  tickTime: number | undefined = undefined;
  /** Oldest first. */
  private ports: readonly ChipPort[] = [];
  private controlWrites = 0;
  private readonly cells: (Cell<number> | undefined)[] = [];
  private readonly feed: ChipFeed | undefined;
  private readonly machine: Machine;

  constructor(machine: Machine) {
    this.machine = machine;
    this.engine = machine.engine;
    this.tickers = this.engine.service(Tickers);
    this.feed = this.engine.service(AudioDevice).possible ? new ChipFeed(this, machine.node.scope) : undefined;
  }

  get system(): TvSystem {
    return this.machine.system.get();
  }

  /** A port that pauses and ends with `scope`. */
  open(scope: Scope, bus = MUSIC_BUS): ChipPort {
    const port = new ChipPort(this, bus);
    this.ports = [...this.ports, port];
    return port.join(scope);
  }

  /** With one chip, the second's registers are the first's. */
  resolve(register: number): number {
    return this.stereo ? register : register % SECOND_CHIP;
  }

  /** A register's shadow, such as AUDCTL's at 8 and 24. Reactive. */
  read(register: number): number {
    return (this.cells[register] ??= this.engine.host.cell(this.shadows[register]!)).get();
  }

  // The rest is for ports.

  write(port: ChipPort, address: number, value: number): void {
    const register = this.resolve(address);
    const channel = channelOf(register);
    port.written[register] = value;
    if (channel < 0) {
      port.controlOrder[register >> 4] = ++this.controlWrites;
      if (value !== this.shadows[register] || this.ports.length > 1) this.settle();
      return;
    }
    const bit = 1 << channel;
    const withheld = (port.withheld & bit) !== 0;
    if (!withheld || port.restores) port.claimed |= bit;
    if (withheld || port.frozen) return;
    const owner = this.owners[channel];
    if (owner && owner !== port) owner.claimed &= ~bit;
    this.owners[channel] = port;
    this.store(register, port.written[register]);
  }

  close(port: ChipPort): void {
    this.ports = this.ports.filter((other) => other !== port);
    this.settle();
  }

  /** Works out anew who has each channel and what AUDCTL is, after anything that may bear on them. */
  settle(): void {
    const active = this.ports.filter((port) => !port.frozen);
    this.stereo = this.ports.some((port) => port.stereo);
    for (const port of this.ports) port.withheld = port.mask | withheldFrom(port, active);
    for (const port of this.ports) if (!port.restores) forfeit(port, active);
    for (let channel = 0; channel < BOTH_CHIPS_CHANNELS; channel++) this.settleChannel(channel, active);
    for (const chip of [1, 0]) this.store(audctlOf(chip * CHANNELS), controlOf(chip, active));
  }

  private settleChannel(channel: number, active: readonly ChipPort[]): void {
    const wants = (port: ChipPort): boolean => !port.frozen && (port.claimed & ~port.withheld & (1 << channel)) !== 0;
    const owner = this.owners[channel];
    if (owner && wants(owner)) return;
    const heir = active.filter(wants).at(-1);
    const audf = audfOf(channel);
    this.owners[channel] = heir;
    if (heir) this.store(audf, heir.written[audf]!);
    this.store(audf + 1, heir?.written[audf + 1] ?? 0);
  }

  private store(register: number, value: number): void {
    this.feed?.note(register, value, this.tickTime ?? this.engine.time);
    if (value === this.shadows[register]) return;
    this.shadows[register] = value;
    this.cells[register]?.set(value);
  }
}
