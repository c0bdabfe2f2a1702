import { refuse } from "../core/checks.js";
import type { SceneNode } from "../core/sceneNode.js";
import { isAsset, type Asset, type AssetSource } from "./asset.js";
import { isSource, type Demand, type Gate } from "./assetItem.js";
import { nameOf } from "./files.js";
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
    const { source } = this;
    return isAsset(source) ? source.url : source && nameOf(source);
  }

  hold(source: AssetSource | undefined, gate?: Gate): void {
    const { node, entry: old } = this;
    if (source !== undefined && !isSource(source))
      refuse(node, this.prop, source, "a URL, a path, a Blob or a loaded asset");
    const store = node.engine.service(AssetStore);
    this.source = source;
    this.entry = source && !node.disposed ? store.acquire(source, this.demand.loader) : undefined;
    old?.waiting.delete(this);
    if (old) store.release(old);
    if (this.entry && !this.entry.asset) this.entry.waiting.add(this);
    this.standBehind(gate);
    this.assetArrived();
  }

  standBehind(gate: Gate | undefined): void {
    if (this.entry) gate?.notice(this.entry);
  }

  assetArrived(): void {
    const { node, demand } = this;
    const asset = this.entry?.asset;
    const fitting = asset && demand.kinds.includes(asset.kind) ? (asset as T) : undefined;
    try {
      if (fitting !== this.asset) {
        this.asset = fitting;
        this.changed();
      }
      if (asset && !fitting) refuse(node, this.prop, asset.url, demand.expected, `That file is a ${asset.kind}.`);
    } catch (error) {
      this.report(error);
    }
  }

  /** Tells the game of a mistake to do with the file: once, however many items make it. */
  report(error: unknown): void {
    const { node } = this;
    node.engine.service(AssetStore).report(error, String(error).replace(node.toString(), ""));
  }
}
