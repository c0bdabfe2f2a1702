import { createSignal, For, Show } from "solid-js";
import { Collider, Rect } from "solid-playfield";
import { Box, Capsule, Cone, Cylinder, Group3D, HeightField, Hull, Plane, Scene3D } from "solid-playfield/3d";
import { Body3D, Physics3D } from "solid-playfield/physics3d";
import { describe, expect, it } from "vitest";
import { near, refusal, start } from "../support/start.js";
import { Ball, bodied, Crate, Floor, G, radians, simulate, size, WEIGHTLESS } from "./support.js";

const CORNERS = [0, 1, 2, 3, 4, 5, 6, 7].map((i) => ({ x: i & 1, y: (i >> 1) & 1, z: i >> 2 }));
const Shaped = (props) => (
  <Group3D name="shaped" {...props}>
    <Collider shape={props.shape} />
    <Body3D {...props.body} />
  </Group3D>
);

describe("mass", () => {
  const { PI } = Math;
  it.each([
    ["box", { width: 1, height: 2, depth: 3 }, 6, { x: 13 / 12, y: 10 / 12, z: 5 / 12 }, {}],
    ["sphere", { radius: 2 }, (32 * PI) / 3, { x: 1.6, y: 1.6, z: 1.6 }, {}],
    ["cylinder", { radius: 1, height: 3 }, 3 * PI, { x: 1, y: 0.5, z: 1 }, {}],
    ["capsule", { radius: 1, height: 4, capsule: true }, (10 * PI) / 3, { x: 1.21, y: 0.46 }, {}],
    ["hull", { points: CORNERS }, 1, { x: 1 / 6, y: 1 / 6, z: 1 / 6 }, { x: 0.5, y: 0.5, z: 0.5 }],
    ["turned box", { width: 1, height: 2, depth: 3, rotation: { y: 90 } }, 6, { x: 5 / 12, z: 13 / 12 }, {}],
    [
      "compound",
      [
        { width: 1, height: 1, depth: 1 },
        { width: 3, height: 1, depth: 1, x: 2 },
      ],
      4,
      { x: 1 / 6, y: 17 / 12 },
      { x: 1.5 },
    ],
  ])("of a %s is by its volume", async (_, shape, volume, gyration, centre) => {
    const body = (await simulate(() => <Shaped shape={shape} body={{ density: 2 }} />)).body("shaped");
    expect(body.mass).toBeCloseTo(2 * volume, 9);
    for (const [axis, value] of Object.entries(gyration)) expect(body.inertia[axis] / body.mass).toBeCloseTo(value, 9);
    expect(body.centerOfMass).toEqual(near({ x: 0, y: 0, z: 0, ...centre }));
  });

  it("follows the scale, which stretches the shape", async () => {
    const { play, get, body } = await simulate(() => [<Floor />, <Ball y={1} />]);
    get("ball").scale = { x: 4, y: 1.5, z: 4 };
    play.advance(1);
    expect(body("ball").mass).toBeCloseTo(4 * PI, 9);
    expect(get("ball").y).toBeCloseTo(0.75, 2);
  });

  it("lies along a slanted rod, which turns easily about itself", async () => {
    const shape = { radius: 0.1, height: 2, rotation: { z: -45 } };
    const body = (await simulate(() => <Shaped shape={shape} body={{ mass: 1 }} />)).body("shaped");
    body.applyAngularImpulse({ x: 0.005, y: 0.005 });
    expect(body.angularVelocity).toEqual(near({ x: 180 / PI, y: 180 / PI, z: 0 }));
  });
});

