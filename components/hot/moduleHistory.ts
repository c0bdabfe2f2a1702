import type { Context } from "solid-js";
import type { Code, Swappable } from "./swappable.js";

export type Bindings = Readonly<Record<string, unknown>>;

/** What solid-refresh's transform says of a component. Both are absent in a file that must be swapped whole. */
export interface Fingerprint {
  /** A hash of its code. */
  readonly signature?: string;
  /** What it uses from outside itself, by name. */
  readonly dependencies?: () => Bindings;
}

export interface Definition extends Fingerprint {
  readonly code: Code;
  readonly swappable: Swappable;
}

/** What one run of a module defined, by name. */
export interface Registry {
  readonly definitions: Map<string, Definition>;
  readonly contexts: Map<string, Context<unknown>>;
}

const DEEPEST_DATA = 32;

function isData(value: unknown): value is Bindings {
  return Array.isArray(value) || (!!value && Object.getPrototypeOf(value) === Object.prototype);
}

/** Tells whether a value from one run of a module is, for all purposes, that from another. */
export class Likeness {
  /** For a component or a context: the first of its line. */
  private readonly originals = new WeakMap<object, unknown>();

  equate(later: object, earlier: object): void {
    this.originals.set(later, this.originalOf(earlier));
  }

  /** Data under a name in capitals counts as a constant, and is compared by value. Any other may hold state. */
  areAlike(before: Bindings, after: Bindings): boolean {
    return Object.keys(before).every((name) =>
      this.isAlike(before[name], after[name], name === name.toUpperCase() ? DEEPEST_DATA : 0),
    );
  }

  isAlike(one: unknown, other: unknown, depth = DEEPEST_DATA): boolean {
    if (Object.is(this.originalOf(one), this.originalOf(other))) return true;
    if (depth === 0 || !isData(one) || !isData(other)) return false;
    const keys = Object.keys(one);
    // An empty one is there to be filled.
    if (keys.length === 0 || keys.join() !== Object.keys(other).join()) return false;
    return keys.every((key) => this.isAlike(one[key], other[key], depth - 1));
  }

  private originalOf(value: unknown): unknown {
    return this.originals.get(value as object) ?? value;
  }
}

/** All the runs of one module. Other modules may hold the components of any of them. */
export class ModuleHistory {
  private readonly lines = new Map<string, Definition[]>();
  private readonly contexts = new Map<string, Context<unknown>>();
  private readonly likeness: Likeness;

  constructor(likeness: Likeness) {
    this.likeness = likeness;
  }

  /** Takes in a new run, and gives the swaps that it calls for. */
  addRun({ definitions, contexts }: Registry): (() => void)[] {
    contexts.forEach((context, name) => this.continueContext(name, context));
    const edits = [...definitions].flatMap(([name, after]) => {
      const line = this.lines.get(name) ?? [];
      this.lines.set(name, [...line, after]);
      return line.length > 0 ? { line, before: line.at(-1)!, after } : [];
    });
    // To its users, a component is the same however it has changed, since it is swapped where it stands. One that is
    // called as a function is the same only if it has not changed, which may hang on others like it.
    let doubtful = edits;
    for (let count = Infinity; doubtful.length < count;) {
      count = doubtful.length;
      doubtful = doubtful.filter(({ line, before, after }) => {
        if (line.some(({ swappable }) => swappable.wasCalled) && this.hasChanged(before, after)) return true;
        this.likeness.equate(after.swappable.standIn, before.swappable.standIn);
        return false;
      });
    }
    return edits
      .filter(({ before, after }) => this.hasChanged(before, after))
      .flatMap(({ line, after }) => line.map((earlier) => () => earlier.swappable.swapFor(after.code)));
  }

  /** So that a provider from one run serves a consumer from another. */
  private continueContext(name: string, context: Context<unknown>): void {
    const last = this.contexts.get(name);
    this.contexts.set(name, context);
    if (!last) return;
    if (this.likeness.isAlike(last.defaultValue, context.defaultValue)) this.likeness.equate(context, last);
    Object.assign(context, { id: last.id, Provider: last.Provider });
  }

  private hasChanged(before: Fingerprint, after: Fingerprint): boolean {
    if (!after.signature || after.signature !== before.signature) return true;
    try {
      return !this.likeness.areAlike(before.dependencies?.() ?? {}, after.dependencies?.() ?? {});
    } catch {
      // It names something that does not exist.
      return true;
    }
  }
}
