import { REGISTERS } from "./cellGrid.js";
import type { TextGrid } from "./textGrid.js";

export const OPERATIONS = [
  "update",
  "get",
  "lines",
  "goto",
  "write",
  "writeLine",
  "writeAt",
  "writeCentered",
  "writeRightAligned",
  "put",
  "newLine",
  "newLines",
  "carriageReturn",
  "clear",
  "fillCells",
  "clearRow",
  "invert",
  "invertRow",
  "drawFrame",
] as const;

/** Those that are options too, beside the registers and the shape. */
export const FIELDS = ["mode", "autoScroll", "highlight", "literal", "newline", "leftMargin"] as const;

const STATE = [
  "columns",
  "rows",
  "size",
  "cells",
  "cursorX",
  "cursorY",
  "cursorOffset",
  "rowStart",
  "offScreen",
] as const;

/** All that can be done to a text screen, and read from it. A `<TextScreen>` and a console have it too. */
export type ScreenOperations = Pick<
  TextGrid,
  (typeof OPERATIONS | typeof FIELDS | typeof REGISTERS | typeof STATE)[number]
>;

/** Gives `target` the operations and fields of whichever screen `screenNow` answers with at the time. */
export function forwardToScreen(
  target: object,
  screenNow: () => TextGrid,
  assigned?: (name: string, value: unknown) => void,
): void {
  for (const name of OPERATIONS) {
    Object.assign(target, { [name]: (a: never, b: never, c: never): unknown => screenNow()[name](a, b, c) });
  }
  for (const name of [...FIELDS, ...REGISTERS, ...STATE]) {
    Object.defineProperty(target, name, {
      get: () => screenNow()[name],
      set(value: unknown) {
        (screenNow() as Record<typeof name, unknown>)[name] = value;
        assigned?.(name, value);
      },
    });
  }
}
