import type { Vector3 } from "../space/vectors.js";

/** A vector that has been given out, with what it then held, so that `body.velocity.y = 5` can be noticed. */
export class Loan {
  private vector: Vector3 | undefined = undefined;
  private x = 0;
  private y = 0;
  private z = 0;

  /** The same object for as long as the value stays the same. */
  lend(x: number, y: number, z: number): Vector3 {
    if (this.vector && x === this.x && y === this.y && z === this.z) return this.vector;
    return (this.vector = { x: (this.x = 0 + x), y: (this.y = 0 + y), z: (this.z = 0 + z) });
  }

  /** The vector, if it has been changed. */
  recall(): Vector3 | undefined {
    const { vector } = this;
    if (!vector || (vector.x === this.x && vector.y === this.y && vector.z === this.z)) return;
    this.forget();
    return vector;
  }

  forget(): void {
    this.vector = undefined;
  }
}
