// Import this on demand only: spessasynth_core is large.
import { BasicSoundBank, type MIDIController, type ReverbProcessor, SpessaSynthProcessor } from "spessasynth_core";
import { Master } from "./master.js";
import { isChannel, isSevenBit, toBend, toSevenBit } from "./messages.js";
import { readSoundBank } from "./soundBank.js";
import { Tuning } from "./tuning.js";
import { CONTROLLER, type Voices } from "./voices.js";

/** The library's envelopes depend on the size of its blocks, so it always gets this one. Messages wait for the next. */
const BLOCK = 32;
const CUT_SECONDS = 0.01;
/** Brings the library's send, at the usual reverb setting, to the built-in synthesizer's. */
const SEND_GAIN = 2.2;
const LOUDEST = 100;

const DEFAULTS = [
  [CONTROLLER.resetControllers, 0],
  [CONTROLLER.volume, 100],
  [CONTROLLER.pan, 64],
  [CONTROLLER.reverb, 40],
] as const;
const OBEYED = new Set<number>(Object.values(CONTROLLER));

/** Each song that plays has voices of its own; a large file is read only once for them all. */
const banks = new WeakMap<Uint8Array, BasicSoundBank>();

/** Voices that play an SF2, SF3 or DLS file. `name` is what errors call it. Rejects with a `PlayfieldError`. */
export async function openSoundFont(bytes: Uint8Array, sampleRate: number, name: string): Promise<Voices> {
  await BasicSoundBank.isSF3DecoderReady;
  const bank = banks.get(bytes) ?? readSoundBank(bytes, name);
  banks.set(bytes, bank);
  return new SoundFontVoices(bank, sampleRate);
}

const stereo = (length: number): [Float32Array, Float32Array] => [new Float32Array(length), new Float32Array(length)];

class SoundFontVoices implements Voices {
  private readonly processor: SpessaSynthProcessor;
  private readonly master: Master;
  /** The library's channel for each of ours. */
  private readonly slots = new Map<number, number>();
  private readonly tunings: Tuning[] = [];
  private readonly dry = stereo(BLOCK);
  private readonly send = new Float32Array(BLOCK);
  private readonly block = stereo(BLOCK);
  private position = BLOCK;
  /** The library stops notes only with a click, so their last moments are rendered ahead, and faded. */
  private readonly farewell: [Float32Array, Float32Array];
  private farewellPosition: number;
  private awake = false;

  constructor(bank: BasicSoundBank, sampleRate: number) {
    const reverbProcessor = tapSend(this.send);
    this.processor = new SpessaSynthProcessor(sampleRate, { eventsEnabled: false, reverbProcessor });
    this.processor.soundBankManager.addSoundBank(bank, "main");
    this.master = new Master(sampleRate);
    this.farewellPosition = BLOCK * Math.ceil((CUT_SECONDS * sampleRate) / BLOCK);
    this.farewell = stereo(this.farewellPosition);
  }

  get sounding(): boolean {
    return this.awake || this.position < BLOCK;
  }

  noteOn(channel: number, pitch: number, velocity: number): void {
    if (!isChannel(channel) || !isSevenBit(pitch)) return;
    this.processor.noteOn(this.slot(channel), pitch, toSevenBit(Math.ceil(velocity)));
    this.awake = true;
  }

  noteOff(channel: number, pitch: number): void {
    if (isChannel(channel) && isSevenBit(pitch)) this.processor.noteOff(this.slot(channel), pitch);
  }

  setProgram(channel: number, program: number): void {
    if (isChannel(channel) && isSevenBit(program)) this.processor.programChange(this.slot(channel), program);
  }

  setDrums(channel: number, drums: boolean): void {
    if (!isChannel(channel)) return;
    const slot = this.slot(channel);
    this.processor.midiChannels[slot]!.setDrums(drums);
  }

  control(channel: number, controller: number, value: number): void {
    if (!isChannel(channel) || !OBEYED.has(controller)) return;
    const slot = this.slot(channel);
    const tuning = this.tunings[slot]!;
    if (controller === CONTROLLER.resetControllers) tuning.resetControllers();
    // The library's own "all sound off" clicks.
    const gentle = controller === CONTROLLER.allSoundOff ? CONTROLLER.allNotesOff : controller;
    if (!tuning.control(controller, toSevenBit(value))) {
      this.processor.controllerChange(slot, gentle as MIDIController, toSevenBit(value));
    }
    this.bend(channel, tuning.wheel);
  }

