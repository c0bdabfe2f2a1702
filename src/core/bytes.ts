/** The bytes of a buffer, or of a view of one; nothing for any other value. */
export function bytesOf(value: unknown): Uint8Array | undefined {
  if (ArrayBuffer.isView(value)) return new Uint8Array(value.buffer, value.byteOffset, value.byteLength);
  // Not by `instanceof`: a simulated DOM has classes of its own.
  return {}.toString.call(value).endsWith("ArrayBuffer]") ? new Uint8Array(value as ArrayBuffer) : undefined;
}
