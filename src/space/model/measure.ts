import { Affine, Frame } from "../affine.js";
import { Bounds } from "../bounds.js";
import type { Vector3 } from "../vectors.js";
import { readAccessor } from "./accessors.js";
import { ARITIES, type Gltf, type GltfNode, type GltfPrimitive } from "./gltf.js";

/** The numbers that it reads to find where morphs, joints and instances put things. After that, meshes count as stored. */
const MOST_POSED = 50_000_000;
/** Placing an instance's box takes about as long as reading this many. */
const INSTANCE_COST = 200;
/** Joints whose matrices differ by less than this move their mesh as one. */
const ALIKE = 1e-4;

type Triple = [number, number, number];

/** Works out from a document what the simulation needs of it, so that a game does not depend on three. */
export class Surveyor {
  private readonly gltf: Gltf;
  private readonly buffers: readonly Uint8Array<ArrayBuffer>[];
  /** Of the nodes of its scene. */
  private readonly places = new Map<number, Affine>();
  /** By accessor. */
  private readonly boxes = new Map<number, Bounds>();
  private readonly ends = new Map<number, number>();
  private budget = MOST_POSED;

  constructor(gltf: Gltf, buffers: readonly Uint8Array<ArrayBuffer>[]) {
    this.gltf = gltf;
    this.buffers = buffers;
  }

  /** Around its scene, at rest. */
  bounds(): Bounds {
    const { nodes = [], meshes, scenes, scene = 0 } = this.gltf;
    for (const root of scenes![scene]!.nodes ?? []) this.place(root, new Affine());
    const bounds = new Bounds();
    for (const [index, own] of this.places) {
      const node = nodes[index]!;
      if (node.mesh === undefined) continue;
      const { primitives, weights } = meshes![node.mesh]!;
      const joints = this.jointsOf(node);
      const isBent = joints.some((joint) => !areAlike(joint, joints[0]!));
      const copies = this.instancesOf(node)?.map((instance) => instance.into(own)) ?? [own];
      for (const primitive of primitives) {
        const morphed = this.morph(primitive, node.weights ?? weights);
        // A skinned mesh goes where its joints take it, whatever its own node says.
        const isSkinned = joints.length > 0 && "JOINTS_0" in primitive.attributes;
        const posed = isSkinned && isBent ? this.skin(primitive, joints, morphed) : undefined;
        if (posed) bounds.addPlaced(boxAround(posed), new Affine());
        else {
          const box = morphed ? boxAround(morphed) : this.boxOf(primitive);
          const affords = copies.length === 1 || this.spend(INSTANCE_COST * copies.length);
          for (const matrix of isSkinned ? [joints[0]!] : affords ? copies : [own]) bounds.addPlaced(box, matrix);
        }
      }
    }
    return bounds;
  }

  /** In seconds. The times are read, since some exporters leave `max` out, or get it wrong. */
  durationOf(animation: number): number {
    const { ends, gltf } = this;
    const { samplers, channels } = gltf.animations![animation]!;
    const later = (end: number, time: number): number => (time > end && time < Infinity ? time : end);
    return channels.reduce((longest, { sampler }) => {
      const { input } = samplers[sampler]!;
      if (!ends.has(input)) ends.set(input, readAccessor(gltf, this.buffers, input).reduce(later, 0));
      return Math.max(longest, ends.get(input)!);
    }, 0);
  }

  private place(index: number, parent: Affine): void {
    const node = this.gltf.nodes![index]!;
    if (this.places.has(index)) return;
    const matrix = matrixOf(node).into(parent);
    this.places.set(index, matrix);
    for (const child of node.children ?? []) this.place(child, matrix);
  }

  private boxOf({ attributes: { POSITION: index = -1 } }: GltfPrimitive): Bounds {
    const { boxes, gltf } = this;
    if (gltf.accessors?.[index]?.type !== "VEC3") return new Bounds();
    if (!boxes.has(index)) boxes.set(index, boxAround(readAccessor(gltf, this.buffers, index)));
    return boxes.get(index)!;
  }

  private spend(cost: number): boolean {
    return (this.budget -= cost) >= 0;
  }

  /** Nothing if there is no such accessor, or the budget is spent. */
  private read(index: number | undefined, type: string): Float32Array | undefined {
    const accessor = typeof index === "number" ? this.gltf.accessors?.[index] : undefined;
    if (accessor?.type !== type || !this.spend(accessor.count * ARITIES.get(type)!)) return;
    return readAccessor(this.gltf, this.buffers, index!);
  }

