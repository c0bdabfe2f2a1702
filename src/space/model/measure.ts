import { Affine, Frame } from "../affine.js";
import { Bounds } from "../bounds.js";
import { ARITIES, bytesOf, COMPONENTS, type Gltf, type GltfNode } from "./gltf.js";

const FLOAT = 5126;

type Triple = [number, number, number];

/** Works out from a document what the simulation needs of it, so that a game does not depend on three. */
export class Surveyor {
  private readonly gltf: Gltf;
  private readonly buffers: readonly Uint8Array<ArrayBuffer>[];
  private readonly ranges = new Map<number, readonly [number[], number[]]>();

  constructor(gltf: Gltf, buffers: readonly Uint8Array<ArrayBuffer>[]) {
    this.gltf = gltf;
    this.buffers = buffers;
  }

  /** Around its scene, at rest. */
  bounds(): Bounds {
    const { nodes = [], meshes, skins, scenes, scene = 0 } = this.gltf;
    const places = new Map<number, Affine>();
    const place = (index: number, parent: Affine): void => {
      if (places.has(index)) return;
      places.set(index, matrixOf(nodes[index]!).into(parent));
      for (const child of nodes[index]!.children ?? []) place(child, places.get(index)!);
    };
    for (const root of scenes![scene]!.nodes ?? []) place(root, new Affine());

    const bounds = new Bounds();
    for (const [index, own] of places) {
      const { mesh, skin } = nodes[index]!;
      if (mesh === undefined) continue;
      // A skinned mesh goes where its joints take it, whatever its own node says.
      const { joints, inverseBindMatrices: binding } = skin === undefined ? { joints: [] } : skins![skin]!;
      const joint = places.get(joints[0]!);
      const bound = binding === undefined ? [] : this.element(binding, 0);
      const matrix = joint ? matrixOf(bound.length === 16 ? { matrix: bound } : {}).into(joint) : own;
      for (const { attributes } of meshes![mesh]!.primitives) {
        if (attributes.POSITION === undefined) continue;
        const corners = this.range(attributes.POSITION).map(([x = NaN, y = NaN, z = NaN]) => ({ x, y, z }));
        if (corners.every(({ x, y, z }) => Number.isFinite(x + y + z)))
          bounds.addPlaced(new Bounds().add(corners[0]!).add(corners[1]!), matrix);
      }
    }
    return bounds;
  }

  /** In seconds. */
  durationOf(animation: number): number {
    const { samplers, channels } = this.gltf.animations![animation]!;
    const ends = channels.map(({ sampler }) => this.range(samplers[sampler]!.input)[1][0]!);
    return ends.filter(Number.isFinite).reduce((longest, end) => Math.max(longest, end), 0);
  }

  /** Floats are read, since some exporters leave `min` and `max` out, or get them wrong. */
  private range(index: number): readonly [least: number[], most: number[]] {
    if (this.ranges.has(index)) return this.ranges.get(index)!;
    const { min, max, count, normalized, componentType, bufferView, sparse } = this.gltf.accessors![index]!;
    const full = normalized ? COMPONENTS.get(componentType)![1] : 1;
    const stated = (list: unknown): number[] => (Array.isArray(list) ? list.map((one) => Number(one) / full) : []);
    const readable = componentType === FLOAT && bufferView !== undefined && !sparse;
    const [least, most] = readable ? [this.element(index, 0), this.element(index, 0)] : [stated(min), stated(max)];
    if (readable) {
      this.eachNumber(index, 0, count, (value, part) => {
        if (value < least[part]!) least[part] = value;
        if (value > most[part]!) most[part] = value;
      });
    }
    this.ranges.set(index, [least, most]);
    return [least, most];
  }

  private element(index: number, at: number): number[] {
    const numbers: number[] = [];
    this.eachNumber(index, at, at + 1, (value) => numbers.push(value));
    return numbers;
  }

  private eachNumber(index: number, from: number, to: number, visit: (value: number, part: number) => void): void {
    const { bufferView, byteOffset = 0, componentType, count, type } = this.gltf.accessors![index]!;
    if (bufferView === undefined || componentType !== FLOAT) return;
    const bytes = bytesOf(this.gltf, this.buffers, bufferView);
    const data = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    const arity = ARITIES.get(type)!;
    const stride = this.gltf.bufferViews![bufferView]!.byteStride || 4 * arity;
    for (let at = from; at < Math.min(to, count); at++) {
      for (let part = 0; part < arity; part++) visit(data.getFloat32(byteOffset + at * stride + 4 * part, true), part);
    }
  }
}

function matrixOf({ matrix, translation = [0, 0, 0], rotation = [0, 0, 0, 1], scale = [1, 1, 1] }: GltfNode): Affine {
  if (matrix) return new Affine().read(matrix);
  const frame = new Frame();
  const { quaternion } = frame;
  [frame.x, frame.y, frame.z] = translation as Triple;
  [quaternion.x, quaternion.y, quaternion.z, quaternion.w] = rotation as [...Triple, number];
  [frame.scaleX, frame.scaleY, frame.scaleZ] = scale as Triple;
  return new Affine().compose(frame);
}
