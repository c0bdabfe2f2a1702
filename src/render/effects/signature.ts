import type { Blend } from "../../core/item.js";
import type { Batch } from "../batch.js";
import type { Clip, Layer } from "../pen.js";

const MULTIPLIER = 0x9e3779b1 | 0;
const BLEND_NUMBERS: Record<Blend, number> = { normal: 0, add: 1, multiply: 2, screen: 3 };

function stir(hash: number, word: number): number {
  const product = Math.imul(hash ^ word, MULTIPLIER);
  return product ^ (product >>> 15);
}

/** A hash of all that would be drawn. Two drawings with one signature give one picture. */
export class Signature {
  /** For callers to fill, before `addNumbers`. */
  readonly numbers = new Float32Array(8);
  private readonly words = new Int32Array(this.numbers.buffer);
  /** In an array, since V8 would box 32 bits in a field. */
  private readonly state = new Int32Array(1);
  private readonly textureIds = new WeakMap<WebGLTexture, number>();
  private textureCount = 0;

  /** 30 bits. */
  get digest(): number {
    return (this.state[0]! ^ (this.state[0]! >>> 30)) & 0x3fffffff;
  }

  restart(): void {
    this.state[0] = 1;
  }

  addWhole(value: number): void {
    this.words[0] = value;
    this.addNumbers(1);
  }

  addNumbers(count: number): void {
    let hash = this.state[0]!;
    for (let i = 0; i < count; i++) hash = stir(hash, this.words[i]!);
    this.state[0] = hash;
  }

  addClip({ left, top, right, bottom }: Clip): void {
    this.addWhole(left);
    this.addWhole(top);
    this.addWhole(right);
    this.addWhole(bottom);
  }

  addLayer({ matrix, opacity, tint, blend }: Layer): void {
    const { numbers } = this;
    numbers[0] = matrix.a;
    numbers[1] = matrix.b;
    numbers[2] = matrix.c;
    numbers[3] = matrix.d;
    numbers[4] = matrix.x;
    numbers[5] = matrix.y;
    numbers[6] = opacity;
    numbers[7] = tint;
    this.addNumbers(8);
    this.addWhole(BLEND_NUMBERS[blend]);
  }

  addBatch(batch: Batch): void {
    this.addInstances(batch.ints, batch.used);
    this.addWhole(BLEND_NUMBERS[batch.blend]);
    for (let slot = 0; slot < batch.slotsUsed; slot++) {
      const handle = batch.wanted[slot];
      // Null when the context has been lost.
      if (!handle) continue;
      if (!this.textureIds.has(handle)) this.textureIds.set(handle, ++this.textureCount);
      this.addWhole(this.textureIds.get(handle)!);
    }
  }

  /** In four lanes, which the processor works on side by side. An instance is a multiple of four words. */
  private addInstances(ints: Int32Array, count: number): void {
    let a = 1;
    let b = 2;
    let c = 3;
    let d = 4;
    for (let i = 0; i < count; i += 4) {
      a = stir(a, ints[i]!);
      b = stir(b, ints[i + 1]!);
      c = stir(c, ints[i + 2]!);
      d = stir(d, ints[i + 3]!);
    }
    this.state[0] = stir(stir(stir(stir(this.state[0]!, a), b), c), d);
  }
}
