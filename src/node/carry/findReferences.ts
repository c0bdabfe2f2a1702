import { jsonReferences } from "./jsonReferences.js";
import type { Reference } from "./reference.js";
import { xmlReferences } from "./xmlReferences.js";

const FONT = /^\s*(info|common)[ \t]+\w+=/i;
const FONT_PAGE = /^[ \t]*page[ \t].*?\bfile=(?:"(.*?)"|(\S+))/gim;
/** An image's name on a line of its own, and beneath it one of a page's fields. */
const ATLAS = /^[ \t]*\S.*\.\w+[ \t]*(\r\n?|\n)[ \t]*(size|format|filter|repeat|pma)[ \t]*:/m;
/** A colon makes a line a field, except after a drive's letter or a URL's scheme. */
const FIELD = /^(?![a-z]:[\\/]|[a-z]+:\/\/).*:/i;

function fontReferences(text: string): Reference[] {
  return [...text.matchAll(FONT_PAGE)].map(({ 0: line, 1: quoted, 2: bare, index }) => {
    const end = index + line.length;
    const start = end - (bare ?? `"${quoted}"`).length;
    return { path: bare ?? quoted!, start, end, spell: (path) => `"${path}"` };
  });
}

/** The first name, and the first after each blank line, is a page's. */
function atlasReferences(text: string): Reference[] {
  const references: Reference[] = [];
  let awaitsPage = true;
  for (const { 1: line = "", index: start } of text.matchAll(/([^\r\n]*)(?:\r\n?|\n|$)/g)) {
    const path = line.trim();
    if (path === "") awaitsPage = true;
    else if (awaitsPage && !FIELD.test(path)) {
      references.push({ path, start, end: start + line.length, spell: (other) => other });
      awaitsPage = false;
    }
  }
  return references;
}

/** What a sheet, font or map refers to. Like the loaders, it goes by content. Gives nothing for any other text. */
export function findReferences(text: string, file: string): Reference[] | undefined {
  const first = /\S/.exec(text)?.[0];
  if (first === "<") return xmlReferences(text, file);
  if (first === "{" || /^\s*\/[/*]/.test(text)) return jsonReferences(text, file);
  if (FONT.test(text)) return fontReferences(text);
  const isAtlas =
    /\.atlas$/i.test(file) || (ATLAS.test(text.slice(0, 2000)) && /^[ \t]*(xy|bounds)[ \t]*:/m.test(text));
  return isAtlas ? atlasReferences(text) : undefined;
}
