import fc from "fast-check";
import { createEffect, createSignal, For, Show } from "solid-js";
import {
  Binding,
  Blur,
  follow,
  followPath,
  Group,
  InputGroup,
  keepInside,
  moveTo,
  Rect,
  shake,
  spin,
  Text,
  tween,
  watch,
  wrapAround,
} from "solid-playfield";
import {
  Box,
  Camera3D,
  Capsule,
  Cone,
  Group3D,
  HeightField,
  Hull,
  Light,
  Plane,
  Scene3D,
  Sphere,
} from "solid-playfield/3d";
import { Body } from "solid-playfield/physics2d";
import { Euler, MathUtils, Object3D, Quaternion, Vector3 } from "three";
import { describe, expect, it, vi } from "vitest";
import { near, refusal, start } from "../support/start.js";
import { placeOf, startInSpace } from "./support.js";

const vectors = (min, max) =>
  fc.record(Object.fromEntries(["x", "y", "z"].map((axis) => [axis, fc.integer({ min, max })])));
const eulerOf = ({ x, y, z }) => new Euler(...[x, y, z].map(MathUtils.degToRad));

describe("a pose", () => {
  it("places points through any nesting as three does, and takes them back", async () => {
    const play = await startInSpace(() => (
      <Group3D name="0">
        <Group3D name="1">
          <Box name="2" />
        </Group3D>
      </Group3D>
    ));
    const pose = fc.record({ place: vectors(-9, 9), rotation: vectors(-360, 360), scale: vectors(1, 3) });
    const agrees = (poses, point) => {
      let object = new Object3D();
      poses.forEach(({ place, rotation, scale }, depth) => {
        Object.assign(play.get(`${depth}`), place, { rotation, scale });
        object = object.add(new Object3D()).children[0];
        object.position.copy(place);
        object.rotation.copy(eulerOf(rotation));
        object.scale.copy(scale);
      });
      const box = play.get("2");
      expect(box.toWorld(point)).toEqual(near(placeOf(object.localToWorld(new Vector3().copy(point)))));
      expect(box.toLocal(box.toWorld(point))).toEqual(near(point));
      box.native.updateMatrixWorld();
      expect(box.native.matrixWorld.elements).toEqual(object.matrixWorld.elements.map((one) => expect.closeTo(one)));
    };
    fc.assert(fc.property(fc.array(pose, { minLength: 3, maxLength: 3 }), vectors(-5, 5), agrees), { seed: 1 });
  });

  it("reads any quaternion back as angles that give it again, and a heading all the way round", async () => {
    const box = (await startInSpace(() => <Box name="box" />)).get("box");
    const roundTrips = (angles) => {
      const wanted = new Quaternion().setFromEuler(eulerOf(angles));
      box.quaternion = wanted;
      expect(new Quaternion().setFromEuler(eulerOf(box.rotation)).angleTo(wanted)).toBeLessThan(1e-6);
    };
    fc.assert(fc.property(vectors(-180, 180), roundTrips), {
      seed: 1,
      examples: [[{ x: 20, y: 90, z: 30 }], [{ x: 20, y: -90, z: 30 }]],
    });
    box.quaternion = new Quaternion().setFromEuler(eulerOf({ x: 0, y: 150, z: 0 }));
    expect(box.rotation).toEqual(near({ x: 0, y: 150, z: 0 }));
  });

  it("is changed through a part of its rotation, by a number, and by turning to a point", async () => {
    const box = (await startInSpace(() => <Box name="box" x={1} rotation={{ x: 10 }} />)).get("box");
    box.rotation.z += 5;
    box.rotation += 30;
    expect(box.rotation).toEqual({ x: 10, y: 30, z: 5 });
    box.turnTo({ x: 4, y: 0, z: 4 });
    expect(box.toWorld({ z: 5 })).toEqual(near({ x: 4, y: 0, z: 4 }));
  });

  it("keeps what has moved when another prop changes", async () => {
    const [fill, setFill] = createSignal("red");
    const play = await startInSpace(() => (
      <Box name="box" {...{ z: 1, rotation: { y: 10 }, fill: fill() }} onUpdate={(box) => (box.z++, box.rotationY++)} />
    ));
    play.step(2);
    setFill("blue");
    expect(play.get("box")).toMatchObject({ z: 3, rotationY: 12, fill: "blue" });
  });

  it("has a rotation and a quaternion that `watch` tells of when it turns, and only then", async () => {
    const heard = [];
    const play = await startInSpace(() => {
      const watchAll = (box) => {
        const [rotation, quaternion] = [watch(() => box.rotation), watch(() => box.quaternion)];
        createEffect(() => heard.push(rotation().x));
        createEffect(() => heard.push(quaternion().w));
      };
      return <Box name="box" ref={watchAll} />;
    });
    const box = play.get("box");
    play.step(3);
    for (let turn = 0; turn < 6; turn++) box.rotation.x += 20;
    play.step(3);
    expect(heard).toEqual([0, 1, 120, expect.closeTo(0.5)]);
  });

  it("gives up a vector as `scale` or `rotation` for the number that follows it, also behind a spread", async () => {
    const [form, setForm] = createSignal({ x: 3 });
    const play = await startInSpace(() => [
      <Box scale={form()} rotation={form()} />,
      <Box {...(form() && { scale: form(), rotation: form() })} />,
    ]);
    const poses = () => play.get("scene").children.map((box) => [box.scale * box.scaleX, { ...box.rotation }]);
    setForm(2);
    expect(poses()).toEqual(Array(2).fill([2, { x: 0, y: 2, z: 0 }]));
    setForm({ x: 3 });
    setForm(undefined);
    expect(poses()).toEqual(Array(2).fill([1, { x: 0, y: 0, z: 0 }]));
  });

  it("is watched, and counts in the checksum with every field", async () => {
    let z;
    const play = await startInSpace(() => <Box name="box" ref={(box) => (z = watch(() => box.z))} />);
    const box = play.get("box");
    const checksums = [play.checksum()];
    for (const field of ["z", "rotationX", "rotationY", "rotationZ", "scaleZ", "depth", "roughness"]) {
      box[field] = 0.25;
      checksums.push(play.checksum());
    }
    play.step();
    expect([z(), new Set(checksums).size]).toEqual([0.25, checksums.length]);
  });
});

