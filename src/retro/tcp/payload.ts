import { refuse } from "../../core/checks.js";

/** Text, or bytes in any of their usual forms. */
export type TcpData = string | ArrayBufferView | ArrayBuffer | readonly number[];

const isByte = (value: unknown): boolean => typeof value === "number" && value === (value & 0xff);

/** Text becomes UTF-8. The result may share its memory with `data`. */
export function toBytes(who: string, data: TcpData): Uint8Array {
  if (typeof data === "string") return new TextEncoder().encode(data);
  if (ArrayBuffer.isView(data)) return new Uint8Array(data.buffer, data.byteOffset, data.byteLength);
  const isBytes = Array.isArray(data) ? data.every(isByte) : "byteLength" in Object(data);
  if (!isBytes) refuse(who, "data", data, "a string, a Uint8Array, or an array of numbers from 0 to 255");
  return new Uint8Array(data);
}
