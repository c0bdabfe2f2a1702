import type { JSX } from "solid-js";
import type { AssetSource } from "../../src/assets/asset.js";
import { ModelCasting } from "../../src/scene3d/modelActor.js";
import { MODEL_DEFAULTS, ModelItem, type ModelFields } from "../../src/space/model/modelItem.js";
import { mountAssetItem } from "../main/mountAsset.js";
import { kind3D, type Item3DProps } from "./item3DProps.js";
import { withWholeVectors } from "./wholeVectors.js";

export interface ModelProps extends Item3DProps<ModelItem>, Partial<ModelFields> {
  /** A glTF 2.0 or GLB file. */
  src?: AssetSource;
  /** One of the file's. It starts whenever it changes. Default none: the model is at rest. */
  animation?: string;
}

const MODEL = /* @__PURE__ */ kind3D("Model", ModelItem, /* @__PURE__ */ new ModelCasting(), {
  ...MODEL_DEFAULTS,
  src: undefined,
  animation: undefined,
});

/** A glTF model, with its origin at the item's position and its animations on the game's clock. */
export function Model(props: ModelProps): JSX.Element {
  return mountAssetItem(MODEL, withWholeVectors(props));
}
