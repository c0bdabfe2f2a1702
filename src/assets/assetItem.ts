import { Item, type ItemState } from "../core/item.js";
import type { Asset, AssetSource, Loader } from "./asset.js";
import { changeEntry, checkSource, fittingAsset, nameOfSource, refuseKind, reportMistake } from "./holding.js";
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
    checkSource(node, "src", value);
    if (node.disposed) return;
    const entry = value ? node.engine.service(AssetStore).acquire(value, this.demand.loader) : undefined;
    this.source = value;
    this.entry = changeEntry(node, this, this.entry, entry);
    this.standBehind(this.gate);
    this.assetArrived();
  }

  /** Whether the file has arrived. Until it has, the item draws nothing and has only the size it was given. */
  get loaded(): boolean {
    return !!this.asset;
  }

  override toJSON(): ItemState {
    return { ...super.toJSON(), src: nameOfSource(this.source) };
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
    const fitting = fittingAsset(this.entry, demand) as T | undefined;
    try {
      if (fitting !== this.asset) {
        this.asset = fitting;
        this.assetChanged();
      }
      if (asset && !fitting) refuseKind(node, "src", asset, demand);
    } catch (error) {
      this.report(error);
    }
  }

  /** @internal */
  override unmounted(): void {
    changeEntry(this.node, this, this.entry);
    this.entry = this.asset = this.node.content = undefined;
  }

  /** @internal */
  protected report(error: unknown): void {
    reportMistake(this.node, error);
  }
}
