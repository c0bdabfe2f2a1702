import type { AssetSource, Loader } from "../assets/asset.js";
import type { Gate } from "../assets/assetItem.js";
import { AssetStore, type Entry } from "../assets/store.js";
import type { Engine } from "../core/engine.js";

class Failures {
  /** For each file, how many of those who deal with its failure are claims. */
  readonly catchers = new WeakMap<Entry, number>();
  /** Those that the game has been told of, or that a `<Preload>` or `createAssets` deals with. */
  readonly told = new WeakSet<Error>();
}

/** Tells the game, once, of audio that cannot be played. Unlike other errors it pauses nothing. */
export function reportFailure(engine: Engine, error: Error): void {
  const { told } = engine.service(Failures);
  if (told.has(error) || engine.over) return;
  told.add(error);
  engine.host.report(error);
}

/** A sound's or a song's hold on a file in the game's store. It catches a failure, which would else pause the game. */
export class Claim {
  readonly entry: Entry;
  /** Whether it has yet to take a failure. */
  catching = false;
  private held = true;
  private readonly watchedByOthers: boolean;
  private readonly store: AssetStore;
  private readonly failures: Failures;
  private readonly look: () => void;

  /** `look` is called whenever any load of the game ends. A claim without it is made by another load. */
  constructor(engine: Engine, source: AssetSource, loader: Loader, gate?: Gate, look?: () => void) {
    this.store = engine.service(AssetStore);
    this.failures = engine.service(Failures);
    // The store tells a copy of its list, and one watcher may release another.
    this.look = (): void => void (this.held && look?.());
    this.entry = this.store.acquire(source, loader, !look);
    this.setCatching(true);
    gate?.notice(this.entry);
    this.watchedByOthers = this.entry.catchers > this.failures.catchers.get(this.entry)!;
    this.store.watchers.add(this.look);
  }

  /** Takes the failure, which `reportFailure` then keeps quiet about if others deal with it. */
  giveUp(error: Error): void {
    // A file that nobody is catching for is asked for again by its next user.
    this.setCatching(false);
    if (this.entry.error && this.watchedByOthers) this.failures.told.add(error);
  }

  stopLooking(): void {
    this.setCatching(false);
    this.store.watchers.delete(this.look);
  }

  release(): void {
    if (!this.held) return;
    this.held = false;
    this.stopLooking();
    this.store.release(this.entry);
  }

  private setCatching(catching: boolean): void {
    const { entry } = this;
    const { catchers } = this.failures;
    const change = Number(catching) - Number(this.catching);
    this.catching = catching;
    entry.catchers += change;
    catchers.set(entry, (catchers.get(entry) ?? 0) + change);
  }
}
