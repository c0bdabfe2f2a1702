import { Recipe, type Asset, type AssetSource } from "../../assets/asset.js";
import { corrupt, urlOf } from "../../assets/files.js";
import type { Engine } from "../../core/engine.js";
import { toError } from "../../core/errors.js";
import { Claim } from "../claim.js";
import { Clip, readSound } from "./clip.js";

export function notASound(asset: Asset): Error {
  return corrupt(urlOf(asset.url), "it is not a sound that can be read", "Check the path.");
}

/** The first of a sound's formats that loads. It is one load, so that a `<Preload>` fails only if they all do. */
export class FirstOf extends Recipe {
  readonly key: unknown;
  private readonly engine: Engine;
  private readonly sources: readonly AssetSource[];

  constructor(engine: Engine, sources: readonly AssetSource[]) {
    super();
    const keys = sources.map((source) => (source instanceof Recipe ? source.key : source));
    this.key = keys.every((key) => typeof key === "string") ? `first of ${JSON.stringify(keys)}` : this;
    this.engine = engine;
    this.sources = sources;
  }

  async make(): Promise<Asset> {
    const errors: Error[] = [];
    for (const source of this.sources) {
      const claim = new Claim(this.engine, source, readSound);
      const found = claim.entry.asset ?? (await claim.entry.read.catch(toError));
      claim.release();
      if (found instanceof Clip) return found;
      errors.push("kind" in found ? notASound(found) : found);
    }
    throw errors[0]!;
  }
}
