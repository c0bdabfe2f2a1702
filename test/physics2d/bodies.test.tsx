import Matter from "matter-js";
import { createSignal, For, Show } from "solid-js";
import { Camera, Collider, Group, Polygon, Rect, Sprite } from "solid-playfield";
import { Body, Character, Physics2D } from "solid-playfield/physics2d";
import { createTilemap, Tilemap } from "solid-playfield/tilemap";
import { describe, expect, it, vi } from "vitest";
import robot from "../../examples/art/robot.png";
import { near, refusal, start } from "../support/start.js";
import { Ball, Box, error, Floor, G, simulate, WEIGHTLESS } from "./support.js";

const RIGHT = { x: 100, y: 0 };

describe("forces", () => {
  it("add up, act for one step, and turn a body when off its centre", async () => {
    const { play, body } = await simulate(() => <Box name="box" x={7} body={{ mass: 2 }} />, WEIGHTLESS);
    const box = body("box");
    box.applyForce({ x: 50, y: 0 });
    box.applyForce({ x: 0, y: 800 }, { x: 10, y: 0 });
    box.applyTorque(600);
    play.step(3);
    expect(box.velocity).toEqual(near({ x: 50 / 120, y: 800 / 120 }));
    expect((box.angularVelocity * Math.PI) / 180).toBeCloseTo((3 * 800 + 600) / 60 / ((2 * 800) / 12));
  });

  it("as impulses act at once, even from a ref", async () => {
    const kick = (made) => made.applyImpulse({ x: 0, y: 0.32 }, { x: 10, y: 0 });
    const { body } = await simulate(() => <Box name="box" body={{ ref: kick }} />, WEIGHTLESS);
    expect(body("box").velocity).toEqual(near({ x: 0, y: 2 }));
    expect(body("box").velocityAt({ x: 10, y: 0 })).toEqual(near({ x: 0, y: 2 + 3 }));
  });

  it("are damped by 1 / (1 + dt × damping), and by default not at all", async () => {
    const { play, body } = await simulate(
      () => [
        <Box name="a" body={{ velocity: RIGHT, angularVelocity: 90, damping: 2, angularDamping: 6 }} />,
        <Box name="b" y={99} body={{ velocity: RIGHT, angularVelocity: 90 }} />,
      ],
      WEIGHTLESS,
    );
    play.step(30);
    expect([body("a").velocity.x, body("a").angularVelocity]).toEqual([
      expect.closeTo(100 / (1 + 2 / 60) ** 30),
      expect.closeTo(90 / 1.1 ** 30),
    ]);
    expect(play.get("b")).toMatchObject(near({ x: 50, rotation: 45 }));
  });

  it("follow gravityScale, unitsPerMeter and the y axis", async () => {
    const { play } = await simulate(
      () => <Box name="box" body={{ gravityScale: 2 }} />,
      { unitsPerMeter: 1 },
      { yAxis: "up" },
    );
    play.advance(1);
    expect(play.get("box").y).toBeCloseTo(-9.81);
  });
});

