import { copyJson } from "../core/copyJson.js";
import { quote, toError } from "../core/errors.js";
import { findUnstorable, isFields, ONLY_JSON, type Fields } from "./plainData.js";

const FORMAT = "solid-playfield-save";
const FORMAT_VERSION = 1;
/** In characters: three times what `localStorage` takes. */
export const LONGEST_SAVE = 16_000_000;

/** Makes data of the version before into data of this one. It may change `old`, and must return the result. */
export type Migration = {
  // A method, so that a migration may give `old` the type that it had.
  migrate(old: Record<string, unknown>): object;
}["migrate"];

/** What a game says of its save. */
export interface Schema {
  readonly name: string;
  readonly version: number;
  readonly initial: Fields;
  readonly migrations: Readonly<Record<number, Migration>>;
  readonly validate: ((data: never) => unknown) | undefined;
}

/** Why a text cannot be loaded. */
export interface Unreadable {
  readonly status: "corrupt" | "newer" | "migration-failed";
  readonly reason: string;
  readonly cause?: unknown;
}

/** `follows` marks the writes of others that this one builds on. Throws if the data would not load again. */
export function encodeSave({ name, version }: Schema, data: Fields, follows: readonly string[] = []): string {
  const unstorable = findUnstorable(data, "data");
  if (unstorable) throw new Error(`${unstorable}. ${ONLY_JSON}`);
  const text = JSON.stringify({ format: FORMAT, formatVersion: FORMAT_VERSION, name, version, follows, data });
  if (text.length > LONGEST_SAVE) throw new Error(`it is longer than ${LONGEST_SAVE} characters. Store less.`);
  return text;
}

function parse(text: string): Fields | undefined {
  try {
    // Trimming also takes off a byte order mark.
    const parsed: unknown = JSON.parse(text.trim());
    return isFields(parsed) ? parsed : {};
  } catch {
    return undefined;
  }
}

export function readFollows(text: string | null): string[] {
  const follows = parse(text ?? "")?.follows;
  return Array.isArray(follows) ? follows.filter((mark) => typeof mark === "string") : [];
}

const corrupt = (reason: string, cause?: unknown): Unreadable => ({ status: "corrupt", reason, cause });
const isVersion = (value: unknown): value is number => Number.isSafeInteger(value) && (value as number) >= 0;

function migrate(schema: Schema, stored: Fields, from: number): { data: Fields } | Unreadable {
  let data = stored;
  for (let to = from + 1; to <= schema.version; to++) {
    try {
      const migration = schema.migrations[to];
      if (!migration) throw new Error(`there is no migrations[${to}]`);
      const migrated: unknown = migration(data);
      if (!isFields(migrated)) throw new Error(`migrations[${to}] must return an object, got ${quote(migrated)}`);
      const unstorable = findUnstorable(migrated, "data");
      if (unstorable) throw new Error(unstorable);
      data = copyJson(migrated);
    } catch (cause) {
      const reason = `could not be brought from version ${to - 1} to ${to}: ${toError(cause).message}`;
      return { status: "migration-failed", reason, cause };
    }
  }
  return { data };
}

/** The data in `text`, brought up to date, with the initial value of each field that it lacks. */
export function decodeSave(schema: Schema, text: string): { data: Fields } | Unreadable {
  if (text.length > LONGEST_SAVE) return corrupt(`is longer than ${LONGEST_SAVE} characters`);
  const file = parse(text);
  if (!file) return corrupt(`is cut short or is not JSON: ${quote(text, 40)}`);
  const { format, formatVersion, name, version, data } = file;
  if (format !== FORMAT || !isVersion(formatVersion)) return corrupt(`is not a save: ${quote(text, 40)}`);
  if (formatVersion > FORMAT_VERSION) {
    return { status: "newer", reason: `is in format ${formatVersion}, and this release reads up to ${FORMAT_VERSION}` };
  }
  if (name !== schema.name) return corrupt(`belongs to another save, ${quote(name)}`);
  if (!isVersion(version)) return corrupt(`has ${quote(version)} as its version`);
  if (version > schema.version) {
    return { status: "newer", reason: `is of version ${version}, and this game reads up to ${schema.version}` };
  }
  const unstorable = isFields(data) ? findUnstorable(data, "data") : "its data is not an object";
  if (unstorable) return corrupt(`is damaged: ${unstorable}`);

  const migrated = migrate(schema, data as Fields, version);
  if ("status" in migrated) return migrated;
  const complete = { ...copyJson(schema.initial), ...migrated.data };
  try {
    if (schema.validate?.(complete as never) === false) throw new Error("it gave false");
    return { data: complete };
  } catch (cause) {
    const status = version < schema.version ? "migration-failed" : "corrupt";
    return { status, reason: `does not pass validate: ${toError(cause).message}`, cause };
  }
}