describe("behaviors", () => {
  const run = async (behavior, seconds, props = {}) => {
    const play = await startInSpace(() => [
      <Box name="box" {...props} behaviors={[behavior]} />,
      <Group3D x={3} rotation={90} children={<Sphere name="goal" x={-4} y={12} />} />,
    ]);
    play.advance(seconds);
    return play.get("box");
  };

  it("tween z, sizes, and the parts of rotation and scale", async () => {
    const box = await run(
      tween({ z: 4, depth: 3, rotation: { x: 90, z: (from) => from - 20 }, scale: { z: 5 } }, 1),
      0.5,
    );
    expect(box).toMatchObject(
      near({ z: 2, depth: 2, rotationX: 45, rotationY: 0, rotationZ: -10, scaleZ: 3, scaleX: 1 }),
    );
    expect((await run(tween({ rotation: 80, scale: 3 }, 1), 0.5)).toJSON()).toMatchObject({
      scale: 2,
      rotation: near({ y: 40 }),
    });
  });

  it("tween a light's colour and a scene's background by those names", async () => {
    const play = await startInSpace(() => <Light name="lamp" behaviors={[tween({ color: "red" }, 0.1)]} />);
    play.get("scene").run(tween({ background: "blue" }, 0.1));
    play.advance(0.2);
    expect([play.get("lamp").color, play.get("scene").background]).toEqual(["red", "blue"]);
  });

  it("spin about y", async () =>
    expect((await run(spin(90), 3, { rotationX: 10 })).rotation).toEqual(near({ x: 10, y: 270, z: 0 })));

  it("move at their speed in three dimensions, and face the way", async () => {
    const box = await run(moveTo({ x: 3, y: 12, z: 4 }, 13, { turn: true }), 0.5);
    expect(box).toMatchObject(near({ x: 1.5, y: 6, z: 2, rotationY: MathUtils.radToDeg(Math.atan2(3, 4)) }));
    expect(placeOf(await run(follow("goal", 13), 0.5))).toEqual(near({ x: 1.5, y: 6, z: 2 }));
    expect(
      placeOf(
        await run(
          followPath(
            [
              { x: 0, y: 0, z: 2 },
              { x: 2, y: 0 },
            ],
            2,
          ),
          1.5,
        ),
      ),
    ).toEqual(near({ x: 1, y: 0, z: 2 }));
  });

  it("keep to an area, and wrap around it", async () => {
    const area = { x: 0, y: 0, z: 0, width: 10, height: 10, depth: 10 };
    expect(placeOf(await run(keepInside(area), 0.1, { x: 20, y: 5, z: -3, depth: 4 }))).toEqual({ x: 9.5, y: 5, z: 2 });
    expect(placeOf(await run(wrapAround(area), 0.1, { x: 5, y: 5, z: 11 }))).toEqual({ x: 5, y: 5, z: 0 });
    expect((await refusal(() => run(keepInside(), 0.1))).message).toMatch(
      /area must be given for the 3D item <Box name="box">/,
    );
  });

  it("shake by a part of a metre, and leave no offset", async () => {
    const { x, y } = await run(shake(), 0.05);
    expect(Math.hypot(x, y)).toSatisfy((reach) => reach > 0 && reach < 0.22);
    expect(placeOf(await run(shake(), 1))).toEqual({ x: 0, y: 0, z: 0 });
  });

  it("run from the focused item's input group, and not beneath a paused group", async () => {
    const [paused, setPaused] = createSignal(false);
    const play = await start(() => [
      <InputGroup name="door" children={<Binding input="KeyO" run={tween({ z: 6 }, 1)} />} />,
      <Scene3D>
        <Group3D paused={paused()} children={<Box name="door" inputGroup="door" focusable autofocus />} />
      </Scene3D>,
    ]);
    play.press("KeyO");
    play.advance(0.5);
    setPaused(true);
    play.advance(5);
    expect(play.get("door").z).toBeCloseTo(3);
  });
});

