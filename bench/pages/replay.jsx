import { For } from "solid-js";
import { Sprite } from "solid-playfield";
import { renderGame, replay } from "solid-playfield/testing";
import dot from "../../examples/art/sheets/crate.png";
import { Breakout } from "../../examples/breakout/Breakout.tsx";

const ROUNDS = 8;

function Swarm(props) {
  const bounce = (speed) => (sprite, dt) => {
    sprite.x += speed * dt;
    sprite.y -= speed * dt;
    if (Math.abs(sprite.x) > 800) speed = -speed;
  };
  const speeds = Array.from({ length: props.count }, (_, index) => 20 + (index % 200));
  return <For each={speeds}>{(speed) => <Sprite src={dot} onUpdate={bounce(speed)} />}</For>;
}

/** A player who chases the lowest ball. Gives what they did before each step. */
async function rehearse(steps, mouse) {
  const play = await renderGame(Breakout, { record: true });
  const moves = [];
  let held;
  while (moves.length < steps && !play.game.find("banner")) {
    const move = [];
    const [lowest] = play.getAll({ tag: "ball" }).sort((a, b) => b.y - a.y);
    if (mouse)
      move.push(lowest ? ["pointerMove", { x: lowest.x + (moves.length % 37) - 18, y: 500 }] : ["press", "Space"]);
    // Nobody changes keys on every step.
    else if (moves.length % 12 === 0) {
      const gap = lowest ? lowest.x - play.get("paddle").x : 0;
      const wanted = !lowest ? "Space" : Math.abs(gap) < 60 ? undefined : gap < 0 ? "ArrowLeft" : "ArrowRight";
      if (wanted !== held && held) move.push(["keyUp", held]);
      if (wanted !== held && wanted) move.push(["keyDown", wanted]);
      held = wanted;
    }
    for (const [action, input] of move) play[action](input);
    moves.push(move);
    play.step();
  }
  const recording = play.game.recording();
  play.dispose();
  return { moves, recording };
}

/** The best of a few rounds, since what is looked for is a difference of a few hundredths. */
async function fastest(round) {
  const times = [];
  while (times.length < ROUNDS) times.push(await round());
  return Math.min(...times);
}

async function timeReplay(recording) {
  const start = window.benchClock.realNow();
  const { steps, divergedAt, play } = await replay(Breakout, recording);
  const took = window.benchClock.realNow() - start;
  play.dispose();
  if (divergedAt || steps !== recording.steps) throw new Error("The replay diverged.");
  return took / steps;
}

async function timePlay(scene, moves, record) {
  const play = await renderGame(scene, { record });
  const start = window.benchClock.realNow();
  for (const move of moves) {
    for (const [action, input] of move) play[action](input);
    play.step();
  }
  const took = window.benchClock.realNow() - start;
  play.dispose();
  return (60 * took) / moves.length;
}

window.prepare = async ({ framework, replays, sprites, mouse }) => {
  // With no graphics, a game runs as it does in Node.
  delete window.WebGL2RenderingContext;
  const { moves, recording } = sprites ? { moves: Array(900).fill([]) } : await rehearse(6000, mouse);
  const scene = sprites ? () => <Swarm count={sprites} /> : Breakout;
  const time = await fastest(() =>
    replays ? timeReplay(recording) : timePlay(scene, moves, framework === "playfield"),
  );
  return () => (window.benchClock.frame = () => time);
};
