import { useCollisions, useStream } from "solid-playfield";
import { Box, Scene3D, Sphere } from "solid-playfield/3d";
import { Body3D, Physics3D, usePhysics3D } from "solid-playfield/physics3d";
import { start } from "../support/start.js";

export const G = 9.81;
export const RATES = [30, 60, 120];
export const WEIGHTLESS = { gravity: { x: 0, y: 0, z: 0 } };

/** The element `Shape` with a body, whose props are `body`. */
export const bodied =
  (Shape, usual = {}) =>
  (props) => (
    <Shape {...usual} {...props}>
      <Body3D {...props.body} />
      {props.children}
    </Shape>
  );

/** A metre each way. */
export const Crate = bodied(Box, { name: "crate" });
export const Ball = bodied(Sphere, { name: "ball", radius: 0.5 });

/** Its top is at y = 0. */
export const Floor = (props) => (
  <Box name="floor" y={-0.5} width={400} height={1} depth={400} {...props}>
    <Body3D type="static" {...props.body} />
  </Box>
);

/** A world, with each named item's body and a log of its contacts. */
export async function simulate(Scene, world = {}, options = {}) {
  const log = [];
  const events = [];
  let physics;
  const Listener = () => {
    physics = usePhysics3D();
    const { begin$, end$ } = useCollisions();
    useStream(begin$, (event) => (log.push(`begin ${event.a.name} ${event.b.name}`), events.push(event)));
    useStream(end$, ({ a, b }) => log.push(`end ${a.name} ${b.name}`));
  };
  const play = await start(
    () => (
      <Scene3D>
        <Physics3D {...world}>
          <Listener />
          <Scene />
        </Physics3D>
      </Scene3D>
    ),
    { record: false, ...options },
  );
  /** What `read` gives after each step. */
  const trace = (seconds, read) =>
    Array.from({ length: Math.round(seconds * play.game.stepRate) }, () => (play.step(), read()));
  return { play, log, events, physics, trace, get: play.get, body: (name) => physics.bodyOf(play.get(name)) };
}

export const size = ({ x, y, z }) => Math.hypot(x, y, z);
export const radians = (angle) => (angle * Math.PI) / 180;

/** How far `value` is from `expected`, as a share of it. */
export const error = (value, expected) => Math.abs(value / expected - 1);

/** The mean time between the moments at which a series rises through 0. */
export function periodOf(series, stepRate = 60) {
  const rises = series.flatMap((value, i) =>
    series[i - 1] < 0 && value >= 0 ? i - value / (value - series[i - 1]) : [],
  );
  return (rises.at(-1) - rises[0]) / (rises.length - 1) / stepRate;
}
