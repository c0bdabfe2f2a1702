// Random mounts and changes, made between steps and from every kind of callback, against what must always hold.
import { createSignal, For, Show } from "solid-js";
import { createStore } from "solid-js/store";
import { Circle, Collider, every, Group, Polygon, Rect, useUpdate } from "solid-playfield";
import {
  Body,
  Character,
  DistanceJoint,
  HingeJoint,
  SliderJoint,
  SpringJoint,
  WeldJoint,
  WheelJoint,
} from "solid-playfield/physics2d";
import { createTilemap, Tilemap } from "solid-playfield/tilemap";
import { expect, it } from "vitest";
import robot from "../../examples/art/robot.png";
import { Floor, simulate } from "./support.js";

const COUNT = 14;
const JOINTS = [HingeJoint, WeldJoint, SliderJoint, WheelJoint, DistanceJoint, SpringJoint];
const ELL = [0, 0, 30, 0, 30, 10, 10, 10, 10, 30, 0, 30].flatMap((x, i, all) => (i % 2 ? [] : { x, y: all[i + 1] }));
const SHAPES = [
  (props) => <Rect width={24} height={24} {...props} />,
  (props) => <Circle radius={12} {...props} />,
  (props) => <Rect width={70} height={3} {...props} />,
  (props) => <Polygon points={ELL} {...props} />,
];

async function churn(seed) {
  let state = seed;
  const random = () => (state = (Math.imul(state, 1664525) + 1013904223) >>> 0) / 2 ** 32;
  const pick = (...options) => options[Math.floor(random() * options.length)];
  const spread = (most) => (2 * random() - 1) * most;
  const names = Array.from({ length: COUNT }, (_, i) => `thing${i}`);
  const [things, setThings] = createStore(names.map(() => ({ shown: true, part: "body", body: {}, collider: "none" })));
  const [joints, setJoints] = createSignal([]);
  const handles = [];
  const items = [];
  let isOver = false;

  function change() {
    if (isOver) return;
    const i = Math.floor(random() * COUNT);
    const [item, handle] = [items[i], handles[i]];
    const set = (...path) => setThings(i, ...path);
    pick(
      () => set("shown", random() < 0.8),
      () => set("paused", random() < 0.2),
      () => set("part", pick("body", "body", "body", "character", "none")),
      () => set("collider", pick("none", "plain", "busy", "ghost")),
      () => set("body", "type", pick("dynamic", "dynamic", "static", "kinematic")),
      () => set("body", pick("sensor", "oneWay", "fixedRotation"), random() < 0.3),
      () => set("body", pick("friction", "restitution", "damping"), random()),
      () => set("body", "mass", pick(undefined, 0.1, 10)),
      () => item.teleport(spread(80), spread(50) - 50),
      () => (item[pick("x", "y", "rotation")] += spread(20)),
      () => (item[pick("scale", "scaleX")] = pick(1, 1, -1, 0.5, 2, 0)),
      () => handle && (handle.velocity = { x: spread(pick(100, 2000)), y: spread(300) }),
      () => handle?.applyImpulse?.({ x: spread(9), y: spread(9) }, item.toWorld({ x: 5, y: 5 })),
      () => (handle?.move?.({ x: spread(200) }), handle?.jump?.(200)),
      () => setJoints((all) => [...all.slice(-2), [pick(...JOINTS), names[i], names[(i + 1) % COUNT]]]),
    )();
  }
  const sometimes = () => void (random() < 0.1 && change());

  const Thing = ({ i, Shape }) => (
    <Shape
      name={names[i]}
      ref={(item) => (items[i] = item)}
      x={spread(80)}
      y={spread(50) - 60}
      onCollisionBegin={sometimes}
      onCollisionEnd={sometimes}
    >
      <Show when={things[i].part === "body"}>
        <Body {...things[i].body} ref={(body) => (handles[i] = body)} />
      </Show>
      <Show when={things[i].part === "character"}>
        <Character ref={(hero) => (handles[i] = hero)} onLand={sometimes} />
      </Show>
      <Show when={things[i].collider !== "none"}>
        <Collider onCollide={{ busy: sometimes, ghost: () => "ignore" }[things[i].collider]} />
      </Show>
    </Shape>
  );
  const src = createTilemap({ sheet: robot, tileWidth: 16, rows: ["#...#", "#####"], legend: { "#": 0 } });
  const scene = await simulate(
    () => {
      useUpdate(sometimes);
      every(0.1, change);
      return [
        <Floor body={{ friction: 0.5 }} />,
        <Tilemap name="map" src={src} solid y={-32} />,
        <For each={names}>
          {(_, i) => (
            <Group paused={things[i()].paused}>
              <Show when={things[i()].shown}>
                <Thing i={i()} Shape={SHAPES[i() % SHAPES.length]} />
              </Show>
            </Group>
          )}
        </For>,
        <For each={joints()}>{([Joint, a, b]) => <Joint a={a} b={b} />}</For>,
      ];
    },
    {},
    { stepRate: [30, 60, 144][seed % 3] },
  );
  const { play, collisions } = scene;
  const open = new Set();
  const faults = [];
  collisions.begin$.subscribe(({ a, b, normal, depth, impulse = 0 }) => {
    if (open.has(`${a.id} ${b.id}`)) faults.push(`second begin of ${a.name} and ${b.name}`);
    if (!(Math.abs(Math.hypot(normal.x, normal.y) - 1) < 1e-6 && depth >= 0 && impulse >= 0))
      faults.push("bad contact");
    open.add(`${a.id} ${b.id}`);
  });
  collisions.end$.subscribe(({ a, b }) => open.delete(`${a.id} ${b.id}`) || faults.push("end without a begin"));
  for (let step = 0; step < 200; step++) {
    change();
    play.step();
    for (const { name, x, y, rotation } of items)
      if (!Number.isFinite(x + y + rotation)) faults.push(`${name} is lost`);
  }
  const poses = items.map(({ x, y, rotation }) => [x, y, rotation]);
  isOver = true;
  setThings({}, "shown", false);
  play.step(2);
  const held = ON_SOURCE && heldBy(scene.physics.world);
  return { faults, open: open.size, held, poses, log: scene.log };
}

/** The build shortens the names of the world's own fields. */
const ON_SOURCE = !process.env.TEST_BUILD;

function heldBy({ bodies, walkers, pairs }) {
  return { bodies: bodies.size, walkers: walkers.size, contacts: pairs.contacts.length };
}

it.each(Array.from({ length: 12 }, (_, seed) => seed))("stays sound and repeatable with seed %i", async (seed) => {
  const run = await churn(seed);
  expect(run.faults.slice(0, 3)).toEqual([]);
  expect(run.open).toBe(0);
  // Only the floor stays.
  if (ON_SOURCE) expect(run.held).toEqual({ bodies: 1, walkers: 0, contacts: 0 });
  expect(run.log.length).toBeGreaterThan(20);
  if (seed < 3) expect(await churn(seed)).toEqual(run);
});