  bend(channel: number, amount: number): void {
    if (!isChannel(channel)) return;
    const slot = this.slot(channel);
    this.tunings[slot]!.wheel = toBend(amount);
    // The library's pitch wheel falls short by 1 part in 128, which is 10 cents in an octave.
    this.processor.midiChannels[slot]!.setSystemParameter("fineTune", 100 * this.tunings[slot]!.semitones);
  }

  liftAllKeys(): void {
    for (const channel of this.slots.keys()) this.control(channel, CONTROLLER.sustain, 0);
    this.processor.stopAllChannels(false);
  }

  silence(): void {
    if (!this.awake) return;
    const { length } = this.farewell[0];
    for (let at = 0; at < length; at += BLOCK) {
      this.renderDry();
      this.farewell.forEach((side, index) => {
        for (let i = 0; i < BLOCK; i++) side[at + i] = this.dry[index]![i]! * (1 - (at + i) / length);
      });
    }
    this.farewellPosition = 0;
    this.processor.stopAllChannels(true);
    this.master.cutEcho();
  }

  reset(): void {
    this.liftAllKeys();
    this.slots.clear();
  }

  render(left: Float32Array, right: Float32Array, start: number, count: number): void {
    const blockLeft = this.block[0];
    const blockRight = this.block[1];
    for (let at = start; at < start + count; at++) {
      if (this.position === BLOCK && this.awake) this.renderBlock();
      const isEmpty = this.position === BLOCK;
      left[at] = isEmpty ? 0 : blockLeft[this.position]!;
      right[at] = isEmpty ? 0 : blockRight[this.position++]!;
    }
  }

  private slot(channel: number): number {
    const { processor, slots } = this;
    if (slots.has(channel)) return slots.get(channel)!;
    const slot = slots.size;
    slots.set(channel, slot);
    if (slot === processor.midiChannels.length) processor.createMIDIChannel();
    processor.midiChannels[slot]!.setDrums(false);
    processor.programChange(slot, 0);
    for (const [controller, value] of DEFAULTS) processor.controllerChange(slot, controller, value);
    this.tunings[slot] = new Tuning();
    this.bend(channel, 0);
    return slot;
  }

  /** The library's next block, with what is left of a farewell. */
  private renderDry(): void {
    const { dry, farewell, farewellPosition } = this;
    const isLeaving = farewellPosition < farewell[0].length;
    for (let i = 0; i < BLOCK; i++) {
      dry[0][i] = isLeaving ? farewell[0][farewellPosition + i]! : 0;
      dry[1][i] = isLeaving ? farewell[1][farewellPosition + i]! : 0;
    }
    if (isLeaving) this.farewellPosition += BLOCK;
    this.processor.process(dry[0], dry[1], 0, BLOCK);
  }

  private renderBlock(): void {
    const { master, dry, send } = this;
    this.renderDry();
    let isHeard = this.processor.voiceCount > 0 || this.farewellPosition < this.farewell[0].length;
    for (let side = 0; side < 2; side++) {
      const bus = side === 0 ? master.left : master.right;
      for (let i = 0; i < BLOCK; i++) {
        // One bad sample in a file would stay in the reverb for ever.
        const isSane = Math.abs(dry[side]![i]!) + Math.abs(send[i]!) < LOUDEST;
        bus.dry[i] = isSane ? dry[side]![i]! : 0;
        bus.extraSend[i] = isSane ? SEND_GAIN * send[i]! - bus.dry[i]! : 0;
        isHeard ||= Math.abs(bus.dry[i]!) > 1e-5;
      }
    }
    master.deliver(0, BLOCK, this.block[0], this.block[1], 0);
    this.position = 0;
    this.awake = isHeard || master.ringing;
    if (!this.awake) master.clear();
  }
}

/** Stands in for the library's reverb, which cannot be cut short, and keeps what is sent to it. */
function tapSend(send: Float32Array): ReverbProcessor {
  const settings = { level: 0, preLowpass: 0, character: 0, time: 0, delayFeedback: 0, preDelayTime: 0 };
  return {
    ...settings,
    getSnapshot: () => settings,
    process: (input) => {
      for (let i = 0; i < send.length; i++) send[i] = input[i]!;
    },
  };
}