describe("native", () => {
  it("is a mesh of the true size, there by the time of the ref, which follows the props and keeps a user's changes", async () => {
    const [width, setWidth] = createSignal(2);
    let mesh;
    const play = await startInSpace(() => (
      <Box name="box" x={3} width={width()} fill="#ff8000" ref={(box) => (mesh = box.native)} />
    ));
    expect([mesh.position.x, mesh.scale.x, mesh.material.color.getHexString()]).toEqual([3, 1, "ff8000"]);
    mesh.material.roughness = 0.1;
    setWidth(5);
    play.get("box").metalness = 1;
    expect(play.get("box").native).toBe(mesh);
    mesh.geometry.computeBoundingBox();
    expect([mesh.geometry.boundingBox.max.x, mesh.material.roughness, mesh.material.metalness]).toEqual([2.5, 0.1, 1]);
  });

  it("of a scene holds what would be drawn, in which translucent solids share a geometry", async () => {
    const items = () => [1, 2].flatMap((width) => [<Box width={width} />, <Box width={width} opacity={0.5} />]);
    const play = await start(() => <Scene3D name="scene" ref={(scene) => scene.native} children={items()} />);
    const meshes = play.get("scene").native.getObjectsByProperty("isMesh", true);
    expect(meshes.map(({ count, scale }) => [count, scale.x])).toEqual([
      [2, 1],
      [1, 1],
      [1, 2],
    ]);
    expect(new Set(meshes.map(({ geometry }) => geometry)).size).toBe(1);
  });

  it("is of the right kind for each item", async () => {
    const play = await startInSpace(() => [
      <Group3D />,
      <Light type="spot" />,
      <Camera3D fov={30} />,
      <Camera3D orthographic />,
    ]);
    const scene = play.get("scene");
    expect([scene, ...scene.children].map(({ native }) => native.type)).toEqual([
      "Scene",
      "Group",
      "SpotLight",
      "PerspectiveCamera",
      "OrthographicCamera",
    ]);
  });

  it("has the size of its item, whatever the shape", async () => {
    const corners = [0, 1, 2, 3].map((index) => ({ x: +(index === 1), y: 2 * +(index === 2), z: 3 * +(index === 3) }));
    const heights = [
      [0, 1, 0],
      [0, 0, -1],
    ];
    const play = await startInSpace(() => [
      <Sphere radius={2} />,
      <Capsule height={3} />,
      <Cone radius={1} height={4} />,
      <Plane width={6} />,
      <Hull points={corners} />,
      <HeightField heights={heights} cellSize={2} />,
    ]);
    const sizes = [
      [4, 4, 4],
      [1, 3, 1],
      [2, 4, 2],
      [6, 0, 6],
      [1, 2, 3],
      [4, 2, 2],
    ];
    play.get("scene").children.forEach(({ native: { geometry }, width, height, depth }, index) => {
      geometry.computeBoundingBox();
      expect([width, height, depth]).toEqual(sizes[index]);
      expect(geometry.boundingBox.getSize(new Vector3()).toArray()).toEqual(
        sizes[index].map((size) => expect.closeTo(size)),
      );
    });
  });

  it("is disposed of with its item, but for a texture that another still uses", async () => {
    const [names, setNames] = createSignal(["a", "b"]);
    const play = await startInSpace(() => (
      <For each={names()}>{(name) => <Box name={name} texture="examples/art/robot.png" />}</For>
    ));
    const { geometry, material } = play.get("a").native;
    expect(play.get("b").native.material.map).toBe(material.map);
    const disposed = [geometry, material, material.map].map((part) => vi.spyOn(part, "dispose"));
    setNames(["b"]);
    expect(disposed.map(({ mock }) => mock.calls.length)).toEqual([1, 1, 0]);
    setNames([]);
    expect(disposed.map(({ mock }) => mock.calls.length)).toEqual([1, 1, 1]);
  });
});

