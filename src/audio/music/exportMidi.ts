import { writeMidi, type MidiEvent } from "midi-file";
import { refuse } from "../../core/checks.js";
import { clamp } from "../../core/math/index.js";
import { CHUNK_HEAD_BYTES, HEADER_BYTES, joinChunks } from "./midiBytes.js";
import { BANK, DRUM_CHANNEL, isDrumBank, PORT_CHANNELS } from "./midiSystem.js";
import { BEND, CONTROL, DRUM_KITS, NOTE, unpack, type Balance } from "./sequence.js";
import { beatAt, type Tune } from "./tune.js";

/** Ten to each of a song's ticks, which leaves room for fractions and slides. */
const TICKS_PER_BEAT = 960;
const HEADER = { format: 1, numTracks: 0, ticksPerBeat: TICKS_PER_BEAT } as const;
/** The largest number that a file can hold. On a much larger one midi-file never returns. */
const LAST_TICK = 0x0fffffff;
const EVENTS_AT_ONCE = 64;
const LONGEST_BEAT_MICROSECONDS = 0xffffff;
const LONGEST_NAME = 1000;
/** The order of events on one tick. A note with no length ends after it has begun. */
const PRECEDENCE = { setUp: 0, noteOff: 1, control: 2, noteOn: 3, final: 4 };

type WithoutTime<Event> = Event extends unknown ? Omit<Event, "deltaTime"> : never;

interface Placed {
  readonly tick: number;
  readonly precedence: number;
  /** Of the file, with 16 to a port. */
  readonly channel?: number;
  readonly event: WithoutTime<MidiEvent>;
}

/** midi-file writes one byte for each character, so it is given the UTF-8. */
function nameEvent(name: string): Placed {
  const text = String.fromCharCode(...new TextEncoder().encode(name).subarray(0, LONGEST_NAME));
  return { tick: 0, precedence: PRECEDENCE.setUp, event: { type: "trackName", text } };
}

/** A channel's drums and its other notes are two parts, since in the file only the tenth channel of each port is drums. */
const partOf = (channel: number, drums: boolean): number => 2 * channel + Number(drums);
const partOfNote = (note: Float64Array): number => partOf(note[NOTE.channel]!, note[NOTE.program]! >= DRUM_KITS);

/** Gives each part one of the file's channels. Most keep the one they have. */
function allotChannels({ sequence, written }: Tune): Map<number, number> {
  const parts = [...new Set(unpack(sequence.notes, NOTE.size).map(partOfNote))].sort((a, b) => a - b);
  const fits = (part: number, inFile: number): boolean =>
    (part % 2 === 1) === (inFile % PORT_CHANNELS === DRUM_CHANNEL);
  const allotted = new Map(parts.filter((part) => !written && fits(part, part >> 1)).map((part) => [part, part >> 1]));
  const taken = new Set(allotted.values());
  for (const part of parts.filter((part) => !allotted.has(part))) {
    let free = 0;
    while (taken.has(free) || !fits(part, free)) free++;
    allotted.set(part, free);
    taken.add(free);
  }
  return allotted;
}

function toEvents(placed: Placed[], end: number): MidiEvent[] {
  const events: MidiEvent[] = [];
  let [lastTick, lastPort] = [0, 0];
  placed.push({
    tick: placed.reduce((last, { tick }) => Math.max(last, tick), end),
    precedence: PRECEDENCE.final,
    event: { type: "endOfTrack" },
  });
  for (const { tick, channel, event } of placed.sort((a, b) => a.tick - b.tick || a.precedence - b.precedence)) {
    const port = channel === undefined ? lastPort : Math.floor(channel / PORT_CHANNELS);
    if (port !== lastPort) events.push({ deltaTime: 0, type: "portPrefix", port });
    events.push({ ...event, deltaTime: tick - lastTick });
    [lastTick, lastPort] = [tick, port];
  }
  return events;
}

/** midi-file copies all that it has written at nearly every event, which takes minutes on a long track. */
function toBytes(events: readonly MidiEvent[]): number[] {
  const bytes: number[] = [];
  for (let at = 0; at < events.length; at += EVENTS_AT_ONCE) {
    const file = writeMidi({ header: HEADER, tracks: [events.slice(at, at + EVENTS_AT_ONCE)] });
    bytes.push(...file.slice(HEADER_BYTES + CHUNK_HEAD_BYTES));
  }
  return bytes;
}

