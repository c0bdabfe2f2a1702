import fc from "fast-check";
import { createSignal, Show } from "solid-js";
import { Group, Rect, useFocus, useInput } from "solid-playfield";
import { Box, Camera3D, Cylinder, Group3D, Plane, Scene3D, Sphere } from "solid-playfield/3d";
import { Raycaster, Vector2, Vector3 } from "three";
import { describe, expect, it, vi } from "vitest";
import { near, start } from "../support/start.js";
import { placeOf, startInSpace } from "./support.js";

const CENTRE = { x: 400, y: 300 };
const distance = (a, b) => new Vector3().copy(a).distanceTo(b);

function clickAt(play, point) {
  play.click(point);
  play.step();
}

describe("projection", () => {
  it("puts a point where similar triangles do, with perspective and without", async () => {
    const play = await startInSpace(() => <Camera3D name="camera" z={10} fov={90} viewHeight={20} />);
    const scene = play.get("scene");
    expect(scene.worldToScreen({ x: 2, y: 1, z: 5 })).toEqual(near({ x: 400 + 300 * (2 / 5), y: 300 - 300 / 5, z: 5 }));
    Object.assign(play.get("camera"), { orthographic: true, zoom: 2 });
    expect(scene.worldToScreen({ x: 2, y: 1, z: 5 })).toEqual(near({ x: 400 + 2 * 60, y: 300 - 60, z: 5 }));
  });

  it("minds a viewport, the 2D items around it, and y up", async () => {
    const play = await start(
      () => (
        <Group
          x={100}
          scale={2}
          children={
            <Scene3D
              name="scene"
              viewport={{ x: 10, y: 20, width: 100, height: 50 }}
              children={<Camera3D z={1} fov={90} />}
            />
          }
        />
      ),
      { yAxis: "up" },
    );
    expect(play.get("scene").worldToScreen({ x: 2, y: 1 })).toMatchObject(near({ x: 100 + 2 * 110, y: 2 * 70 }));
  });

  it("takes a point of the screen to a level, and to a ray", async () => {
    const scene = (await startInSpace(() => <Camera3D x={3} y={8} z={5} lookAt={{ x: 0, y: 0, z: 0 }} />)).get("scene");
    const point = { x: 1, y: 2, z: -3 };
    expect(scene.screenToWorld(scene.worldToScreen(point), 2)).toEqual(near(point));
    expect(scene.screenToWorld(CENTRE)).toEqual(near({ x: 0, y: 0, z: 0 }));
    const { origin, direction } = scene.screenToRay(CENTRE);
    expect([distance(origin, { x: 3, y: 8, z: 5 }), new Vector3().copy(direction).length()]).toEqual([
      expect.closeTo(0.1),
      expect.closeTo(999.9),
    ]);
  });

  it("goes through the latest camera that is visible", async () => {
    const [second, setSecond] = createSignal(true);
    const play = await startInSpace(() => [
      <Camera3D z={5} />,
      <Show when={second()} children={<Camera3D name="far" z={50} />} />,
    ]);
    const ahead = () => play.get("scene").worldToScreen({}).z;
    expect(ahead()).toBe(50);
    play.get("far").visible = false;
    expect(ahead()).toBe(5);
    play.get("far").visible = true;
    setSecond(false);
    expect(ahead()).toBe(5);
  });
});

