import { createSignal, For, Show } from "solid-js";
import { Cache, Clip, Collider, ColorGrade, Group, Hud, Rect, Sprite } from "solid-playfield";
import { Box, Camera3D, Group3D, Light, Model, Plane, Scene3D, Sphere } from "solid-playfield/3d";
import { BoxGeometry, Mesh, MeshBasicMaterial } from "three";
import { beforeEach, describe, expect, it, vi } from "vitest";
import robot from "../../examples/art/robot.glb";
import { frames, mount, mouse, spy } from "../support/page.js";
import { BLACK, BLUE, difference, draw, GREEN, imageOf, pictureOf, RED, WHITE } from "../support/picture.js";

/** Ten pixels to the metre, seen from the front. */
const Flat = (props) => (
  <Scene3D name="scene" {...props}>
    <Camera3D z={20} orthographic viewHeight={10} />
    {props.children}
  </Scene3D>
);
const Card = (props) => <Box width={4} height={4} shading="unlit" {...props} />;
/** The sRGB byte of a share of full light. */
const encoded = (light) => 255 * (1.055 * light ** (1 / 2.4) - 0.055);

beforeEach(() => {
  const complaints = [spy(console, "warn"), spy(console, "error")];
  return () => expect(complaints.flatMap(({ mock }) => mock.calls)).toEqual([]);
});

describe("a picture", () => {
  it.each(["down", "up"])("has CSS colours where the camera says, upright with y %s", async (yAxis) => {
    const texture = imageOf([
      ["red", "lime"],
      ["blue", "white"],
    ]);
    const scene = () => (
      <Flat
        background="#204060"
        children={[<Card x={-2} y={3} height={2} fill="#c86432" />, <Card x={2} y={-2} texture={texture} />]}
      />
    );
    const { at } = await draw(scene, { yAxis, pixelArt: true });
    expect([at(9, 20), at(10, 10), at(49, 29), at(50, 30 - 1)]).toEqual([
      [32, 64, 96],
      [200, 100, 50],
      [200, 100, 50],
      [32, 64, 96],
    ]);
    expect([at(55, 55), at(85, 55), at(55, 85), at(85, 85)]).toEqual([RED, GREEN, BLUE, WHITE]);
  });

  it("takes its turn among 2D items, which are drawn as ever before and after it, frame after frame", async () => {
    const image = imageOf([["#0000ff80"]]);
    const { play, look } = await draw(
      () => [
        <Sprite src={image} x={50} y={10} width={100} height={20} />,
        <Rect x={50} y={50} width={100} height={20} fill="lime" />,
        <Flat children={[<Card fill="red" />, <Card x={4} width={2} fill="blue" opacity={0.5} />]} />,
        <Rect x={50} y={50} width={10} height={10} fill="white" />,
        <Sprite src={image} x={50} y={90} width={100} height={20} />,
      ],
      { background: "#ff0000" },
    );
    for (let frame = 0; frame < 2; frame++) {
      play.step();
      const { at } = await look();
      expect([at(5, 25), at(5, 50), at(35, 50), at(50, 50)]).toEqual([RED, GREEN, RED, WHITE]);
      const mixes = [
        [at(90, 50), [0, 127, 128]],
        [at(5, 5), [127, 0, 128]],
        [at(5, 95), [127, 0, 128]],
      ];
      for (const [seen, wanted] of mixes) expect(difference(seen, wanted)).toBeLessThan(2);
    }
  });

  it("obeys viewports, opacity and effects, and two scenes share a game", async () => {
    const half = (y) => ({ x: 0, y, width: 100, height: 50 });
    const { play, at, look } = await draw(() => [
      <Flat viewport={half(0)} opacity={0.5} children={[<Card fill="#f0f0f0" />, <ColorGrade brightness={2} />]} />,
      <Group>
        <ColorGrade saturation={0} />
        <Clip box={{ x: 0, y: 0, width: 50, height: 100 }} />
        <Cache />
        <Flat viewport={half(50)} children={<Card name="card" fill="lime" />} />
      </Group>,
    ]);
    expect(difference(at(50, 25), [128, 128, 128])).toBeLessThan(2);
    const [grey] = at(45, 75);
    expect([grey > 100, at(45, 75), at(55, 75), at(35, 75)]).toEqual([true, [grey, grey, grey], BLACK, BLACK]);
    play.get("card").x = -2;
    expect((await look()).at(35, 75)).toEqual([grey, grey, grey]);
  });

  it("is lit by the cosine law, and shadowed and fogged", async () => {
    const { play, at, look } = await draw(() => (
      <Scene3D name="scene" background="blue">
        <Camera3D y={20} rotationX={-90} orthographic viewHeight={10} />
        <Light name="sun" x={-Math.sqrt(3)} y={1} shadows />
        <Plane roughness={1} />
        <Box name="post" x={-3} y={1} />
      </Scene3D>
    ));
    // The sun is 30° up, so the post, whose top is 1.5 high, shades as far as x = -2.5 + 1.5 √3.
    expect(Math.abs(at(80, 20)[0] - encoded(0.5))).toBeLessThan(5);
    expect([at(48, 50), at(54, 50)[0] > 150]).toEqual([BLACK, true]);
    play.get("post").castShadow = false;
    expect((await look()).at(48, 50)[0]).toBeGreaterThan(150);
    play.get("scene").fog = { near: 5, far: 15 };
    expect((await look()).at(80, 20)).toEqual(BLUE);
  });

  it("is drawn between two steps", async () => {
    const { play, look } = await draw(() => (
      <Flat
        children={<Group3D x={-3} onUpdate={(group) => (group.x += 2)} children={<Card width={2} height={2} />} />}
      />
    ));
    play.frame(2.5 / 60);
    expect((await look()).ink).toEqual({ left: 40, right: 60, top: 40, bottom: 60 });
  });

  it("shows a mirrored item right side out, what a user adds, a ring around the focus, and outlines in debug mode", async () => {
    const scene = () => (
      <Flat
        children={[
          <Light z={1} />,
          <Sphere name="ball" radius={2} scaleX={-1} focusable children={<Collider />} />,
          <Group3D name="hook" x={4} />,
        ]}
      />
    );
    const { play, at, look } = await draw(scene, { debug: true });
    expect(at(55, 55)[2]).toBeGreaterThan(200);
    play.get("hook").native.add(new Mesh(new BoxGeometry(), new MeshBasicMaterial({ color: "red" })));
    play.press("Tab");
    play.step();
    const after = await look();
    expect([after.at(90, 50), at(25, 50), after.at(25, 50)]).toEqual([RED, BLACK, WHITE]);
    expect([...Array(100).keys()].some((x) => at(x, 35)[0] > at(x, 35)[2] + 60)).toBe(true);
  });
});

