import { refuse } from "../core/checks.js";
import { Item, type ItemState } from "../core/item.js";
import { isAsset, Recipe, type Asset, type AssetSource, type Loader } from "./asset.js";
import { isBlob, isUrl, nameOf } from "./files.js";
import { AssetStore, type AssetUser, type Entry } from "./store.js";

/** What a kind of item can show, and how to load it. */
export interface Demand {
  readonly loader: Loader;
  /** The `kind`s of asset that will do. */
  readonly kinds: readonly string[];
  /** The same in words, such as "an image or a sheet". */
  readonly expected: string;
}

/** Hears of the assets that the items beneath it ask for. */
export interface Gate {
  notice(entry: Entry): void;
}

export function isSource(value: unknown): value is AssetSource {
  return typeof value === "string"
    ? value !== ""
    : isUrl(value) || value instanceof Recipe || isBlob(value) || isAsset(value);
}

/** An item that shows a file. */
export abstract class AssetItem<T extends Asset = Asset> extends Item implements AssetUser {
  /** @internal */
  protected asset: T | undefined = undefined;
  private source: AssetSource | undefined = undefined;
  private entry: Entry | undefined = undefined;
  private gate: Gate | undefined = undefined;

  /** @internal */
  protected abstract get demand(): Demand;

  /**
   * Called when `asset` has come, changed or gone, but not at unmounting. An error in it is reported.
   * @internal
   */
  protected abstract assetChanged(): void;

  get src(): AssetSource | undefined {
    return this.source;
  }
  set src(value: AssetSource | undefined) {
    const { node } = this;
    if (value !== undefined && !isSource(value)) refuse(node, "src", value, "a URL, a path, a Blob or a loaded asset");
    if (node.disposed) return;
    const entry = value && node.engine.service(AssetStore).acquire(value, this.demand.loader);
    this.letGo();
    this.source = value;
    this.entry = entry || undefined;
    if (this.entry && !this.entry.asset) this.entry.waiting.add(this);
    this.standBehind(this.gate);
    this.assetArrived();
  }

  /** Whether the file has arrived. Until it has, the item draws nothing and has only the size it was given. */
  get loaded(): boolean {
    return !!this.asset;
  }

  override toJSON(): ItemState {
    const { source } = this;
    return { ...super.toJSON(), src: isAsset(source) ? source.url : source && nameOf(source) };
  }

  /** @internal */
  standBehind(gate: Gate | undefined): void {
    this.gate = gate;
    if (this.entry) gate?.notice(this.entry);
  }

  /** @internal */
  assetArrived(): void {
    const { node, demand } = this;
    const asset = this.entry?.asset;
    const fitting = asset && demand.kinds.includes(asset.kind) ? (asset as T) : undefined;
    try {
      if (fitting !== this.asset) {
        this.asset = fitting;
        this.assetChanged();
      }
      if (asset && !fitting) refuse(node, "src", asset.url, demand.expected, `That file is a ${asset.kind}.`);
    } catch (error) {
      this.report(error);
    }
  }

  /** @internal */
  override unmounted(): void {
    this.letGo();
    this.entry = this.asset = this.node.content = undefined;
  }

  /** @internal */
  protected report(error: unknown): void {
    const { node } = this;
    node.engine.service(AssetStore).report(error, String(error).replace(node.toString(), ""));
  }

  private letGo(): void {
    const { entry } = this;
    if (!entry) return;
    if (!entry.asset) entry.waiting.delete(this);
    this.node.engine.service(AssetStore).release(entry);
  }
}
