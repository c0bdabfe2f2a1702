import { parseMidi, type MidiData, type MidiEvent, type MidiHeader } from "midi-file";
import type { Loader } from "../../assets/asset.js";
import { corrupt, nameOf, tooLarge } from "../../assets/files.js";
import { DEFAULT_TEMPO } from "./lengths.js";
import type { MidiSong, TempoChange } from "./midi.js";
import { vetMidi } from "./midiChunks.js";
import { MidiRecorder } from "./midiRecorder.js";

const MOST_BYTES = 8_000_000;
const MOST_HOURS = 6;
/** What a piece has until it gives a tempo. */
const USUAL_TEMPO: MidiEvent = { deltaTime: 0, type: "setTempo", microsecondsPerBeat: 60_000_000 / DEFAULT_TEMPO };

interface Placed {
  readonly tick: number;
  readonly track: number;
  readonly event: MidiEvent;
}

/** The events of all tracks in the order of playing. Those of format 2 are separate pieces, which follow one another. */
function merge({ header, tracks }: MidiData): Placed[] {
  let tick = 0;
  const placed = tracks.flatMap((events, track) => {
    if (header.format !== 2) tick = 0;
    const all = header.format === 2 && track > 0 ? [USUAL_TEMPO, ...events] : events;
    return all.map((event) => ({ tick: (tick += event.deltaTime), track, event }));
  });
  return placed.sort((a, b) => a.tick - b.tick);
}

/** With SMPTE division a tick has one length throughout, and the tempo only places the beats. */
function ticksPerSecond({ ticksPerBeat, framesPerSecond = 0, ticksPerFrame = 0 }: MidiHeader, tempo: number): number {
  if (ticksPerBeat !== undefined) return (ticksPerBeat * tempo) / 60;
  return ticksPerFrame * (framesPerSecond === 29 ? 30_000 / 1001 : framesPerSecond);
}

/** The format names no encoding. Newer files use UTF-8, and older ones Latin-1. */
function decodeText(text: string): string {
  const decoded = new TextDecoder().decode(Uint8Array.from(text, (letter) => letter.charCodeAt(0)));
  return (decoded.includes("\ufffd") ? text : decoded).replaceAll("\0", "").trim();
}

function nameOfTrack(events: readonly MidiEvent[]): string {
  return decodeText(events.find((event) => event.type === "trackName")?.text ?? "");
}

function interpret(url: string, data: MidiData): MidiSong {
  const { header } = data;
  if (header.format > 2) throw corrupt(url, `it is of format ${header.format}, and MIDI has 0, 1 and 2`);
  if (ticksPerSecond(header, DEFAULT_TEMPO) === 0) throw corrupt(url, "its header gives a beat or a frame 0 ticks");

  const recorder = new MidiRecorder(data.tracks.length);
  const tempos: TempoChange[] = [{ time: 0, beat: 0, tempo: DEFAULT_TEMPO }];
  let changedAtTick = 0;
  let time = 0;
  for (const { tick, track, event } of merge(data)) {
    const last = tempos.at(-1)!;
    time = last.time + (tick - changedAtTick) / ticksPerSecond(header, last.tempo);
    if (event.type !== "setTempo") recorder.hear(event, track, time);
    else if (event.microsecondsPerBeat === 0)
      throw corrupt(url, `track ${track} has a tempo of 0 microseconds to the beat`);
    else {
      if (tick === changedAtTick) tempos.pop();
      const beat = last.beat + ((time - last.time) * last.tempo) / 60;
      tempos.push({ time, beat, tempo: 60_000_000 / event.microsecondsPerBeat });
      changedAtTick = tick;
    }
  }
  if (time > MOST_HOURS * 3600) {
    throw tooLarge(
      url,
      `it lasts ${Math.ceil(time / 3600)} hours, past ${MOST_HOURS}`,
      "Look for a stray event at its end.",
    );
  }
  recorder.liftAllKeys(time);
  const tracks = data.tracks.map((events, track) => ({ name: nameOfTrack(events), ...recorder.tracks[track]! }));
  const name = tracks[0]?.name || nameOf(url);
  return { kind: "midi", url, images: [], name, format: header.format, duration: time, tempos, tracks };
}

export const readMidi: Loader<MidiSong> = async (file, { url }) => {
  if (file.size > MOST_BYTES) {
    throw tooLarge(
      url,
      `it has ${file.size} bytes, past the ${MOST_BYTES} of a MIDI file`,
      "A recording is for <Sound>.",
    );
  }
  return interpret(url, parseMidi(vetMidi(url, new Uint8Array(await file.arrayBuffer()))));
};