describe("instancing", () => {
  it("draws equal meshes in one call whatever their sizes and colours, as they come and go", async () => {
    const [count, setCount] = createSignal(100);
    const cell = (index) => (
      <Card
        x={(index % 10) - 4.5}
        y={4.5 - Math.floor(index / 10)}
        width={0.5 + index / 200}
        height={1}
        fill={index << 8}
      />
    );
    const { play, at, look } = await draw(() => (
      <Flat children={<For each={[...Array(count()).keys()]}>{cell}</For>} />
    ));
    expect([at(5, 15), at(95, 95), play.game.stats.drawCalls]).toEqual([[0, 10, 0], [0, 99, 0], 2]);
    setCount(50);
    const after = await look();
    expect([after.at(95, 45), after.at(95, 95)]).toEqual([[0, 49, 0], BLACK]);
  });

  it("draws a model at rest as it draws one of its own", async () => {
    const models = () =>
      [-2, 2].map((x) => <Model name={`${x}`} src={robot} x={x} y={-3} scale={3} rotation={30} tint="#ffc080" />);
    const { play, data, look } = await draw(() => <Flat children={models()} />);
    const instanced = play.game.stats.drawCalls;
    expect(play.getAll({}).map((item) => item.native)).toHaveLength(4);
    const own = await look();
    expect(play.game.stats.drawCalls).toBeGreaterThan(2 * instanced - 2);
    expect([own.area > 1000, data.filter((byte, index) => Math.abs(byte - own.data[index]) > 8).length < 20]).toEqual([
      true,
      true,
    ]);
  });
});