describe("forces", () => {
  it("add up, act for one step, and turn about the centre of mass", async () => {
    const { play, body } = await simulate(() => <Crate x={10} body={{ mass: 6 }} />, WEIGHTLESS);
    body("crate").applyForce({ y: 180 });
    body("crate").applyForce({ y: 180 }, { x: 10.5, y: 0, z: 0 });
    body("crate").applyTorque({ z: -30 });
    play.step(3);
    expect(body("crate").velocity).toEqual(near({ x: 0, y: 1, z: 0 }));
    expect(radians(body("crate").angularVelocity.z)).toBeCloseTo(1, 9);
  });

  it("an impulse acts at once, even from the ref", async () => {
    const body = { mass: 6, ref: (made) => made.applyImpulse({ z: 6 }, { x: 0.5 }) };
    const crate = (await simulate(() => <Crate body={body} />)).body("crate");
    expect(crate.velocityAt({ x: 0.5 })).toEqual(near({ x: 0, y: 0, z: 2.5 }));
  });

  it("one given as a body mounts during a step acts in the next, and none adds up over a pause", async () => {
    const [shown, setShown] = createSignal(false);
    const props = { mass: 1, ref: (made) => made.applyForce({ x: 60 }) };
    const { play, body, physics } = await simulate(
      () => (
        <Group3D onUpdate={() => setShown(true)} children={<Show when={shown()} children={<Crate body={props} />} />} />
      ),
      WEIGHTLESS,
    );
    play.step(2);
    physics.paused = true;
    body("crate").applyForce({ x: 60 });
    physics.paused = false;
    play.step();
    expect(body("crate").velocity.x).toBeCloseTo(1, 9);
  });

  it("damping, gravityScale and fixedRotation do as they say", async () => {
    const props = {
      damping: 2,
      angularDamping: 1,
      gravityScale: 0,
      fixedRotation: true,
      angularVelocity: { y: 90 },
      velocity: { x: 1 },
    };
    const { play, body } = await simulate(() => <Crate body={props} />);
    body("crate").applyAngularImpulse({ x: 5 });
    play.step(30);
    expect(body("crate").velocity).toEqual(near({ x: (1 + 2 / 60) ** -30, y: 0, z: 0 }, 12));
    expect(body("crate").angularVelocity).toEqual(near({ x: 0, y: 90 * (1 + 1 / 60) ** -30, z: 0 }, 9));
  });

  it("a velocity can be assigned whole or in part, and a spin turns the item in degrees", async () => {
    const { play, get, body } = await simulate(() => <Crate />, WEIGHTLESS);
    body("crate").velocity = { x: 1, y: 0, z: 0 };
    body("crate").velocity.z = 2;
    body("crate").angularVelocity.y = 7230;
    play.advance(1);
    expect(get("crate")).toMatchObject(near({ x: 1, z: 2, rotationY: 30 }, 4));
  });
});

describe("every shape comes to rest", () => {
  const SHAPES = [
    ["box", Box, {}, 0.5],
    ["standing cylinder", Cylinder, { radius: 0.5, height: 0.4 }, 0.2],
    ["lying cylinder", Cylinder, { radius: 0.2, height: 2, rotation: { z: 80 } }, 0.2],
    ["capsule", Capsule, { radius: 0.2, height: 2, rotation: { z: 70 } }, 0.2],
    ["hull", Hull, { points: CORNERS }, 0],
    ["cone", Cone, { radius: 0.5, height: 0.6 }, 0.3],
  ];
  const fixed = { type: "static", friction: 0.6 };
  const GROUNDS = {
    box: [Box, { y: -0.5, width: 9, depth: 9, height: 1 }],
    plane: [Plane, {}],
    cylinder: [Cylinder, { y: -0.5, radius: 5, height: 1 }],
    hull: [Hull, { points: CORNERS, x: -4, y: -8, z: -4, scale: 8 }],
    "height field": [HeightField, { heights: Array(7).fill(Array(7).fill(0)), cellSize: 1.1 }],
  };
  it.each(Object.keys(GROUNDS))("on a %s", async (name) => {
    const [Ground, ground] = GROUNDS[name];
    for (const [shape, Element, props, height] of SHAPES) {
      const [Fixed, Falling] = [bodied(Ground, ground), bodied(Element, { rotation: { x: 10, z: 5 }, ...props })];
      const { play, get, body, log } = await simulate(() => [
        <Fixed name="ground" body={fixed} />,
        <Falling name="it" x={0.1} y={1} body={{ friction: 0.6, angularDamping: 2 }} />,
      ]);
      play.advance(3);
      expect([shape, get("it").y, body("it").sleeping, log.at(-1)]).toEqual([
        shape,
        expect.closeTo(height, 2),
        true,
        "begin ground it",
      ]);
    }
  });

  it("in the bottom of a bowl, even if it starts under the ground", async () => {
    const heights = Array.from({ length: 11 }, (_, z) =>
      Array.from({ length: 11 }, (_, x) => ((x - 5) ** 2 + (z - 5) ** 2) / 10),
    );
    const { play, get } = await simulate(() => [
      <HeightField heights={heights} cellSize={1} children={<Body3D type="static" />} />,
      <Ball x={3.3} y={0.5} z={-1.2} body={{ damping: 1.5 }} />,
    ]);
    play.advance(8);
    expect(get("ball")).toMatchObject(near({ x: 0, y: 0.5, z: 0 }, 1));
  });
});

