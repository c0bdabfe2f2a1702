import { PlayfieldError } from "../../core/errors.js";
import type { Voices } from "./voices.js";

/** Voices that play an SF2, SF3 or DLS file. `name` is what errors call it. Rejects with a `PlayfieldError`. */
export function openSoundFont(_bytes: Uint8Array, _sampleRate: number, name: string): Promise<Voices> {
  return Promise.reject(new PlayfieldError("asset-corrupt", `${name}: SoundFonts cannot be read yet.`));
}