describe("a body and its item", () => {
  it("moves with its item and keeps its velocity, which can be changed in place", async () => {
    const { play, get, body } = await simulate(() => <Box name="box" body={{ velocity: RIGHT }} />, WEIGHTLESS);
    const before = body("box").velocity;
    Object.assign(get("box"), { x: 500, rotation: 400 });
    play.advance(1);
    expect(get("box")).toMatchObject(near({ x: 600, rotation: 400 }));
    body("box").velocity = { x: 0, y: 5 };
    body("box").velocity.y = body("box").velocity.y * 2;
    play.advance(1);
    expect([get("box").y, before]).toEqual([expect.closeTo(10), RIGHT]);
  });

  it("is not reset by another prop, and its children ride along", async () => {
    const [fill, setFill] = createSignal("red");
    const { play, get } = await simulate(
      () => (
        <Box
          name="box"
          x={100}
          fill={fill()}
          body={{ velocity: RIGHT, angularVelocity: 90 }}
          children={<Group name="hat" x={10} />}
        />
      ),
      WEIGHTLESS,
    );
    play.advance(0.5);
    setFill("blue");
    play.advance(0.5);
    expect(get("hat").toWorld()).toEqual(near({ x: 200, y: 10 }));
  });

  it.each([
    { x: 50, rotation: 30, scale: 2 },
    { scaleX: -1, rotation: 10 },
  ])("falls straight down and rests, beneath a parent with %j", async (pose) => {
    const { play, get } = await simulate(() => [
      <Floor y={320} />,
      <Camera zoom={3}>
        <Group {...pose} children={<Ball name="ball" x={20} body={{ angularVelocity: 90 }} />} />
      </Camera>,
    ]);
    const { x } = get("ball").toWorld();
    play.advance(3);
    expect(get("ball").toWorld()).toEqual(near({ x, y: 300 - 10 * (pose.scale ?? 1) }, 1));
    expect(get("ball").rotation).toBeCloseTo(270 * (pose.scaleX ?? 1));
  });

  it("keeps to its own course beneath another body", async () => {
    const { play, get } = await simulate(
      () => (
        <Box
          body={{ velocity: RIGHT, angularVelocity: 50 }}
          children={<Box name="child" body={{ velocity: { x: 0, y: 30 } }} />}
        />
      ),
      WEIGHTLESS,
    );
    play.advance(2);
    expect([get("child").toWorld(), get("child").toWorld({ x: 1, y: 0 })]).toEqual([
      near({ x: 0, y: 60 }),
      near({ x: 1, y: 60 }),
    ]);
  });

  it("takes its shape from all its colliders, concave ones too, and turns about their centre", async () => {
    const CUP = [
      [-30, -30],
      [-20, -30],
      [-20, 20],
      [20, 20],
      [20, -30],
      [30, -30],
      [30, 30],
      [-30, 30],
    ].map(([x, y]) => ({ x, y }));
    const { play, get } = await simulate(() => [
      <Floor />,
      <Polygon y={-30} points={CUP} children={<Body />} />,
      <Ball name="ball" y={-100} />,
      <Group name="dumbbell" x={200} y={-50}>
        {[<Body />, <Collider shape={{ radius: 5, x: -20 }} />, <Collider shape={{ radius: 5, x: 60 }} />]}
      </Group>,
    ]);
    play.advance(2);
    expect([get("ball").y, get("dumbbell").y, get("dumbbell").x]).toEqual(
      [-20, -5, 200].map((value) => expect.closeTo(value, 1)),
    );
  });

  it("waits for its picture before it falls, and first moves in the step after it mounts", async () => {
    const [shown, setShown] = createSignal(false);
    const { play, get } = await simulate(() => [
      <Floor onUpdate={() => setShown(true)} />,
      <Show when={shown()}>
        {[<Sprite name="robot" src={robot} y={-9} children={<Body />} />, <Box name="box" x={50} y={-50} />]}
      </Show>,
    ]);
    play.step();
    expect(get("box").y).toBe(-50);
    play.advance(1);
    await play.loaded();
    play.advance(1);
    expect(get("robot").y).toBeCloseTo(-8, 1);
  });

  it("is a matter-js body too, which that library's functions can read and drive", async () => {
    const { play, get, body } = await simulate(
      () => <Box name="box" x={5} body={{ mass: 2, velocity: { x: 60, y: 0 } }} />,
      WEIGHTLESS,
    );
    const { native } = body("box");
    play.advance(1);
    expect([native.position, Matter.Body.getVelocity(native), native.mass]).toEqual([
      near({ x: 65, y: 0 }),
      near({ x: 1, y: 0 }),
      2,
    ]);
    expect([74, 76].map((x) => Matter.Query.point([native], { x, y: 0 }).length)).toEqual([1, 0]);
    Matter.Body.setPosition(native, { x: 0, y: 0 });
    Matter.Body.setVelocity(native, { x: 0, y: 2 });
    play.advance(1);
    expect(get("box")).toMatchObject(near({ x: 0, y: 120 }));
    Matter.Body.applyForce(native, native.position, { x: 0.0012, y: 0 });
    play.step(2);
    expect([body("box").velocity.x, body("box").native]).toEqual([expect.closeTo(10), native]);
  });

  it("gives matter-js a ball that is round, and its mass, before the first step", async () => {
    const { body } = await simulate(() => <Ball name="ball" body={{ mass: 4 }} />);
    const { native } = body("ball");
    // The box's nearest corner is √2 times that far from the centre of a ball of radius 10.
    const hitsAt = (corner) =>
      !!Matter.Collision.collides(native, Matter.Bodies.rectangle(corner + 5, corner + 5, 10, 10));
    expect([hitsAt(6.5), hitsAt(7.5)]).toEqual([true, false]);
    expect([native.inverseMass, native.density * native.area]).toEqual([0.25, expect.closeTo(4)]);
  });
});

