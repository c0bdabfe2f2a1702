import { DynamicDrawUsage, InstancedBufferAttribute, InstancedMesh, type BufferGeometry, type Material } from "three";
import type { Affine } from "../space/affine.js";
import type { Vector3 } from "../space/vectors.js";
import type { ShadowFields } from "../space/look.js";
import type { Stock } from "./stock.js";

const FIRST_CAPACITY = 16;

/** From a byte of sRGB to linear light. */
const LINEAR = /* @__PURE__ */ Float32Array.from({ length: 256 }, (_, byte) =>
  byte <= 10 ? byte / 255 / 12.92 : ((byte / 255 + 0.055) / 1.055) ** 2.4,
);

/** All the items of one scene that have one geometry and one material, drawn in one call. */
export class Troupe {
  mesh: InstancedMesh;
  /** How many actors belong to it, whether or not they are visible. */
  members = 0;
  /** How many have joined the drawing in hand. */
  count = 0;
  readonly key: string;
  /** Frees the geometry and the material. */
  readonly release: () => void;
  private matrices: Float32Array;
  private colors: Float32Array;
  private colorsChanged = true;
  /** What `colors` holds, as 0xRRGGBB. */
  private knownColors: Int32Array;
  private readonly stock: Stock;

  constructor(stock: Stock, key: string, { geometry, material, shadows, release }: Costume) {
    this.stock = stock;
    this.key = key;
    this.release = release;
    this.matrices = this.colors = new Float32Array();
    this.knownColors = new Int32Array();
    this.mesh = this.build(geometry, material, shadows, FIRST_CAPACITY);
  }

  /** Adds the geometry, stretched by `size` and then placed by `matrix`. */
  add(matrix: Affine, size: Readonly<Vector3>, rgb: number): void {
    if (this.count === this.knownColors.length) this.grow();
    const { matrices, count } = this;
    const at = 16 * count;
    matrices[at] = matrix.xx * size.x;
    matrices[at + 1] = matrix.xy * size.x;
    matrices[at + 2] = matrix.xz * size.x;
    matrices[at + 4] = matrix.yx * size.y;
    matrices[at + 5] = matrix.yy * size.y;
    matrices[at + 6] = matrix.yz * size.y;
    matrices[at + 8] = matrix.zx * size.z;
    matrices[at + 9] = matrix.zy * size.z;
    matrices[at + 10] = matrix.zz * size.z;
    matrices[at + 12] = matrix.x;
    matrices[at + 13] = matrix.y;
    matrices[at + 14] = matrix.z;
    this.count++;
    if (this.knownColors[count] === rgb) return;
    this.knownColors[count] = rgb;
    for (let i = 0; i < 3; i++) this.colors[3 * count + i] = LINEAR[(rgb >> (16 - 8 * i)) & 255]!;
    this.colorsChanged = true;
  }

  /** Hands what has been added to three. */
  submit(): void {
    const { mesh, count } = this;
    mesh.count = count;
    mesh.visible = count > 0;
    if (count === 0) return;
    mesh.instanceMatrix.needsUpdate = true;
    if (this.colorsChanged) mesh.instanceColor!.needsUpdate = true;
    this.colorsChanged = false;
  }

  disband(): void {
    this.stock.give(this.mesh.removeFromParent());
    this.release();
  }

  private grow(): void {
    const { mesh: old } = this;
    this.mesh = this.build(old.geometry, old.material as Material, old, 2 * this.count);
    old.parent?.add(this.mesh);
    this.stock.give(old.removeFromParent());
  }

  private build(geometry: BufferGeometry, material: Material, shadows: ShadowFields, capacity: number): InstancedMesh {
    const { matrices, colors, knownColors } = this;
    const mesh = this.stock.take(new InstancedMesh(geometry, material, capacity));
    (this.matrices = mesh.instanceMatrix.setUsage(DynamicDrawUsage).array as Float32Array).set(matrices);
    (this.colors = new Float32Array(3 * capacity)).set(colors);
    (this.knownColors = new Int32Array(capacity)).set(knownColors);
    mesh.instanceColor = new InstancedBufferAttribute(this.colors, 3);
    mesh.castShadow = shadows.castShadow;
    mesh.receiveShadow = shadows.receiveShadow;
    // Its bounds would have to be worked out anew for every frame, which costs more than the drawing that it saves.
    mesh.frustumCulled = mesh.matrixAutoUpdate = false;
    return mesh;
  }
}

/** What the members of a troupe have in common. */
export interface Costume {
  readonly geometry: BufferGeometry;
  readonly material: Material;
  readonly shadows: ShadowFields;
  readonly release: () => void;
}
