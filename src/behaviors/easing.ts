import { callable, refuse } from "../core/checks.js";
import { suggest } from "../core/suggest.js";

const CURVES = ["Quad", "Cubic", "Quart", "Quint", "Sine", "Circ", "Expo", "Back", "Elastic", "Bounce"] as const;
const SIDES = ["In", "Out", "InOut"] as const;
type Curve = (typeof CURVES)[number];
type Side = (typeof SIDES)[number];

/** A curve by its usual name, or a function from the share of the time that has passed to the share of the way. */
export type Easing = "linear" | `ease${Side}${Curve}` | ((fraction: number) => number);

/** Makes the curve go back by a tenth. */
const OVERSHOOT = 1.70158;

const COSINE_TERMS = /* @__PURE__ */ [20, 18, 16, 14, 12, 10, 8, 6, 4, 2].map((n) => 1 / (n * (n - 1)));

/** An easing, ready to run. It works on `fraction` in place, since V8 would box a number on its way in and out. */
export class Easer {
  fraction = 0;
  private readonly custom: ((fraction: number) => number) | undefined;
  private readonly curve: Curve | undefined;
  private readonly side: Side | undefined;

  constructor(where: string, easing: Easing) {
    this.custom = typeof easing === "string" ? undefined : callable(where, "easing", easing);
    const name = typeof easing === "string" ? easing : "linear";
    this.curve = CURVES.find((curve) => name.endsWith(curve));
    this.side = SIDES.find((side) => name === `ease${side}${this.curve}`);
    if (name === "linear" || (this.curve && this.side)) return;
    const names = ["linear", ...SIDES.flatMap((side) => CURVES.map((curve) => `ease${side}${curve}`))];
    refuse(where, "easing", easing, "a function or a known name", suggest(name, names));
  }

  ease(): void {
    const { fraction, side } = this;
    if (this.custom) this.fraction = this.custom(fraction);
    if (!side) return;
    // The other two sides are the first, turned about the middle.
    const turned = side === "Out" || (side === "InOut" && fraction > 0.5);
    const span = side === "InOut" ? 0.5 : 1;
    this.fraction = (turned ? 1 - fraction : fraction) / span;
    this.easeIn();
    this.fraction = turned ? 1 - this.fraction * span : this.fraction * span;
  }

  private easeIn(): void {
    const { fraction: t, curve } = this;
    if (curve === "Quad") this.fraction = t * t;
    else if (curve === "Cubic") this.fraction = t * t * t;
    else if (curve === "Quart") this.fraction = t * t * t * t;
    else if (curve === "Quint") this.fraction = t * t * t * t * t;
    else if (curve === "Circ") this.fraction = 1 - Math.sqrt(1 - t * t);
    else if (curve === "Back") this.fraction = t * t * (t + OVERSHOOT * (t - 1));
    else if (curve === "Expo") this.double();
    else if (curve === "Bounce") this.bounce();
    else if (curve === "Sine") {
      this.cosine();
      this.fraction = 1 - this.fraction;
    } else {
      // A wave with a period of 0.3, at its crest at the end, under the Expo curve.
      this.double();
      const height = this.fraction;
      this.fraction = (4 * (1 - t)) / 0.3;
      this.cosine();
      this.fraction *= height;
    }
  }

  /** Of `fraction` right angles, by its series: a call to `math` would box its numbers unless V8 chose to inline it. */
  private cosine(): void {
    const radians = ((this.fraction - 4 * Math.round(this.fraction / 4)) * Math.PI) / 2;
    let sum = 1;
    for (let k = 0; k < COSINE_TERMS.length; k++) sum = 1 - sum * radians * radians * COSINE_TERMS[k]!;
    this.fraction = sum;
  }

  /** 2 to the power of 10 (`fraction` − 1): a short series for a 64th of that exponent, squared six times. */
  private double(): void {
    const x = ((this.fraction - 1) * 10 * Math.LN2) / 64;
    let power = 1;
    for (let k = 8; k > 0; k--) power = 1 + (power * x) / k;
    for (let k = 0; k < 6; k++) power *= power;
    this.fraction = power;
  }

  /** Parabolas of one gravity, each half as long as the next, of which the last is cut at its top. */
  private bounce(): void {
    const time = 11 * this.fraction;
    const reach = time < 1 ? 0.5 : time < 3 ? 1 : time < 7 ? 2 : 4;
    const fromTop = time - (3 * reach - 1);
    this.fraction = (reach * reach - fromTop * fromTop) / 16;
  }
}
