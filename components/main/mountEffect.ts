import type { JSX } from "solid-js";
import type { SceneNode } from "../../src/core/sceneNode.js";
import type { Effect, EffectKind } from "../../src/effects/effect.js";
import { paintChain, type EffectPainter } from "../../src/render/effects/chain.js";
import { asElement } from "./children.js";
import { disposeOnCleanup, useFlatNode } from "./mount.js";
import { bindProps, raise, type Defaults } from "./props.js";

/** All that makes one effect's element differ from another's. */
export interface EffectElement<E extends Effect> {
  readonly name: string;
  readonly Class: new (home: SceneNode, kind: EffectKind) => E;
  readonly painter: EffectPainter<E>;
  readonly defaults: Defaults;
}

/** `setUp` gets the effect before its props do. */
export function mountEffect<E extends Effect>(
  { name, Class, painter, defaults }: EffectElement<E>,
  props: object,
  setUp?: (effect: E) => void,
): JSX.Element {
  const node = useFlatNode(`<${name}>`, "Put it directly in the <Scene3D>, to treat the whole picture.");
  const effect = new Class(node, { name, painter, chainPainter: paintChain });
  disposeOnCleanup(effect);
  setUp?.(effect);
  bindProps(node.engine, props, effect, defaults);
  try {
    effect.checkWhole();
  } catch (error) {
    raise(error);
  }
  return asElement(effect);
}