describe("a kinematic body", () => {
  const onPlatform = (props) =>
    simulate(() => [
      <Box name="platform" width={200} y={10} {...props} body={{ type: "kinematic", friction: 1, ...props.body }} />,
      <Box name="box" y={-10} body={{ friction: 1 }} />,
    ]);

  it.each([
    ["its velocity", { body: { velocity: { x: 30, y: -20 } } }],
    ["its item", { onUpdate: (item, dt) => ((item.x += 30 * dt), (item.y -= 20 * dt)) }],
  ])("carries what is on it, moved by %s", async (_, props) => {
    const { play, get, body } = await onPlatform(props);
    play.advance(3);
    expect(get("platform")).toMatchObject(near({ x: 90, y: -50 }));
    expect([get("box").x, get("box").y]).toEqual([
      expect.closeTo(90 - 30 ** 2 / (2 * G), -0.3),
      expect.closeTo(-70, 1),
    ]);
    expect(body("platform").velocity).toEqual(near({ x: 30, y: -20 }));
  });

  it("wakes and leaves behind what is on it, when teleported", async () => {
    const { play, get, body } = await onPlatform({});
    play.advance(1);
    expect(body("box").sleeping).toBe(true);
    get("platform").teleport(50, 10);
    play.step(5);
    expect(get("box").x).toBeCloseTo(0);
    get("platform").teleport(500, 10);
    play.advance(1);
    expect(error(get("box").y + 10, G / 2)).toBeLessThan(0.01);
  });
});

