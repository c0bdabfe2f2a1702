import { ofPeer } from "./targets.js";

const chips = {
  pages: { playfield: "pokeyPlayfield.js", "real time": "audioRealTime.js" },
  targets: [ofPeer(1 / 30)],
  hidden: true,
  count: 8,
  photo: false,
};

/** Two chips with the same `registers`. As for other audio, a frame's time is what it takes to render a frame's worth. */
export const POKEY = {
  pokey: { ...chips, registers: [121, 0xa8, 96, 0xa8, 63, 0xca, 4, 0x86, 0x00] },
  // Noise at the shortest dividers, with channels 1 and 3 at 1.79 MHz.
  pokeyNoise: { ...chips, registers: [0, 0x8f, 0, 0x8f, 0, 0x8f, 0, 0x8f, 0x60] },
  // The dearest audible setting that we know: joined, so that all four are at 1.79 MHz, and through both filters.
  pokeyWorst: { ...chips, registers: [0, 0x8f, 0, 0x8f, 0, 0x8f, 0, 0x8f, 0x7e] },
};
