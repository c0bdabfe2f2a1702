import { QUARTER, renderSong } from "solid-playfield/audio";
import { createChords, SAMPLE_RATE, SECONDS, timeRendering } from "./audioSong.js";

window.prepare = ({ count }) => {
  const tracks = createChords(count).map(({ program, pitches }) => ({
    instrument: program,
    notes: [{ pitches, length: SECONDS * QUARTER, volume: 100 / 127 }],
  }));
  return timeRendering(() => renderSong({ tempo: 60, tracks }, { sampleRate: SAMPLE_RATE, tail: 0 }));
};
