/** In bytes: what an empty queue may hold on to. */
const SPARE = 65_536;

/** Bytes, first in and first out. */
export class ByteQueue {
  #bytes = new Uint8Array(0);
  #start = 0;
  #end = 0;

  get length(): number {
    return this.#end - this.#start;
  }

  /** Valid until the next change. */
  get contents(): Uint8Array<ArrayBuffer> {
    return this.#bytes.subarray(this.#start, this.#end);
  }

  putBytes(bytes: Uint8Array): void {
    if (this.#end + bytes.length > this.#bytes.length) {
      const { contents } = this;
      this.#bytes = new Uint8Array(2 * contents.length + bytes.length);
      this.#bytes.set(contents);
      this.#start = 0;
      this.#end = contents.length;
    }
    this.#bytes.set(bytes, this.#end);
    this.#end += bytes.length;
  }

  takeBytes(most: number): Uint8Array<ArrayBuffer> {
    const taken = this.#bytes.slice(this.#start, Math.min(this.#start + most, this.#end));
    this.#start += taken.length;
    if (this.length === 0 && this.#bytes.length > SPARE) {
      this.#bytes = new Uint8Array(0);
      this.#start = this.#end = 0;
    }
    return taken;
  }
}
