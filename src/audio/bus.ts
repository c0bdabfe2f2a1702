import * as check from "../core/checks.js";
import type { Cell, Engine } from "../core/engine.js";

/** A group of sounds with one volume. Reading either field is reactive. */
export interface BusControls {
  /** From 0 to 1. Default 1. */
  volume: number;
  /** Silences the bus and keeps its volume. Default false. */
  muted: boolean;
}

/** The bus that all others lead to. */
export const MASTER = "master";
/** Seconds: the time constant of a change of level, which would click if it were sudden. */
const GLIDE = 0.004;

/** Moves a gain or a pan to `value` within about 20 ms. */
export function glide(context: BaseAudioContext, param: AudioParam, value: number): void {
  param.setTargetAtTime(value, context.currentTime, GLIDE);
}

/** One bus of one game. It keeps its settings where there is no device too. */
export class MixBus {
  readonly controls: BusControls;
  /** The volume, or 0 while muted. Reading it is never tracked. */
  level = 1;
  /** Made by the device when something first plays on the bus. */
  node: GainNode | undefined = undefined;

  constructor(engine: Engine, name: string) {
    const where = `bus ${JSON.stringify(name)}:`;
    const plain = { volume: 1, muted: false };
    const volume = engine.host.cell(plain.volume);
    const muted = engine.host.cell(plain.muted);
    const apply = <T>(cell: Cell<T>, value: T): void => {
      this.level = plain.muted ? 0 : plain.volume;
      if (this.node) glide(this.node.context, this.node.gain, this.level);
      cell.set(value);
    };
    this.controls = {
      get volume() {
        return volume.get();
      },
      set volume(value) {
        apply(volume, (plain.volume = check.between(0, 1, where, "volume", value)));
      },
      get muted() {
        return muted.get();
      },
      set muted(value) {
        apply(muted, (plain.muted = check.flag(where, "muted", value)));
      },
    };
  }
}
