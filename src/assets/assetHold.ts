import type { SceneNode } from "../core/sceneNode.js";
import type { Asset, AssetSource } from "./asset.js";
import type { Demand, Gate } from "./assetItem.js";
import { changeEntry, checkSource, fittingAsset, nameOfSource, refuseKind, reportMistake } from "./holding.js";
import { AssetStore, type AssetUser, type Entry } from "./store.js";

/** The file of one prop, for an item that is not an `AssetItem`. Give it nothing to let the file go. */
export class AssetHold<T extends Asset> implements AssetUser {
  source: AssetSource | undefined = undefined;
  asset: T | undefined = undefined;
  private entry: Entry | undefined = undefined;
  private readonly node: SceneNode;
  private readonly prop: string;
  private readonly demand: Demand;
  private readonly changed: () => void;

  /** `changed` is called when `asset` has come, changed or gone. An error in it is reported. */
  constructor(node: SceneNode, prop: string, demand: Demand, changed: () => void) {
    this.node = node;
    this.prop = prop;
    this.demand = demand;
    this.changed = changed;
  }

  /** For a snapshot. */
  get name(): string | undefined {
    return nameOfSource(this.source);
  }

  hold(source: AssetSource | undefined, gate?: Gate): void {
    const { node } = this;
    checkSource(node, this.prop, source);
    const store = node.engine.service(AssetStore);
    const entry = source && !node.disposed ? store.acquire(source, this.demand.loader) : undefined;
    this.source = source;
    this.entry = changeEntry(node, this, this.entry, entry);
    this.standBehind(gate);
    this.assetArrived();
  }

  standBehind(gate: Gate | undefined): void {
    if (this.entry) gate?.notice(this.entry);
  }

  assetArrived(): void {
    const { node, demand } = this;
    const asset = this.entry?.asset;
    const fitting = fittingAsset(this.entry, demand) as T | undefined;
    try {
      if (fitting !== this.asset) {
        this.asset = fitting;
        this.changed();
      }
      if (asset && !fitting) refuseKind(node, this.prop, asset, demand);
    } catch (error) {
      this.report(error);
    }
  }

  report(error: unknown): void {
    reportMistake(this.node, error);
  }
}
