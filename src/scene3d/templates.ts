import {
  BufferAttribute,
  Mesh,
  SkinnedMesh,
  InstancedMesh,
  Texture,
  type AnimationClip,
  type Material,
  type Object3D,
} from "three";
import { GLTFLoader, type GLTFLoaderPlugin, type GLTFParser } from "three/addons/loaders/GLTFLoader.js";
import { corrupt } from "../assets/files.js";
import type { Engine } from "../core/engine.js";
import { toError } from "../core/errors.js";
import { Affine } from "../space/affine.js";
import { readAccessor } from "../space/model/accessors.js";
import { ARITIES, bytesOf, type Gltf, type GltfNode } from "../space/model/gltf.js";
import { COMPRESSIONS } from "../space/model/inspect.js";
import type { ModelAsset } from "../space/model/readModel.js";
import { textureOf } from "./materials.js";
import type { Resource } from "./stock.js";

/** In bytes, by the glTF specification. */
const LONGEST_STRIDE = 252;

/** One mesh of a model at rest. */
export interface Piece {
  readonly mesh: Mesh;
  /** From its space to the model's. */
  readonly matrix: Affine;
}

/** A model as three has it. Items share its geometries, materials and textures. */
export interface Template {
  readonly scene: Object3D;
  readonly clips: readonly AnimationClip[];
  readonly materials: readonly Material[];
  readonly resources: readonly Resource[];
  /** Present if, at rest, it can be drawn as instances. */
  readonly meshesAtRest: readonly Piece[] | undefined;
}

export function materialsOf(object: Object3D): Material[] {
  return [(object as Partial<Mesh>).material ?? []].flat();
}

/** An animation finds its objects in a copy of the model by name, but three leaves some nameless, and gives "a_1" twice. */
function nameApart(nodes: readonly Object3D[]): void {
  const objects = new Set([...nodes, ...nodes.flatMap(({ children }) => children)]);
  const taken = new Set(["", ...[...objects].map(({ name }) => name)]);
  const kept = new Set([""]);
  let serial = 0;
  for (const object of objects) {
    const stem = object.name || "node";
    if (kept.has(object.name)) while (taken.has(object.name)) object.name = `${stem}_${++serial}`;
    kept.add(object.name);
    taken.add(object.name);
  }
}

/** What three's types leave out. */
interface ParserCaches {
  readonly sourceCache: Record<number, Promise<Texture>>;
  readonly cache: { add(key: string, value: Promise<unknown>): void };
}

/** three lays sparse values over interleaved ones as if those were packed, so it gets such accessors ready made. */
function readInterleavedSparse({ gltf, buffers }: ModelAsset, parser: GLTFParser): void {
  gltf.accessors?.forEach(({ sparse, bufferView, type }, index) => {
    if (!sparse || bufferView === undefined || !gltf.bufferViews![bufferView]!.byteStride) return;
    const attribute = new BufferAttribute(readAccessor(gltf, buffers, index), ARITIES.get(type)!);
    (parser as unknown as ParserCaches).cache.add(`accessor:${index}`, Promise.resolve(attribute));
  });
}

/** Gives the loader the buffers and images that have been read already, so that it fetches nothing and needs no DOM. */
function feed(model: ModelAsset, parser: GLTFParser): GLTFLoaderPlugin {
  const { gltf, buffers, images, imageIndices } = model;
  const { sourceCache } = parser as unknown as ParserCaches;
  for (const [i, image] of images.entries()) sourceCache[imageIndices[i]!] = Promise.resolve(textureOf(image));
  return {
    name: "solid-playfield",
    beforeRoot: async () => {
      readInterleavedSparse(model, parser);
      nameApart((await parser.getDependencies("node")) as Object3D[]);
    },
    loadBufferView: (index) => {
      const bytes = bytesOf(gltf, buffers, index);
      // three reads a whole stride for the last element, though a view may end with that element.
      const padded = new Uint8Array(bytes.length + Math.min(gltf.bufferViews![index]!.byteStride ?? 0, LONGEST_STRIDE));
      padded.set(bytes);
      return Promise.resolve(padded.buffer);
    },
  };
}

