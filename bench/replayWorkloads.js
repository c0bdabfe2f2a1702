const page = "replay.jsx";
const headless = { hidden: true, count: 1, photoFrames: 1, warmUp: 1, timed: 1, sampled: 1 };
const recording = { ...headless, frameworks: ["playfield"], pages: { playfield: page }, overhead: 1.05 };

/**
 * Steps with no drawing. In `replay` a frame is one step; in the others, the figure is no time but a ratio.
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
  recording: { ...recording, mouse: true },
  recordingKeys: recording,
  recordingSprites: { ...recording, sprites: 10_000 },
};
