import { corrupt, tooLarge } from "../../assets/files.js";

const MOST_BYTES = 512_000_000;
export const HEAD_BYTES = 12;

/** As much as can be told of a SoundFont without the library that plays it. */
export function checkHead(name: string, size: number, head: Uint8Array): void {
  if (size > MOST_BYTES) throw tooLarge(name, `it has ${size} bytes, past ${MOST_BYTES}`, "Use a smaller SoundFont.");
  if (!/^RIFF.{4}(sfbk|sfpk|sfen|DLS )/s.test(String.fromCharCode(...head.subarray(0, HEAD_BYTES)))) {
    throw corrupt(name, "it is not a SoundFont", "Give an SF2, SF3 or DLS file.");
  }
}
