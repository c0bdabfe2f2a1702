import type { Modifier } from "../../core/events.js";
import { EOL, findAtascii } from "../text/codes.js";

/** One key, as the machine's keyboard would have given it. */
export interface Stroke {
  /** The keyboard code, unless the machine has no key for it. */
  readonly keyCode: number | undefined;
  /** Absent from a key with no character, and from a Control combination. */
  readonly atascii: number | undefined;
  /** Whether `atascii` is text, and not a special key's. */
  readonly isText: boolean;
}

/** The keyboard codes of the keys that are no character, as `readKey` gives them. */
export const KEY_CODES = {
  return: 0x0c,
  escape: 0x1c,
  backspace: 0x34,
  tab: 0x2c,
  inverse: 0x27,
  caps: 0x3c,
  help: 0x11,
  space: 0x21,
  up: 0x8e,
  down: 0x8f,
  left: 0x86,
  right: 0x87,
} as const;

/** The ATASCII of the special keys, as `readChar` gives it. */
export const KEY_CHARS = { return: EOL, escape: 0x1b, backspace: 0x7e, tab: 0x7f, inverse: 0x81, caps: 0x82 } as const;

export type NamedKey = keyof typeof KEY_CODES;

const BY_KEY_NAME: Readonly<Record<string, NamedKey>> = {
  Enter: "return",
  Escape: "escape",
  Backspace: "backspace",
  Tab: "tab",
  CapsLock: "caps",
  " ": "space",
  ArrowUp: "up",
  ArrowDown: "down",
  ArrowLeft: "left",
  ArrowRight: "right",
};

const SHIFT = 0x40;
const CONTROL = 0x80;

/** Each key's character, by keyboard code; then the same with Shift. A blank is a key with none. */
const PLAIN = "lj;  k+*o pu i-=v c  bxz4 36 521, .n m/ r ey twq9 07 8<>fhd  gsa";
const SHIFTED = "LJ:  K\\^O PU I_|V C  BXZ$ #& %\"![ ]N M? R EY TWQ( )' @  FHD  GSA";

/** AltGr arrives as Control and Alt on Windows, and types characters. */
function hasControl(modifiers: readonly Modifier[]): boolean {
  return modifiers.includes("control") && !modifiers.includes("alt");
}

export function namedStroke(name: NamedKey, modifiers: readonly Modifier[]): Stroke {
  const control = hasControl(modifiers);
  const isText = name === "space";
  const atascii = isText ? 0x20 : (KEY_CHARS as Partial<Record<NamedKey, number>>)[name];
  const keyCode = KEY_CODES[name] | (modifiers.includes("shift") ? SHIFT : 0) | (control ? CONTROL : 0);
  return { keyCode, atascii: control ? undefined : atascii, isText };
}

/**
 * `key` is a `KeyboardEvent.key`. The code follows from the character, whatever the player's layout needs to type it:
 * "+" is unshifted here, and "@" is Shift and 8.
 */
export function strokeOf(key: string, modifiers: readonly Modifier[]): Stroke | undefined {
  if (Object.hasOwn(BY_KEY_NAME, key)) return namedStroke(BY_KEY_NAME[key]!, modifiers);
  const atascii = [...key].length === 1 ? findAtascii(key.codePointAt(0)!) : undefined;
  if (atascii === undefined) return undefined;
  const control = hasControl(modifiers);
  const place = (PLAIN + SHIFTED).indexOf(key);
  return {
    keyCode: place < 0 ? undefined : place | (control ? CONTROL : 0),
    atascii: control ? undefined : atascii,
    isText: true,
  };
}
