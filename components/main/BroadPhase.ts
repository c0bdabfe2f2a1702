import { createMemo, type JSX } from "solid-js";
import { BroadPhaseChoice, type BroadPhaseEntry, type BroadPhaseModel } from "../../src/collision/broadPhase.js";
import { checkedProp } from "./checkedProp.js";
import { asElement } from "./children.js";
import { disposeOnCleanup, usePlaceAmongItems } from "./mount.js";

export interface BroadPhaseProps {
  /** Such as a `SpatialGrid`. Default: a bounding volume tree with no limits. */
  model?: BroadPhaseModel<BroadPhaseEntry>;
}

/** Replaces what finds the game's colliders by their boxes, for as long as it is mounted. Contacts carry on unchanged. */
export function BroadPhase(props: BroadPhaseProps): JSX.Element {
  const { engine } = usePlaceAmongItems("<BroadPhase>").node;
  const choice = new BroadPhaseChoice();
  disposeOnCleanup(choice);
  // Not by bindProps, which would copy a model that is a plain object.
  const model = createMemo(() => props.model ?? undefined);
  checkedProp(engine, () => (choice.model = model()), undefined);
  return asElement(choice);
}
