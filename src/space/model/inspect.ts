// three's loader trusts its file: it waits for ever on nodes that form a ring, loops for ever on an animation that
// lacks values, and allocates whatever a count says.
import { corrupt, tooLarge } from "../../assets/files.js";
import { quote } from "../../core/errors.js";
import { ARITIES, COMPONENTS, type Gltf, type GltfAccessor, type GltfRun, type GltfSampler } from "./gltf.js";

const MOST_NODES = 100_000;
/** Of all scenes: the nodes, and each mesh's primitives once for every node that shows it. */
const MOST_PIECES = 200_000;
const DEEPEST_NESTING = 256;
const MOST_NUMBERS = 100_000_000;

/** Each needs a decoder of its own, far larger than most models. */
export const COMPRESSIONS = [
  "KHR_draco_mesh_compression",
  "EXT_meshopt_compression",
  "KHR_meshopt_compression",
  "KHR_texture_basisu",
];
const MATERIALS =
  "anisotropy clearcoat dispersion emissive_strength ior iridescence sheen specular transmission unlit volume";
/** Those that three's loader has. It only warns of any other, though the file says that it cannot do without. */
const KNOWN_EXTENSIONS = [
  ...MATERIALS.split(" ").map((name) => `KHR_materials_${name}`),
  ...["KHR_lights_punctual", "KHR_mesh_quantization", "KHR_texture_transform"],
  ...["EXT_materials_bump", "EXT_mesh_gpu_instancing", "EXT_texture_avif", "EXT_texture_webp"],
];
const INDEX_TYPES: readonly unknown[] = [5121, 5123, 5125];
/** The last of the ways to join vertices. */
const TRIANGLE_FAN = 6;

const KEY_TYPES = new Map<unknown, string>(Object.entries({ translation: "VEC3", rotation: "VEC4", scale: "VEC3" }));

type ListName = { [Name in keyof Gltf]-?: Gltf[Name] extends object[] | undefined ? Name : never }[keyof Gltf];
const LISTS = "scenes nodes meshes materials skins animations accessors bufferViews buffers textures images".split(" ");

const isWhole = (value: unknown): value is number => Number.isSafeInteger(value) && (value as number) >= 0;
const isObject = (value: unknown): value is object => !!value && typeof value === "object";
const areNumbers = (value: unknown, count: number): boolean =>
  Array.isArray(value) && value.length === count && value.every(Number.isFinite);

class Inspection {
  private readonly url: string;
  private readonly gltf: Gltf;

  constructor(url: string, gltf: Gltf) {
    this.url = url;
    this.gltf = gltf;
  }

  header(): void {
    const { url, gltf } = this;
    const version = isObject(gltf) ? gltf.asset?.version : undefined;
    if (version === undefined) throw corrupt(url, "it is not a glTF model", "Export it as glTF 2.0 or GLB.");
    if (typeof version !== "string" || !/^2(\.|$)/.test(version))
      throw corrupt(url, `it is glTF ${quote(version)}`, "Export it as glTF 2.0.");
    const { minVersion = "2.0" } = gltf.asset!;
    if (typeof minVersion !== "string" || !/^2(\.0)?$/.test(minVersion))
      throw corrupt(url, `it needs glTF ${quote(minVersion)}`, "Export it as glTF 2.0.");
    for (const name of LISTS) this.objects(gltf[name as ListName] ?? [], name);
    for (const name of [gltf.extensionsRequired ?? []].flat()) {
      if (COMPRESSIONS.includes(name))
        throw corrupt(url, `it is compressed with ${name}`, "Export it without compression.");
      if (!KNOWN_EXTENSIONS.includes(name))
        throw corrupt(url, `it needs the extension ${quote(name)}`, "Export it without that.");
    }
  }