describe("a kinematic body", () => {
  const platform =
    (onUpdate, body = {}) =>
    () => [
      <Floor width={6} depth={6} onUpdate={onUpdate} body={{ type: "kinematic", friction: 1, ...body }} />,
      <Crate x={2} y={0.5} body={{ friction: 1 }} />,
    ];

  it("gets the velocity of its item's moves, and carries what is on it", async () => {
    const { play, get, body } = await simulate(platform((item, dt) => ((item.z += dt), (item.y += 0.5 * dt))));
    play.advance(2);
    expect(body("floor").velocity).toEqual(near({ x: 0, y: 0.5, z: 1 }));
    expect(get("crate")).toMatchObject(near({ y: 1.5, z: 1.97 }, 1));
  });

  it.each([
    ["its item", (item, dt) => (item.rotationY += 30 * dt), {}],
    ["its spin", undefined, { angularVelocity: { y: 30 } }],
  ])("turned by %s is a turntable", async (_, onUpdate, props) => {
    const { play, get, body } = await simulate(platform(onUpdate, props));
    play.advance(3);
    expect([get("floor").rotationY, body("floor").angularVelocity.y]).toEqual([
      expect.closeTo(90, 6),
      expect.closeTo(30, 6),
    ]);
    expect(get("crate").z).toBeCloseTo(-2, 1);
  });

  it("gets none from a teleport, and wakes what it leaves", async () => {
    const { play, get, body } = await simulate(platform());
    play.advance(1);
    get("floor").teleport(20, -0.5, 0);
    play.advance(0.5);
    expect(size(body("floor").velocity)).toBe(0);
    expect(get("crate")).toMatchObject(near({ x: 2, y: 0.5 - G / 8 }, 1));
  });
});

describe("changes", () => {
  it("of type, mass and gravity take effect, and other props leave it be", async () => {
    const [state, set] = createSignal({ type: "static", fill: "red" });
    const { play, get, body, physics } = await simulate(() => (
      <Crate y={1} fill={state().fill} body={{ type: state().type }} />
    ));
    play.advance(1);
    set({ type: "dynamic", fill: "red" });
    play.advance(0.5);
    set({ type: "dynamic", fill: "blue" });
    body("crate").mass = 5;
    play.advance(0.5);
    expect(get("crate").y).toBeCloseTo(1 - G / 2, 9);
    physics.gravity = { x: 2 };
    body("crate").applyImpulse({ y: 5 * G });
    play.advance(1);
    expect(body("crate").velocity).toEqual(near({ x: 2, y: 0, z: 0 }));
  });

  it("wake a sleeping stack when its floor goes", async () => {
    const [shown, setShown] = createSignal(true);
    const { play, get, body } = await simulate(() => [
      <Show when={shown()} children={<Floor />} />,
      <For each={[0, 1, 2]}>{(i) => <Crate name={`${i}`} y={0.5 + i} />}</For>,
    ]);
    play.advance(1);
    expect(body("2").sleeping).toBe(true);
    setShown(false);
    play.advance(1);
    expect(get("2").y).toBeCloseTo(2.5 - G / 2, 1);
  });

  it("stop beneath a paused group, where a body is a wall, and then go on", async () => {
    const [paused, setPaused] = createSignal(false);
    const { play, get, body } = await simulate(() => [
      <Group3D paused={paused()} children={<Crate />} />,
      <Ball y={2} />,
    ]);
    play.advance(0.5);
    setPaused(true);
    body("crate").applyForce({ x: 1000 });
    play.advance(2);
    expect([get("crate").y, get("ball").y]).toEqual([expect.closeTo(-G / 8, 9), expect.closeTo(1 - G / 8, 2)]);
    setPaused(false);
    play.advance(0.5);
    expect(get("crate")).toMatchObject(near({ x: 0, y: -G / 2 }, 2));
  });
});

