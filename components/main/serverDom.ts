// Takes the place of solid-js/web on a server (see "imports" in package.json), where importing that adds a global.
import { sharedConfig } from "solid-js";

export const isServer = true;

/** An empty element as Solid's server renderer takes it. The attributes are our own constants, so none is escaped. */
export function ssrElement(tag: string, attributes: Record<string, string>): { t: string } {
  const context = sharedConfig.context as { noHydrate?: boolean } | undefined;
  const key = context && !context.noHydrate ? { "data-hk": sharedConfig.getNextContextId() } : undefined;
  const pairs = Object.entries({ ...key, ...attributes }).map(([name, value]) => ` ${name}="${value}"`);
  return { t: `<${tag}${pairs.join("")}></${tag}>` };
}

// A game makes no scene on a server, so nothing calls these.
export const insert = undefined;
export const getNextElement = undefined;
