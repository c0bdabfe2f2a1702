const pages = { playfield: "audioPlayfield.js", spessasynth: "audioSpessa.js", "real time": "audioRealTime.js" };
const song = { pages, hidden: true, count: 64, photoFrames: 1 };

/** A frame's time is what it takes to render a frame's worth of sound. The columns for memory and mounting do not apply. */
export const AUDIO_WORKLOADS = {
  voices: { ...song, frameworks: ["playfield", "spessasynth"], target: 1 },
  voicesLive: { ...song, frameworks: ["playfield", "real time"], target: 1 / 20 },
};
