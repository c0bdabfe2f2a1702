// What JSX would do, for components that are made of others: the package's build does not compile JSX.
import { createComponent, type Context, type JSX } from "solid-js";

/** An element whose `live` props are functions that give the values. */
export function element<Props extends object>(
  Component: (props: Props) => JSX.Element,
  fixed: Props,
  live: { [Name in keyof Props]?: () => Props[Name] } = {},
): JSX.Element {
  return createComponent(Component, withGetters(fixed, live));
}

export function provide<T>(context: Context<T | undefined>, value: T, children: () => JSX.Element): JSX.Element {
  return element<Parameters<typeof context.Provider>[0]>(
    context.Provider,
    { value, children: undefined },
    { children },
  );
}

export function withGetters<Props extends object>(
  fixed: Props,
  live: { [Name in keyof Props]?: () => Props[Name] },
): Props {
  for (const [name, get] of Object.entries(live))
    Object.defineProperty(fixed, name, { get: get as () => unknown, enumerable: true });
  return fixed;
}