describe("the graphics card", () => {
  /** How many of each kind of object have been made and not deleted, from now on. */
  function census() {
    const kinds = ["Buffer", "Texture", "Framebuffer", "Renderbuffer", "VertexArray", "Program"];
    const spies = kinds.map((kind) =>
      ["create", "delete"].map((verb) => spy(WebGL2RenderingContext.prototype, verb + kind)),
    );
    return () =>
      Object.fromEntries(
        spies.map(([made, deleted], index) => [
          kinds[index],
          made.mock.results.filter(({ value }) => !deleted.mock.calls.flat().includes(value)).length,
        ]),
      );
  }
  const texture = imageOf([["red"]]);
  const Things = () => [
    <Card texture={texture} />,
    <Sphere opacity={0.5} x={4} />,
    <Model src={robot} x={-4} animation="walk" />,
  ];

  it("is left as it was by items that have gone, but for shaders; and by a scene that has gone", async () => {
    const [shown, setShown] = createSignal(0);
    const alive = census();
    const { play, look } = await draw(() => (
      <Show
        when={shown() > 0}
        children={<Flat children={[<Box z={-5} />, <Show when={shown() > 1} children={<Things />} />]} />}
      />
    ));
    const countsAt = async (level) => {
      setShown(level);
      await play.loaded();
      play.step();
      await play.loaded();
      await look();
      return alive();
    };
    const bare = await countsAt(1);
    const full = await countsAt(2);
    expect([full.Buffer > bare.Buffer + 10, full.Texture]).toEqual([true, bare.Texture + 1]);
    expect({ ...(await countsAt(1)), Program: 0 }).toEqual({ ...bare, Program: 0 });
    const without = await countsAt(0);
    await countsAt(2);
    expect(await countsAt(0)).toEqual(without);
  });

  it("can be lost and come back, on a page with a Hud and a real mouse", async () => {
    const onClick = vi.fn();
    const Scene = () => [
      <Flat children={[<Light shadows />, <Things />, <Card y={4} fill="lime" height={1} onClick={onClick} />]} />,
      <Rect x={10} y={10} width={20} height={20} fill="blue" />,
      <Hud children={<b>3 lives</b>} />,
    ];
    const { game, canvas, box } = await mount(Scene, { paused: true });
    const before = await pictureOf(game);
    expect([before.at(200, 150), before.at(10, 10), box.querySelector("b").textContent]).toEqual([
      RED,
      BLUE,
      "3 lives",
    ]);
    const gl = canvas.getContext("webgl2");
    const extension = gl.getExtension("WEBGL_lose_context");
    extension.loseContext();
    await vi.waitFor(() => expect(game.contextLost).toBe(true));
    await frames();
    extension.restoreContext();
    await vi.waitFor(() => expect(game.contextLost).toBe(false));
    const after = await pictureOf(game);
    expect(after.data.every((byte, index) => byte === before.data[index])).toBe(true);
    game.run();
    await mouse({ x: 200, y: 30 }, "Pressed", "Released");
    await vi.waitFor(() => expect(onClick).toHaveBeenCalledOnce());
    expect([gl.getError(), gl.isContextLost()].map(Number).filter((code) => code !== gl.CONTEXT_LOST_WEBGL)).toEqual([
      0, 0,
    ]);
  });

  it("is let go by a game that is unmounted, and another on the page draws on", async () => {
    const Scene = () => <Flat children={<Card texture={texture} />} />;
    const [first, second] = [await mount(Scene), await mount(Scene)];
    await pictureOf(first.game);
    const gl = first.canvas.getContext("webgl2");
    first.unmount();
    await frames();
    expect([gl.isContextLost(), (await pictureOf(second.game)).at(200, 150)]).toEqual([true, RED]);
  });
});

const hasCorpus = (await fetch("/corpus/expected.json")).ok;

it.skipIf(!hasCorpus).each([
  ["fox/Fox.glb", 0.05, "Run"],
  ["kenney-platformer/character.glb", 5, "walk"],
])("draws the real model %s in its colours, and moves it", async (path, scale, animation) => {
  const { play, data, look } = await draw(() => (
    <Flat children={<Model src={`/corpus/gltf/${path}`} y={-2} scale={scale} rotation={60} animation={animation} />} />
  ));
  const colorful = data.filter((red, at) => at % 4 === 0 && Math.abs(red - data[at + 2]) > 40);
  expect(colorful.length).toBeGreaterThan(100);
  play.advance(0.15);
  expect((await look()).data.filter((byte, at) => byte !== data[at]).length).toBeGreaterThan(300);
});
