import { $PROXY, createComputed, createRenderEffect, getListener, getOwner, runWithOwner, untrack } from "solid-js";
import type { Engine } from "../../src/core/engine.js";

/** For each prop that is a field: what the field gets when the prop is withdrawn, or a function that gives it. */
export type Defaults = Readonly<Record<string, unknown>>;

type Fields = Record<string, unknown>;
type Computation = NonNullable<ReturnType<typeof getListener>>;

function isPlain(value: unknown): value is Fields {
  return Array.isArray(value) || (!!value && Object.getPrototypeOf(value) === Object.prototype);
}

/** Deep enough for a shape that holds a list of points. */
const COMPARED_DEPTH = 3;

/** Copies vectors and lists, which reads each part: a store's are tracked, and a later change in place is seen. */
function capture(value: unknown, depth: number): unknown {
  if (typeof value !== "object" || depth === 0 || !isPlain(value)) return value;
  if (Array.isArray(value)) return value.map((part) => capture(part, depth - 1));
  const copy: Fields = {};
  for (const key of Object.keys(value)) copy[key] = capture(value[key], depth - 1);
  return copy;
}

function same(a: unknown, b: unknown, depth: number): boolean {
  if (Object.is(a, b)) return true;
  if (depth === 0 || !isPlain(a) || !isPlain(b)) return false;
  const keys = Object.keys(a);
  return keys.length === Object.keys(b).length && keys.every((key) => same(a[key], b[key], depth - 1));
}

/** Hands an error to the nearest `<ErrorBoundary>`, or to the game, without aborting the `<For>` that is mounting. */
export function raise(error: unknown): void {
  createComputed(() => {
    throw error;
  });
}

/** Takes a computation that has just run, and that nothing can ever rerun or need to clean, off its owner's list. */
export function dropIfInert(computation: Computation): void {
  const owned = computation.owner?.owned;
  if (computation.sources || computation.owned || computation.cleanups || owned?.at(-1) !== computation) return;
  if (owned.length === 1) computation.owner!.owned = null;
  else owned.pop();
}

type Setter = (value: unknown) => void;
type Lookup = { __lookupSetter__(key: string): Setter | undefined };

const setters = /* @__PURE__ */ new WeakMap<Lookup, Map<string, Setter | undefined>>();

/** Remembered, because V8 is slow to find a setter by a computed name. */
function setterOf(prototype: Lookup, key: string): Setter | undefined {
  let known = setters.get(prototype);
  if (!known) setters.set(prototype, (known = new Map<string, Setter | undefined>()));
  return known.get(key) ?? known.set(key, prototype.__lookupSetter__(key)).get(key);
}

/** Keeps one object's fields in step with its component's props. */
class Binding {
  /** How many of `keys` have been read. */
  private read = 0;
  private readonly keys: string[];
  private readonly engine: Engine;
  private readonly props: Fields;
  private readonly target: Fields;
  private readonly defaults: Defaults;

  constructor(engine: Engine, props: object, target: object, defaults: Defaults, keys: string[]) {
    this.engine = engine;
    this.props = props as Fields;
    this.target = target as Fields;
    this.defaults = defaults;
    this.keys = keys;
  }

  /**
   * One computation reads props until one of them reads a signal. It then belongs to that prop alone, and a new one
   * goes on. So a change to one prop never evaluates another, and props that cannot change share one, which is dropped.
   */
  start(mounted: boolean): void {
    while (this.read < this.keys.length) {
      let computation: Computation | undefined;
      let key: string | undefined;
      let last: unknown;
      createRenderEffect(() => {
        if (key !== undefined) {
          const value = this.valueOf(key);
          if (!same(value, last, COMPARED_DEPTH)) this.write(key, (last = value), true);
          return;
        }
        computation = getListener()!;
        while (this.read < this.keys.length && !computation.sources) {
          key = this.keys[this.read++]!;
          if (!Object.hasOwn(this.defaults, key)) continue;
          last = this.valueOf(key);
          if (last !== undefined) this.write(key, last, mounted);
        }
      });
      if (computation) dropIfInert(computation);
    }
  }

  private valueOf(key: string): unknown {
    return capture(this.props[key] ?? undefined, COMPARED_DEPTH);
  }

  private write(key: string, value: unknown, mounted: boolean): void {
    const { target } = this;
    const fallback = value === undefined ? this.defaults[key] : undefined;
    try {
      const given =
        typeof fallback === "function" ? (fallback as (engine: Engine) => unknown)(this.engine) : (value ?? fallback);
      const set = setterOf(Object.getPrototypeOf(target) as Lookup, key);
      if (set) set.call(target, given);
      else target[key] = given;
    } catch (error) {
      if (mounted) untrack(() => this.engine.fail(error));
      else raise(error);
    }
  }
}

/** The name goes first, so that an error about any other prop can give it. */
function nameFirst(keys: string[]): string[] {
  const index = keys.indexOf("name");
  if (index > 0) keys.unshift(...keys.splice(index, 1));
  return keys;
}

/** Writes each prop named in `defaults` to its field of `target`: now, and whenever that prop's value changes. */
export function bindProps(engine: Engine, props: object, target: object, defaults: Defaults): void {
  if (!($PROXY in props))
    return new Binding(engine, props, target, defaults, nameFirst(Object.keys(props))).start(false);

  // Behind a spread, props can appear at any time.
  const owner = getOwner();
  const bound = new Set<string>();
  createRenderEffect((mounted: boolean) => {
    const keys = Object.keys(props).filter((key) => !bound.has(key) && bound.add(key));
    runWithOwner(owner, () => new Binding(engine, props, target, defaults, nameFirst(keys)).start(mounted));
    return true;
  }, false);
}