describe("a sleeping body that touches the floor", () => {
  async function asleep(Scene) {
    const world = await simulate(Scene);
    world.play.advance(1);
    expect([world.body("box").sleeping, world.log]).toEqual([true, ["begin floor box"]]);
    return world;
  }

  it.each([
    ["box", { sensor: true }, 1],
    ["floor", { sensor: true }, 1],
    ["floor", { type: "dynamic" }, 1],
    ["box", { gravityScale: -1 }, -1],
    ["box", { velocity: { x: 0, y: -2000 } }, -1],
    ["floor", { oneWay: { x: 0, y: 1 } }, 1],
  ])("moves when the %s gets %j", async (name, change, way) => {
    const [props, setProps] = createSignal({});
    const { play, get } = await asleep(() => [
      <Floor body={name === "floor" ? props() : {}} />,
      <Box name="box" y={-10} body={name === "box" ? props() : {}} />,
    ]);
    setProps(change);
    play.advance(1);
    expect(way * get("box").y).toBeGreaterThan(200);
  });

  it("falls when the floor unmounts, shrinks, or stops meeting it", async () => {
    for (const change of ["shown", "width", "mask"]) {
      const [changed, setChanged] = createSignal();
      const { play, get, log } = await asleep(() => [
        <Show when={changed() !== "shown"}>
          <Rect name="floor" x={50} y={20} width={changed() === "width" ? 10 : 200} height={40}>
            {[<Body type="static" />, <Collider mask={changed() === "mask" ? [] : undefined} />]}
          </Rect>
        </Show>,
        <Box name="box" y={-10} />,
      ]);
      setChanged(change);
      play.advance(1);
      expect([get("box").y > 200, log]).toEqual([true, ["begin floor box", "end floor box"]]);
    }
  });

  it("keeps its one contact through changes of type, mass, size and friction, and then slides as the last say", async () => {
    const { play, get, body, log } = await asleep(() => [
      <Floor body={{ friction: 0.5 }} />,
      <Box name="box" y={-10} />,
    ]);
    for (const change of [
      { type: "kinematic" },
      { type: "dynamic" },
      { mass: 50 },
      { fixedRotation: true },
      { friction: 0.5 },
    ]) {
      Object.assign(body("box"), change);
      play.step(2);
    }
    get("box").width = 30;
    body("box").velocity = RIGHT;
    play.advance(1);
    expect([log, error(get("box").x, 100 ** 2 / G) < 0.03]).toEqual([["begin floor box"], true]);
    body("box").type = "static";
    play.step();
    Object.assign(body("box"), { type: "dynamic", velocity: { x: 0, y: -G } });
    play.advance(1);
    expect(get("box").y).toBeCloseTo(-10 - G / 2, 0);
  });

  it("wakes with its whole pile when struck, and when gravity changes", async () => {
    const { play, body, physics } = await simulate(() => [
      <Floor />,
      [0, 1, 2].map((i) => <Box name={`${i}`} y={-10 - 20 * i} />),
      <Ball name="shot" x={-300} y={-10} body={{ velocity: RIGHT }} />,
    ]);
    const sleepers = (seconds) => (play.advance(seconds), ["0", "1", "2"].filter((name) => body(name).sleeping).length);
    expect([sleepers(1), sleepers(1.9)]).toEqual([3, 0]);
    physics.gravity = { x: 0, y: -50 };
    expect(sleepers(1)).toBe(0);
  });
});

