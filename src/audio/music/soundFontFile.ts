import type { Loader } from "../../assets/asset.js";
import type { FileAsset } from "../../assets/anyAsset.js";
import { corrupt, tooLarge } from "../../assets/files.js";

const MOST_BYTES = 512_000_000;

/** As much as can be told without the library that plays it. */
export async function vetSoundFont(url: string, file: Blob): Promise<void> {
  if (file.size > MOST_BYTES)
    throw tooLarge(url, `it has ${file.size} bytes, past ${MOST_BYTES}`, "Use a smaller SoundFont.");
  const head = String.fromCharCode(...new Uint8Array(await file.slice(0, 12).arrayBuffer()));
  if (!/^RIFF.{4}(sfbk|sfpk|sfen|DLS )/s.test(head))
    throw corrupt(url, "it is not a SoundFont", "Give an SF2, SF3 or DLS file.");
}

/** Gives what `<Preload>` does for the same file. */
export const readSoundFontFile: Loader<FileAsset> = async (file, { url }) => {
  await vetSoundFont(url, file);
  return { kind: "file", url, images: [], file };
};
