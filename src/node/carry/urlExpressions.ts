/** As much of a syntax tree's node as is read here. */
interface Syntax {
  type?: string;
  start: number;
  end: number;
  name?: string;
  value?: unknown;
  callee?: Syntax;
  arguments?: Syntax[];
  quasis?: { value: { cooked: string } }[];
}

/** The first argument of a `new URL("…", import.meta.url)`. */
export interface UrlLiteral {
  url: string;
  start: number;
  end: number;
}

interface Parser {
  parse(code: string): object;
}

function treeOf(parser: Parser, code: string): Syntax[] {
  if (!/\bnew\s+URL\b/.test(code) || !code.includes("import.meta.url")) return [];
  try {
    return [parser.parse(code) as Syntax];
  } catch {
    // It is not JavaScript yet, or has a fault that Vite will report.
    return [];
  }
}

/** In the order in which they stand in `code`. */
export function findUrlLiterals(parser: Parser, code: string): UrlLiteral[] {
  const found: UrlLiteral[] = [];
  const waiting = treeOf(parser, code);
  for (const node of waiting) {
    for (const child of Object.values(node)) if (typeof child === "object" && child) waiting.push(child as Syntax);
    if (node.type !== "NewExpression" || node.callee?.name !== "URL") continue;
    const [first, second] = node.arguments ?? [];
    if (!first || !second || code.slice(second.start, second.end) !== "import.meta.url") continue;
    // Vite itself turns a template with holes into imports.
    const url = first.quasis?.length === 1 ? first.quasis[0]!.value.cooked : first.value;
    const isIgnored = code.slice(node.start, first.start).includes("@vite-ignore");
    if (typeof url === "string" && !isIgnored) found.push({ url, start: first.start, end: first.end });
  }
  return found.sort((a, b) => a.start - b.start);
}
