// A game may have changed what `loadMidi` gave, or made its like, so it is checked again and may lack the extras.
import * as check from "../../core/checks.js";
import { objects } from "../checks.js";
import { CHANNEL_COUNT } from "../synth/voices.js";
import type { MidiControl, MidiNote, MidiSong, TempoChange } from "./midi.js";
import { checkPitch } from "./pitch.js";
import { BEND, CONTROL, DRUM_KITS, NOTE, pack } from "./sequence.js";
import { STEADY, type Tune } from "./tune.js";

function upTo(most: number, where: check.Where, name: string, value: number): number {
  return check.whole(0, where, name, check.between(0, most, where, name, value));
}

function noteRow(where: check.Where, note: MidiNote, track: number): number[] {
  const { pitch, start, duration, velocity = 127, channel = 0, instrument = 0, drums } = note;
  return [
    check.atLeast(0, where, "start", start),
    start + check.atLeast(0, where, "duration", duration),
    upTo(CHANNEL_COUNT - 1, where, "channel", channel),
    checkPitch(where, "pitch", pitch),
    check.between(1, 127, where, "velocity", velocity),
    upTo(127, where, "instrument", instrument) + (drums ? DRUM_KITS : 0),
    track,
  ];
}

function controlRow(
  where: check.Where,
  { time, channel = 0, controller, value }: MidiControl,
  track: number,
): number[] {
  const isBend = controller === "bend";
  return [
    check.atLeast(0, where, "time", time),
    upTo(CHANNEL_COUNT - 1, where, "channel", channel),
    isBend ? BEND : upTo(127, where, "controller", controller),
    check.between(isBend ? -8192 : 0, isBend ? 8191 : 127, where, "value", value),
    track,
  ];
}

function checkTempos(where: check.Where, tempos: readonly TempoChange[] | undefined): readonly TempoChange[] {
  const checked = objects(where, "tempos", tempos, "{ time, beat, tempo }").map(({ time, beat, tempo }) => ({
    time: check.atLeast(0, where, "a tempo's time", time),
    beat: check.atLeast(0, where, "a tempo's beat", beat),
    tempo: check.positive(where, "tempo", tempo),
  }));
  return checked.length > 0 ? checked : STEADY;
}

export function tuneOfMidi(song: MidiSong): Tune {
  const name = song.url ?? song.name ?? "song";
  const notes: number[][] = [];
  const controls: number[][] = [];
  let length = check.atLeast(0, `${name}:`, "duration", song.duration ?? 0);
  const tracks = objects(`${name}:`, "tracks", song.tracks, "{ notes }").map((track, index) => {
    const where = `Track ${index} of ${name}:`;
    for (const note of objects(where, "notes", track.notes, "{ pitch, start, duration, velocity }")) {
      const row = noteRow(where, note, index);
      notes.push(row);
      if (row[NOTE.end]! > length + 1e-9) length = row[NOTE.end]!;
    }
    for (const control of objects(where, "controls", track.controls, "{ time, channel, controller, value }")) {
      controls.push(controlRow(where, control, index));
    }
    return { name: track.name ?? "", channels: [] };
  });
  const sequence = { notes: pack(notes, NOTE.size), controls: pack(controls, CONTROL.size), length, resets: true };
  return { name, sequence, tempos: checkTempos(`${name}:`, song.tempos), written: false, tracks };
}
