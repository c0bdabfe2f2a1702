// What every reader asks of the values in a file.

/** Past any map or sheet, and low enough that sums and products stay finite. */
const LARGEST_NUMBER = 1e12;
/** What is nearer to 0 counts as 0, so that quotients stay finite too. */
const SMALLEST_NUMBER = 1e-30;

export type Raw = Readonly<Record<string, unknown>>;

export function isRecord(value: unknown): value is Raw {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** XML, and some tools' JSON, hold numbers as text. Gives NaN for what is neither. */
export function toNumber(value: unknown): number {
  return typeof value === "number" ? value : typeof value === "string" && value.trim() ? Number(value) : NaN;
}

/** A number that is safe to calculate with; nothing if the value is no such thing. */
export function toMeasure(value: unknown): number | undefined {
  const number = toNumber(value);
  const size = Math.abs(number);
  return size <= LARGEST_NUMBER ? (size < SMALLEST_NUMBER ? 0 : number) : undefined;
}
