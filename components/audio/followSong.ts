import { createComputed, createMemo, on, onCleanup, untrack, useContext } from "solid-js";
import type { FileSource } from "../../src/assets/files.js";
import { checkFile } from "../../src/audio/checks.js";
import { Conductor } from "../../src/audio/music/conductor.js";
import { holdFile, MIDI_FILE } from "../../src/audio/music/fileHold.js";
import { tuneOfMidi } from "../../src/audio/music/midiTune.js";
import type { Playback } from "../../src/audio/music/playback.js";
import { readMix, readScore } from "../../src/audio/music/score.js";
import { soundAlike, tuneOfScore, type Tune } from "../../src/audio/music/tune.js";
import type { Where } from "../../src/core/checks.js";
import type { Engine } from "../../src/core/engine.js";
import { GateContext } from "../main/mountAsset.js";
import { flatten, sameParts, viewSong, type SongView } from "./songView.js";

export interface SongListener {
  /** Hears of a mistake in the song, which then stays as it was. */
  readonly mistaken: (error: unknown) => void;
  /** Hears that its file could not be loaded. */
  readonly failed: (error: Error) => void;
  /** Hears that another song has been given, whose file may be yet to come. */
  readonly replaced?: () => void;
}

/** Keeps `playback` supplied with what `source` gives, for as long as the current owner lasts. */
export function followSong(
  engine: Engine,
  where: Where,
  source: () => unknown,
  playback: Playback,
  listener: SongListener,
): void {
  const gate = useContext(GateContext);
  let playing: { readonly identity: unknown; readonly tune: Tune } | undefined;

  const attempt = (work: () => void): void => {
    try {
      work();
    } catch (error) {
      untrack(() => listener.mistaken(error));
    }
  };

  // Plain data is made anew whenever a signal in it changes, so a new song with the old notes is taken for the old one.
  // An empty one has no place to keep.
  const take = (identity: unknown, tune: Tune | undefined): void => {
    const old = playing?.tune.sequence.length ? playing : undefined;
    const isSame = !!tune && !!old && (identity === old.identity || (tune.written && soundAlike(tune, old.tune)));
    playing = tune && { identity, tune };
    untrack(() => {
      if (isSame) return playback.edit(tune);
      playback.load(tune);
      listener.replaced?.();
    });
  };

  const followFile = (file: FileSource): void => {
    let hasFailed = false;
    const release = holdFile(engine, file, MIDI_FILE, gate, {
      arrived(midi) {
        playback.load(tuneOfMidi(midi));
        if (hasFailed) listener.replaced?.();
      },
      failed(error) {
        hasFailed = true;
        playback.stop();
        listener.failed(error);
      },
    });
    onCleanup(release);
  };

  const follow = (view: SongView | undefined): void => {
    const { identity, data, midi, file } = view ?? {};
    if (!data) {
      take(identity, midi && tuneOfMidi(midi));
      playback.setMix(undefined);
      if (file) followFile(checkFile(where, "song", file));
      else if (!midi) playback.stop();
      return;
    }
    const { value: instrument } = engine.service(Conductor).instrument;
    // Apart, so that a tempo that changes on every step does not lay the notes out again.
    createComputed(() =>
      attempt(() => {
        const mix = readMix(data);
        untrack(() => playback.setMix(mix));
      }),
    );
    createComputed(() => attempt(() => take(identity, tuneOfScore(readScore(data, instrument), data.name))));
  };

  const made = createMemo(source);
  const parts = createMemo(() => flatten(made), undefined, { equals: sameParts });
  createComputed(on(parts, (parts) => attempt(() => follow(viewSong(where, parts)))));
}
