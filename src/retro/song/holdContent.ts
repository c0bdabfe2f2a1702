import type { Gate } from "../../assets/assetItem.js";
import type { FileSource } from "../../assets/files.js";
import { isBlob } from "../../assets/files.js";
import { Claim } from "../../audio/claim.js";
import type { FileListener } from "../../audio/music/fileHold.js";
import type { Engine } from "../../core/engine.js";
import { toError } from "../../core/errors.js";
import { contentOf, readSongFile, type Content } from "./content.js";

/** Holds a song's file in the game's store until the function that it gives is called. */
export function holdContent(
  engine: Engine,
  source: FileSource,
  gate: Gate | undefined,
  listener: FileListener<Content>,
): () => void {
  let releaseBytes = (): void => {};
  const fail = (error: Error): void => {
    claim.giveUp(error);
    listener.failed(error);
  };
  const look = (): void => {
    const { asset, error } = claim.entry;
    if (!asset) return void (error && claim.catching && fail(error));
    claim.stopLooking();
    let content: Content | Blob;
    try {
      content = contentOf(asset);
    } catch (thrown) {
      return fail(toError(thrown));
    }
    if (isBlob(content)) releaseBytes = holdContent(engine, new File([content], asset.url), gate, listener);
    else listener.arrived(content);
  };
  const claim = new Claim(engine, source, readSongFile, gate, look);
  look();

  return () => {
    claim.release();
    releaseBytes();
  };
}
