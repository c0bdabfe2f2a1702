// Corners of the glTF 2.0 specification that the sample files do not reach.
import { loadModel, Model } from "solid-playfield/3d";
import { Box3 } from "three";
import { describe, expect, it } from "vitest";
import { folderOf, png } from "../support/files.js";
import { near } from "../support/start.js";
import { BUFFER, triangle } from "./gltfFiles.js";
import { startInSpace } from "./support.js";

const TYPES = new Map([
  [Int8Array, 5120],
  [Uint8Array, 5121],
  [Float32Array, 5126],
]);

function addView(gltf, numbers, more = {}) {
  const { byteLength } = numbers;
  const uri = `data:application/octet-stream;base64,${Buffer.from(numbers.buffer).toString("base64")}`;
  return gltf.bufferViews.push({ buffer: gltf.buffers.push({ uri, byteLength }) - 1, byteLength, ...more }) - 1;
}

function addAccessor(gltf, type, numbers, more = {}) {
  const count = numbers.length / Number(type.at(-1));
  const componentType = TYPES.get(numbers.constructor);
  return gltf.accessors.push({ bufferView: addView(gltf, numbers), componentType, count, type, ...more }) - 1;
}

/** Binds the triangle's last corner to a joint 5 along z, and the other two to one at the origin. */
function addSkin(gltf) {
  const joints = [{}, { translation: [0, 0, 5] }].map((joint) => gltf.nodes.push(joint) - 1);
  gltf.scenes[0].nodes.push(...joints);
  gltf.skins = [{ joints }];
  gltf.nodes[1].skin = 0;
  Object.assign(gltf.meshes[0].primitives[0].attributes, {
    JOINTS_0: addAccessor(gltf, "VEC4", Uint8Array.of(0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0)),
    WEIGHTS_0: addAccessor(gltf, "VEC4", Float32Array.of(1, 0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0)),
  });
}

function addMorph(gltf) {
  gltf.meshes[0].primitives[0].targets = [
    {
      POSITION: addAccessor(gltf, "VEC3", Float32Array.of(0, 0, 0, 8, 0, 0, 0, 0, 0), {
        min: [0, 0, 0],
        max: [8, 0, 0],
      }),
    },
  ];
  gltf.meshes[0].weights = [0.5];
}

const fileOf = (gltf, more = {}) => folderOf({ "ship.gltf": gltf, ...more })("ship.gltf");
const corner = ([x, y, z]) => near({ x, y, z }, 5);

// The triangle's corners are (0, 0, 0), (2, 0, 0) and (0, 3, 1), and its parent is 1 up.
describe("the box around a model, and what three draws", () => {
  it.each([
    ["a mesh's morph weights", addMorph, [0, 1, 0], [6, 4, 1]],
    ["a node's, which replace those", (gltf) => (addMorph(gltf), (gltf.nodes[1].weights = [1])), [0, 1, 0], [10, 4, 1]],
    ["joints that do not rest as they were bound", addSkin, [0, 0, 0], [2, 3, 6]],
    [
      "a skinned mesh that another node shows plain",
      (gltf) => (addSkin(gltf), gltf.scenes[0].nodes.push(gltf.nodes.push({ mesh: 0, translation: [7, 0, 0] }) - 1)),
      [0, 0, 0],
      [9, 3, 6],
    ],
    [
      "instances",
      (gltf) => {
        const TRANSLATION = addAccessor(gltf, "VEC3", Float32Array.of(-4, 0, 0, 0, 0, 9));
        gltf.extensionsUsed = gltf.extensionsRequired = ["EXT_mesh_gpu_instancing"];
        gltf.nodes[1].extensions = { EXT_mesh_gpu_instancing: { attributes: { TRANSLATION } } };
      },
      [-4, 1, 0],
      [2, 4, 10],
    ],
    [
      "sparse values over interleaved ones",
      (gltf) => {
        const spaced = Float32Array.of(0, 0, 0, 99, 2, 0, 0, 99, 0, 3, 1, 99);
        const indices = { bufferView: addView(gltf, Uint8Array.of(1)), componentType: 5121 };
        const sparse = { count: 1, indices, values: { bufferView: addView(gltf, Float32Array.of(5, 0, 0)) } };
        Object.assign(gltf.accessors[0], { bufferView: addView(gltf, spaced, { byteStride: 16 }), sparse });
      },
      [0, 1, 0],
      [5, 4, 1],
    ],
    [
      "normalised bytes, of which -128 is -1",
      (gltf) => {
        const bytes = Int8Array.of(-128, 0, 0, 127, 0, 0, 0, 127, 0);
        const more = { normalized: true, min: [-128, 0, 0], max: [127, 127, 0] };
        gltf.meshes[0].primitives[0].attributes.POSITION = addAccessor(gltf, "VEC3", bytes, more);
      },
      [-1, 1, 0],
      [1, 2, 0],
    ],
  ])("heed %s", async (_, change, least, most) => {
    const gltf = triangle();
    change(gltf);
    const { model, native } = (await startInSpace(() => <Model name="ship" src={fileOf(gltf)} />)).get("ship");
    const expected = { min: corner(least), max: corner(most) };
    expect(model.bounds).toEqual(expected);
    native.updateMatrixWorld();
    expect(new Box3().setFromObject(native, true)).toMatchObject(expected);
  });
});

it("gives each animation a name of its own, which glTF does not promise", async () => {
  const gltf = triangle();
  gltf.animations = ["walk", "walk", undefined, "animation_2"].map((name) => ({ ...gltf.animations[0], name }));
  const { animations } = await loadModel(fileOf(gltf));
  expect(animations.map(({ name }) => name)).toEqual(["walk", "walk_1", "animation_2_2", "animation_2"]);
});

it("shows the PNG that stands in for a KTX2, and reads past space around a path", async () => {
  const gltf = triangle(" ship.bin\n", "sail.ktx2");
  gltf.extensionsUsed = ["KHR_texture_basisu"];
  gltf.images.push({ uri: "sail.png" });
  gltf.textures = [{ source: 1, extensions: { KHR_texture_basisu: { source: 0 } } }];
  const src = fileOf(gltf, { "ship.bin": BUFFER, "sail.ktx2": "«KTX 20»", "sail.png": png(2, 3) });
  const { native } = (await startInSpace(() => <Model name="ship" src={src} />)).get("ship");
  expect(native.getObjectByName("sail").material.map.image).toMatchObject({ width: 2, height: 3 });
});
