function editDistance(a: string, b: string): number {
  let row = Array.from({ length: b.length + 1 }, (_, index) => index);
  for (let i = 0; i < a.length; i++) {
    const next = [i + 1];
    for (let j = 0; j < b.length; j++) {
      next.push(Math.min(next[j]! + 1, row[j + 1]! + 1, row[j]! + (a[i] === b[j] ? 0 : 1)));
    }
    row = next;
  }
  return row[b.length]!;
}

/** The known names, those most like a mistyped one first. */
function byLikeness(mistyped: unknown, known: Iterable<string>): string[] {
  const wanted = String(mistyped).slice(0, 40).toLowerCase();
  const distance = (name: string): number => {
    const edits = editDistance(wanted, name.slice(0, 200));
    // People drop a name's first or last part ("w" for "KeyW", "Esc") more often than they misspell it.
    return name.endsWith(wanted) ? Math.min(edits, 3) / 10 : name.startsWith(wanted) ? edits / 3 : edits;
  };
  return Array.from(known, (name) => [distance(name.toLowerCase()), name] as const)
    .sort(([a], [b]) => a - b)
    .map(([, name]) => name);
}

/** "Did you mean …?" with the known name nearest to a mistyped one. */
export function suggest(mistyped: unknown, known: Iterable<string>): string {
  const [name] = byLikeness(mistyped, known);
  return name === undefined ? "" : `Did you mean "${name}"?`;
}

/** A sentence that lists the five nearest, where a file has many names; nothing if there are none. */
export function nearest(mistyped: unknown, known: Iterable<string>): string {
  const names = byLikeness(mistyped, known).slice(0, 5);
  return names.length > 0 ? `The nearest: ${names.map((name) => `"${name}"`).join(", ")}.` : "";
}
