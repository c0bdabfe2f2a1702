import { join } from "node:path";
import fc from "fast-check";
import { createSignal, Show } from "solid-js";
import { animate, Collider, PlayfieldError, Preload } from "solid-playfield";
import { Camera3D, Group3D, loadModel, Model, Sphere } from "solid-playfield/3d";
import { Box3, Vector3 } from "three";
import { describe, expect, it, vi } from "vitest";
import { CORPUS, expected, hasCorpus } from "../support/corpus.js";
import { folderOf, png } from "../support/files.js";
import { near, refusal } from "../support/start.js";
import { BUFFER, glbOf, triangle } from "./gltfFiles.js";
import { placeOf, startInSpace } from "./support.js";

const ROBOT = "examples/art/robot.glb";
const fileOf = (content, name = "ship.gltf") => folderOf({ [name]: content })(name);
const sailOf = (model) => model.native.getObjectByName("sail").position.x;

describe.skipIf(!hasCorpus)("real files", () => {
  it.each(Object.entries(expected.gltf))(
    "%s has the animations, images and triangles that it should",
    async (path, facts) => {
      const model = (await startInSpace(() => <Model name="model" src={join(CORPUS, path)} />)).get("model");
      const { animations, images, bounds } = model.model;
      expect(animations).toEqual(
        facts.animations.map(({ name, seconds }) => ({ name, duration: expect.closeTo(seconds, 2) })),
      );
      expect(images.map(({ width, height }) => [width, height])).toEqual(facts.images.map(({ size }) => size));
      const geometries = new Set(model.native.getObjectsByProperty("isMesh", true).map(({ geometry }) => geometry));
      const corners = [...geometries].reduce(
        (sum, { index, attributes }) => sum + (index ?? attributes.position).count,
        0,
      );
      expect(corners / 3).toBe(facts.triangles);
      model.native.updateMatrixWorld();
      const { min, max } = new Box3().setFromObject(model.native);
      expect(bounds).toEqual({ min: near(placeOf(min), 3), max: near(placeOf(max), 3) });
    },
  );

  it("steps, ramps and eases as the file's samplers say", async () => {
    const path = join(CORPUS, "gltf/interpolation-test/InterpolationTest.gltf");
    const play = await startInSpace(() =>
      ["Step", "Linear", "CubicSpline"].map((kind) => <Model src={path} animation={`${kind} Scale`} />),
    );
    play.step(6);
    const least = ({ native }) => Math.min(...native.getObjectsByProperty("isMesh", true).map(({ scale }) => scale.x));
    // A fifth of the way from 1 to 0; with flat tangents, the spline is 3t² - 2t³.
    expect(play.get("scene").children.map(least)).toEqual([1, 0.8, 1 - 0.104].map((scale) => expect.closeTo(scale, 3)));
  });
});

