// What `AssetItem` and `AssetHold` both do. The first does not own the second, which would cost each sprite two objects.
import { refuse } from "../core/checks.js";
import type { SceneNode } from "../core/sceneNode.js";
import { isAsset, isSource, type Asset, type AssetSource } from "./asset.js";
import type { Demand } from "./assetItem.js";
import { nameOf } from "./files.js";
import { AssetStore, type AssetUser, type Entry } from "./store.js";

export function checkSource(node: SceneNode, prop: string, source: AssetSource | undefined): void {
  if (source !== undefined && !isSource(source)) refuse(node, prop, source, "a URL, a path, a Blob or a loaded asset");
}

/** For a snapshot. */
export function nameOfSource(source: AssetSource | undefined): string | undefined {
  return isAsset(source) ? source.url : source && nameOf(source);
}

/** Makes `user` one of those that hold, and wait for, `next` in place of `old`. `next` has been acquired already. */
export function changeEntry(node: SceneNode, user: AssetUser, old: Entry | undefined, next?: Entry): Entry | undefined {
  old?.waiting.delete(user);
  if (old) node.engine.service(AssetStore).release(old);
  if (next && !next.asset) next.waiting.add(user);
  return next;
}

/** The entry's asset, if it has arrived and is of a kind that will do. */
export function fittingAsset(entry: Entry | undefined, demand: Demand): Asset | undefined {
  return entry?.asset && demand.kinds.includes(entry.asset.kind) ? entry.asset : undefined;
}

export function refuseKind(node: SceneNode, prop: string, { url, kind }: Asset, demand: Demand): never {
  return refuse(node, prop, url, demand.expected, `That file is a ${kind}.`);
}

/** Tells the game of a mistake to do with a file: once, however many items make it. */
export function reportMistake(node: SceneNode, error: unknown): void {
  node.engine.service(AssetStore).report(error, String(error).replace(node.toString(), ""));
}
