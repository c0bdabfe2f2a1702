import { PlayfieldError, quote } from "../core/errors.js";
import { INPUT_NAMES } from "./names.js";

const VERSION = 1;
/** In characters of JSON. */
const LARGEST = 1_000_000;

/** A player's controls as plain JSON, to be kept wherever the game keeps things. */
export interface StoredActions {
  readonly version: 1;
  readonly actions: Readonly<Record<string, readonly string[]>>;
  /** What the keys that the player chose print in the player's layout, by code. */
  readonly keys: Readonly<Record<string, string>>;
}

export function storeActions(
  actions: Iterable<[string, readonly string[]]>,
  keys: ReadonlyMap<string, string>,
): StoredActions {
  return { version: VERSION, actions: Object.fromEntries(actions), keys: Object.fromEntries(keys) };
}

function unreadable(cause: string, details?: ErrorOptions): PlayfieldError {
  const remedy = "The controls are unchanged. Give it what actions.save() gave, or that as JSON text.";
  return new PlayfieldError("bad-save", `actions.load: ${cause}. ${remedy}`, details);
}

function parse(text: string): unknown {
  if (text.length > LARGEST) throw unreadable(`the text is longer than ${LARGEST} characters`);
  try {
    // Trimming also takes off a byte order mark.
    return JSON.parse(text.trim());
  } catch (cause) {
    throw unreadable(`${quote(text)} is not JSON`, { cause });
  }
}

function entriesOf(value: unknown): [string, unknown][] {
  return value && typeof value === "object" ? Object.entries(value) : [];
}

/** As much of `stored` as still means something. An action whose inputs are all unknown is left out. */
export function readActions(stored: unknown): { actions: Map<string, string[]>; keys: Map<string, string> } {
  const { version, actions, keys } = Object(typeof stored === "string" ? parse(stored) : stored) as Record<
    string,
    unknown
  >;
  if (typeof version === "number" && version > VERSION) {
    throw unreadable(`these controls are in format ${version}, and this release reads up to ${VERSION}`);
  }
  if (version !== VERSION || !actions || typeof actions !== "object")
    throw unreadable(`${quote(stored)} holds no controls`);
  const byLowerCase = new Map([...INPUT_NAMES].map((name) => [name.toLowerCase(), name]));
  const read = { actions: new Map<string, string[]>(), keys: new Map<string, string>() };
  for (const [action, inputs] of entriesOf(actions)) {
    if (!Array.isArray(inputs)) continue;
    const known = inputs.flatMap(
      (input) => (typeof input === "string" && byLowerCase.get(input.trim().toLowerCase())) || [],
    );
    if (known.length > 0 || inputs.length === 0) read.actions.set(action, known);
  }
  for (const [code, key] of entriesOf(keys))
    if (typeof key === "string" && [...key].length === 1) read.keys.set(code, key);
  return read;
}
