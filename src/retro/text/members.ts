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

/** Gives `target` the operations and fields of whichever screen `screenOf` answers with at the time. */
export function forwardToScreen<Self extends object>(
  target: Self,
  screenOf: (self: Self) => TextGrid,
  assigned?: (self: Self, name: string, value: unknown) => void,
): void {
  for (const name of OPERATIONS) {
    Object.defineProperty(target, name, {
      configurable: true,
      // Made on first use and then kept, so that it can be taken out of its object, and still follows the screen.
      get(this: Self) {
        const value = (first: never, second: never, third: never): unknown =>
          screenOf(this)[name](first, second, third);
        Object.defineProperty(this, name, { value, writable: true, configurable: true });
        return value;
      },
    });
  }
  for (const name of [...FIELDS, ...REGISTERS, ...STATE]) {
    Object.defineProperty(target, name, {
      get(this: Self) {
        return screenOf(this)[name];
      },
      set(this: Self, value: unknown) {
        (screenOf(this) as Record<typeof name, unknown>)[name] = value;
        assigned?.(this, name, value);
      },
    });
  }
}
