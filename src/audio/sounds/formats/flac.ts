import type { Bytes } from "./bytes.js";

/** `at` is that of the "fLaC" mark, which the STREAMINFO block follows. */
export function flacRate(view: DataView, at: number): number {
  return view.getUint32(at + 18) >>> 12;
}

export async function measureFlac(bytes: Bytes, start: number): Promise<number> {
  const head = await bytes.read(start, 26);
  const samples = (head.getUint8(21) & 15) * 0x100000000 + head.getUint32(22);
  if (samples === 0) throw new Error("its header does not state its length");
  return samples / flacRate(head, 0);
}
