import { ARITIES, bytesOf, COMPONENTS, type Gltf, type GltfRun } from "./gltf.js";

type Getter = (data: DataView, at: number) => number;

const GETTERS = new Map<number, Getter>([
  [5120, (data, at) => data.getInt8(at)],
  [5121, (data, at) => data.getUint8(at)],
  [5122, (data, at) => data.getInt16(at, true)],
  [5123, (data, at) => data.getUint16(at, true)],
  [5125, (data, at) => data.getUint32(at, true)],
  [5126, (data, at) => data.getFloat32(at, true)],
]);

/** The numbers of an accessor that has been inspected, element after element, with any sparse ones in their places. */
export function readAccessor(gltf: Gltf, buffers: readonly Uint8Array<ArrayBuffer>[], index: number): Float32Array {
  const { bufferView, byteOffset, componentType, count, type, normalized, sparse } = gltf.accessors![index]!;
  const arity = ARITIES.get(type)!;
  const [size, full] = COMPONENTS.get(componentType)!;
  const get = GETTERS.get(componentType)!;
  const numbers = new Float32Array(count * arity);
  const viewOf = (run: GltfRun): DataView => {
    const bytes = bytesOf(gltf, buffers, run.bufferView).subarray(run.byteOffset ?? 0);
    return new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  };
  const copy = (element: number, data: DataView, at: number): void => {
    for (let part = 0; part < arity; part++) {
      const value = get(data, at + size * part);
      numbers[element * arity + part] = normalized ? Math.max(-full, value) / full : value;
    }
  };
  if (bufferView !== undefined) {
    const data = viewOf({ bufferView, byteOffset });
    const stride = gltf.bufferViews![bufferView]!.byteStride || size * arity;
    for (let element = 0; element < count; element++) copy(element, data, element * stride);
  }
  if (sparse) {
    const [indices, values] = [viewOf(sparse.indices), viewOf(sparse.values)];
    const getIndex = GETTERS.get(sparse.indices.componentType)!;
    const [indexSize] = COMPONENTS.get(sparse.indices.componentType)!;
    for (let i = 0; i < sparse.count; i++) copy(getIndex(indices, i * indexSize), values, i * size * arity);
  }
  return numbers;
}