describe("a file", () => {
  it.each([
    ["with its buffer inside", { "ship.gltf": triangle() }],
    ["as a GLB, under any name", { "ship.bin": glbOf(triangle(null)) }],
    [
      "with a byte order mark and CRLF",
      { "SHIP.GLTF": `\ufeff${JSON.stringify(triangle(), null, 1).replaceAll("\n", "\r\n")}` },
    ],
    [
      "with escapes, backslashes and another case in its paths",
      { "ship.gltf": triangle("my%20data.bin", "Art\\Sail.PNG"), "my data.bin": BUFFER, "art/sail.png": png(2, 2) },
    ],
  ])("loads %s, under <Preload> too", async (_, files) => {
    const src = folderOf(files)(Object.keys(files)[0]);
    expect(await loadModel(src)).toMatchObject({
      animations: [{ name: "slide", duration: 2 }],
      bounds: { min: { x: 0, y: 1, z: 0 }, max: { x: 2, y: 4, z: 1 } },
    });
    const play = await startInSpace(() => <Preload assets={[src]} children={<Model name="ship" src={src} />} />);
    expect(play.get("ship")).toMatchObject({ loaded: true, width: 2, height: 3, depth: 1 });
    expect(sailOf(play.get("ship"))).toBe(0);
  });

  const edited = (edit) => {
    const document = triangle();
    edit(document);
    return document;
  };

  it.each([
    ["asset-corrupt", /it is empty/, ""],
    ["asset-corrupt", /not JSON/, "solid ship"],
    ["asset-corrupt", /not a glTF model/, { frames: [] }],
    ["asset-corrupt", /cut short, at 200 of its/, glbOf(triangle(null)).subarray(0, 200)],
    ["asset-corrupt", /it is glTF "1.0". Export it as glTF 2.0/, edited((ship) => (ship.asset.version = "1.0"))],
    [
      "asset-corrupt",
      /compressed with KHR_draco_mesh_compression. Export it without/,
      edited((ship) => (ship.extensionsRequired = ["KHR_draco_mesh_compression"])),
    ],
    ["asset-corrupt", /nodes\[\d\] is beneath itself/, edited((ship) => (ship.nodes[1].children = [0]))],
    ["asset-corrupt", /nodes\[1\] refers to meshes\[4\]/, edited((ship) => (ship.nodes[1].mesh = 4))],
    ["asset-corrupt", /accessors\[0\] lies outside/, edited((ship) => (ship.accessors[0].count = 99))],
    ["asset-corrupt", /animations\[0\] has not one value for each/, edited((ship) => (ship.accessors[2].count = 1))],
    ["asset-corrupt", /buffers\[0\] has 92 of its 500 bytes/, edited((ship) => (ship.buffers[0].byteLength = 500))],
    ["asset-corrupt", /images\[0\] of .*is not an image/, triangle(undefined, "data:image/png;base64,AAAA")],
    [
      "asset-too-large",
      /limit is 100000000/,
      edited((ship) => ship.accessors.push({ componentType: 5126, type: "VEC3", count: 1e9 })),
    ],
    ["asset-corrupt", /it needs glTF "2.1"/, edited((ship) => (ship.asset = { version: "2.1", minVersion: "2.1" }))],
    [
      "asset-corrupt",
      /needs the extension "KHR_materials_variants"/,
      edited((ship) => (ship.extensionsRequired = ["KHR_materials_variants"])),
    ],
    [
      "asset-corrupt",
      /accessors\[0\] lies outside/,
      edited(({ accessors }) => {
        const values = { bufferView: 0, byteOffset: 84 };
        accessors[0].sparse = { count: 1, indices: { bufferView: 0, componentType: 5121 }, values };
      }),
    ],
    ["asset-corrupt", /past any size/, edited((ship) => (ship.nodes[0].scale = [1, 1e308, 1]))],
    ["asset-corrupt", /unknown mode 7/, edited((ship) => (ship.meshes[0].primitives[0].mode = 7))],
    [
      "asset-corrupt",
      /follows joint \d+ of a skin that has 1/,
      edited((ship) => {
        ship.skins = [{ joints: [0] }];
        ship.nodes[1].skin = 0;
        // Both are the bytes of the float 2, of which the last is not 0.
        const bytes = { bufferView: 0, byteOffset: 12, componentType: 5121, count: 3, type: "VEC4" };
        ship.accessors.push(bytes, { ...bytes, normalized: true });
        Object.assign(ship.meshes[0].primitives[0].attributes, { JOINTS_0: 4, WEIGHTS_0: 5 });
      }),
    ],
    ["asset-missing", /gone\.png.*It is needed by/, triangle(undefined, "gone.png")],
    ["asset-missing", /gone\.bin.*It is needed by/, triangle("gone.bin")],
  ])("is refused with %s: %s", async (code, message, content) => {
    const src = fileOf(content);
    const error = await refusal(() => startInSpace(() => <Model src={src} />));
    expect([error.code, error.message]).toEqual([code, expect.stringMatching(message)]);
    expect(error.message).toContain("ship.gltf");
  });

  it("with any one value replaced gives a model or a PlayfieldError", async () => {
    const paths = (value, path = []) => [
      path,
      ...(typeof value === "object" ? Object.keys(value).flatMap((key) => paths(value[key], [...path, key])) : []),
    ];
    const hushed = ["warn", "error"].map((name) => vi.spyOn(console, name).mockImplementation(() => {}));
    const survives = async (path, value) => {
      const document = triangle();
      path.slice(0, -1).reduce((part, key) => part[key], document)[path.at(-1)] = value;
      const outcome = await startInSpace(() => (
        <Model name="ship" src={new Blob([JSON.stringify(document)])} animation="slide" />
      )).catch((error) => error);
      if (outcome instanceof Error) return void expect(outcome).toBeInstanceOf(PlayfieldError);
      outcome.step();
      expect(outcome.get("ship").native.type).toBe("Group");
    };
    const values = fc.constantFrom(null, undefined, -1, 0, 1, 0.5, 1e12, "", "x", [], [null], {}, true);
    await fc.assert(fc.asyncProperty(fc.constantFrom(...paths(triangle()).slice(1)), values, survives), {
      seed: 1,
      numRuns: Number(process.env.FUZZ_RUNS ?? 150),
    });
    hushed.forEach((spy) => spy.mockRestore());
  });

  it("gives the pointer and a collider the box around it", async () => {
    const heard = [];
    const src = fileOf(triangle());
    const play = await startInSpace(() => [
      <Camera3D z={10} orthographic viewHeight={12} />,
      <Model
        src={src}
        onClick={({ world }) => heard.push(world)}
        onCollisionBegin={({ depth }) => heard.push(depth)}
        children={<Collider />}
      />,
      <Sphere x={1} y={4.25} z={0.5} children={<Collider />} />,
    ]);
    for (const y of [290, 200]) play.click({ x: 450, y });
    play.step();
    expect(heard).toEqual([near({ x: 1, y: 2, z: 1 }), expect.closeTo(0.25)]);
  });
});

