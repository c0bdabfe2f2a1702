import { onMount, type JSX } from "solid-js";
import type { AssetSource } from "../../src/assets/asset.js";
import type { ItemEvent } from "../../src/core/events.js";
import type { ParticleFields } from "../../src/particles/fields.js";
import { ParticlesItem } from "../../src/particles/particlesItem.js";
import type { ParticleFrames } from "../../src/particles/reel.js";
import { READERS } from "../../src/particles/settings.js";
import { particlePainter } from "../../src/render/particles/particlePainter.js";
import type { AnimationOptions } from "../../src/sheets/animation.js";
import { asElement } from "./children.js";
import { ITEM_DEFAULTS, withoutDefaults, type ItemProps } from "./itemProps.js";
import type { ItemKind } from "./mount.js";
import { mountAssetNode } from "./mountAsset.js";

export interface ParticlesProps extends ItemProps<ParticlesItem>, ParticleFields {
  /** An image or a sheet, in place of `shape`. */
  src?: AssetSource;
  /** Of the sheet: a name or a place, or several of which each particle shows one. Default: the first. */
  frame?: ParticleFrames;
  /** Of the sheet. Each particle plays it from its birth. */
  animation?: string | AnimationOptions;
  /** Runs when the last particle has died and no more are due. */
  onEnd?: (event: ItemEvent<object, ParticlesItem>) => void;
}

const PARTICLES: ItemKind = {
  name: "Particles",
  outline: "box",
  painter: particlePainter,
  Class: ParticlesItem,
  defaults: { ...ITEM_DEFAULTS, ...withoutDefaults("src", "frame", "animation", "onEnd", ...Object.keys(READERS)) },
};

/** Emits particles: pictures that fly, fade and die by themselves, and that are no items. */
export function Particles(props: ParticlesProps): JSX.Element {
  const node = mountAssetNode(PARTICLES, props);
  // A game that starts paused is drawn before its first step.
  onMount(() => (node.item as ParticlesItem).emitter.begin());
  return asElement(node);
}
