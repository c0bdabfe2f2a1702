// Stored recordings hold what this file computes, so a change to it needs a new version of the format.

const BITS = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8));

export function mix(hash: number, word: number): number {
  const product = Math.imul(hash ^ word, 0x9e3779b1);
  return product ^ (product >>> 15);
}

/** A number's 64 bits in 32. Adding makes -0 into 0, as JSON does. */
export function fold(value: number): number {
  BITS.setFloat64(0, value + 0, true);
  return Math.imul(BITS.getInt32(0, true), 0x2c1b3c6d) ^ BITS.getInt32(4, true);
}

export function mixText(hash: number, text: string): number {
  for (let i = 0; i < text.length; i++) hash = (Math.imul(hash, 31) + text.charCodeAt(i)) | 0;
  return mix(hash, text.length);
}

/** Whatever JSON would show of a value. */
export function mixData(hash: number, value: unknown): number {
  // The bits of NaN differ from processor to processor.
  if (typeof value === "number") return mix(hash, value === value ? fold(value) : 1);
  if (typeof value === "string") return mixText(hash, value);
  if (typeof value !== "object" || !value) return mix(hash, value === true ? 2 : value === false ? 3 : 4);
  if (Array.isArray(value)) return value.reduce<number>(mixData, mix(hash, value.length));
  if (typeof (value as Date).toJSON === "function") return mixData(hash, (value as Date).toJSON());
  let place = 0;
  for (const key in value) {
    const part = (value as Record<string, unknown>)[key];
    place++;
    // A file's URL differs from host to host.
    if (part !== undefined && key !== "src") hash = mixData(hash + place, part);
  }
  return hash;
}
