import { MASTER } from "../../audio/bus.js";
import { AudioDevice } from "../../audio/device.js";
import { holdStart } from "../../audio/worklet/holdStart.js";
import { locateWorklet, startWorklet, stopWorklet } from "../../audio/worklet/locate.js";
import type { Engine } from "../../core/engine.js";
import { Loop } from "../../core/loop.js";
import { Tie, type Scope } from "../../core/scope.js";
import type { TvSystem } from "../system.js";
import type { Chips } from "./chips.js";
import { FIRST_GAIN, PROCESSOR_NAME, STEREO, type ChipOrder } from "./orders.js";
import { Outbox } from "./outbox.js";
import { BOTH_CHIPS_CHANNELS, channelOf, REGISTER_SPACE, REGISTERS, SECOND_CHIP } from "./registers.js";

/** The feeds of a game's machines. */
class Feeds {
  readonly all = new Set<ChipFeed>();

  constructor(engine: Engine) {
    const flush = (): void => this.all.forEach((feed) => feed.flush());
    engine.service(AudioDevice).keepTold(flush, () => this.all.size > 0);
  }
}

/** Tells the audio thread, after each frame, what has been written to a machine's chips. Made only where there is a device. */
export class ChipFeed {
  private node: AudioWorkletNode | undefined = undefined;
  /** Unset while nothing is heard: a locked device would keep all that it was sent, and play it when unlocked. */
  private outbox: Outbox | undefined = undefined;
  private system: TvSystem | undefined = undefined;
  private readonly chips: Chips;
  private readonly device: AudioDevice;
  private readonly life: Tie;

  /** It lasts as long as `scope`. */
  constructor(chips: Chips, scope: Scope) {
    const { engine } = chips;
    const feeds = engine.service(Feeds).all.add(this);
    this.chips = chips;
    this.device = engine.service(AudioDevice);
    this.life = new Tie(() => (feeds.delete(this), this.close())).join(scope);
    const opened = this.open().catch((error: unknown) => {
      if (this.life.scope) console.warn("The game has no chip sound.", error);
    });
    holdStart(engine, opened);
  }

  note(register: number, value: number, time: number): void {
    const { outbox } = this;
    const channel = channelOf(register);
    if (channel >= 0) this.noteGain(channel, time);
    outbox?.add(STEREO, Number(this.chips.stereo), time);
    outbox?.add(register, value, time);
  }

  flush(): void {
    const { chips, device, node } = this;
    const { engine } = chips;
    const speed = device.speedNow;
    if (!node || (speed === 0 && !this.outbox)) return;
    const restarts = !this.outbox || this.outbox.overflowed || this.system !== chips.system;
    if (restarts) this.restart();
    for (let channel = 0; channel < BOTH_CHIPS_CHANNELS; channel++) this.noteGain(channel, engine.time);
    const order: ChipOrder = {
      writes: this.outbox!.take(),
      knownUntil: engine.time,
      safeTime: engine.time + (engine.service(Loop).moment.fraction - 1) * engine.dt,
      speed,
      restartAs: restarts ? this.system : undefined,
    };
    node.port.postMessage(order);
    if (speed === 0) this.outbox = undefined;
  }

  private restart(): void {
    this.outbox = new Outbox();
    this.system = this.chips.system;
    for (let register = 0; register < REGISTER_SPACE; register++) {
      if (register % SECOND_CHIP < REGISTERS) this.note(register, this.chips.shadows[register]!, -Infinity);
    }
  }

  /** Channels of one chip may be on different buses, so the worklet applies those, and plays into the master. */
  private noteGain(channel: number, time: number): void {
    const port = this.chips.owners[channel];
    if (!port || !this.outbox) return;
    const level = port.bus === MASTER ? 1 : this.device.bus(port.bus).level;
    this.outbox.add(FIRST_GAIN + channel, port.scope?.running ? port.volume * level : 0, time);
  }

  private async open(): Promise<void> {
    const output = await this.device.opened;
    if (!output || !this.life.scope) return;
    const url = locateWorklet(
      (Worker) => new Worker(new URL("./pokey.worklet.js", import.meta.url), { type: "module" }),
    );
    this.node = await startWorklet(output.context, url, PROCESSOR_NAME);
    if (this.life.scope) this.node.connect(output.input(MASTER));
    else this.close();
  }

  private close(): void {
    stopWorklet(this.node);
    this.node = this.outbox = undefined;
  }
}
