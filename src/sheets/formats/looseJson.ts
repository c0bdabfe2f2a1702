import { parseJson } from "../../assets/text.js";

/** A string in either quotes (closed or not, so that nothing is scanned twice), a comment, a word or number, white space, or one other character. */
const TOKEN =
  /"[^"\\\n]*(?:\\.[^"\\\n]*)*"?|'[^'\\\n]*(?:\\.[^'\\\n]*)*'?|\/\/.*|\/\*[^]*?(?:\*\/|$)|[\w$.+-]+|\s+|[^]/g;
/** In characters. Nobody writes more by hand, and a large export that is cut short should fail at once. */
const LONGEST_BY_HAND = 2_000_000;

/**
 * Rewrites what hand-written descriptors have and JSON forbids: comments, bare keys, single quotes, a comma too many
 * before a bracket, and one too few at the end of a line. No library takes the last without also mending a file that is cut short.
 */
function tidy(text: string): string {
  const tokens: string[] = [];
  let gap = "";
  for (const [token] of text.matchAll(TOKEN)) {
    if (/^(\s|\/[/*])/.test(token)) {
      gap += token.replace(/[^\n]/g, "");
      continue;
    }
    const last = tokens.at(-1)?.trim() ?? "[";
    if (token === ":" && /^[\w$]/.test(last)) tokens.push(tokens.pop()!.replace(last, () => `"${last}"`));
    else if (last === "," && "]}".includes(token)) tokens.pop();
    else if (gap && !"[{,:".includes(last) && !"]},:".includes(token)) tokens.push(",");
    const isSingleQuoted = token.length > 1 && token.startsWith("'") && token.endsWith("'");
    tokens.push(gap + (isSingleQuoted ? JSON.stringify(token.slice(1, -1).replace(/\\(.)/g, "$1")) : token));
    gap = "";
  }
  return tokens.join("");
}

export function parseLooseJson(url: string, text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return parseJson(url, text.length > LONGEST_BY_HAND ? text : tidy(text.replace(/\r\n?/g, "\n")));
  }
}
