import type { Where } from "../core/checks.js";
import type { Item } from "../core/item.js";

/** For each field, a function that gives its value back or refuses it. */
export type ItemChecks<Fields> = Record<keyof Fields, (where: Where, name: string, value: never) => unknown>;

/** Gives a class of item a checked field for each of `checks`, whose value is kept in `storeOf(item)`. */
export function defineItemFields<Self extends Item, Fields>(
  prototype: Self,
  checks: ItemChecks<Fields>,
  storeOf: (item: Self) => Fields,
  changed?: (item: Self, name: keyof Fields) => void,
): void {
  for (const name of Object.keys(checks) as (keyof Fields & string)[]) {
    Object.defineProperty(prototype, name, {
      get(this: Self) {
        return storeOf(this)[name];
      },
      set(this: Self, value: never) {
        storeOf(this)[name] = checks[name](this.node, name, value) as never;
        changed?.(this, name);
        this.node.engine.changed = true;
      },
    });
  }
}