describe("contacts", () => {
  it("reach handlers and streams with a normal, a point and the impulse", async () => {
    const onBegin = vi.fn();
    const { play, events, get } = await simulate(
      () => [
        <Floor />,
        <Ball
          name="ball"
          x={7}
          y={-53}
          onCollisionBegin={onBegin}
          body={{ mass: 2, restitution: 0.5, velocity: { x: 0, y: 300 } }}
        />,
      ],
      WEIGHTLESS,
    );
    play.advance(0.5);
    const hit = { point: near({ x: 7, y: 0 }), impulse: expect.closeTo(2 * 300 * 1.5) };
    expect(events).toMatchObject([{ a: get("floor"), normal: near({ x: 0, y: -1 }), ...hit }]);
    expect(onBegin.mock.calls).toMatchObject([[{ other: get("floor"), normal: near({ x: 0, y: 1 }), ...hit }]]);
  });

  it("begin with the blow, from whatever height", async () => {
    const heights = Array.from({ length: 30 }, (_, i) => 50 + 0.37 * i);
    const { play, events, log } = await simulate(() => [
      <Floor />,
      heights.map((height, i) => <Box x={30 * i} y={-10 - height} body={{ mass: 1 }} />),
    ]);
    play.advance(3);
    expect(log).toHaveLength(30);
    for (const { b, impulse } of events)
      expect(error(impulse, Math.sqrt(2 * G * heights[Math.round(b.x / 30)]))).toBeLessThan(0.06);
  });

  it.each([
    ["a sensor body", () => <Body type="static" sensor />],
    ["a plain collider", () => <Collider />],
  ])("with %s: one begin, none while asleep in it, one end on removal, and no push", async (_, Sensor) => {
    const [shown, setShown] = createSignal(true);
    const { play, log, body, get } = await simulate(() => [
      <Floor name="ground" />,
      <Rect name="zone" y={-25} width={50} height={40} children={<Sensor />} />,
      <Show when={shown()} children={<Ball name="ball" x={20} y={-99} />} />,
    ]);
    play.advance(5);
    expect([body("ball").sleeping, get("ball").x]).toEqual([true, 20]);
    setShown(false);
    play.advance(1);
    expect(log.filter((line) => line.includes("zone"))).toEqual(["begin zone ball", "end zone ball"]);
  });

  it.each([["a"], ["b"], ["a", "b"]].map((names) => [names]))("let a handler remove %j", async (gone) => {
    const [names, setNames] = createSignal(["a", "b", "c"]);
    const remove = () => setNames((all) => all.filter((name) => !gone.includes(name)));
    const { play, log, get } = await simulate(
      () => (
        <For each={names()}>
          {(name, i) => (
            <Box
              name={name}
              x={[0, 30, 900][i()]}
              y={0}
              onCollisionBegin={remove}
              body={{ velocity: name === "b" ? { x: 0, y: 0 } : RIGHT }}
            />
          )}
        </For>
      ),
      WEIGHTLESS,
    );
    play.advance(1);
    expect([log, get("c").x > 0]).toEqual([["begin a b", "end a b"], true]);
  });

  it("go by layers, and by onCollide's answer", async () => {
    const ghost = ({ other }) => (other.name === "floor" ? "ignore" : undefined);
    const { play, get, log } = await simulate(() => [
      <Floor />,
      <Floor name="cellar" y={120} />,
      <Ball name="masked" y={-20} children={<Collider mask="other" />} />,
      <Ball name="ghost" x={50} y={-900} children={<Collider onCollide={ghost} />} />,
    ]);
    play.advance(3);
    expect([get("masked").y > 999, get("ghost").y, log]).toEqual([true, expect.closeTo(90, 1), ["begin cellar ghost"]]);
  });

  it("with a one-way platform hold from above only", async () => {
    const { play, get, log } = await simulate(() => [
      <Floor height={10} y={5} body={{ oneWay: true }} />,
      <Box name="high" y={60} body={{ velocity: { x: 0, y: -400 } }} />,
      <Box name="low" x={50} y={60} body={{ velocity: { x: 0, y: -250 } }} />,
    ]);
    play.advance(3);
    expect([get("high").y, get("low").y > 999, log]).toEqual([expect.closeTo(-10, 1), true, ["begin floor high"]]);
  });
});

it("freezes beneath a pause, and carries on as if there had been none", async () => {
  const [paused, setPaused] = createSignal(false);
  const { play, get } = await simulate(() => [
    <Group paused={paused()} children={<Ball name="held" />} />,
    <Ball name="free" x={50} />,
  ]);
  play.advance(0.5);
  setPaused(true);
  play.advance(10);
  setPaused(false);
  play.advance(0.5);
  expect([get("held").y, get("free").y]).toEqual([expect.closeTo(G / 2), expect.closeTo((G * 121) / 2)]);
});

it("stays on its floor through a frame that comes five minutes late", async () => {
  const { play, get } = await simulate(() => [<Floor />, <Box name="box" y={-10} />]);
  play.frame(300);
  expect([play.game.steps, get("box").y]).toEqual([5, expect.closeTo(-10, 1)]);
});

