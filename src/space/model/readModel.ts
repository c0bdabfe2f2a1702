import { loadAlone, type Asset, type Loader } from "../../assets/asset.js";
import { corrupt, nameOf, tooLarge, type FileSource } from "../../assets/files.js";
import { decodeImage, type DecodedImage } from "../../assets/image.js";
import { readReferenced } from "../../assets/references.js";
import { parseJson, readText } from "../../assets/text.js";
import type { Bounds } from "../bounds.js";
import type { Vector3 } from "../vectors.js";
import { isGlb, splitGlb } from "./glb.js";
import { bytesOf, pathOfUri, type Gltf, type GltfAnimation } from "./gltf.js";
import { inspectGltf } from "./inspect.js";
import { Surveyor } from "./measure.js";

/** In bytes, for each of its files. */
const LARGEST_FILE = 512_000_000;

/** One of a model's animations. */
export interface ModelAnimation {
  /** One that the file leaves unnamed is `"animation_2"`, and a second `"walk"` is `"walk_2"`, where 2 is its index. */
  readonly name: string;
  /** In seconds. */
  readonly duration: number;
}

/** A glTF or GLB file, with its buffers and images. */
export interface ModelAsset extends Asset {
  readonly kind: "model";
  /** In the file's order. */
  readonly animations: readonly ModelAnimation[];
  /** The corners of the box around it at rest, in its own units. Absent if it has no mesh. */
  readonly bounds: { readonly min: Readonly<Vector3>; readonly max: Readonly<Vector3> } | undefined;
  /** @internal */
  readonly box: Bounds;
  /** @internal */
  readonly gltf: Gltf;
  /** @internal */
  readonly buffers: readonly Uint8Array<ArrayBuffer>[];
  /**
   * For each of `images`, its place among the file's.
   * @internal
   */
  readonly imageIndices: readonly number[];
}

async function readBytes(url: string, file: Blob): Promise<Uint8Array<ArrayBuffer>> {
  if (file.size <= LARGEST_FILE) return new Uint8Array(await file.arrayBuffer());
  throw tooLarge(url, `it has ${file.size} bytes, and the limit is ${LARGEST_FILE}`, "Split it.");
}

async function readDocument(url: string, file: Blob): Promise<[Gltf, Uint8Array<ArrayBuffer>?]> {
  const bytes = await readBytes(url, file);
  if (!isGlb(bytes)) return [inspectGltf(url, parseJson(url, await readText(url, file)))];
  const glb = splitGlb(bytes);
  if (typeof glb === "string") throw corrupt(url, glb);
  return [inspectGltf(url, parseJson(url, glb.text)), glb.binary];
}

/** Not those that only an extension which we lack refers to, such as a KTX2 beside a PNG. */
function imagesShown({ textures = [], images = [] }: Gltf): number[] {
  const sources = new Set(
    textures.flatMap(({ source, extensions }) => [
      source,
      extensions?.EXT_texture_webp?.source,
      extensions?.EXT_texture_avif?.source,
    ]),
  );
  return [...images.keys()].filter((index) => sources.has(index));
}

async function readImage(
  url: string,
  gltf: Gltf,
  buffers: readonly Uint8Array<ArrayBuffer>[],
  index: number,
): Promise<DecodedImage> {
  const { uri, bufferView } = gltf.images![index]!;
  const found = typeof uri === "string" ? await readReferenced(url, pathOfUri(uri)) : undefined;
  const name = found && !found.url.startsWith("data:") ? found.url : `images[${index}] of ${nameOf(url)}`;
  // Kept as stored: a material may ignore the alpha, or hold something else there.
  return decodeImage(name, found?.file ?? new Blob([bytesOf(gltf, buffers, bufferView!)]), true);
}

/** glTF's names need not be there, nor differ. */
function namesOf(animations: readonly GltfAnimation[]): string[] {
  const given = new Set(animations.map(({ name }) => name));
  const taken = new Set<string>();
  return animations.map(({ name }, index) => {
    const isNamed = typeof name === "string" && name !== "";
    let own = isNamed ? name : "animation";
    if (!isNamed || taken.has(own))
      do own += `_${index}`;
      while (given.has(own) || taken.has(own));
    taken.add(own);
    return own;
  });
}

export const readModel: Loader<ModelAsset> = async (file, { url }) => {
  const [gltf, binary] = await readDocument(url, file);
  const buffers = await Promise.all(
    (gltf.buffers ?? []).map(async ({ uri, byteLength }, index) => {
      const found = uri === undefined ? undefined : await readReferenced(url, pathOfUri(uri));
      const bytes = found ? await readBytes(found.url, found.file) : index === 0 ? binary : undefined;
      if (bytes && bytes.length >= byteLength) return bytes;
      const name = found && !found.url.startsWith("data:") ? nameOf(found.url) : `buffers[${index}]`;
      throw corrupt(url, `${name} has ${bytes?.length ?? 0} of its ${byteLength} bytes`);
    }),
  );
  const imageIndices = imagesShown(gltf);
  const images = await Promise.all(imageIndices.map((index) => readImage(url, gltf, buffers, index)));
  const surveyor = new Surveyor(gltf, buffers);
  const box = surveyor.bounds();
  const animations = namesOf(gltf.animations ?? []).map((name, index) => ({
    name,
    duration: surveyor.durationOf(index),
  }));
  const bounds = box.isEmpty ? undefined : { min: { ...box.min }, max: { ...box.max } };
  if (bounds && ![bounds.min, bounds.max].every(({ x, y, z }) => Number.isFinite(x + y + z))) {
    throw corrupt(url, "its nodes are scaled or moved past any size that can be worked out");
  }
  return { kind: "model", url, images, animations, bounds, box, gltf, buffers, imageIndices };
};

/** Loads a model by itself, to read its size or animations. `<Model src>` takes the result, but needs no such call. */
export function loadModel(source: FileSource): Promise<ModelAsset> {
  return loadAlone(source, readModel);
}
