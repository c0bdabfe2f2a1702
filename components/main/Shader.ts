import { useContext, type JSX } from "solid-js";
import type { AssetSource } from "../../src/assets/asset.js";
import type { UniformValue } from "../../src/effects/uniforms.js";
import { ShaderEffect } from "../../src/effects/shader.js";
import { paintShader } from "../../src/render/effects/shaderPainter.js";
import { GateContext } from "./mountAsset.js";
import { mountEffect, type EffectElement } from "./mountEffect.js";

export interface ShaderProps {
  /**
   * GLSL ES 3.00 whose `main` sets `fragColor`, not premultiplied. It can read `picture(uv)`, `uv` (0 to 1 over the
   * item's box, from its top left), `size` (of that box) and `time` (the game's, in seconds).
   */
  fragment: string;
  /** A value for each uniform that the shader declares. */
  uniforms?: Readonly<Record<string, UniformValue | undefined>>;
  /** An image for each `sampler2D`, at most 14. */
  images?: Readonly<Record<string, AssetSource | undefined>>;
  /** How far beyond the item the shader may draw, in the item's units. Default 0. */
  padding?: number;
}

const ELEMENT: EffectElement<ShaderEffect> = {
  name: "Shader",
  Class: ShaderEffect,
  painter: paintShader,
  defaults: { fragment: undefined, uniforms: {}, images: {}, padding: 0 },
};

/** Draws the item around it, and all beneath that, through a fragment shader. */
export function Shader(props: ShaderProps): JSX.Element {
  return mountEffect(ELEMENT, props, (shader) => (shader.gate = useContext(GateContext)));
}
