import { Mesh, SkinnedMesh, InstancedMesh, Texture, type AnimationClip, type Material, type Object3D } from "three";
import { GLTFLoader, type GLTFLoaderPlugin, type GLTFParser } from "three/addons/loaders/GLTFLoader.js";
import { corrupt } from "../assets/files.js";
import type { Engine } from "../core/engine.js";
import { toError } from "../core/errors.js";
import { Affine } from "../space/affine.js";
import { bytesOf } from "../space/model/gltf.js";
import type { ModelAsset } from "../space/model/readModel.js";
import { textureOf } from "./materials.js";
import type { Resource } from "./stock.js";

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
  readonly pieces: readonly Piece[] | undefined;
}

export function materialsOf(object: Object3D): Material[] {
  return [(object as Partial<Mesh>).material ?? []].flat();
}

/** Gives the loader the buffers and images that have been read already, so that it fetches nothing and needs no DOM. */
function feed({ gltf, buffers, images }: ModelAsset, parser: GLTFParser): GLTFLoaderPlugin {
  const { sourceCache } = parser as unknown as { sourceCache: Record<number, Promise<Texture>> };
  images.forEach((image, index) => (sourceCache[index] = Promise.resolve(textureOf(image))));
  return {
    name: "solid-playfield",
    loadBufferView: (index) => Promise.resolve(bytesOf(gltf, buffers, index).slice().buffer),
  };
}

function pieceOf(mesh: Mesh): Piece {
  return { mesh, matrix: new Affine().read(mesh.matrixWorld.elements) };
}

function canBeInstanced(object: Object3D): boolean {
  if (!(object instanceof Mesh)) return !("material" in object || "isLight" in object);
  const deforms = object instanceof SkinnedMesh || object instanceof InstancedMesh || !!object.morphTargetInfluences;
  return (
    !deforms && object.matrixWorld.determinant() > 0 && materialsOf(object).every(({ transparent }) => !transparent)
  );
}

async function build(model: ModelAsset): Promise<Template> {
  const loader = new GLTFLoader().register((parser) => feed(model, parser));
  // As text, since the loader writes into the document.
  const { scene, animations: clips } = await loader.parseAsync(JSON.stringify(model.gltf), "");
  const objects: Object3D[] = [];
  scene.traverse((object) => objects.push(object));
  const meshes = objects.filter((object): object is Mesh => object instanceof Mesh);
  const materials = [...new Set(objects.flatMap(materialsOf))];
  const textures = materials.flatMap((material) =>
    Object.values(material).filter((value): value is Texture => value instanceof Texture),
  );
  const geometries = objects.flatMap((object) => (object as Partial<Mesh>).geometry ?? []);
  const pieces = objects.every(canBeInstanced) ? meshes.map(pieceOf) : undefined;
  return { scene, clips, materials, resources: [...new Set([...geometries, ...textures])], pieces };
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
