import { refuse, type Where } from "../core/checks.js";
import type { Cell, Engine } from "../core/engine.js";
import { CodeRecipe, isLazy, readAnyAsset, type LazyCode } from "./anyAsset.js";
import { isSource, type Asset, type AssetSource, type Loader } from "./asset.js";
import { AssetStore, type Entry } from "./store.js";

/** A file of any kind, or a component made by Solid's `lazy`. */
export type Loadable = AssetSource | LazyCode;

export function checkLoadable(where: Where, name: string, value: Loadable): AssetSource {
  if (isLazy(value)) return new CodeRecipe(value);
  return isSource(value) ? value : refuse(where, name, value, "a URL, a path, a Blob, a gridSheet or a lazy component");
}

/** Hears once of each load that ends. */
export interface GroupListener<Name> {
  arrived?(name: Name, asset: Asset): void;
  failed(error: Error): void;
}

/** Assets that are held in the cache together, under names. Its readers are signals. */
export class AssetGroup<Name> {
  private readonly held = new Map<Name, Entry>();
  /** Those whose load the listener has yet to hear the end of. */
  private readonly untold = new Set<Name>();
  private readonly toldErrors = new WeakSet<Error>();
  private readonly changes: Cell<unknown>;
  private readonly store: AssetStore;
  private readonly listener: GroupListener<Name>;

  constructor(engine: Engine, listener: GroupListener<Name>) {
    this.store = engine.service(AssetStore);
    this.changes = engine.host.cell<unknown>(0);
    this.listener = listener;
    this.store.watchers.add(this.update);
  }

  get entries(): ReadonlyMap<Name, Entry> {
    this.changes.get();
    return this.held;
  }

  /** How many loads have yet to end. */
  get pending(): number {
    return [...this.entries.values()].filter((entry) => !entry.asset && !entry.error).length;
  }

  /** The share that has arrived, from 0 to 1. */
  get progress(): number {
    const entries = [...new Set(this.entries.values())];
    return entries.length > 0 ? entries.filter((entry) => entry.asset).length / entries.length : 1;
  }

  get errors(): Error[] {
    return [...new Set([...this.entries.values()].flatMap((entry) => entry.error ?? []))];
  }

  hold(name: Name, source: AssetSource, loader: Loader = readAnyAsset): void {
    const entry = this.store.acquire(source, loader);
    entry.catchers++;
    this.letGo(name);
    this.held.set(name, entry);
    this.untold.add(name);
    this.changes.set({});
  }

  /** With `evict`, the asset and its images leave the cache at once, unless something else uses them. */
  drop(name: Name, evict = false): void {
    const entry = this.letGo(name);
    if (!entry) return;
    if (evict && entry.users === 0) {
      const parts = new Set<unknown>(entry.asset?.images);
      for (const other of this.store.entries.values())
        if (other === entry || parts.has(other.asset)) this.store.evict(other);
    }
    this.changes.set({});
  }

  /** Asks again for each file that failed. */
  retry(): void {
    for (const [name, entry] of this.held) {
      if (entry.error) this.store.load(entry);
      if (!entry.asset) this.untold.add(name);
    }
    for (const watcher of [...this.store.watchers]) watcher();
  }

  dispose(): void {
    this.store.watchers.delete(this.update);
    for (const name of this.held.keys()) this.letGo(name);
  }

  /** Tells the listener of the loads that have ended, and then the readers. */
  readonly update = (): void => {
    for (const name of this.untold) {
      const { asset, error } = this.held.get(name)!;
      if (asset ?? error) this.untold.delete(name);
      if (asset) this.listener.arrived?.(name, asset);
      if (!error || this.toldErrors.has(error)) continue;
      this.toldErrors.add(error);
      this.listener.failed(error);
    }
    this.changes.set({});
  };

  private letGo(name: Name): Entry | undefined {
    const entry = this.held.get(name);
    if (!entry) return;
    this.held.delete(name);
    this.untold.delete(name);
    entry.catchers--;
    this.store.release(entry);
    return entry;
  }
}
