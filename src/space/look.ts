import type { DecodedImage } from "../assets/image.js";
import * as check from "../core/checks.js";
import { parseColor, type Color } from "../core/color.js";
import type { Vector } from "../core/geometry.js";
import type { ItemChecks } from "./itemFields.js";

const SHADINGS = ["smooth", "flat", "unlit", "wireframe"] as const;

/** How a surface takes the light: rounded, facet by facet, not at all, or as its edges alone. */
export type Shading = (typeof SHADINGS)[number];

export interface ShadowFields {
  /** In the light of a `<Light shadows>`. Default true. */
  castShadow: boolean;
  /** Default true. */
  receiveShadow: boolean;
}

/** A solid's material, apart from its colour. */
export interface MaterialFields extends ShadowFields {
  /** Default `"smooth"`. */
  shading: Shading;
  /** From 0, a mirror's highlight, to 1, chalk. Default 0.7. */
  roughness: number;
  /** From 0 to 1. A metal is dark where it has nothing to reflect. Default 0. */
  metalness: number;
  /** Its own glow, which lights nothing else. Default black. */
  emissive: Color;
  /** How many times `texture` fits on a face; on an endless `<Plane>`, in a metre. Default 1. */
  textureRepeat: number | Vector;
  /** Whether it can be seen from behind, or from within. Default false. */
  doubleSided: boolean;
}

/** Never changed: an item that changes one field gets a new one, so the renderer can tell by identity. */
export interface Look extends Readonly<MaterialFields> {
  readonly image: DecodedImage | undefined;
}

export const MATERIAL_DEFAULTS: MaterialFields = {
  shading: "smooth",
  roughness: 0.7,
  metalness: 0,
  emissive: "black",
  textureRepeat: 1,
  doubleSided: false,
  castShadow: true,
  receiveShadow: true,
};

export const PLAIN_LOOK: Look = { ...MATERIAL_DEFAULTS, image: undefined };

const share = (where: check.Where, name: string, value: number): number => check.between(0, 1, where, name, value);

export const MATERIAL_CHECKS: ItemChecks<MaterialFields> = {
  shading: (where, name, value: Shading) => check.oneOf(SHADINGS, where, name, value),
  roughness: share,
  metalness: share,
  emissive: (where, name, value: Color) => (parseColor(where, name, value), value),
  textureRepeat: (where, name, value: number | Vector) =>
    typeof value === "object" ? check.vector(where, name, value) : check.positive(where, name, value),
  doubleSided: check.flag,
  castShadow: check.flag,
  receiveShadow: check.flag,
};