describe("mistakes", () => {
  it.each([
    [
      () => <Scene3D children={<Rect name="bar" />} />,
      /<Rect name="bar"> is a 2D item, and is inside the 3D <Scene3D>. Put it beside/,
    ],
    [
      () => <Scene3D children={<Box children={<Text text="hi" />} />} />,
      /<Text> is a 2D item, and is inside the 3D <Box>/,
    ],
    [() => <Scene3D children={<Box children={<Blur />} />} />, /<Blur> is for 2D items, and is inside the 3D <Box>/],
    [() => <Scene3D children={<Box children={<Body />} />} />, /<Body> is for 2D items.*solid-playfield\/physics3d/],
    [() => <Scene3D children={<Group />} />, /Use <Group3D>/],
    [() => <Scene3D children={<Scene3D />} />, /<Scene3D> is a 2D item/],
    [
      () => <Box name="crate" />,
      /<Box name="crate"> is a 3D item, and is inside the 2D <Game.*Put <Scene3D> around it/,
    ],
    [() => <Rect children={<Light />} />, /<Light> is a 3D item, and is inside the 2D <Rect>/],
  ])("in nesting are refused (%#)", async (scene, message) => {
    expect(await refusal(() => start(scene))).toMatchObject({
      code: "bad-child",
      message: expect.stringMatching(message),
    });
  });

  it("in nesting are reported when they mount later", async () => {
    const [shown, setShown] = createSignal(false);
    const onError = vi.fn();
    await startInSpace(() => <Show when={shown()} children={<Rect />} />, { onError });
    setShown(true);
    expect(onError.mock.calls).toMatchObject([[{ code: "bad-child" }]]);
  });

  it.each([
    [() => <Box z={NaN} />, /<Box> z must be a finite number/],
    [() => <Box depth={-1} />, /depth must be a number of 0 or more/],
    [() => <Box rotation={[0, 90, 0]} />, /rotation must be \{ x, y, z \}/],
    [() => <Box quaternion={{ x: 0, y: 0, z: 0, w: 0 }} />, /quaternion must be/],
    [() => <Box roughness={2} />, /roughness must be a number from 0 to 1/],
    [() => <Box shading="toon" />, /shading must be one of "smooth"/],
    [() => <Box emissive="gren" />, /emissive .*Did you mean "green"/],
    [() => <Hull points={[{ x: 0, y: 0, z: 0 }]} />, /points must be four or more/],
    [() => <HeightField heights={[[0, 0], [0]]} />, /heights\[1\] must be 2 numbers/],
    [() => <Light type="sun" />, /type must be one of "directional"/],
    [() => <Camera3D fov={180} />, /fov must be a number from/],
    [() => <Camera3D orbit={{ minDistance: 5, maxDistance: 2 }} />, /orbit.maxDistance must be a number from 5/],
    [() => <Camera3D lookAt={7} />, /lookAt must be an item/],
  ])("in a prop name it (%#)", async (Item, message) => {
    expect(await refusal(() => startInSpace(Item))).toMatchObject({
      code: "bad-prop",
      message: expect.stringMatching(message),
    });
  });

  it("in fog and in a texture's path are named", async () => {
    expect((await refusal(() => start(() => <Scene3D fog={{ near: 5, far: 5 }} />))).message).toMatch(
      /fog.far must be beyond fog.near/,
    );
    expect(await refusal(() => startInSpace(() => <Box texture="nowhere.png" />))).toMatchObject({
      code: "asset-missing",
      message: expect.stringContaining("nowhere.png"),
    });
  });
});