describe("an animation", () => {
  async function slide(props = {}, options = {}) {
    const src = fileOf(triangle());
    const play = await startInSpace(
      () => <Group3D name="level" children={<Model name="ship" src={src} animation="slide" {...props} />} />,
      options,
    );
    return [play, play.get("ship")];
  }

  it.each([
    [{}, 2.5, 1],
    [{ speed: 3 }, 0.5, 3],
    [{ mode: "once" }, 2.5, 4],
    [{ mode: "toggle" }, 2.5, 3],
    [{ playing: false }, 1, 0],
  ])("with %o is after %d s at %d, at any step rate", async (props, seconds, x) => {
    for (const stepRate of [30, 144]) {
      const [play, ship] = await slide(props, { stepRate });
      play.advance(seconds);
      expect([ship.time, sailOf(ship)]).toEqual([expect.closeTo(x / 2), expect.closeTo(x)]);
    }
  });

  it("stands still in a pause, counts in the checksum, and tells of loops and its end in the very step", async () => {
    const heard = [];
    const [play, ship] = await slide({
      onAnimationLoop: () => heard.push(play.game.steps),
      onAnimationEnd: ({ animation }) => heard.push(animation, play.game.steps),
    });
    const before = play.checksum();
    play.step(30);
    expect(play.checksum()).not.toBe(before);
    play.get("level").paused = true;
    play.step(100);
    play.get("level").paused = false;
    play.step(150);
    ship.mode = "once";
    play.step(200);
    expect([heard, ship.finished]).toEqual([[220, "slide", 340], true]);
    ship.play();
    expect([ship.time, ship.finished]).toEqual([0, false]);
  });

  it("fades out to the pose at rest", async () => {
    const [play, ship] = await slide({ fade: 0.5 });
    play.advance(1);
    ship.animation = undefined;
    play.advance(0.25);
    expect(sailOf(ship)).toBeCloseTo(2.5 / 2);
    play.advance(0.5);
    expect(sailOf(ship)).toBe(0);
  });

  it("is played once by `animate`, which goes back to the one before", async () => {
    const play = await startInSpace(() => <Model name="robot" src={ROBOT} animation="idle" />);
    play.get("robot").run(animate("jump"));
    play.advance(0.7);
    expect(play.get("robot").animation).toBe("jump");
    play.advance(0.1);
    expect(play.get("robot").animation).toBe("idle");
  });

  it("that is unknown lists the known, at mount and later, and the old one plays on", async () => {
    const message =
      /<Model name="robot">.* animation must be one of those in .*robot.glb, got "Walk". It has "idle", "walk", "wave", "jump"\./;
    expect(
      (await refusal(() => startInSpace(() => <Model name="robot" src={ROBOT} animation="Walk" />))).message,
    ).toMatch(message);
    const [animation, setAnimation] = createSignal("idle");
    const onError = vi.fn();
    const play = await startInSpace(() => <Model name="robot" src={ROBOT} animation={animation()} />, { onError });
    setAnimation("Walk");
    expect([onError.mock.calls[0][0].message, play.get("robot").animation]).toEqual([
      expect.stringMatching(message),
      "idle",
    ]);
  });

  it("may change together with the file, in either order", async () => {
    const [ship, robot] = await Promise.all([fileOf(triangle()), ROBOT].map(loadModel));
    const [look, setLook] = createSignal({ src: ship, animation: "slide" });
    const onError = vi.fn();
    const play = await startInSpace(
      () => [
        <Model src={look().src} animation={look().animation} />,
        <Model animation={look().animation} src={look().src} />,
      ],
      { onError },
    );
    setLook({ src: robot, animation: "walk" });
    play.advance(0.5);
    expect(onError.mock.calls).toEqual([]);
    expect(play.get("scene").children).toMatchObject(Array(2).fill({ animation: "walk", time: expect.closeTo(0.5) }));
  });
});

