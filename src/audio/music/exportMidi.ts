import { writeMidi, type MidiEvent } from "midi-file";
import { refuse } from "../../core/checks.js";
import { CHUNK_HEAD_BYTES, HEADER_BYTES, joinChunks } from "./midiBytes.js";
import { DRUM_CHANNEL, PORT_CHANNELS } from "./midiRecorder.js";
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

/** Gives each channel one of the file's, where only the tenth of each port is drums. Most keep the one they have. */
function allotChannels({ sequence, written }: Tune): Map<number, number> {
  const drums = new Map<number, boolean>();
  for (const note of unpack(sequence.notes, NOTE.size))
    drums.set(note[NOTE.channel]!, note[NOTE.program]! >= DRUM_KITS);
  const fits = (channel: number, inFile: number): boolean =>
    drums.get(channel) === (inFile % PORT_CHANNELS === DRUM_CHANNEL);
  const channels = [...drums.keys()].sort((a, b) => a - b);
  const allotted = new Map(
    channels.filter((channel) => !written && fits(channel, channel)).map((channel) => [channel, channel]),
  );
  const taken = new Set(allotted.values());
  for (const channel of channels.filter((channel) => !allotted.has(channel))) {
    let free = 0;
    while (taken.has(free) || !fits(channel, free)) free++;
    allotted.set(channel, free);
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

/** A file of format 1, whose first track has the name and the tempo. `speed` scales the tune's own tempos. */
export function writeTune(tune: Tune, name: string, balance: Balance, speed: number): Uint8Array<ArrayBuffer> {
  const { sequence, tempos } = tune;
  const tickAt = (time: number): number => Math.round(beatAt(tempos, time) * TICKS_PER_BEAT);
  if (tickAt(sequence.length) > LAST_TICK) {
    const most = Math.floor(LAST_TICK / TICKS_PER_BEAT);
    refuse("exportMidi:", "the song", Math.ceil(beatAt(tempos, sequence.length)), `at most ${most} beats long`);
  }
  const channels = allotChannels(tune);
  const tracks: Placed[][] = tune.tracks.map((track) => (track.name ? [nameEvent(track.name)] : []));

  const control = (track: number, tick: number, own: number, controllerType: number, value: number): void => {
    const channel = channels.get(own);
    if (channel === undefined) return;
    const message = { channel: channel % PORT_CHANNELS, value };
    const event: Placed["event"] =
      controllerType === BEND ? { type: "pitchBend", ...message } : { type: "controller", controllerType, ...message };
    tracks[track]!.push({ tick, precedence: PRECEDENCE.control, channel, event });
  };
  for (const [channel, controller, value] of balance.controls) {
    control(
      tune.tracks.findIndex((track) => track.channels.includes(channel)),
      0,
      channel,
      controller,
      value,
    );
  }
  for (const row of unpack(sequence.controls, CONTROL.size)) {
    control(
      row[CONTROL.track]!,
      tickAt(row[CONTROL.time]!),
      row[CONTROL.channel]!,
      row[CONTROL.controller]!,
      row[CONTROL.value]!,
    );
  }

  const programs = new Map<number, number>();
  for (const note of unpack(sequence.notes, NOTE.size)) {
    const channel = channels.get(note[NOTE.channel]!)!;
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

  const changes = tempos.map(({ time, tempo }): Placed => {
    const microsecondsPerBeat = Math.max(
      1,
      Math.min(LONGEST_BEAT_MICROSECONDS, Math.round(60_000_000 / (tempo * speed))),
    );
    return { tick: tickAt(time), precedence: PRECEDENCE.setUp, event: { type: "setTempo", microsecondsPerBeat } };
  });
  if (tune.written || tracks.length === 0) tracks.unshift(name ? [nameEvent(name)] : []);
  tracks[0] = changes.concat(tracks[0]!);
  const bodies = tracks.map((placed) => toBytes(toEvents(placed, tickAt(sequence.length))));
  return joinChunks(writeMidi({ header: HEADER, tracks: [] }), bodies);
}
