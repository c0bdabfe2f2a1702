import { Circle, Rect, useCollisions, useStream } from "solid-playfield";
import { Body, Physics2D, usePhysics } from "solid-playfield/physics2d";
import { start } from "../support/start.js";

/** The default gravity, in pixels per second². */
export const G = 9.81 * 50;

export const Box = (props) => (
  <Rect width={20} height={20} {...props}>
    <Body {...props.body} />
    {props.children}
  </Rect>
);

export const Ball = (props) => (
  <Circle radius={10} {...props}>
    <Body {...props.body} />
    {props.children}
  </Circle>
);

/** Its top is at y = 0. */
export const Floor = (props) => (
  <Rect name="floor" y={20} width={20_000} height={40} {...props}>
    <Body type="static" {...props.body} />
  </Rect>
);

/** A world, with each named item's body and a log of its contacts. */
export async function simulate(Scene, world = {}, options = {}) {
  const log = [];
  const events = [];
  let physics, collisions;
  const Listener = () => {
    physics = usePhysics();
    collisions = useCollisions();
    useStream(collisions.begin$, (event) => (log.push(`begin ${event.a.name} ${event.b.name}`), events.push(event)));
    useStream(collisions.end$, ({ a, b }) => log.push(`end ${a.name} ${b.name}`));
  };
  const play = await start(
    () => (
      <Physics2D {...world}>
        <Listener />
        <Scene />
      </Physics2D>
    ),
    options,
  );
  /** What `read` gives after each step. */
  const trace = (seconds, read) =>
    Array.from({ length: Math.round(seconds * play.game.stepRate) }, () => (play.step(), read()));
  return {
    play,
    log,
    events,
    physics,
    collisions,
    trace,
    get: play.get,
    body: (name) => physics.bodyOf(play.get(name)),
  };
}

export const WEIGHTLESS = { gravity: { x: 0, y: 0 } };

/** How far `value` is from `expected`, as a share of it. */
export const error = (value, expected) => Math.abs(value / expected - 1);

/** The mean time between the moments at which a series rises through 0. */
export function periodOf(series, stepRate = 60) {
  const rises = series.flatMap((value, i) =>
    series[i - 1] < 0 && value >= 0 ? i - value / (value - series[i - 1]) : [],
  );
  return (rises.at(-1) - rises[0]) / (rises.length - 1) / stepRate;
}
