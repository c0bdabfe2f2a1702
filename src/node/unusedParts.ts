import type { Plugin, Rollup } from "vite";
import { PlayfieldError, quote } from "../core/errors.js";
import type { OptionalPart } from "../core/flags.js";

const FOCUS = /\b(focusable|autofocus|Button|Slider|Toggle)\b/;
const REPLAY = /\b(record|recording|createPlayback|Devtools|renderGame|replay|playRandomly)\b/;
/** Ways in for data that the build cannot see. */
const DATA = /fetch|JSON|Request|Socket|Storage|Tilemap|createSave|createAssets|\bload[A-Z]/;

/** The parts that come with a prop or a string, and not with an import; and the words with which code can ask for each. */
const PARTS: Record<OptionalPart, readonly RegExp[]> = {
  focus: [FOCUS],
  pointer: [FOCUS, /pointer|mouse|click|drag|wheel|touch|orbit|createActions|useGestures|useLastDevice|useTextInput/i],
  gamepads: [FOCUS, /\b(Pad|createActions|useGamepads|useLastDevice)/],
  crowds: [DATA, /\b(mask|Each|Array|push|concat)\b/],
  debug: [/\b(debug|Devtools)\b/],
  replay: [REPLAY],
  handle: [REPLAY, /\b(useGame|ref)\b/],
  colors: [REPLAY, DATA, /hsl|hwb|okl/i],
  keys: [REPLAY, DATA, /\b(Binding|createActions|inputLabel|useConsole)\b/],
  polygons: [DATA, /\b(points|Polygon)\b/],
  casts: [/\bcast(Ray|Shape)/],
  behaviors: [/\b(behaviors|run)\b/],
  onCollide: [/\bonCollide\b/],
};

/** The code of each module of a build, but for the package, its `libraries` and what only those import. */
function codeOfGame(bundler: Rollup.PluginContext, libraries: readonly string[]): string[] {
  const ids = [...bundler.getModuleIds()];
  const home = ids.map((id) => /^(.*\/)components\/main\/optionalParts\.[jt]s$/.exec(id)?.[1]).find(Boolean);
  const reached = new Set(ids.filter((id) => bundler.getModuleInfo(id)?.isEntry));
  const texts: string[] = [];
  for (const id of reached) {
    const info = bundler.getModuleInfo(id);
    if (!info || libraries.some((name) => id.includes(`/node_modules/${name}/`))) continue;
    for (const imported of [...info.importedIds, ...info.dynamicallyImportedIds]) reached.add(imported);
    const isOurs = [`${home}src/`, `${home}components/`, "\0vite/"].some((start) => id.startsWith(start));
    if (!isOurs) texts.push(info.code ?? "");
  }
  return texts;
}

/** `keep` may come from plain JavaScript, where a misspelt name would keep nothing. */
function checkKept(keep: readonly OptionalPart[]): void {
  const stray: unknown = Array.isArray(keep) ? keep.find((part: string) => !Object.hasOwn(PARTS, part)) : keep;
  if (stray === undefined) return;
  const message = `playfield(): keep must be a list of ${Object.keys(PARTS).join(", ")}; got ${quote(stray)}.`;
  throw new PlayfieldError("bad-argument", message);
}

/**
 * No bundler can tell that a game has no use for one of these parts. This looks through the game's code, and for each
 * part that it does not mention, sets the flag by which the minifier drops it.
 */
export function dropUnusedParts(keep: readonly OptionalPart[], libraries: readonly string[]): Plugin {
  checkKept(keep);
  return {
    name: "solid-playfield:unused-parts",
    apply: "build",
    renderChunk(code) {
      // A server has no browser to ask for colours, and nobody downloads its code.
      if (!code.includes("__PLAYFIELD_WITHOUT_") || this.environment.config.consumer === "server") return;
      const others = codeOfGame(this, libraries);
      let flagged = code;
      for (const [part, words] of Object.entries(PARTS)) {
        if (keep.includes(part as OptionalPart) || words.some((word) => others.some((text) => word.test(text))))
          continue;
        const flag = `globalThis.__PLAYFIELD_WITHOUT_${part.toUpperCase()}__`;
        // Of the same length, so that source maps stay true.
        flagged = flagged.replaceAll(flag, "true".padEnd(flag.length));
      }
      return { code: flagged, map: null };
    },
  };
}
