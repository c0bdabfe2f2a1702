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

/** "Did you mean …?" with the known name nearest to a mistyped one. */
export function suggest(mistyped: unknown, known: Iterable<string>): string {
  const wanted = String(mistyped).slice(0, 40).toLowerCase();
  let nearest: string | undefined;
  let least = Infinity;
  for (const name of known) {
    const lower = name.toLowerCase();
    const edits = editDistance(wanted, lower);
    // People drop a name's first or last part ("w" for "KeyW", "Esc") more often than they misspell it.
    const distance = lower.endsWith(wanted) ? Math.min(edits, 3) / 10 : lower.startsWith(wanted) ? edits / 3 : edits;
    if (distance < least) [nearest, least] = [name, distance];
  }
  return nearest === undefined ? "" : `Did you mean "${nearest}"?`;
}
