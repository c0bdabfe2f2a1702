// A model that tests make for themselves: one triangle, which the animation "slide" takes 4 along x in 2 seconds.
const NUMBERS = [0, 0, 0, 2, 0, 0, 0, 3, 1, /* times */ 0, 2, /* places */ 0, 0, 0, 4, 0, 0, /* uv */ 0, 0, 1, 0, 0, 1];

export const BUFFER = Buffer.from(Float32Array.from(NUMBERS).buffer);

/** With its buffer at `uri`, and with a texture if there is an `image`. */
export function triangle(uri = `data:application/octet-stream;base64,${BUFFER.toString("base64")}`, image = undefined) {
  const accessor = (first, count, type, more = {}) => ({
    bufferView: 0,
    byteOffset: 4 * first,
    componentType: 5126,
    count,
    type,
    ...more,
  });
  return {
    asset: { version: "2.0" },
    scenes: [{ nodes: [0] }],
    nodes: [
      { translation: [0, 1, 0], children: [1] },
      { name: "sail", mesh: 0 },
    ],
    meshes: [{ primitives: [{ attributes: { POSITION: 0, TEXCOORD_0: 3 }, material: 0 }] }],
    materials: [{ pbrMetallicRoughness: image && { baseColorTexture: { index: 0 } } }],
    ...(image && { textures: [{ source: 0 }], images: [{ uri: image }] }),
    animations: [
      {
        name: "slide",
        samplers: [{ input: 1, output: 2 }],
        channels: [{ sampler: 0, target: { node: 1, path: "translation" } }],
      },
    ],
    accessors: [
      accessor(0, 3, "VEC3", { min: [0, 0, 0], max: [2, 3, 1] }),
      accessor(9, 2, "SCALAR"),
      accessor(11, 2, "VEC3"),
      accessor(17, 3, "VEC2"),
    ],
    bufferViews: [{ buffer: 0, byteLength: BUFFER.length }],
    buffers: [{ uri: uri ?? undefined, byteLength: BUFFER.length }],
  };
}

/** Laid out as section 4.4 of the glTF specification says. */
export function glbOf(document) {
  const text = JSON.stringify(document);
  const json = Buffer.from(text + " ".repeat(-Buffer.byteLength(text) & 3));
  const words = (...numbers) => Buffer.from(Uint32Array.from(numbers).buffer);
  const chunks = [words(json.length), Buffer.from("JSON"), json, words(BUFFER.length), Buffer.from("BIN\0"), BUFFER];
  return Buffer.concat([Buffer.from("glTF"), words(2, 28 + json.length + BUFFER.length), ...chunks]);
}
