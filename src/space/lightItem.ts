import * as check from "../core/checks.js";
import { toPaint, WHITE_PAINT, type Color, type Paint } from "../core/color.js";
import type { ItemState } from "../core/item.js";
import type { SceneNode } from "../core/sceneNode.js";
import { checkTarget, Item3D, type Target3D } from "./item3D.js";
import { defineItemFields, type ItemChecks } from "./itemFields.js";

const LIGHT_TYPES = ["directional", "ambient", "hemisphere", "point", "spot"] as const;

/** The sun; an even glow; a sky over a ground; a bulb; a bulb in a cone. */
export type LightType = (typeof LIGHT_TYPES)[number];

export interface LightFields {
  /** Default `"directional"`. */
  type: LightType;
  /** 1 shows a surface that faces the light in its own colour: of a point or spot light, at a quarter of `range`. Default 1. */
  intensity: number;
  /** In metres. Where a point or spot light ends; the side of the square, around what the camera looks at, in which the sun casts shadows. Default 30. */
  range: number;
  /** Of a spot light: the degrees from its axis to its edge, up to 90. Default 30. */
  angle: number;
  /** Of a spot light: the share of that angle over which it fades. Default 0.3. */
  softness: number;
  /** Whether a directional, point or spot light casts shadows. Default false. */
  shadows: boolean;
}

export const LIGHT_DEFAULTS: LightFields = {
  type: "directional",
  intensity: 1,
  range: 30,
  angle: 30,
  softness: 0.3,
  shadows: false,
};

export const GROUND_COLOR = "#555";

const CHECKS: ItemChecks<LightFields> = {
  type: (where, name, value: LightType) => check.oneOf(LIGHT_TYPES, where, name, value),
  intensity: (where, name, value) => check.atLeast(0, where, name, value),
  range: check.positive,
  angle: (where, name, value) => check.between(0, 90, where, name, value),
  softness: (where, name, value) => check.between(0, 1, where, name, value),
  shadows: check.flag,
};

// eslint-disable-next-line @typescript-eslint/no-unsafe-declaration-merging, @typescript-eslint/no-empty-object-type -- the static block defines these
export interface LightItem extends LightFields {}

/** A `<Light>`. Its `opacity` and `tint`, and those of the items above it, dim and colour it too. */
// eslint-disable-next-line @typescript-eslint/no-unsafe-declaration-merging -- as above
export class LightItem extends Item3D {
  /** @internal */
  ground: Paint;
  private readonly fields: LightFields = { ...LIGHT_DEFAULTS };
  private target: Target3D | undefined = undefined;

  static {
    defineItemFields(this.prototype, CHECKS, (item) => item.fields);
  }

  /** @internal */
  constructor(node: SceneNode) {
    super(node);
    node.givenFill = WHITE_PAINT;
    this.ground = toPaint(node, "groundColor", GROUND_COLOR);
  }

  /** The same field as `fill`. */
  get color(): Color {
    return this.fill;
  }
  set color(value: Color) {
    this.node.givenFill = toPaint(this.node, "color", value);
    this.node.engine.changed = true;
  }

  get groundColor(): Color {
    return this.ground.color;
  }
  set groundColor(value: Color) {
    this.ground = toPaint(this.node, "groundColor", value);
    this.node.engine.changed = true;
  }

  get lookAt(): Target3D | undefined {
    return this.target;
  }
  set lookAt(value: Target3D | undefined) {
    this.target = value === undefined ? value : checkTarget(this.node, "lookAt", value);
    this.node.engine.changed = true;
  }

  override toJSON(): ItemState {
    return { ...super.toJSON(), ...this.fields, color: this.color };
  }

  /** @internal */
  protected override get front(): number {
    return -1;
  }
}
