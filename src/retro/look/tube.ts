import * as check from "../../core/checks.js";
import type { Vector } from "../../core/geometry.js";

/** How strongly a picture tube shows, each from 0 to 1. */
export interface Crt {
  /** Dark gaps between the rows of pixels. Default 0.5. */
  scanlines?: number;
  /** Light that spreads from bright pixels. Default 0.5. */
  glow?: number;
  /** The bulge of the glass, which also darkens the corners. Default 0.5. */
  curvature?: number;
}

export type Tube = Readonly<Required<Crt>>;

const USUAL_TUBE: Tube = { scanlines: 0.5, glow: 0.5, curvature: 0.5 };

/** At full curvature, the share of half the screen by which a corner is drawn in. */
export const FULL_BULGE = 0.09;

export function toTube(where: check.Where, crt: boolean | Crt | undefined): Tube | undefined {
  if (typeof crt !== "object") return check.flag(where, "crt", crt) ? USUAL_TUBE : undefined;
  const tube = { ...USUAL_TUBE };
  const names = Object.keys(tube) as (keyof Crt)[];
  for (const name of Object.keys(crt) as (keyof Crt)[]) {
    check.oneOf(names, where, "each key of crt", name);
    tube[name] = check.between(0, 1, where, `crt.${name}`, crt[name] ?? tube[name]);
  }
  return tube;
}

/** The point of the flat picture that shows at `shown`. Both run from -1 to 1 over the screen. The shader does the same. */
export function behindGlass({ x, y }: Vector, curvature: number): Vector {
  const bulge = FULL_BULGE * curvature;
  return { x: x * (1 + bulge * y * y), y: y * (1 + bulge * x * x) };
}
