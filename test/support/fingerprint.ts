import { math } from "solid-playfield";
import { Breakout } from "../../examples/breakout/Breakout.js";
import { playBreakout } from "./breakoutPlayer.js";
import { Pile } from "./pile.js";
import { start } from "./start.js";

/** Every bit of a whole game, of a pile of bodies and of `math`. Node and the browser compare it with the same file. */
export async function fingerprint() {
  const play = await start(Breakout, { seed: 5 });
  playBreakout(play, (x) => play.pointerMove({ x, y: 500 }));
  const pile = await start(Pile);
  pile.step(600);
  const sums = ["sin", "cos", "tan", "atan", "atan2", "exp", "log", "pow"].map((name) => {
    const results = Float64Array.from({ length: 5000 }, (_, i) => math[name](0.001 + i / 73, 1.7));
    return `${name} ${new Int32Array(results.buffer).reduce((hash, word) => (Math.imul(hash, 31) + word) | 0)}`;
  });
  return [`Breakout ${play.game.steps} ${play.checksum()}`, `Pile ${pile.checksum()}`, ...sums, ""].join("\n");
}
