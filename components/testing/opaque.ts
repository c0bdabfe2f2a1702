// Every item and capability leads to the engine, and that to all the others. A runner that compares two of them field by
// field walks every path through the game, which does not end in any useful time; one that prints them is little better.
import type { Capability } from "../../src/core/capability.js";
import { Engine } from "../../src/core/engine.js";
import { Item } from "../../src/core/item.js";
import { Part } from "../../src/core/tree.js";
import { tagOf } from "./itemTree.js";
import { runnersExpect } from "./runner.js";

/** Node's console and Chai, which writes Vitest's messages, both ask for this. */
const INSPECT = Symbol.for("nodejs.util.inspect.custom");

function isOpaque(value: unknown): value is object {
  return value instanceof Item || value instanceof Part || value instanceof Engine;
}

function hideFields(object: object): void {
  for (const key of Object.keys(object)) Reflect.defineProperty(object, key, { enumerable: false });
}

function isSameObject(one: unknown, other: unknown): boolean | undefined {
  if (!isOpaque(one) || !isOpaque(other)) return undefined;
  // Told that two differ, `toMatchObject` goes through the fields of the first to find out where.
  hideFields(one);
  return one === other;
}

function teach(prototype: object, key: PropertyKey, value: unknown): void {
  Object.defineProperty(prototype, key, { value, writable: true, configurable: true });
}

/** Has the test runner compare a game's objects by identity, and print them briefly. */
export function makeOpaque(): void {
  if (INSPECT in Item.prototype) return;
  for (const { prototype, name } of [Item, Part, Engine]) {
    // A printer asks for the tag before it lists the fields, and Vitest makes no deep copy of what has one.
    Object.defineProperty(prototype, Symbol.toStringTag, {
      get(this: object) {
        if (isOpaque(this)) hideFields(this);
        return name;
      },
    });
  }
  teach(Item.prototype, INSPECT, function (this: Item) {
    return tagOf(this);
  });
  teach(Part.prototype, "toJSON", function (this: Capability) {
    return this.describe?.() ?? this.constructor.name;
  });
  runnersExpect()?.addEqualityTesters?.([isSameObject]);
}