describe("picking", () => {
  it.each([false, true])(
    "finds the item and the point that three's ray caster does (orthographic: %s)",
    async (orthographic) => {
      const events = [];
      const play = await startInSpace(() => (
        <Group3D name="all" rotation={{ y: 20, z: 10 }} onPointerDown={(event) => events.push(event)}>
          <Camera3D name="camera" x={1} y={3} z={7} lookAt="all" orthographic={orthographic} viewHeight={6} />
          <Box name="slab" y={-1} width={7} depth={5} />
          <Group3D x={-1} scale={{ y: 2 }} children={<Box name="sheared" rotation={{ z: 30 }} />} />
          <Box name="front" x={0.5} z={2} rotation={{ x: 40, y: 50 }} />
        </Group3D>
      ));
      const items = ["slab", "sheared", "front"].map((name) => play.get(name));
      const meshes = items.map(({ native }) => (native.updateMatrixWorld(), native));
      const seen = new Set();
      const agrees = (x, y) => {
        const caster = new Raycaster();
        caster.setFromCamera(new Vector2(x / 400 - 1, 1 - y / 300), play.get("camera").native);
        const [hit] = caster.intersectObjects(meshes);
        clickAt(play, { x, y });
        const event = events.pop();
        seen.add(event?.target.name);
        expect(event?.target.name).toBe(hit && items[meshes.indexOf(hit.object)].name);
        if (hit) expect(event.world).toEqual(near(placeOf(hit.point), 4));
      };
      fc.assert(
        fc.property(
          fc.noBias(fc.integer({ min: 150, max: 650 })),
          fc.noBias(fc.integer({ min: 100, max: 500 })),
          agrees,
        ),
        { seed: 1, numRuns: 200 },
      );
      expect(seen.size).toBe(4);
    },
  );

  it("goes by round shapes, and passes through what is hidden, frozen or has opted out", async () => {
    const clicked = [];
    const note = ({ item }) => clicked.push(item.name);
    const play = await startInSpace(() => [
      <Camera3D z={10} orthographic viewHeight={6} />,
      <Box z={4} visible={false} onClick={note} />,
      <Box z={3} paused onClick={note} />,
      <Box z={2} hitArea="none" onClick={note} />,
      <Sphere name="ball" radius={1} onClick={note} />,
      <Cylinder name="disc" z={-2} radius={2} rotationX={90} onClick={note} />,
    ]);
    for (const offset of [0, 69, 72, 140, 143]) clickAt(play, { x: 400 + offset, y: 300 + offset });
    expect(clicked).toEqual(["ball", "ball", "disc", "disc"]);
  });

  it("lets 2D items in front take the pointer, and those behind a clear scene", async () => {
    const clicked = [];
    const note = ({ item }) => clicked.push(item.name);
    const play = await start(() => [
      <Rect name="behind" {...CENTRE} width={800} height={600} onClick={note} />,
      <Scene3D name="scene" children={<Box name="box" scale={2} onClick={note} />} />,
      <Rect name="over" {...CENTRE} width={10} height={10} onClick={note} />,
    ]);
    for (const x of [400, 420, 10]) clickAt(play, { x, y: 300 });
    play.get("scene").background = "navy";
    clickAt(play, { x: 10, y: 300 });
    expect(clicked).toEqual(["over", "box", "behind"]);
  });

  it("hears an item pass under a pointer that stands still, and gives the pointer's place in the world", async () => {
    const heard = [];
    let input;
    const play = await startInSpace(() => {
      input = useInput();
      return [
        <Camera3D y={10} rotationX={-90} />,
        <Plane y={-1} />,
        <Box
          x={-2}
          onUpdate={(box, dt) => (box.x += 2 * dt)}
          onPointerEnter={({ world }) => heard.push(world.y)}
          onPointerLeave={() => heard.push("left")}
        />,
      ];
    });
    play.pointerMove(CENTRE);
    play.advance(2);
    expect(heard).toEqual([expect.closeTo(0.5), "left"]);
    expect(input.pointer.world).toEqual(near({ x: 0, y: -1, z: 0 }));
  });

  it("moves the focus by where items are on the screen, and clicks by key", async () => {
    const onClick = vi.fn();
    let focus;
    const play = await startInSpace(() => {
      focus = useFocus();
      // Seen from behind, -x is to the right.
      return [
        <Camera3D z={-10} rotation={180} />,
        <Box name="middle" focusable autofocus />,
        <Box x={3} focusable />,
        <Group3D name="right" x={-3} focusable onClick={onClick} children={<Sphere />} />,
      ];
    });
    for (const key of ["ArrowRight", "Enter"]) {
      play.press(key);
      play.step();
    }
    expect(focus.current().name).toBe("right");
    expect(onClick.mock.calls[0][0].x).toBeGreaterThan(550);
  });
});

