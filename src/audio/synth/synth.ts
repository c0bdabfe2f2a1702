import { Channel } from "./channel.js";
import { DRUM_KIT } from "./instruments/drums.js";
import { PROGRAMS } from "./instruments/programs.js";
import { Master } from "./master.js";
import { isChannel, isSevenBit, toBend, toSevenBit } from "./messages.js";
import { BLOCK, Note } from "./note.js";
import { CONTROLLER, type Voices } from "./voices.js";
import { WaveStore } from "./waveStore.js";

/** The most notes that sound at once. As many again may be fading out after giving way to newer ones. */
export const POLYPHONY = 128;
const STEAL_SECONDS = 0.006;
const CENTRE = { pan: 0 };

/** The built-in General MIDI synthesizer. Once a note has begun, rendering it allocates nothing. */
export class Synth implements Voices {
  private readonly channels = new Map<number, Channel>();
  /** The channels that have notes. */
  private readonly busy: Channel[] = [];
  private readonly spareNotes: Note[] = [];
  private noteCount = 0;
  private seed = 0;
  private readonly tables: WaveStore;
  private readonly channelSum = new Float64Array(BLOCK);
  private readonly drumSum = new Float64Array(BLOCK);
  private readonly master: Master;
  /** Where in the block the next sample falls. */
  private position = 0;
  private awake = false;

  constructor(private readonly sampleRate: number) {
    this.tables = new WaveStore(sampleRate);
    this.master = new Master(sampleRate);
  }

  get sounding(): boolean {
    return this.awake;
  }

  noteOn(channelNumber: number, pitch: number, velocity: number): void {
    const channel = this.channel(channelNumber);
    if (!channel || !isSevenBit(pitch)) return;
    if (!(velocity > 0)) return channel.noteOff(pitch);
    const instrument = channel.drums ? DRUM_KIT[pitch] : PROGRAMS[channel.program];
    const note = instrument && this.takeNote();
    if (!note) return;
    this.seed = (this.seed + 32) & 0xffffff;
    note.start(channel, instrument, pitch, Math.min(127, velocity), this.seed);
    if (!this.busy.includes(channel)) this.busy.push(channel);
    channel.add(note);
    this.awake = true;
  }

  noteOff(channel: number, pitch: number): void {
    this.channel(channel)?.noteOff(pitch);
  }

  setProgram(channelNumber: number, program: number): void {
    const channel = this.channel(channelNumber);
    if (channel && isSevenBit(program)) channel.program = program;
  }

  setDrums(channelNumber: number, drums: boolean): void {
    const channel = this.channel(channelNumber);
    if (channel) channel.drums = drums;
  }

  control(channel: number, controller: number, value: number): void {
    if (isSevenBit(controller)) this.channel(channel)?.control(controller, toSevenBit(value));
  }

  bend(channel: number, amount: number): void {
    this.channel(channel)?.bend(toBend(amount));
  }

  liftAllKeys(): void {
    for (const channel of this.channels.values()) channel.liftAllKeys();
  }

  silence(): void {
    if (!this.awake) return;
    for (const channel of this.busy) channel.control(CONTROLLER.allSoundOff, 0);
    this.master.cutEcho();
  }

  reset(): void {
    // Notes that are dying away keep their old channel, so that they do not jump in pitch or level.
    this.liftAllKeys();
    this.channels.clear();
  }

  render(left: Float32Array, right: Float32Array, start: number, count: number): void {
    const end = start + count;
    let at = start;
    while (at < end && this.awake) {
      const from = this.position;
      const to = Math.min(BLOCK, from + end - at);
      this.mix(from, to);
      this.master.deliver(from, to, left, right, at);
      at += to - from;
      this.position = to % BLOCK;
      if (to === BLOCK) this.sleepIfSilent();
    }
    if (at === end) return;
    left.fill(0, at, end);
    right.fill(0, at, end);
  }

  private channel(number: number): Channel | undefined {
    if (!this.channels.has(number) && isChannel(number)) this.channels.set(number, new Channel(this.sampleRate));
    return this.channels.get(number);
  }

  private takeNote(): Note | undefined {
    if (this.noteCount >= POLYPHONY) this.makeRoom();
    if (this.noteCount >= 2 * POLYPHONY) return undefined;
    this.noteCount++;
    return this.spareNotes.pop() ?? new Note(this.sampleRate, this.tables);
  }

  /** If all places are taken, cuts the note that will be missed least. */
  private makeRoom(): void {
    let faintest: Note | undefined;
    let least = Infinity;
    let taken = 0;
    for (const channel of this.busy) {
      for (const note of channel.notes) {
        if (note.state === "cut" || note.playing === 0) continue;
        taken++;
        const { prominence } = note;
        if (prominence >= least) continue;
        least = prominence;
        faintest = note;
      }
    }
    if (taken >= POLYPHONY) faintest!.cut(STEAL_SECONDS);
    this.dropFinished();
  }

  private mix(from: number, to: number): void {
    const { busy, channelSum, drumSum } = this;
    const { left, right } = this.master;
    let anyFinished = false;
    for (let c = 0; c < busy.length; c++) {
      const { notes, fader } = busy[c]!;
      for (let n = 0; n < notes.length; n++) {
        const note = notes[n]!;
        const isPlaced = note.instrument.pan !== 0;
        note.render(isPlaced ? drumSum : channelSum, from, to);
        if (isPlaced) fader.mix(drumSum, from, to, left, right, note.instrument);
        anyFinished ||= note.playing === 0;
      }
      if (c + 1 < busy.length && fader.matches(busy[c + 1]!.fader)) continue;
      fader.mix(channelSum, from, to, left, right, CENTRE);
      fader.advance(to - from);
    }
    if (anyFinished) this.dropFinished();
  }

  private dropFinished(): void {
    const { busy } = this;
    let channelsKept = 0;
    for (const channel of busy) {
      const { notes } = channel;
      let kept = 0;
      for (const note of notes) {
        if (note.playing > 0) notes[kept++] = note;
        else this.spareNotes.push(note);
      }
      this.noteCount -= notes.length - kept;
      while (notes.length > kept) notes.pop();
      if (kept > 0) busy[channelsKept++] = channel;
    }
    while (busy.length > channelsKept) busy.pop();
  }

  private sleepIfSilent(): void {
    if (this.noteCount > 0 || this.master.ringing) return;
    this.awake = false;
    this.master.clear();
  }
}