describe("in the tree", () => {
  it.each([
    { x: 3, y: 2, rotation: { x: 30, z: 70 }, scale: 2 },
    { scaleX: -1, rotation: { x: 40 } },
  ])("a body beneath %j falls and turns in the world, and takes its child along", async (group) => {
    const { play, get } = await simulate(() => (
      <Group3D {...group}>
        <Crate x={1} body={{ angularVelocity: { y: 90 } }} children={<Group3D name="child" z={1} />} />
      </Group3D>
    ));
    const [from, child] = [get("crate").toWorld(), get("child").toWorld()];
    play.advance(1);
    expect(get("crate").toWorld()).toEqual(near({ ...from, y: from.y - G / 2 }));
    expect(get("child").toWorld()).toEqual(
      near({ x: from.x + child.z - from.z, y: child.y - G / 2, z: from.z - child.x + from.x }, 5),
    );
  });

  it("<Physics3D> can stand around scenes, whose bodies never meet", async () => {
    const play = await start(() => (
      <Physics3D>
        <Scene3D children={[<Floor />, <Ball y={2} />]} />
        <Scene3D children={<Crate y={2} />} />
      </Physics3D>
    ));
    play.advance(1);
    expect([play.get("ball").y, play.get("crate").y]).toEqual([expect.closeTo(0.5, 2), expect.closeTo(2 - G / 2, 6)]);
  });

  it("a body's state is in snapshots and checksums", async () => {
    const { play, body } = await simulate(() => <Crate />);
    const before = play.checksum();
    body("crate").angularVelocity = { z: 1e-9 };
    expect(play.checksum()).not.toBe(before);
    expect(JSON.stringify(play.snapshot())).toMatch(/"gravity":{"x":0,"y":-9.81,"z":0}.*"kind":"Body3D".*"mass":1,/);
  });

  it.each([
    [
      () => <Scene3D children={<Crate />} />,
      "outside-physics",
      /<Body3D> of <Box name="crate"> is outside <Physics3D>/,
    ],
    [() => <Physics3D children={<Rect children={<Body3D />} />} />, "bad-child", /not a 3D item/],
  ])("a misplaced body is refused", async (scene, code, message) => {
    expect(await refusal(() => start(scene))).toMatchObject({ code, message: expect.stringMatching(message) });
  });

  it.each([
    [() => <Crate body={{ mass: 0 }} />, /<Body3D> of <Box name="crate"> mass must be a number above 0/],
    [() => <Crate body={{ velocity: { x: NaN } }} />, /velocity must be { x, y, z }/],
    [() => <Crate children={<Body3D />} />, /more than one <Body3D>/],
    [() => <Plane children={<Body3D />} />, /Set type="static"/],
  ])("a bad body is refused", async (scene, message) => {
    expect((await refusal(() => simulate(scene))).message).toMatch(message);
  });
});

it("takes a number for the whole of a world's `scale` prop, as any 3D item does", async () => {
  const [flat, setFlat] = createSignal(true);
  const { physics } = await simulate(() => <Crate />, {
    get scale() {
      return flat() ? { y: 0.5 } : 1;
    },
  });
  setFlat(false);
  expect(physics.scale * physics.scaleY).toBe(1);
});
