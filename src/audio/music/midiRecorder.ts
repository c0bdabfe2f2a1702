import type { MidiEvent } from "midi-file";
import { CHANNEL_COUNT, CONTROLLER } from "../synth/voices.js";
import type { MidiControl, MidiNote } from "./midi.js";
import {
  BANK,
  DRUM_CHANNEL,
  isDrumBank,
  PORT_CHANNELS,
  readReset,
  readRhythmPart,
  type MidiSystem,
} from "./midiSystem.js";

/** The controls that put a channel back as it began. Parameters 0 to 2 are the bend range and the two tunings. */
const RESET: readonly (readonly [controller: number, value: number])[] = [
  [CONTROLLER.volume, 100],
  [CONTROLLER.pan, 64],
  [CONTROLLER.reverb, 40],
  [CONTROLLER.registered, 0],
  ...[2, 64, 64].flatMap((value, parameter) => [
    [CONTROLLER.registeredFine, parameter] as const,
    [CONTROLLER.dataEntry, value] as const,
  ]),
  [CONTROLLER.resetControllers, 0],
];
/** Any more are passed over, since each may add eleven controls to each of sixteen channels. */
const MOST_RESETS = 1000;
/** How far back a note-off looks for a note of its own track, before it takes the oldest of any. */
const MOST_SEARCHED = 16;

interface OpenNote {
  readonly track: number;
  readonly note: { -readonly [Name in keyof MidiNote]: MidiNote[Name] };
}

/** The notes of one pitch, of which those from `first` on are still down. */
interface Key {
  readonly notes: OpenNote[];
  first: number;
}

interface Channel {
  readonly number: number;
  readonly keys: Map<number, Key>;
  instrument: number;
  /** Whether it has drums when its bank does not say. */
  rhythm: boolean;
  drums: boolean;
  /** Whether any controller has been set. */
  adjusted: boolean;
}

/** Turns a file's messages, heard in the order of playing, into notes that have lengths. */
export class MidiRecorder {
  readonly tracks: { notes: MidiNote[]; controls: MidiControl[] }[];
  private readonly ports: number[] = [];
  private readonly channels = new Map<number, Channel>();
  private system: MidiSystem = "gm";
  private resets = 0;
  private firstNoteAt = Infinity;

  constructor(trackCount: number) {
    this.tracks = Array.from({ length: trackCount }, () => ({ notes: [], controls: [] }));
  }

  hear(event: MidiEvent, track: number, time: number): void {
    if (event.type === "portPrefix") this.ports[track] = event.port;
    if (event.type === "sysEx") this.hearExclusive(event.data, track, time);
    if (!("channel" in event)) return;
    const channel = this.channelOf(track, event.channel);
    const control = (controller: MidiControl["controller"], value: number): void => {
      channel.adjusted = true;
      this.tracks[track]!.controls.push({ time, channel: channel.number, controller, value });
    };

    if (event.type === "noteOn") this.press(channel, track, event.noteNumber, event.velocity, time);
    else if (event.type === "noteOff") this.lift(channel.keys.get(event.noteNumber), track, time);
    else if (event.type === "programChange") channel.instrument = event.programNumber;
    else if (event.type === "pitchBend") control("bend", event.value);
    else if (event.type === "controller") {
      const { controllerType, value } = event;
      if (controllerType === BANK) channel.drums = isDrumBank(value, this.system) ?? channel.rhythm;
      // The changes of mode that follow "all notes off" in number imply it.
      const liftsKeys = controllerType === CONTROLLER.allSoundOff || controllerType >= CONTROLLER.allNotesOff;
      if (liftsKeys) this.release(channel, time);
      if (controllerType < CONTROLLER.allNotesOff) control(controllerType, value);
    }
  }

  liftAllKeys(time: number): void {
    for (const channel of this.channels.values()) this.release(channel, time);
  }

  private channelOf(track: number, inPort: number): Channel {
    const number = ((this.ports[track] ?? 0) * PORT_CHANNELS + inPort) % CHANNEL_COUNT;
    if (!this.channels.has(number)) {
      const drums = inPort === DRUM_CHANNEL;
      this.channels.set(number, { number, keys: new Map(), instrument: 0, rhythm: drums, drums, adjusted: false });
    }
    return this.channels.get(number)!;
  }

  private hearExclusive(data: ArrayLike<number>, track: number, time: number): void {
    const part = readRhythmPart(data);
    if (part) {
      const channel = this.channelOf(track, part.inPort);
      channel.drums = channel.rhythm = part.rhythm;
    }
    const system = readReset(data);
    this.system = system ?? this.system;
    // Ahead of the music it has nothing to undo, and many files have it behind another track's programs.
    if (system && time > this.firstNoteAt && this.resets++ < MOST_RESETS) this.resetPort(track, time);
  }

  private resetPort(track: number, time: number): void {
    const first = this.channelOf(track, 0).number;
    for (let number = first; number < first + PORT_CHANNELS; number++) {
      const channel = this.channels.get(number);
      if (!channel) continue;
      this.release(channel, time);
      this.channels.delete(number);
      if (!channel.adjusted) continue;
      for (const [controller, value] of RESET)
        this.tracks[track]!.controls.push({ time, channel: number, controller, value });
    }
  }

  private press(channel: Channel, track: number, pitch: number, velocity: number, start: number): void {
    const { number, instrument, drums, keys } = channel;
    const note = { pitch, start, duration: 0, velocity, channel: number, instrument, drums };
    this.tracks[track]!.notes.push(note);
    this.firstNoteAt = Math.min(this.firstNoteAt, start);
    if (!keys.has(pitch)) keys.set(pitch, { notes: [], first: 0 });
    keys.get(pitch)!.notes.push({ track, note });
  }

  private lift(key: Key | undefined, track: number, time: number): void {
    if (!key || key.first === key.notes.length) return;
    const near = key.notes.slice(key.first, key.first + MOST_SEARCHED);
    const own = Math.max(
      0,
      near.findIndex((open) => open.track === track),
    );
    const { note } = near[own]!;
    note.duration = time - note.start;
    key.notes.copyWithin(key.first + 1, key.first, key.first + own);
    key.first++;
  }

  private release({ keys }: Channel, time: number): void {
    for (const { notes, first } of keys.values())
      for (const { note } of notes.slice(first)) note.duration = time - note.start;
    keys.clear();
  }
}