/** three skins a mesh for all its nodes if one has a skin, and then fails on the rest. So those get a copy. */
function withUnskinnedApart(gltf: Gltf): Gltf {
  const { nodes = [], meshes = [] } = gltf;
  const skinned = [...new Set(nodes.flatMap(({ mesh, skin }) => (skin === undefined ? [] : (mesh ?? []))))];
  const copies = new Map<unknown, number>(skinned.map((mesh, i) => [mesh, meshes.length + i]));
  const needsCopy = ({ mesh, skin }: GltfNode): boolean => skin === undefined && copies.has(mesh);
  if (!nodes.some(needsCopy)) return gltf;
  return {
    ...gltf,
    nodes: nodes.map((node) => (needsCopy(node) ? { ...node, mesh: copies.get(node.mesh) } : node)),
    meshes: [...meshes, ...skinned.map((mesh) => meshes[mesh]!)],
  };
}

/** The document for three: as text, since its loader writes into it. */
function textOf(gltf: Gltf): string {
  // A compression that is not required has plain data beside it, but three asks for the decoder all the same.
  const extensionsUsed = [gltf.extensionsUsed ?? []].flat().filter((name) => !COMPRESSIONS.includes(name));
  return JSON.stringify({ ...withUnskinnedApart(gltf), extensionsUsed }, (key, value: unknown) =>
    COMPRESSIONS.includes(key) ? undefined : value,
  );
}

function pieceOf(mesh: Mesh): Piece {
  return { mesh, matrix: new Affine().read(mesh.matrixWorld.elements) };
}

function canBeInstanced(object: Object3D): boolean {
  if (!(object instanceof Mesh)) return !("material" in object || "isLight" in object);
  const deforms = object instanceof SkinnedMesh || object instanceof InstancedMesh || !!object.morphTargetInfluences;
  return (
    !deforms &&
    new Affine().read(object.matrixWorld.elements).determinant > 0 &&
    materialsOf(object).every(({ transparent }) => !transparent)
  );
}

/** three walks a skin when it first draws it, and throws there if a vertex names a joint that the skin lacks. */
function checkSkin(mesh: SkinnedMesh): void {
  const { position, skinIndex, skinWeight } = mesh.geometry.attributes;
  if (!position || !skinIndex || !skinWeight) throw new Error("a skinned mesh lacks positions, joints or weights");
  const { bones } = mesh.skeleton;
  for (let vertex = 0; vertex < position.count; vertex++) {
    for (let part = 0; part < 4; part++) {
      const joint = skinIndex.getComponent(vertex, part);
      if (skinWeight.getComponent(vertex, part) !== 0 && !bones[joint])
        throw new Error(`a vertex follows joint ${joint} of a skin that has ${bones.length}`);
    }
  }
}

async function build(model: ModelAsset): Promise<Template> {
  const loader = new GLTFLoader().register((parser) => feed(model, parser));
  const { scene, animations: clips } = await loader.parseAsync(textOf(model.gltf), "");
  const objects: Object3D[] = [];
  scene.traverse((object) => objects.push(object));
  // A track for a node of another scene would make three warn, for every copy.
  const names = new Set(objects.map(({ name }) => name));
  for (const clip of clips)
    clip.tracks = clip.tracks.filter(({ name }) => names.has(name.slice(0, name.lastIndexOf("."))));
  const meshes = objects.filter((object): object is Mesh => object instanceof Mesh);
  for (const mesh of meshes) if (mesh instanceof SkinnedMesh && mesh.skeleton) checkSkin(mesh as SkinnedMesh);
  const materials = [...new Set(objects.flatMap(materialsOf))];
  const textures = materials.flatMap((material) =>
    Object.values(material).filter((value): value is Texture => value instanceof Texture),
  );
  const geometries = objects.flatMap((object) => (object as Partial<Mesh>).geometry ?? []);
  const meshesAtRest = objects.every(canBeInstanced) ? meshes.map(pieceOf) : undefined;
  return { scene, clips, materials, resources: [...new Set([...geometries, ...textures])], meshesAtRest };
}

/** Builds each model once for a game. The game's first step, and a screenshot, wait for it; the simulation never does. */
export class Templates {
  private readonly byModel = new WeakMap<ModelAsset, Template | undefined>();
  private readonly engine: Engine;

  constructor(engine: Engine) {
    this.engine = engine;
  }

  /** Nothing until it has been built, which takes a moment from the first asking. */
  of(model: ModelAsset): Template | undefined {
    const { byModel, engine } = this;
    if (byModel.has(model)) return byModel.get(model);
    byModel.set(model, undefined);
    const building = build(model)
      .then(
        (template) => {
          byModel.set(model, template);
          engine.changed = true;
        },
        (cause: unknown) => {
          const problem = `three cannot read it (${toError(cause).message})`;
          engine.deliver(() => engine.fail(corrupt(model.url, problem, undefined, cause)));
        },
      )
      .finally(() => engine.loading.delete(building));
    engine.loading.add(building);
  }
}
