import * as check from "../core/checks.js";
import type { FieldChecks, Where } from "../core/checks.js";
import type { Vector } from "../core/geometry.js";
import { hypot } from "../core/math/index.js";

interface Configurable<Settings> extends Where {
  readonly settings: Settings;
  changed(name: keyof Settings): void;
}

/** Gives a class a checked field for each of its settings. Only one that has no default can be unset. */
export function defineFields<Settings>(
  prototype: Configurable<Settings>,
  checks: FieldChecks<Settings>,
  optional: readonly string[] = [],
): void {
  for (const name of Object.keys(checks) as (keyof Settings & string)[]) {
    Object.defineProperty(prototype, name, {
      get(this: Configurable<Settings>) {
        return this.settings[name];
      },
      set(this: Configurable<Settings>, value: never) {
        if (value === this.settings[name]) return;
        this.settings[name] = value === undefined && optional.includes(name) ? value : checks[name](this, name, value);
        this.changed(name);
      },
    });
  }
}

export function notNegative(where: Where, name: string, value: number): number {
  return check.atLeast(0, where, name, value);
}

export function checkDirection(where: Where, name: string, value: Vector): Vector {
  const { x, y } = check.vector(where, name, value);
  const length = hypot(x, y);
  return length > 0 && length < Infinity
    ? { x: x / length, y: y / length }
    : check.refuse(where, name, value, "a direction");
}