/** The file as it is put together. */
interface Draft {
  readonly tracks: Placed[][];
  /** By part. */
  readonly channels: ReadonlyMap<number, number>;
  readonly tickAt: (time: number) => number;
}

function placeControl({ tracks, channels, tickAt }: Draft, row: ArrayLike<number>): void {
  const controllerType = row[CONTROL.controller]!;
  const value = row[CONTROL.value]!;
  // The channel alone says what is drums.
  if (controllerType === BANK && isDrumBank(value, "gm") !== undefined) return;
  for (const drums of [false, true]) {
    const channel = channels.get(partOf(row[CONTROL.channel]!, drums));
    if (channel === undefined) continue;
    const message = { channel: channel % PORT_CHANNELS, value };
    const event: Placed["event"] =
      controllerType === BEND ? { type: "pitchBend", ...message } : { type: "controller", controllerType, ...message };
    tracks[row[CONTROL.track]!]!.push({
      tick: tickAt(row[CONTROL.time]!),
      precedence: PRECEDENCE.control,
      channel,
      event,
    });
  }
}

function placeNotes({ tracks, channels, tickAt }: Draft, notes: Float64Array): void {
  const programs = new Map<number, number>();
  for (const note of unpack(notes, NOTE.size)) {
    const channel = channels.get(partOfNote(note))!;
    const inPort = { channel: channel % PORT_CHANNELS };
    const [start, end] = [tickAt(note[NOTE.start]!), tickAt(note[NOTE.end]!)];
    const add = (tick: number, precedence: number, event: Placed["event"]): void =>
      void tracks[note[NOTE.track]!]!.push({ tick, precedence, channel, event });
    const programNumber = note[NOTE.program]! % DRUM_KITS;
    if (programs.get(channel) !== programNumber)
      add(start, PRECEDENCE.noteOn, { type: "programChange", programNumber, ...inPort });
    programs.set(channel, programNumber);
    const key = { noteNumber: note[NOTE.pitch]!, ...inPort };
    add(start, PRECEDENCE.noteOn, { type: "noteOn", velocity: note[NOTE.velocity]!, ...key });
    add(end, end > start ? PRECEDENCE.noteOff : PRECEDENCE.final, { type: "noteOff", velocity: 64, ...key });
  }
}

function tempoEvent(tick: number, tempo: number): Placed {
  const microsecondsPerBeat = clamp(Math.round(60_000_000 / tempo), 1, LONGEST_BEAT_MICROSECONDS);
  return { tick, precedence: PRECEDENCE.setUp, event: { type: "setTempo", microsecondsPerBeat } };
}

/** A file of format 1, whose first track has the name and the tempo. `speed` scales the tune's own tempos. */
export function writeTune(tune: Tune, name: string, balance: Balance, speed: number): Uint8Array<ArrayBuffer> {
  const { sequence, tempos } = tune;
  const tickAt = (time: number): number => Math.round(beatAt(tempos, time) * TICKS_PER_BEAT);
  if (tickAt(sequence.length) > LAST_TICK) {
    const most = Math.floor(LAST_TICK / TICKS_PER_BEAT);
    refuse("exportMidi:", "the song", Math.ceil(beatAt(tempos, sequence.length)), `at most ${most} beats long`);
  }
  const tracks: Placed[][] = tune.tracks.map((track) => (track.name ? [nameEvent(track.name)] : []));
  const draft: Draft = { tracks, channels: allotChannels(tune), tickAt };
  for (const [channel, controller, value] of balance.controls) {
    const track = tune.tracks.findIndex(({ channels }) => channels.includes(channel));
    placeControl(draft, [0, channel, controller, value, track]);
  }
  for (const row of unpack(sequence.controls, CONTROL.size)) placeControl(draft, row);
  placeNotes(draft, sequence.notes);

  const changes = tempos.map(({ time, tempo }) => tempoEvent(tickAt(time), tempo * speed));
  if (tune.written || tracks.length === 0) tracks.unshift(name ? [nameEvent(name)] : []);
  tracks[0] = changes.concat(tracks[0]!);
  const bodies = tracks.map((placed) => toBytes(toEvents(placed, tickAt(sequence.length))));
  return joinChunks(writeMidi({ header: HEADER, tracks: [] }), bodies);
}
