import { checkFile, optionsOf, type AudioFile } from "../../src/audio/checks.js";
import { writeTune } from "../../src/audio/music/exportMidi.js";
import { checkTempo, DEFAULT_TEMPO } from "../../src/audio/music/lengths.js";
import { loadMidi, type MidiSong } from "../../src/audio/music/midi.js";
import { tuneOfMidi } from "../../src/audio/music/midiTune.js";
import { readMix, readScore, type Mix } from "../../src/audio/music/score.js";
import { balanceOf, tuneOfScore, type Tune } from "../../src/audio/music/tune.js";
import * as check from "../../src/core/checks.js";
import { readOnce, type LoadedSong, type SongSource, type SongView } from "./songView.js";

/** The options of `renderSong`. */
export interface SongRenderOptions {
  /** Samples per second, from 8,000 to 192,000. Default 44,100. */
  sampleRate?: number;
  /** An SF2, SF3 or DLS file to play in place of the built-in instruments. */
  soundFont?: AudioFile;
  /** Quarter notes per minute, in place of the song's own. */
  tempo?: number;
  /** Seconds after the song's end, for its last notes to die away. Default 1. */
  tail?: number;
}

/** Samples from -1 to 1. */
export interface RenderedSong {
  /** The left channel's samples, from -1 to 1. */
  readonly left: Float32Array;
  /** The right channel's. */
  readonly right: Float32Array;
  /** Samples per second. */
  readonly sampleRate: number;
}

const MOST_SECONDS = 1200;
/** Twenty minutes at 48,000, which take 460 MB. */
const MOST_SAMPLES = 57_600_000;
/** The share of the tail over which whatever is left fades out. */
const FADED = 0.25;

interface Prepared {
  readonly tune: Tune;
  readonly name: string;
  readonly mix: Mix | undefined;
}

function prepareMidi(midi: MidiSong): Prepared {
  return { tune: tuneOfMidi(midi), name: midi.name, mix: undefined };
}

function prepare({ data, midi }: SongView): Prepared | undefined {
  if (!data) return midi && prepareMidi(midi);
  return { tune: tuneOfScore(readScore(data), data.name), name: data.name ?? "", mix: readMix(data) };
}

/** Plays a song into memory, with the sequencer and instruments that play it in a game. It needs no game or browser. */
export async function renderSong(song: SongSource, settings?: SongRenderOptions): Promise<RenderedSong> {
  const where = "renderSong:";
  const options = optionsOf(where, settings, "{ sampleRate: 48000 }");
  const sampleRate = check.between(8000, 192_000, where, "sampleRate", options.sampleRate ?? 44_100);
  const tail = check.atLeast(0, where, "tail", options.tail ?? 1);
  const tempo = options.tempo === undefined ? undefined : checkTempo(where, options.tempo);
  const soundFont = options.soundFont === undefined ? undefined : checkFile(where, "soundFont", options.soundFont);
  const { tune, mix } = await readOnce(where, song, (view) => prepare(view) ?? loadMidi(view.file!).then(prepareMidi));

  const own = tune.tempos[0]!.tempo;
  const speed = (tempo ?? mix?.tempo ?? own) / own;
  const { sequence } = tune;
  const isEmpty = sequence.length === 0 && sequence.notes.length === 0;
  const seconds = isEmpty ? 0 : sequence.length / speed + tail;
  const most = Math.min(MOST_SECONDS, Math.floor(MOST_SAMPLES / sampleRate));
  if (seconds > most + 1) {
    check.refuse(
      where,
      "the song",
      Math.ceil(seconds),
      `at most ${most} seconds long`,
      "Render it in parts, or play it.",
    );
  }
  const count = Math.round(seconds * sampleRate);
  const fade = Math.min(count, Math.round(FADED * tail * sampleRate));
  // Imported here, so that a page carries the synthesizer only in its worklet.
  const { render } = await import("../../src/audio/music/render.js");
  const balance = balanceOf(tune, mix);
  const samples = await render({
    sequence,
    balance,
    speed,
    volume: mix?.volume ?? 1,
    sampleRate,
    count,
    fade,
    soundFont,
  });
  return { ...samples, sampleRate };
}

/** A song as the bytes of a standard MIDI file. */
export function exportMidi(song: LoadedSong): Uint8Array<ArrayBuffer> {
  const where = "exportMidi:";
  const { tune, name, mix } = readOnce(
    where,
    song,
    (view) =>
      prepare(view) ?? check.refuse(where, "song", view.file, "written or loaded", "Give it to loadMidi first."),
  );
  // A file has no volume of its own, so the song's goes into its tracks'.
  const tracks = mix?.tracks.map(({ volume, pan }) => ({ volume: volume * mix.volume, pan })) ?? [];
  return writeTune(
    tune,
    name,
    balanceOf(tune, mix && { ...mix, tracks }),
    (mix?.tempo ?? DEFAULT_TEMPO) / DEFAULT_TEMPO,
  );
}