describe("a map's solid layers", () => {
  const map = (layers) => createTilemap({ sheet: robot, tileWidth: 16, layers, legend: { "#": 0 } });

  it("are static bodies, with the friction of what is on them, and follow edits", async () => {
    const src = map([{ name: "Ground", rows: ["", "#".repeat(200)] }]);
    const { play, get, body, log } = await simulate(() => [
      <Tilemap name="map" src={src} solid />,
      <Box name="box" x={40} y={6} width={12} body={{ friction: 0.1, velocity: { x: 400, y: 0 } }} />,
    ]);
    play.advance(10);
    expect(error(get("box").x - 40, 400 ** 2 / (0.2 * G))).toBeLessThan(0.01);
    const cell = get("map").worldToCell({ x: get("box").x, y: 20 });
    get("map").setTile("Ground", { x: 0, y: 1 }, null);
    play.advance(1);
    expect([body("box").sleeping, log.length]).toEqual([true, 1]);
    for (const x of [-1, 0, 1]) get("map").setTile("Ground", { x: cell.x + x, y: 1 }, null);
    play.advance(1);
    expect([get("box").y > 200, log.length]).toEqual([true, 2]);
  });

  it("can be one-way or bouncy, and let go when no longer solid", async () => {
    const src = map([
      { name: "Planks", rows: ["####"] },
      { name: "Rubber", rows: ["", "", "", "", "", "####"] },
    ]);
    const [solid, setSolid] = createSignal(true);
    const surfaces = { Planks: { oneWay: true }, Rubber: { restitution: 1 } };
    const { play, get } = await simulate(() => [
      <Tilemap src={src} solid={solid()} surfaces={surfaces} />,
      <Ball name="ball" x={30} y={50} body={{ velocity: { x: 0, y: 300 } }} />,
    ]);
    play.advance(3);
    expect(get("ball").y).toBeCloseTo(-10, 1);
    setSolid(false);
    play.advance(1);
    expect(get("ball").y).toBeGreaterThan(200);
  });
});

describe("a mistake", () => {
  const BOW = [
    [0, 0],
    [20, 20],
    [20, 0],
    [0, 30],
  ].map(([x, y]) => ({ x, y }));

  it.each([
    [/<Body> of <Rect name="lost"> is outside <Physics2D>/, () => <Box name="lost" />],
    [/<Character> of <Rect name="lost"> is outside/, () => <Rect name="lost" children={<Character />} />],
    [
      /<Body> of <Rect name="box"> mass must be a number above 0/,
      () => <Physics2D children={<Box name="box" body={{ mass: 0 }} />} />,
    ],
    [
      /<Body> of <Polygon name="bow"> points .* cross itself/,
      () => <Physics2D children={<Polygon name="bow" points={BOW} children={<Body />} />} />,
    ],
    [
      /name="flat"> points .* encloses an area/,
      () => <Physics2D children={<Polygon name="flat" points={BOW.slice(0, 2)} children={<Body />} />} />,
    ],
    [/name="box"> has more than one/, () => <Physics2D children={<Box name="box" children={<Body />} />} />],
    [/gravity must be/, () => <Physics2D gravity={9.81} />],
  ])("at mount gives %s", async (message, Scene) =>
    expect((await refusal(() => start(Scene))).message).toMatch(message),
  );

  it("later names the item, and the world steps on unharmed", async () => {
    const { play, get, body } = await simulate(() => [
      <Floor />,
      <Polygon name="wedge" y={-30} points={[BOW[0], BOW[2], BOW[3]]} children={<Body />} />,
      <Ball name="ball" x={99} y={-50} />,
    ]);
    const wedge = body("wedge");
    for (const mistake of [
      () => wedge.applyForce({ x: NaN, y: 0 }),
      () => wedge.applyImpulse(RIGHT, { x: Infinity, y: 0 }),
      () => wedge.applyTorque(),
      () => (wedge.mass = -1),
    ]) {
      expect((await refusal(mistake)).message).toContain('<Polygon name="wedge">');
    }
    get("wedge").points = BOW;
    await refusal(() => play.step());
    play.game.run();
    play.advance(2);
    expect([Math.abs(get("wedge").y) < 40, get("ball").y]).toEqual([true, expect.closeTo(-10, 1)]);
  });

  it("of scale leaves every number finite", async () => {
    const { play, get, body } = await simulate(() => [
      <Floor />,
      <Box name="box" y={-10} body={{ mass: 1e-9 }} />,
      <Box name="lid" y={-30} body={{ mass: 1e15 }} />,
    ]);
    body("box").applyForce({ x: 1e308, y: -1e308 }, { x: 1e308, y: 1e308 });
    body("box").applyImpulse({ x: 1e308, y: 1e308 }, { x: 5, y: 1e300 });
    play.advance(1);
    expect(
      ["box", "lid"].flatMap((name) => [get(name).x, get(name).y, get(name).rotation]).every(Number.isFinite),
    ).toBe(true);
  });
});
