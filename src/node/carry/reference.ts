/** A place in a document's text that names another file. */
export interface Reference {
  /** The path as its author wrote it, with the format's escapes undone. */
  path: string;
  /** What the loader takes if `path` leads nowhere. */
  otherwise?: string;
  start: number;
  end: number;
  /** Gives the text to put between `start` and `end`, for another path. */
  spell(path: string): string;
  /** `optional`: the document loads without it. `level`: its paths start where ours do. */
  role?: "optional" | "level";
}

/** `text` with each reference's path replaced, where `pathFor` gives one. All else stays as it was written. */
export function rewrite<T extends Reference>(
  text: string,
  references: readonly T[],
  pathFor: (reference: T) => string,
): string {
  let [result, done] = ["", 0];
  for (const reference of references.toSorted((a, b) => a.start - b.start)) {
    result += text.slice(done, reference.start) + reference.spell(pathFor(reference));
    done = reference.end;
  }
  return result + text.slice(done);
}
