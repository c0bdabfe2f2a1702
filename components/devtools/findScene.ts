// Works out, under Vite's dev server, what a test must import to mount the scene that is on the page.
import { runWithOwner, type Owner } from "solid-js";
import type { SceneSource } from "../../src/devtools/testFile.js";
import { findPlace } from "../main/context.js";

/** What Solid's development build keeps of a component. */
interface ComponentOwner extends Owner {
  readonly component?: { readonly name: string };
  readonly props?: Record<string, unknown>;
}

/** What is put around `<Devtools>` to keep it out of a release. `wrap` is what `lazy` gives. */
const WRAPPERS = /^(Show|Suspense|wrap|Devtools)$/;
const MOST_MODULES = 2000;
const STATIC_IMPORT = /\b(?:from|import)\s*["'](\/[^"']+)["']/g;
const OWN_CODE = /^(?!.*\/(node_modules|@vite|@id)\/).*\.[cm]?[jt]sx?$/;

/** Hot reloading puts a mark in brackets before the name. */
const nameOf = (component: unknown): string =>
  typeof component === "function" ? component.name.replace(/^\[.*\]/, "") : "";

/** The outermost components beneath `<Game>`, without `inspector` and what is only there to wrap it. */
function outermostComponents(inspector: Owner): ComponentOwner[] {
  const around = new Set<Owner>();
  const isInScene = (owner: Owner | null): owner is Owner => !!owner && !!runWithOwner(owner, findPlace);
  for (let owner: Owner | null = inspector; isInScene(owner); owner = owner.owner) around.add(owner);
  const visit = (owner: ComponentOwner): ComponentOwner[] =>
    owner.component && !(around.has(owner) && WRAPPERS.test(nameOf(owner.component)))
      ? [owner]
      : (owner.owned ?? []).flatMap(visit);
  return visit([...around].at(-1)!);
}

/** The source of each of the game's own modules that the page has loaded, by URL. */
async function loadedModules(entries: readonly string[]): Promise<Map<string, string>> {
  const sources = new Map<string, string>();
  const visit = async (address: string): Promise<void> => {
    const { href, origin, pathname, searchParams } = new URL(address, location.href);
    const isOwn = origin === location.origin && OWN_CODE.test(pathname) && !searchParams.has("raw");
    if (!isOwn || sources.has(href) || sources.size >= MOST_MODULES) return;
    sources.set(href, "");
    const source = await fetch(href).then((response) => response.text());
    sources.set(href, source);
    await Promise.allSettled([...source.matchAll(STATIC_IMPORT)].map(([, imported]) => visit(imported!)));
  };
  // The browser lists only the first few hundred files, so the imports are followed too.
  const fetched = performance.getEntriesByType("resource") as PerformanceResourceTiming[];
  const scripts = fetched.filter(({ initiatorType }) => initiatorType === "script").map(({ name }) => name);
  await Promise.allSettled([...entries, ...scripts].map(visit));
  return sources;
}

async function findExport(component: unknown, modules: Map<string, string>): Promise<[string, string] | undefined> {
  const name = nameOf(component);
  const declaration = new RegExp(`\\b(function|const|let|var) ${name.replace(/\W/g, ".")}\\b`);
  let namesake: [string, string] | undefined;
  for (const [url, source] of modules) {
    if (!name || !declaration.test(source)) continue;
    // The page has run it already, so this only looks at it.
    const exported = Object.entries((await import(/* @vite-ignore */ url)) as object);
    for (const [exportName, value] of exported) {
      if (value === component) return [url, exportName];
      // After a hot reload, the module exports a newer version.
      if (nameOf(value) === name) namesake ??= [url, exportName];
    }
  }
  return namesake;
}

/** Throws unless they are plain data. Call it with no owner, so that a prop that is JSX makes no item. */
function plainProps({ component, props = {} }: ComponentOwner): SceneSource["props"] {
  const refuse = (): never => {
    throw new Error(`<${nameOf(component)}> has children, or props that are not plain data.`);
  };
  if ("children" in props) refuse();
  const text = JSON.stringify({ ...props }, (_, value: unknown) => {
    const isPlain = Object(value) !== value || Array.isArray(value) || value!.constructor === Object;
    return isPlain ? value : refuse();
  });
  return text === "{}" ? undefined : (JSON.parse(text) as SceneSource["props"]);
}

/** The components of the game that a `<Devtools>` is in. Rejects with the reason, if they cannot be imported. */
export async function findScene(inspector: Owner | undefined): Promise<SceneSource[]> {
  const entries = [...document.querySelectorAll<HTMLScriptElement>("script[type=module][src]")].map(({ src }) => src);
  const base = entries
    .map((entry) => /^(.*)\/@vite\/client$/.exec(new URL(entry).pathname)?.[1])
    .find((path) => path !== undefined);
  const owners = inspector ? outermostComponents(inspector) : [];
  if (base === undefined || owners.length === 0)
    throw new Error("The scene can be found only under Vite's dev server.");

  const modules = await loadedModules(entries);
  const found: SceneSource[] = [];
  for (const owner of owners) {
    const [url, name] = (await findExport(owner.component, modules)) ?? [];
    // The page's own script would render the page again, inside the test.
    if (!url || entries.includes(url))
      throw new Error(
        `<${nameOf(owner.component)}> is not exported by one of the game's modules, the page's script aside.`,
      );
    found.push({ from: decodeURIComponent(new URL(url).pathname.slice(base.length)), name, props: plainProps(owner) });
  }
  return found;
}
