import type { Gate } from "../../assets/assetItem.js";
import { corrupt, isUrl, urlOf } from "../../assets/files.js";
import { AssetStore, type Entry } from "../../assets/store.js";
import type { Engine } from "../../core/engine.js";
import { Clip, readSound, type SoundSource } from "./clip.js";
import { StreamRecipe } from "./streamRecipe.js";

/** Hears how a sound's loading goes. After a failure, a retry by someone else may still bring it. */
export interface SupplyListener {
  /** `spares` are the sources after the one that loaded, for a browser that cannot decode it. */
  supplied(clip: Clip, spares: readonly SoundSource[]): void;
  /** `heard` is whether a `<Preload>` or `createAssets` deals with the error. */
  failed(error: Error, heard: boolean): void;
}

/** For each file, how many of those who deal with its failure are sounds. */
class Catchers {
  readonly counts = new WeakMap<Entry, number>();
}

/** Holds a sound's file in the game's cache: the first of its sources that loads. */
export class Supply {
  private entry: Entry | undefined = undefined;
  private index = -1;
  private catching = false;
  private watchedByOthers = false;
  private firstError: Error | undefined = undefined;
  private readonly store: AssetStore;
  private readonly counts: WeakMap<Entry, number>;
  private readonly sources: readonly SoundSource[];
  private readonly stream: boolean;
  private readonly gate: Gate | undefined;
  private readonly listener: SupplyListener;

  constructor(
    engine: Engine,
    sources: readonly SoundSource[],
    stream: boolean,
    gate: Gate | undefined,
    listener: SupplyListener,
  ) {
    this.store = engine.service(AssetStore);
    this.counts = engine.service(Catchers).counts;
    this.sources = sources;
    this.stream = stream;
    this.gate = gate;
    this.listener = listener;
  }

  /** Asks for the next source, which at the start is the first. */
  request(): void {
    const { store } = this;
    const source = this.sources[++this.index]!;
    const url = typeof source === "string" || isUrl(source) ? String(source) : undefined;
    const inParts = this.stream && url && StreamRecipe.suits(url) && !store.entries.get(url)?.asset;
    this.dispose();
    const entry = (this.entry = store.acquire(inParts ? new StreamRecipe(url) : source, readSound));
    this.setCatching(true);
    this.gate?.notice(entry);
    this.watchedByOthers = entry.catchers > this.counts.get(entry)!;
    store.watchers.add(this.look);
    this.look();
  }

  dispose(): void {
    const { entry, store } = this;
    if (!entry) return;
    this.setCatching(false);
    this.entry = undefined;
    store.watchers.delete(this.look);
    store.release(entry);
  }

  private readonly look = (): void => {
    const { asset, error } = this.entry ?? {};
    if (asset instanceof Clip) {
      this.store.watchers.delete(this.look);
      return this.listener.supplied(asset, this.sources.slice(this.index + 1));
    }
    if (!this.catching || !(asset ?? error)) return;
    this.firstError ??= error ?? corrupt(urlOf(asset!.url), "it is not a sound that can be read", "Check the path.");
    if (this.index + 1 < this.sources.length) return this.request();
    // A file that nobody is catching for is asked for again by its next user.
    this.setCatching(false);
    this.listener.failed(this.firstError, !!error && this.watchedByOthers);
  };

  /** A failure that is caught does not pause the game, and so other sounds play on. */
  private setCatching(catching: boolean): void {
    const change = Number(catching) - Number(this.catching);
    const entry = this.entry!;
    this.catching = catching;
    entry.catchers += change;
    this.counts.set(entry, (this.counts.get(entry) ?? 0) + change);
  }
}
