import { batch, untrack } from "solid-js";
import { createStore, produce, unwrap } from "solid-js/store";
import { PlayfieldError } from "../../src/core/errors.js";
import type { DataStore } from "../../src/saves/openSave.js";
import { findUnstorable, isFields, ONLY_JSON, type Fields } from "../../src/saves/plainData.js";

// Solid's own setter silently drops "__proto__", "constructor" and "prototype", any of which a player may type as a
// name. This one takes the same paths, keeps those keys as data, and refuses what JSON would not give back.

export interface SaveStore extends DataStore {
  readonly view: Fields;
  setPath(path: unknown[]): void;
}

const PROTO = "__proto__";

function refuse(problem: string): never {
  throw new PlayfieldError("bad-argument", `save.set: ${problem}`);
}

const own = (holder: object, key: PropertyKey): unknown =>
  Object.hasOwn(holder, key) ? (holder as Record<PropertyKey, unknown>)[key] : undefined;

function assign(holder: object, key: PropertyKey, value: unknown): void {
  produce<Record<PropertyKey, unknown>>((draft) => (draft[key] = value))(holder as Record<PropertyKey, unknown>);
}

/** Gives the holder. Solid cannot track a `__proto__`, so for that it gives a changed copy. */
function put(holder: object, key: string | number, value: unknown): object {
  if (key !== PROTO) return (assign(holder, key, value), holder);
  if (Array.isArray(holder)) refuse(`an array has no ${PROTO}.`);
  return Object.fromEntries(Object.entries({ ...holder, [key]: value }).filter(([, part]) => part !== undefined));
}

/** The keys that one part of a path stands for: itself, a list, or in an array a filter or a range. */
function keysOf(holder: object, part: unknown): (string | number)[] {
  if (Array.isArray(part)) return part.flatMap((one) => keysOf(holder, one));
  if (!Array.isArray(holder) || typeof part === "string" || typeof part === "number") return [String(part)];
  const indices = [...holder.keys()];
  if (typeof part === "function") return indices.filter((i) => (part as (...all: unknown[]) => unknown)(holder[i], i));
  const { from = 0, to = Infinity, by = 1 } = part as { from?: number; to?: number; by?: number };
  return indices.filter((i) => i >= from && i <= to && (i - from) % by === 0);
}

/** Gives what is to stand in the place of `current`, which is at `where`. */
function change(current: unknown, [part, ...rest]: unknown[], where: string): unknown {
  if (rest.length > 0) {
    if (typeof current !== "object" || !current) refuse(`${where} is ${String(current)}, so nothing in it can be set.`);
    return keysOf(current, part).reduce(
      (holder, key) => put(holder, key, change(own(holder, key), rest, `${where}.${key}`)),
      current,
    );
  }
  const value: unknown = typeof part === "function" ? (part as (old: unknown) => unknown)(current) : part;
  if (value === current || value === undefined) return value;
  const unstorable = findUnstorable(value, where);
  if (unstorable) refuse(`${unstorable}. ${ONLY_JSON}`);
  if (!isFields(current) || !isFields(value)) return value;
  return Object.entries(unwrap(value)).reduce<object>((holder, [key, field]) => put(holder, key, field), current);
}

export function createSaveStore(): SaveStore {
  const fields: Fields = {};
  const [view] = createStore(fields);

  /** The top object is never swapped for another, since the game holds it. */
  const replaceFields = (next: Fields): void => {
    for (const key of new Set([...Object.keys(fields), ...Object.keys(next)])) {
      const value = own(next, key);
      if (key !== PROTO) assign(fields, key, value);
      else if (value === undefined) delete fields[key];
      else Object.defineProperty(fields, key, { value, enumerable: true, writable: true, configurable: true });
    }
  };

  return {
    fields,
    view,
    replaceFields,
    asOneChange: (work) => batch(() => untrack(work)),
    setPath(path) {
      const next = change(fields, path, "data") ?? fields;
      if (!isFields(next)) refuse("give a path and a value, or an object of fields.");
      if (next !== fields) replaceFields(next);
    },
  };
}
