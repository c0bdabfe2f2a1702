import { BitmapText, loadFont, Sprite } from "solid-playfield";
import { expect, it } from "vitest";
import { folderOf, png } from "../support/files.js";
import { refusal, start } from "../support/start.js";

const char = (id, xadvance) => ({ id, x: 0, y: 0, width: 4, height: 6, xoffset: 0, yoffset: 1, xadvance, page: 0 });
const JSON_FONT = {
  info: { face: "Two Words", size: -8 },
  common: { lineHeight: 10, base: 7 },
  pages: ["my font.png"],
  chars: [char(32, 3), char(65, 5), char(86, 6), char(63, 4), char(0x1f600, 9)],
  kernings: [{ first: 65, second: 86, amount: -2 }],
};
const TAGS = [
  ["info", JSON_FONT.info],
  ["common", JSON_FONT.common],
  ["page", { id: 0, file: "my font.png" }],
  ["chars", { count: 5 }],
  ...JSON_FONT.chars.map((fields) => ["char", fields]),
  ["kerning", JSON_FONT.kernings[0]],
];
const spell = (quoted) =>
  TAGS.map(
    ([name, fields]) =>
      `${name} ${Object.entries(fields)
        .map(([key, value]) => `${key}=${quoted || typeof value === "string" ? `"${value}"` : value}`)
        .join("  ")}`,
  );
const TEXT = spell(false).join("\n");
const XML = `<?xml version="1.0"?><font>${spell(true)
  .map((tag) => `<${tag}/>`)
  .join("")}</font>`;

const fontOf = (content) => folderOf({ "a.fnt": content, "my font.png": png(8, 8) })("a.fnt");
async function sizeOf(props, content = TEXT) {
  const src = fontOf(content);
  const { width, height } = (await start(() => <BitmapText name="text" src={src} {...props} />)).get("text");
  return [width, height];
}

it.each([
  ["text", TEXT],
  ["text with a BOM and CRLF", `\ufeff${TEXT.replaceAll("\n", "\r\n")}`],
  ["XML", XML],
  ["JSON", JSON_FONT],
])("measures by advances and kerning, from %s", async (_, content) => {
  expect(await sizeOf({ text: "AVA 😀" }, content)).toEqual([5 - 2 + 6 + 5 + 3 + 9, 10]);
  expect(await loadFont(fontOf(content))).toMatchObject({ face: "Two Words", size: 8, base: 7 });
});

it.each([
  [{ text: "AA\nA", fontSize: 16 }, [20, 40]],
  [{ text: "AAA", letterSpacing: 2, lineHeight: 2 }, [19, 16]],
  [{ text: "AA AA AA", width: 23 }, [23, 20]],
  [{ text: "AAAAA", width: 10 }, [10, 30]],
  [{ text: "a#" }, [5 + 4, 10]],
])("lays out %j", async (props, size) => expect(await sizeOf(props)).toEqual(size));

it.each([
  ["cut short", TEXT.slice(0, TEXT.indexOf("char id=65"))],
  ["cut short", XML.slice(0, -20)],
  ["binary", "BMF\x03\x01"],
  ["xadvance of char 65", TEXT.replace("xadvance=5", "xadvance=five")],
  ["colour channels", TEXT.replace("base=7", "base=7 packed=1")],
])("refuses a font: %s", async (words, content) => {
  const { code, message } = await refusal(() => sizeOf({}, content));
  expect([code, message.includes("a.fnt"), message]).toEqual(["asset-corrupt", true, expect.stringContaining(words)]);
});

it("refuses a font where a picture belongs", async () => {
  const font = await loadFont(fontOf(TEXT));
  expect((await refusal(() => start(() => <Sprite src={font} />))).message).toContain("That file is a font");
});
