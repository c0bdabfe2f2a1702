import { ofPeer, ofWorkload, tenfold } from "./targets.js";

const ours = { playfield: "playfield.jsx" };
const quick = { ...ours, pixi: "pixi.js", phaser: "phaser.js" };
const slow = { excalibur: "excalibur.js", kaplay: "kaplay.js" };
const react = { pixiReact: "pixiReact.js" };
const special = { pixiParticles: "pixiParticles.js", phaserGpu: "phaserGpu.js" };

const crowd = (count, pages) => ({ count, pages, steady: true, specialists: Object.keys(special) });
const tenThousand = crowd(10_000, { ...quick, ...slow, ...react, ...special });
// The slow two would take a second for each frame, and gigabytes. The pages are those whose pictures are compared at 10,000.
const hundredThousand = { ...crowd(100_000, { ...quick, ...react, ...special }), photo: false };
const churning = { ...crowd(5000, { ...quick, ...slow, ...react }), churns: true, targets: [ofPeer(0.33)] };
/** Each framework makes these of quads or triangles in its own way, so only the pictures tell. */
const uncounted = { quads: [1, Infinity], targets: [ofPeer(0.5)] };
const unseen = { pages: ours, hidden: true, photo: false };

export const CROWDS = {
  moving: { ...tenThousand, targets: [ofPeer(0.33), ofPeer(1, "pixi", "mountMs"), ofPeer(1, "pixi", "heap")] },
  moving100k: { ...hundredThousand, targets: [ofPeer(0.33), ...tenfold("moving")] },
  rotating: { ...tenThousand, look: "arrows", targets: [ofPeer(0.33)] },
  rotating100k: { ...hundredThousand, look: "arrows", targets: [ofPeer(0.33)] },
  still: { ...tenThousand, moveEvery: 100, targets: [ofPeer(2, "pixi"), ofPeer(0.25, "phaser")] },
  churn: churning,
  churnEach: { ...churning, scene: "each" },
  signals: {
    ...crowd(10_000, { ...ours, ...react, pixiSignals: "pixiSignals.js" }),
    scene: "signals",
    specialists: ["pixiSignals"],
    targets: [ofPeer(0.5)],
  },
  shapes: { ...crowd(5000, { ...quick, ...slow }), ...uncounted, look: "shapes" },
  texts: {
    ...crowd(500, { ...quick, ...slow }),
    ...uncounted,
    look: "text",
    photo: { frames: 10, block: 25, within: 0.6 },
  },
  bitmapTexts: {
    ...crowd(500, quick),
    ...uncounted,
    look: "bitmapText",
    photo: { frames: 10, block: 25, within: 0.6 },
  },
  tweens: {
    count: 10_000,
    pages: { ...ours, phaser: "phaser.js" },
    scene: "tweens",
    hidden: true,
    photo: { frames: 10, block: 8 },
    targets: [ofPeer(0.5)],
  },
  each5k: { count: 5000, pages: ours, scene: "spawns", spawns: 100 },
  each50k: { count: 50_000, pages: ours, scene: "spawns", spawns: 100, targets: [ofWorkload(2, "each5k")] },
  timers10k: { ...unseen, count: 10_000, scene: "timers" },
  timers100k: { ...unseen, count: 100_000, scene: "timers", targets: tenfold("timers10k") },
  textScreen: { count: 1000, pages: { playfield: "textScreen.jsx" }, targets: [ofWorkload(0.25, "moving")] },
};
