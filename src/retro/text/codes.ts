// A character has three spellings: Unicode in strings, ATASCII in streams of bytes, and a screen code in a cell.
import * as check from "../../core/checks.js";
import { checkByte, checkBytes, type Bytes } from "../checks.js";

/** Bit 7 of an ATASCII or a screen code. */
export const INVERSE = 0x80;

/** ATASCII's end of line. */
export const EOL = 0x9b;

/** The 128 characters of ATASCII, in order. */
const CHARACTERS: readonly string[] = [
  ..."♥├🮇┘┤┐╱╲◢▗◣▝▘🮂▂▖♣┌─┼•▄▎┬┴▌└␛↑↓←→",
  ..." !\"#$%&'()*+,-./0123456789:;<=>?",
  ..."@ABCDEFGHIJKLMNOPQRSTUVWXYZ[\\]^_",
  ..."♦abcdefghijklmnopqrstuvwxyz♠|🢰◀▶",
];

const LOOKALIKES: Readonly<Record<string, number>> = { "│": 0x7c, "●": 0x14, "▕": 0x02, "▔": 0x0d, "▁": 0x0e };

const BY_CODE_POINT = new Map(
  [...CHARACTERS.map((character, code) => [character, code] as const), ...Object.entries(LOOKALIKES)].map(
    ([character, code]) => [character.codePointAt(0)!, code],
  ),
);

const QUESTION_MARK = 0x3f;

/** The ATASCII of a code point, if it has one. */
export function findAtascii(point: number): number | undefined {
  return point >= 0x20 && point < 0x7b && point !== 0x60 ? point : BY_CODE_POINT.get(point);
}

export function atasciiOf(point: number): number {
  return findAtascii(point) ?? (point === EOL ? EOL : QUESTION_MARK);
}

export function screenCodeOf(atascii: number): number {
  const low = atascii & 0x7f;
  return atascii + (low < 0x20 ? 0x40 : low < 0x60 ? -0x20 : 0);
}

function atasciiOfCell(screenCode: number): number {
  const low = screenCode & 0x7f;
  return screenCode + (low < 0x40 ? 0x20 : low < 0x60 ? -0x40 : 0);
}

export function characterOfCell(screenCode: number): string {
  return CHARACTERS[atasciiOfCell(screenCode & 0x7f)]!;
}

function convert(where: string, codes: number | Bytes, each: (code: number) => number): number | Uint8Array {
  return typeof codes === "number"
    ? each(checkByte(where, "code", codes))
    : Uint8Array.from(checkBytes(where, "codes", codes), each);
}

/** Converts one code, a list of them, or the ATASCII of a text. Bit 7 passes through. */
export function atasciiToScreen(code: number): number;
export function atasciiToScreen(codes: Bytes | string): Uint8Array;
export function atasciiToScreen(codes: number | Bytes | string): number | Uint8Array {
  return convert("atasciiToScreen:", typeof codes === "string" ? textToAtascii(codes) : codes, screenCodeOf);
}

/** Converts one code, or a list of them. Bit 7 passes through. */
export function screenToAtascii(code: number): number;
export function screenToAtascii(codes: Bytes): Uint8Array;
export function screenToAtascii(codes: number | Bytes): number | Uint8Array {
  return convert("screenToAtascii:", codes, atasciiOfCell);
}

/** A line's end becomes `$9B`, and a character that ATASCII lacks becomes "?". */
export function textToAtascii(text: string): Uint8Array {
  const marked = check.string("textToAtascii:", "text", text).replace(/\r?\n/g, "\x9b");
  return Uint8Array.from(marked, (character) => atasciiOf(character.codePointAt(0)!));
}

/** `$9B` becomes "\n". Unicode has no inverse video, so any other code's bit 7 is left out. */
export function atasciiToText(codes: Bytes): string {
  const bytes = checkBytes("atasciiToText:", "codes", codes);
  return Array.from(bytes, (code) => (code === EOL ? "\n" : CHARACTERS[code & 0x7f])).join("");
}
