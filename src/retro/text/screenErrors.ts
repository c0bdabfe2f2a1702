import type { Where } from "../../core/checks.js";
import { PlayfieldError, quote } from "../../core/errors.js";
import { isWithin } from "../checks.js";

/** The `status` of each error about text screens. */
export const SCREEN_ERRORS = {
  InvalidIndex: 0x20,
  InvalidNumScreen: 0x21,
  NoneAvailable: 0x22,
  InvalidWidth: 0x23,
  InvalidHeight: 0x24,
  InvalidAddress: 0x25,
} as const;

export function screenError(where: Where, kind: keyof typeof SCREEN_ERRORS, problem: string): PlayfieldError {
  const message = `${where.toString()} ${problem} (${kind})`;
  return new PlayfieldError(message.startsWith("<") ? "bad-prop" : "bad-argument", message, {
    status: SCREEN_ERRORS[kind],
  });
}

const WIDTHS = [48, 40, 32, 24, 20, 16];
const MOST_ROWS = 255;

export function checkColumns(where: Where, columns: number): number {
  if (WIDTHS.includes(columns)) return columns;
  const problem = `columns, the width, must be one of ${WIDTHS.join(", ")}, got ${quote(columns)}.`;
  throw screenError(where, "InvalidWidth", problem);
}

export function checkRows(where: Where, rows: number): number {
  if (isWithin(1, MOST_ROWS, rows)) return rows;
  const problem = `rows, the height, must be a whole number from 1 to ${MOST_ROWS}, got ${quote(rows)}.`;
  throw screenError(where, "InvalidHeight", problem);
}