it("frees a model's geometry and texture with its last item", async () => {
  const src = folderOf({ "ship.gltf": triangle(undefined, "sail.png"), "sail.png": png(2, 2) })("ship.gltf");
  const [count, setCount] = createSignal(2);
  const play = await startInSpace(() =>
    [1, 2].map((number) => <Show when={count() >= number} children={<Model name={`${number}`} src={src} />} />),
  );
  const [one, two] = ["1", "2"].map((name) => play.get(name).native.getObjectByName("sail"));
  const disposed = [two.material, one.material, two.geometry, two.material.map].map((part) =>
    vi.spyOn(part, "dispose"),
  );
  setCount(1);
  expect(disposed.map(({ mock }) => mock.calls.length)).toEqual([1, 0, 0, 0]);
  setCount(0);
  expect(disposed.map(({ mock }) => mock.calls.length)).toEqual([1, 1, 1, 1]);
});

it.each([
  [
    "a nameless node",
    ({ nodes, animations }) => ((nodes[1].name = undefined), (animations[0].channels[0].target.node = 0)),
  ],
  [
    "names that three would give twice",
    ({ nodes, scenes }) => {
      [nodes[0].name, nodes[1].name] = ["a", "a"];
      scenes[0].nodes.unshift(nodes.push({ name: "a_1" }) - 1);
    },
  ],
  [
    "a channel for a node of another scene",
    ({ nodes, scenes, animations }) => {
      scenes.push({ nodes: [nodes.push({}) - 1] });
      animations[0].channels.push({ sampler: 0, target: { node: 2, path: "translation" } });
    },
  ],
  [
    "a buffer view that ends before its last stride",
    ({ accessors, bufferViews }) =>
      (accessors[0].bufferView = bufferViews.push({ buffer: 0, byteLength: 44, byteStride: 16 }) - 1),
  ],
  [
    "a compression that it can do without",
    (gltf) => {
      gltf.extensionsUsed = ["KHR_draco_mesh_compression"];
      gltf.meshes[0].primitives[0].extensions = { KHR_draco_mesh_compression: { bufferView: 0, attributes: {} } };
    },
  ],
])("plays a file with %s", async (_, change) => {
  const warn = vi.spyOn(console, "warn");
  const gltf = triangle();
  change(gltf);
  const play = await startInSpace(() => <Model name="model" src={fileOf(gltf)} animation="slide" />);
  play.advance(1);
  const [mesh] = play.get("model").native.getObjectsByProperty("isMesh", true);
  expect([mesh.getWorldPosition(new Vector3()).x, warn.mock.calls.length]).toEqual([expect.closeTo(2), 0]);
  warn.mockRestore();
});

it("turns a file's own light with the model", async () => {
  const gltf = triangle();
  gltf.extensionsUsed = ["KHR_lights_punctual"];
  gltf.extensions = { KHR_lights_punctual: { lights: [{ type: "directional" }] } };
  gltf.nodes[0].extensions = { KHR_lights_punctual: { light: 0 } };
  const play = await startInSpace(() => <Model name="model" src={fileOf(gltf)} rotation={90} />);
  const { target } = play.get("model").native.getObjectByProperty("isLight", true);
  expect(placeOf(target.getWorldPosition(new Vector3()))).toEqual(near({ x: -1, y: 1, z: 0 }));
});