  data(): void {
    const { buffers = [], bufferViews = [], accessors = [], images = [] } = this.gltf;
    buffers.forEach(({ uri = "", byteLength }, at) =>
      this.demand(typeof uri === "string" && isWhole(byteLength), `buffers[${at}] is malformed`),
    );
    bufferViews.forEach(({ buffer, byteOffset = 0, byteLength, byteStride = 0 }, at) => {
      this.pointer(buffer, "buffers", `bufferViews[${at}]`);
      const fits =
        [byteOffset, byteLength, byteStride].every(isWhole) && byteOffset + byteLength <= buffers[buffer]!.byteLength;
      this.demand(fits, `bufferViews[${at}] lies outside its buffer`);
    });
    let numbers = 0;
    accessors.forEach(({ bufferView, byteOffset = 0, componentType, count, type, sparse }, at) => {
      const owner = `accessors[${at}]`;
      const size = (ARITIES.get(type) ?? NaN) * (COMPONENTS.get(componentType)?.[0] ?? NaN);
      this.demand(size > 0 && isWhole(count) && isWhole(byteOffset), `${owner} is malformed`);
      numbers += count * ARITIES.get(type)!;
      if (sparse) this.sparse(sparse, count, size, owner);
      if (bufferView === undefined) return;
      this.pointer(bufferView, "bufferViews", owner);
      const { byteLength, byteStride } = bufferViews[bufferView]!;
      this.demand(
        byteOffset + (count - 1) * (byteStride || size) + size <= byteLength,
        `${owner} lies outside its buffer view`,
      );
    });
    if (numbers > MOST_NUMBERS)
      throw tooLarge(this.url, `it holds ${numbers} numbers, and the limit is ${MOST_NUMBERS}`, "Simplify it.");
    images.forEach(
      ({ uri, bufferView }, at) => typeof uri === "string" || this.pointer(bufferView, "bufferViews", `images[${at}]`),
    );
  }

  parts(): void {
    const { meshes = [], skins = [], animations = [], textures = [] } = this.gltf;
    meshes.forEach(({ primitives }, at) => {
      for (const { attributes, indices, material, mode = 0, targets = [] } of this.objects(
        primitives,
        `meshes[${at}].primitives`,
      )) {
        this.demand(isObject(attributes), `meshes[${at}] has no attributes`);
        this.demand(isWhole(mode) && mode <= TRIANGLE_FAN, `meshes[${at}] has the unknown mode ${quote(mode)}`);
        const sets = [attributes, ...this.objects(targets, `meshes[${at}]'s targets`)];
        for (const accessor of sets.flatMap((set) => Object.values(set)))
          this.pointer(accessor, "accessors", `meshes[${at}]`);
        this.optional(indices, "accessors", `meshes[${at}]`);
        this.optional(material, "materials", `meshes[${at}]`);
      }
    });
    skins.forEach(({ joints, inverseBindMatrices }, at) => {
      this.pointers(joints, "nodes", `skins[${at}]`);
      this.optional(inverseBindMatrices, "accessors", `skins[${at}]`);
    });
    textures.forEach(({ source }, at) => this.optional(source, "images", `textures[${at}]`));
    animations.forEach(({ samplers, channels }, at) => {
      const owner = `animations[${at}]`;
      for (const { input, output } of this.objects(samplers, `${owner}.samplers`))
        this.pointers([input, output], "accessors", owner);
      for (const { sampler, target } of this.objects(channels, `${owner}.channels`)) {
        this.demand(
          isWhole(sampler) && sampler < samplers.length && isObject(target),
          `${owner} has a malformed channel`,
        );
        this.optional(target!.node, "nodes", owner);
        this.demand(
          this.keysMatch(samplers[sampler]!, target!.path),
          `${owner} has not one value for each of its times`,
        );
      }
    });
  }

  tree(): void {
    const { nodes = [], scenes = [], scene = 0 } = this.gltf;
    if (nodes.length > MOST_NODES)
      throw tooLarge(this.url, `it has ${nodes.length} nodes, and the limit is ${MOST_NODES}`, "Merge some.");
    this.demand(scenes.length > 0, "it has no scene");
    this.pointer(scene, "scenes", "its scene");
    scenes.forEach((one, at) => this.pointers(one.nodes ?? [], "nodes", `scenes[${at}]`));
    const parents = new Map<number, number>();
    nodes.forEach((node, at) => {
      const owner = `nodes[${at}]`;
      this.optional(node.mesh, "meshes", owner);
      this.optional(node.skin, "skins", owner);
      for (const [part, count] of [
        ["matrix", 16],
        ["translation", 3],
        ["rotation", 4],
        ["scale", 3],
      ] as const)
        this.demand(
          node[part] === undefined || areNumbers(node[part], count),
          `${owner}.${part} is not ${count} numbers`,
        );
      for (const child of this.pointers(node.children ?? [], "nodes", owner)) {
        this.demand(!parents.has(child), `nodes[${child}] has two parents`);
        parents.set(child, at);
      }
    });
    for (const start of parents.keys()) {
      let depth = 0;
      for (let above = parents.get(start); above !== undefined; above = parents.get(above)) {
        this.demand(above !== start, `nodes[${start}] is beneath itself`);
        if (++depth > DEEPEST_NESTING)
          throw tooLarge(this.url, `its nodes nest more than ${DEEPEST_NESTING} deep`, "Flatten it.");
      }
    }
  }