  /** Its positions, if the weights that it has at rest change them. */
  private morph({ attributes, targets = [] }: GltfPrimitive, weights: unknown): Float32Array | undefined {
    let positions: Float32Array | undefined;
    targets.forEach(({ POSITION }, target) => {
      const weight = Array.isArray(weights) && Number.isFinite(weights[target]) ? (weights[target] as number) : 0;
      const shifts = weight === 0 ? undefined : this.read(POSITION, "VEC3");
      if (shifts) positions ??= this.read(attributes.POSITION, "VEC3");
      if (shifts && positions) for (let i = 0; i < shifts.length; i++) positions[i]! += weight * shifts[i]!;
    });
    return positions;
  }

  /** For each joint of its skin, from the mesh's space to the model's. */
  private jointsOf({ skin }: GltfNode): Affine[] {
    if (skin === undefined) return [];
    const { joints, inverseBindMatrices } = this.gltf.skins![skin]!;
    if (!this.spend(16 * joints.length) || !joints.every((joint) => this.places.has(joint))) return [];
    const bindings = this.read(inverseBindMatrices, "MAT4");
    return joints.map((joint, i) => {
      const binding = bindings?.subarray(16 * i, 16 * i + 16);
      return (binding?.length === 16 ? new Affine().read(binding) : new Affine()).into(this.places.get(joint)!);
    });
  }

  /** Its positions in the model's space, where the joints are not at rest as they were bound. */
  private skin({ attributes }: GltfPrimitive, joints: Affine[], morphed?: Float32Array): Float32Array | undefined {
    const positions = morphed ?? this.read(attributes.POSITION, "VEC3");
    const indices = this.read(attributes.JOINTS_0, "VEC4");
    const weights = this.read(attributes.WEIGHTS_0, "VEC4");
    if (!positions || !indices || !weights) return;
    const posed = new Float32Array(positions.length);
    const point: Vector3 = { x: 0, y: 0, z: 0 };
    for (let at = 0, first = 0; at < positions.length; at += 3, first += 4) {
      const total = weights[first]! + weights[first + 1]! + weights[first + 2]! + weights[first + 3]!;
      for (let k = first; k < first + 4; k++) {
        joints[indices[k]!]?.apply(point, pointAt(point, positions, at));
        posed[at]! += (point.x * weights[k]!) / total;
        posed[at + 1]! += (point.y * weights[k]!) / total;
        posed[at + 2]! += (point.z * weights[k]!) / total;
      }
    }
    return posed;
  }

  private instancesOf({ extensions }: GltfNode): Affine[] | undefined {
    const { TRANSLATION, ROTATION, SCALE } = extensions?.EXT_mesh_gpu_instancing?.attributes ?? {};
    const [places, turns, scales] = [
      this.read(TRANSLATION, "VEC3"),
      this.read(ROTATION, "VEC4"),
      this.read(SCALE, "VEC3"),
    ];
    const count = Math.min(...[places, turns, scales].map((list, i) => (list?.length ?? Infinity) / (i === 1 ? 4 : 3)));
    if (count === Infinity || !this.spend(INSTANCE_COST * count)) return;
    const part = (list: Float32Array | undefined, arity: number, i: number): number[] | undefined =>
      list && [...list.subarray(arity * i, arity * (i + 1))];
    return Array.from({ length: count }, (_, i) =>
      matrixOf({ translation: part(places, 3, i), rotation: part(turns, 4, i), scale: part(scales, 3, i) }),
    ).filter(({ determinant, x, y, z }) => Number.isFinite(determinant + x + y + z));
  }
}

function pointAt(out: Vector3, positions: Float32Array, at: number): Vector3 {
  out.x = positions[at]!;
  out.y = positions[at + 1]!;
  out.z = positions[at + 2]!;
  return out;
}

function boxAround(positions: Float32Array): Bounds {
  const box = new Bounds();
  const point: Vector3 = { x: 0, y: 0, z: 0 };
  for (let at = 0; at < positions.length; at += 3) {
    const { x, y, z } = pointAt(point, positions, at);
    if (Number.isFinite(x + y + z)) box.add(point);
  }
  return box;
}

function areAlike(a: Affine, b: Affine): boolean {
  return a.differenceFrom(b) + Math.abs(a.x - b.x) + Math.abs(a.y - b.y) + Math.abs(a.z - b.z) < ALIKE;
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
