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

/** In the order in which they stand in `code`, of which `tree` is the parse. */
export function findUrlLiterals(tree: object, code: string): UrlLiteral[] {
  const found: UrlLiteral[] = [];
  const waiting = [tree as Syntax];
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
