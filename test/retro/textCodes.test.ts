import {
  atasciiToScreen,
  atasciiToText,
  builtInFont,
  PALETTE,
  screenToAtascii,
  textToAtascii,
} from "solid-playfield/retro";
import { describe, expect, test } from "vitest";
import { refusal } from "../support/start.js";

const BYTES = Array.from({ length: 256 }, (_, code) => code);

/** The code points of ATASCII $00 to $1F. */
const GRAPHICS = [
  ...[0x2665, 0x251c, 0x1fb87, 0x2518, 0x2524, 0x2510, 0x2571, 0x2572],
  ...[0x25e2, 0x2597, 0x25e3, 0x259d, 0x2598, 0x1fb82, 0x2582, 0x2596],
  ...[0x2663, 0x250c, 0x2500, 0x253c, 0x2022, 0x2584, 0x258e, 0x252c],
  ...[0x2534, 0x258c, 0x2514, 0x241b, 0x2191, 0x2193, 0x2190, 0x2192],
];
const OTHERS = { 0x60: 0x2666, 0x7b: 0x2660, 0x7d: 0x1f8b0, 0x7e: 0x25c0, 0x7f: 0x25b6 };

describe("codes", () => {
  test("ATASCII and screen codes swap three ranges, one to one, and keep bit 7", () => {
    const low = [...BYTES.slice(0x40, 0x60), ...BYTES.slice(0, 0x40), ...BYTES.slice(0x60, 0x80)];
    expect([...atasciiToScreen(BYTES)]).toEqual([...low, ...low.map((code) => code + 0x80)]);
    expect([...screenToAtascii(atasciiToScreen(BYTES))]).toEqual(BYTES);
    expect([atasciiToScreen(0x41), screenToAtascii(0)]).toEqual([0x21, 0x20]);
  });

  test("all 128 characters go to Unicode and back", () => {
    const codes = BYTES.slice(0, 128);
    const text = String.fromCodePoint(...codes.map((code) => GRAPHICS[code] ?? OTHERS[code] ?? code));
    expect(atasciiToText(codes)).toBe(text);
    expect([...textToAtascii(text)]).toEqual(codes);
  });

  test("lookalikes are accepted, the rest becomes one ? each, and a line ends in EOL", () => {
    expect([...textToAtascii("│●▕▔▁")]).toEqual([0x7c, 0x14, 0x02, 0x0d, 0x0e]);
    expect(atasciiToText(textToAtascii("`~{}é😀\ud800"))).toBe("???????");
    expect([...textToAtascii("a\r\nb\n")]).toEqual([0x61, 0x9b, 0x62, 0x9b]);
    expect(atasciiToText([0xc1, 0x9b])).toBe("A\n");
  });

  test("a string converts to screen codes by way of its ATASCII", () => {
    expect([...atasciiToScreen("A 🮇a\n")]).toEqual([0x21, 0x00, 0x42, 0x61, 219]);
  });

  test.each([256, -1, 1.5, ["A"], [1, 300], undefined].map((bad) => [bad]))("%j is refused", async (bad) => {
    expect((await refusal(() => atasciiToScreen(bad))).code).toBe("bad-argument");
  });
});

test("the palette has the documented colours", () => {
  expect(PALETTE).toHaveLength(256);
  expect([0x00, 0x0e, 0x28, 0x46, 0x94, 0x9a, 0xca].map((color) => PALETTE[color])).toEqual([
    0x000000, 0xeeeeee, 0x9f8c37, 0x984f57, 0x27448f, 0x8daaf5, 0x7cc984,
  ]);
});

describe("the built-in font", () => {
  const font = builtInFont();
  const glyphAt = (code) => [...font.subarray(8 * code, 8 * code + 8)];
  const glyphOf = (character) => glyphAt(atasciiToScreen(textToAtascii(character)[0]));

  test("has 128 glyphs that all differ, and only the space is blank", () => {
    expect(font).toHaveLength(1024);
    expect(new Set(BYTES.slice(0, 128).map((code) => glyphAt(code).join())).size).toBe(128);
    expect(glyphOf(" ")).toEqual(Array(8).fill(0));
  });

  test.each(
    Object.entries({
      "┌": "RD",
      "┐": "LD",
      "└": "RU",
      "┘": "LU",
      "├": "RUD",
      "┤": "LUD",
      "┬": "LRD",
      "┴": "LRU",
      "┼": "LRUD",
    }),
  )("%s joins the lines at %s, and no other edge", (character, sides) => {
    const edges = (rows) => ({
      L: rows.map((bits) => bits >> 7).join(""),
      R: rows.map((bits) => bits & 1).join(""),
      U: rows[0].toString(2).padStart(8, "0"),
      D: rows[7].toString(2).padStart(8, "0"),
    });
    for (const [side, edge] of Object.entries(edges(glyphOf(character)))) {
      const line = edges(glyphOf("LR".includes(side) ? "─" : "│"))[side];
      expect(line).toContain("1");
      expect(edge).toBe(sides.includes(side) ? line : "00000000");
    }
  });

  test("has blocks that tile a cell exactly", () => {
    const sum = (...characters) =>
      BYTES.slice(0, 8).map((row) => characters.reduce((bits, c) => bits + glyphOf(c)[row], 0));
    expect([sum("▘", "▝", "▄"), sum("▌", "▝", "▗")]).toEqual(Array(2).fill(Array(8).fill(255)));
    expect(sum("▖", "▗")).toEqual(glyphOf("▄"));
    expect([glyphOf("🮇")[0], glyphOf("▎")[0]]).toEqual([0x03, 0xc0]);
  });

  test("is a fresh copy each time", () => {
    builtInFont().fill(0);
    expect(builtInFont()).toEqual(font);
    expect(font.some(Boolean)).toBe(true);
  });
});
