import { isAbsolute, relative, sep } from "node:path";

/** Whether `path` is `folder`, or lies beneath it. */
export function isWithin(folder: string, path: string): boolean {
  const way = relative(folder, path);
  return way.split(sep)[0] !== ".." && !isAbsolute(way);
}

/** A path as a message shows it: from the working folder, if it lies there. */
export function shown(path: string): string {
  return isWithin(".", path) ? relative(".", path) || "." : path;
}
