import type { JSX } from "solid-js";
import type { AssetSource } from "../../src/assets/asset.js";
import { checkLoadable, type Loadable } from "../../src/assets/group.js";
import { refuse } from "../../src/core/checks.js";
import { checkedProp } from "./checkedProp.js";
import { LoadingGate, type LoadingViews } from "./gate.js";
import { usePlaceAmongItems } from "./mount.js";

export interface PreloadProps extends LoadingViews {
  /** Loaded before the children are made, and kept for as long as they are listed. Default none. */
  assets?: Loadable | readonly Loadable[];
  /** Shown once `assets`, and the files that they ask for themselves, are in. */
  children?: JSX.Element;
}

const WHERE = "<Preload>";

function checkAssets(assets: PreloadProps["assets"] = []): AssetSource[] {
  if (assets && Object.getPrototypeOf(assets) === Object.prototype && !("images" in (assets as object))) {
    refuse(WHERE, "assets", assets, "an array", "Give Object.values() of it.");
  }
  const list = (Array.isArray(assets) ? assets : [assets]) as readonly Loadable[];
  return list.map((source, index) => checkLoadable(WHERE, `assets[${index}]`, source));
}

/** Shows its children once `assets`, and the files that the children themselves ask for, have loaded. */
export function Preload(props: PreloadProps): JSX.Element {
  const { engine } = usePlaceAmongItems(WHERE).node;
  const assets = checkedProp(engine, () => checkAssets(props.assets ?? undefined), []);
  const gate = new LoadingGate(engine, props, assets);
  return gate.guard(
    () => props.children,
    () => gate.view(),
  );
}
