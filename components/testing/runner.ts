/** As much of Vitest's or Jest's `expect` as the kit uses. It works without one. */
interface Expect {
  getState?(): { readonly assertionCalls?: number };
  addEqualityTesters?(testers: ((one: unknown, other: unknown) => boolean | undefined)[]): void;
}

/** Vitest keeps its own under a symbol, whether or not it is asked for globals. */
export function runnersExpect(): Expect | undefined {
  const globals = globalThis as Record<string | symbol, unknown>;
  return (globals[Symbol.for("expect-global")] ?? globals.expect) as Expect | undefined;
}
