import { AssetItem } from "../assets/assetItem.js";
import { isUrl } from "../assets/files.js";
import { AssetStore, type Entry } from "../assets/store.js";
import type { Engine } from "../core/engine.js";
import { searchAll } from "../core/query.js";

function isNamed({ key }: Entry, fileNames: readonly string[]): boolean {
  if (typeof key !== "string") return false;
  const name = key.replace(/[?#].*/, "").replace(/.*[/\\]/, "");
  const unescaped = name.replace(/(%[\da-f]{2})+/gi, (escapes) => new URLSearchParams(`=${escapes}`).get("")!);
  return fileNames.includes(name) || fileNames.includes(unescaped);
}

/** A game's cached files of some names, which have been edited. */
export class StaleFiles {
  readonly staleEntries: readonly Entry[];
  private readonly engine: Engine;
  private readonly store: AssetStore;

  constructor(engine: Engine, fileNames: readonly string[]) {
    this.engine = engine;
    this.store = engine.service(AssetStore);
    this.staleEntries = [...this.store.entries.values()].filter((entry) => isNamed(entry, fileNames));
  }

  /** Only an item's `src` can be given again. What else holds a file, such as `<Preload>`, has handed it on. */
  get areReplaceable(): boolean {
    return this.staleEntries.every(
      (entry) => !entry.error && entry.users - entry.catchers <= this.itemsShowing(entry).length,
    );
  }

  /** Each item keeps the old file until the new one is in, so that nobody falls through a map's floor meanwhile. */
  replaceAll(): void {
    const { store } = this;
    // All first, since a sheet asks the store for its images.
    for (const entry of this.staleEntries) {
      store.evict(entry);
      store.entries.delete(entry.key);
    }
    for (const entry of this.staleEntries) if (this.itemsShowing(entry).length > 0) this.loadAgain(entry);
  }

  private loadAgain(stale: Entry): void {
    const { store } = this;
    const fresh = store.acquire(stale.source, stale.loader);
    fresh.catchers++;
    const handOver = (): void => {
      if (!fresh.asset && !fresh.error) return;
      store.watchers.delete(handOver);
      const isLatest = store.entries.get(fresh.key) === fresh;
      if (isLatest && fresh.asset) for (const item of this.itemsShowing(fresh)) Object.assign(item, { src: item.src });
      fresh.catchers--;
      store.release(fresh);
      if (!isLatest || !fresh.error) return;
      // It may be half written. The next edit must find the old one.
      store.entries.set(stale.key, stale);
      console.error(fresh.error);
    };
    store.watchers.add(handOver);
  }

  private itemsShowing({ key }: Entry): AssetItem[] {
    return searchAll(this.engine.root, () => true)
      .map((node) => node.item)
      .filter((item): item is AssetItem => item instanceof AssetItem)
      .filter(({ src }) => (isUrl(src) ? src.href : src) === key);
  }
}