describe("following", () => {
  const chase = (props, options) =>
    startInSpace(
      () => [
        <Camera3D name="camera" follow="hero" {...props} />,
        <Group3D x={5} children={<Box name="hero" z={-2} />} />,
      ],
      options,
    );

  it("keeps its offset from the start, and its target in the middle", async () => {
    const play = await chase({ y: 3, z: 6 });
    expect(placeOf(play.get("camera"))).toEqual({ x: 5, y: 3, z: 4 });
    play.get("hero").y = 7;
    play.step();
    expect(placeOf(play.get("camera"))).toEqual({ x: 5, y: 10, z: 4 });
    expect(play.get("scene").worldToScreen(play.get("hero").toWorld())).toMatchObject(near(CENTRE));
  });

  it.each([30, 120])("closes the gap exponentially, at %i steps a second", async (stepRate) => {
    const play = await chase({ offset: { z: 4 }, smoothing: 0.5 }, { stepRate });
    play.get("hero").y = 10;
    play.advance(1);
    expect(play.get("camera").y).toBeCloseTo(10 * (1 - Math.exp(-2)), 6);
  });

  it("takes a change of its own place as one of its offset", async () => {
    const [y, setY] = createSignal(3);
    const play = await startInSpace(() => [
      <Box name="box" x={5} y={1} />,
      <Camera3D name="camera" follow="box" y={y()} z={6} />,
    ]);
    play.step();
    setY(9);
    play.step();
    expect(placeOf(play.get("camera"))).toEqual({ x: 5, y: 10, z: 6 });
  });

  it("looks at the point that a function gives", async () => {
    const play = await startInSpace(() => <Camera3D name="camera" z={5} lookAt={() => ({ x: 5, y: 0, z: 0 })} />);
    expect(play.get("camera").rotationY).toBeCloseTo(-45);
  });

  it("idles while its target is missing", async () => {
    const [shown, setShown] = createSignal(false);
    const play = await startInSpace(() => [
      <Camera3D name="camera" follow="hero" z={3} />,
      <Show when={shown()} children={<Box name="hero" x={9} />} />,
    ]);
    play.step();
    expect(placeOf(play.get("camera"))).toEqual({ x: 0, y: 0, z: 3 });
    setShown(true);
    play.step();
    expect(placeOf(play.get("camera"))).toEqual({ x: 9, y: 0, z: 3 });
  });
});

describe("orbiting", () => {
  function drag(play, from, dx, dy) {
    const to = { x: from.x + dx, y: from.y + dy };
    play.pointerDown(from);
    play.pointerMove(to);
    play.pointerUp(to);
    play.step();
    return placeOf(play.get("camera"));
  }

  it("turns by 180 degrees in a drag as long as the scene is high, within its limits", async () => {
    const play = await startInSpace(() => <Camera3D name="camera" z={10} orbit={{ maxPitch: 30 }} />);
    expect(drag(play, CENTRE, -300, 0)).toEqual(near({ x: 10, y: 0, z: 0 }));
    expect(drag(play, CENTRE, 0, 290)).toEqual(near({ x: 5 * Math.sqrt(3), y: 5, z: 0 }));
    expect(play.get("scene").worldToScreen({})).toMatchObject(near(CENTRE));
  });

  it("goes round what it follows, and comes nearer by the wheel", async () => {
    const play = await startInSpace(() => [
      <Camera3D name="camera" follow="hero" z={10} orbit={{ minDistance: 4 }} />,
      <Box name="hero" x={20} />,
    ]);
    play.get("camera").orbitBy(-90);
    play.step();
    expect(placeOf(play.get("camera"))).toEqual(near({ x: 10, y: 0, z: 0 }));
    play.wheel(CENTRE, -5000);
    play.step();
    expect(play.get("camera").x).toBeCloseTo(16);
  });

  it("leaves a drag to an item that wants it, to what lies over the scene, and stops when switched off", async () => {
    const [orbit, setOrbit] = createSignal(true);
    const play = await start(() => [
      <Scene3D children={[<Camera3D name="camera" z={10} orbit={orbit()} />, <Box onDrag={() => {}} />]} />,
      <Rect x={50} y={50} width={100} height={100} onClick={() => {}} />,
    ]);
    const rest = near({ x: 0, y: 0, z: 10 });
    expect(drag(play, CENTRE, 100, 0)).toEqual(rest);
    expect(drag(play, { x: 50, y: 50 }, 100, 0)).toEqual(rest);
    setOrbit(false);
    expect(drag(play, { x: 600, y: 50 }, 100, 0)).toEqual(rest);
  });
});
