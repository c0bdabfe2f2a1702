import type { Loader } from "../../assets/asset.js";
import type { FileAsset } from "../../assets/anyAsset.js";
import { checkHead, HEAD_BYTES } from "../synth/soundFontHead.js";

export async function vetSoundFont(url: string, file: Blob): Promise<void> {
  checkHead(url, file.size, new Uint8Array(await file.slice(0, HEAD_BYTES).arrayBuffer()));
}

/** Gives what `<Preload>` does for the same file. */
export const readSoundFontFile: Loader<FileAsset> = async (file, { url }) => {
  await vetSoundFont(url, file);
  return { kind: "file", url, images: [], file };
};
