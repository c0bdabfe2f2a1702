/** Hears of two leaves of a tree whose exact boxes overlap. Where one is of a far smaller set, it comes first. */
export type PairListener = (one: number, other: number) => void;

/** `boxes` has four numbers for each leaf. Touching counts. */
export function leavesOverlap(boxes: Float64Array, one: number, other: number): boolean {
  const a = 4 * one;
  const b = 4 * other;
  return (
    boxes[a]! <= boxes[b + 2]! &&
    boxes[b]! <= boxes[a + 2]! &&
    boxes[a + 1]! <= boxes[b + 3]! &&
    boxes[b + 1]! <= boxes[a + 3]!
  );
}

/** `array`, or a longer copy if it has no room for `length` numbers. */
export function withRoom(array: Int32Array<ArrayBuffer>, length: number): Int32Array<ArrayBuffer> {
  if (array.length >= length) return array;
  const longer = new Int32Array(2 * length);
  longer.set(array);
  return longer;
}