  /** three makes an object for each use of a node or a primitive, so that a small file can ask for billions. */
  pieces(): void {
    const { nodes = [], scenes = [], meshes = [] } = this.gltf;
    const waiting = scenes.flatMap((scene) => scene.nodes ?? []);
    for (let count = 0; waiting.length > 0;) {
      const { mesh, children = [] } = nodes[waiting.pop()!]!;
      count += 1 + (mesh === undefined ? 0 : meshes[mesh]!.primitives.length);
      if (count > MOST_PIECES)
        throw tooLarge(this.url, `its scenes show more than ${MOST_PIECES} nodes and primitives`, "Merge some.");
      for (const child of children) waiting.push(child);
    }
  }

  private sparse(
    { count, indices, values }: NonNullable<GltfAccessor["sparse"]>,
    most: number,
    size: number,
    owner: string,
  ): void {
    this.demand(
      isWhole(count) && count <= most && INDEX_TYPES.includes(indices?.componentType),
      `${owner} is malformed`,
    );
    const fits = (run: GltfRun | undefined, each: number): boolean => {
      this.pointer(run?.bufferView, "bufferViews", owner);
      const { bufferView, byteOffset = 0 } = run!;
      return isWhole(byteOffset) && byteOffset + count * each <= this.gltf.bufferViews![bufferView]!.byteLength;
    };
    const [indexSize] = COMPONENTS.get(indices.componentType)!;
    this.demand(fits(indices, indexSize) && fits(values, size), `${owner} lies outside its buffer view`);
  }

  private keysMatch({ input, output, interpolation }: GltfSampler, path: unknown): boolean {
    const [times, values] = [this.gltf.accessors![input]!, this.gltf.accessors![output]!];
    const keys = times.count * (interpolation === "CUBICSPLINE" ? 3 : 1);
    const type = KEY_TYPES.get(path);
    const fits = type ? values.type === type && values.count === keys : values.count > 0 && values.count % keys === 0;
    return times.type === "SCALAR" && keys > 0 && fits;
  }

  private demand(holds: boolean, problem: string): void {
    if (!holds) throw corrupt(this.url, problem);
  }

  private objects<T>(list: readonly T[], owner: string): readonly T[] {
    this.demand(Array.isArray(list) && list.every(isObject), `${owner} is not a list of objects`);
    return list;
  }

  private pointer(index: unknown, list: ListName, owner: string): void {
    if (!isWhole(index) || index >= (this.gltf[list]?.length ?? 0))
      throw corrupt(this.url, `${owner} refers to ${list}[${quote(index)}], which it does not have`);
  }

  private optional(index: unknown, list: ListName, owner: string): void {
    if (index !== undefined) this.pointer(index, list, owner);
  }

  private pointers(indices: readonly number[], list: ListName, owner: string): readonly number[] {
    this.demand(Array.isArray(indices), `${owner} lacks its list of ${list}`);
    for (const index of indices) this.pointer(index, list, owner);
    return indices;
  }
}

/** Some exporters write null for what they leave out. */
function dropNulls(json: unknown): void {
  const waiting = [json].filter(isObject) as Record<string, unknown>[];
  for (const part of waiting) {
    for (const [key, value] of Object.entries(part)) {
      if (isObject(value)) waiting.push(value as typeof part);
      else if (value === null && !Array.isArray(part)) delete part[key];
    }
  }
}

/** Refuses a document whose parts do not hold together, or that is past a limit. */
export function inspectGltf(url: string, json: unknown): Gltf {
  const inspection = new Inspection(url, json as Gltf);
  dropNulls(json);
  inspection.header();
  inspection.data();
  inspection.parts();
  inspection.tree();
  inspection.pieces();
  return json as Gltf;
}
