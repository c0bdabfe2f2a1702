const page = "replay.jsx";
const headless = { hidden: true, count: 1, photoFrames: 1, warmUp: 1, timed: 1, sampled: 1 };
const recording = {
  ...headless,
  frameworks: ["playfield", "unrecorded"],
  pages: { playfield: page, unrecorded: page },
};

/**
 * Steps with no drawing. In `replay` a frame is one step; in the others, a second's worth.
 * The columns for memory and mounting do not apply.
 */
export const REPLAY_WORKLOADS = {
  replay: {
    ...headless,
    frameworks: ["playfield", "real time"],
    pages: { playfield: page, "real time": "audioRealTime.js" },
    target: 1 / 500,
    replays: true,
  },
  // A checksum follows each press and release, so a player at the keys costs more than one with the mouse.
  recording: { ...recording, target: 1.05, mouse: true },
  recordingKeys: { ...recording, target: 1.05 },
  recordingSprites: { ...recording, target: 1.05, sprites: 10_000 },
};
