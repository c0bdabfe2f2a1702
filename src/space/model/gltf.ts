// The part of glTF 2.0 that is read without three.

/** Where some packed numbers start. */
export interface GltfRun {
  bufferView: number;
  byteOffset?: number;
}

export interface GltfAccessor {
  bufferView?: number;
  byteOffset?: number;
  componentType: number;
  normalized?: boolean;
  count: number;
  type: string;

  sparse?: { count: number; indices: GltfRun & { componentType: number }; values: GltfRun };
}

export interface GltfNode {
  children?: number[];
  mesh?: number;
  skin?: number;
  matrix?: number[];
  translation?: number[];
  rotation?: number[];
  scale?: number[];
  weights?: number[];
  extensions?: { EXT_mesh_gpu_instancing?: { attributes?: Record<string, number> } };
}

export interface GltfPrimitive {
  attributes: Record<string, number>;
  indices?: number;
  material?: number;
  mode?: number;
  targets?: Record<string, number>[];
}

export interface GltfSampler {
  input: number;
  output: number;
  interpolation?: string;
}

export interface GltfAnimation {
  name?: string;
  samplers: GltfSampler[];
  channels: { sampler: number; target?: { node?: number; path?: string } }[];
}

export interface Gltf {
  asset?: { version?: unknown; minVersion?: unknown };
  extensionsUsed?: string[];
  extensionsRequired?: string[];
  scene?: number;
  scenes?: { nodes?: number[] }[];
  nodes?: GltfNode[];
  meshes?: { primitives: GltfPrimitive[]; weights?: number[] }[];
  materials?: object[];
  skins?: { joints: number[]; inverseBindMatrices?: number }[];
  animations?: GltfAnimation[];
  accessors?: GltfAccessor[];
  bufferViews?: { buffer: number; byteOffset?: number; byteLength: number; byteStride?: number }[];
  buffers?: { uri?: string; byteLength: number }[];
  textures?: { source?: number; extensions?: Record<string, { source?: number } | undefined> }[];
  images?: { uri?: string; bufferView?: number; mimeType?: string }[];
}

/** By `componentType`: its bytes, and what a normalised one is divided by. */
export const COMPONENTS: ReadonlyMap<unknown, readonly [bytes: number, full: number]> = new Map([
  [5120, [1, 127]],
  [5121, [1, 255]],
  [5122, [2, 32_767]],
  [5123, [2, 65_535]],
  [5125, [4, 1]],
  [5126, [4, 1]],
]);

export const ARITIES: ReadonlyMap<unknown, number> = new Map(
  Object.entries({ SCALAR: 1, VEC2: 2, VEC3: 3, VEC4: 4, MAT2: 4, MAT3: 9, MAT4: 16 }),
);

/** The bytes of a buffer view, not copied. */
export function bytesOf(
  gltf: Gltf,
  buffers: readonly Uint8Array<ArrayBuffer>[],
  index: number,
): Uint8Array<ArrayBuffer> {
  const { buffer, byteOffset = 0, byteLength } = gltf.bufferViews![index]!;
  return buffers[buffer]!.subarray(byteOffset, byteOffset + byteLength);
}

/** A reference is a URI, in which a space is %20. Some exporters write plain paths. */
export function pathOfUri(written: string): string {
  const uri = written.replace(/[\t\n\r]/g, "").trim();
  try {
    return /^(https?|data|blob):/i.test(uri) ? uri : decodeURIComponent(uri);
  } catch {
    return uri;
  }
}
