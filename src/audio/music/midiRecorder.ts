import type { MidiEvent } from "midi-file";
import { CHANNEL_COUNT, CONTROLLER } from "../synth/voices.js";
import type { MidiControl, MidiNote } from "./midi.js";

export const PORT_CHANNELS = 16;
export const DRUM_CHANNEL = 9;

const BANK = 0;
/** The bank in which Yamaha's XG keeps its drum kits. */
const XG_DRUMS = 127;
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
  drums: boolean;
}

/** Turns a file's messages, heard in the order of playing, into notes that have lengths. */
export class MidiRecorder {
  readonly tracks: { notes: MidiNote[]; controls: MidiControl[] }[];
  private readonly ports: number[] = [];
  private readonly channels = new Map<number, Channel>();

  constructor(trackCount: number) {
    this.tracks = Array.from({ length: trackCount }, () => ({ notes: [], controls: [] }));
  }

  hear(event: MidiEvent, track: number, time: number): void {
    if (event.type === "portPrefix") this.ports[track] = event.port;
    if (event.type === "sysEx") this.hearRhythmPart(event.data, track);
    if (!("channel" in event)) return;
    const channel = this.channelOf(track, event.channel);
    const control = (controller: MidiControl["controller"], value: number): void =>
      void this.tracks[track]!.controls.push({ time, channel: channel.number, controller, value });

    if (event.type === "noteOn") this.press(channel, track, event.noteNumber, event.velocity, time);
    else if (event.type === "noteOff") this.lift(channel.keys.get(event.noteNumber), track, time);
    else if (event.type === "programChange") channel.instrument = event.programNumber;
    else if (event.type === "pitchBend") control("bend", event.value);
    else if (event.type === "controller") {
      const { controllerType, value } = event;
      if (controllerType === BANK && value === XG_DRUMS) channel.drums = true;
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
      this.channels.set(number, { number, keys: new Map(), instrument: 0, drums: inPort === DRUM_CHANNEL });
    }
    return this.channels.get(number)!;
  }

  /** Roland's GS message "use for rhythm part", in which part 0 is the tenth channel. */
  private hearRhythmPart(data: ArrayLike<number>, track: number): void {
    const [maker, , model, command, area, block = 0, parameter, map] = Array.from(data);
    if (maker !== 0x41 || model !== 0x42 || command !== 0x12 || area !== 0x40) return;
    if (block >> 4 !== 1 || parameter !== 0x15) return;
    const part = block & 0xf;
    this.channelOf(track, part === 0 ? DRUM_CHANNEL : part <= DRUM_CHANNEL ? part - 1 : part).drums = !!map;
  }

  private press(channel: Channel, track: number, pitch: number, velocity: number, start: number): void {
    const { number, instrument, drums, keys } = channel;
    const note = { pitch, start, duration: 0, velocity, channel: number, instrument, drums };
    this.tracks[track]!.notes.push(note);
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
