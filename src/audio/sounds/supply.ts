import { isAsset, type AssetSource } from "../../assets/asset.js";
import type { Gate } from "../../assets/assetItem.js";
import { isUrl, urlOf } from "../../assets/files.js";
import { AssetStore } from "../../assets/store.js";
import type { Engine } from "../../core/engine.js";
import { Claim } from "../claim.js";
import { Clip, readSound, type SoundSource } from "./clip.js";
import { FirstOf, notASound } from "./firstOf.js";
import { StreamRecipe } from "./streamRecipe.js";

/** Hears how a sound's loading goes. After a failure, a retry by someone else may still bring it. */
export interface SupplyListener {
  /** `spares` are the sources after the one that loaded, for a browser that cannot decode it. */
  supplied(clip: Clip, spares: readonly SoundSource[]): void;
  failed(error: Error): void;
}

/** What to ask the game's cache for. */
function chooseSource(engine: Engine, sources: readonly SoundSource[], stream: boolean): AssetSource {
  const { entries } = engine.service(AssetStore);
  const wanted = sources.map((given): AssetSource => {
    const source = isUrl(given) ? given.href : given;
    const inParts = stream && typeof source === "string" && StreamRecipe.suits(source) && !entries.get(source)?.asset;
    return inParts ? new StreamRecipe(source) : source;
  });
  const first = wanted[0]!;
  const isAtHand = (entries.get(first)?.asset ?? first) instanceof Clip;
  return wanted.length === 1 || isAtHand ? first : new FirstOf(engine, wanted);
}

/** Holds a sound's file in the game's cache: the first of its sources that loads. */
export class Supply {
  private readonly claim: Claim;
  private readonly sources: readonly SoundSource[];
  private readonly listener: SupplyListener;

  constructor(
    engine: Engine,
    sources: readonly SoundSource[],
    stream: boolean,
    gate: Gate | undefined,
    listener: SupplyListener,
  ) {
    this.sources = sources;
    this.listener = listener;
    this.claim = new Claim(engine, chooseSource(engine, sources, stream), readSound, gate, () => this.look());
  }

  /** Tells the listener, if the load has ended. */
  look(): void {
    const { claim, sources } = this;
    const { asset, error } = claim.entry;
    if (asset instanceof Clip) {
      claim.stopLooking();
      const index = sources.findIndex((source) => (isAsset(source) ? source.url : urlOf(source)) === asset.url);
      return this.listener.supplied(asset, sources.slice(Math.max(0, index) + 1));
    }
    if (!claim.catching || !(asset ?? error)) return;
    const failure = error ?? notASound(asset!);
    claim.giveUp(failure);
    this.listener.failed(failure);
  }

  dispose(): void {
    this.claim.release();
  }
}
