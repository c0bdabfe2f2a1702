// What tools really write, beyond their formats' descriptions.
import { pathToFileURL } from "node:url";
import { loadFont, loadSheet } from "solid-playfield";
import { describe, expect, it } from "vitest";
import { folderOf, png } from "../support/files.js";
import { refusal } from "../support/start.js";

const write = (name, content, image = "a.png") => folderOf({ [name]: content, [image]: png(64, 64) })(name);
const COMMENT = `<?xml version="1.0"?>\n<!-- ${"Made with a tool. ".repeat(50)} -->\n`;

describe("Aseprite", () => {
  const frame = (x) => ({ frame: { x, y: 0, w: 1, h: 1 }, duration: 100 });
  const frameTags = [
    { name: "idle", from: 0, to: 1 },
    { name: "run", from: 2, to: 5 },
  ];
  const tagsOf = async (numbers) => {
    const frames = numbers.map((number) => ({ filename: `hero ${number}.aseprite`, ...frame(number) }));
    const { animations } = await loadSheet(write("a.json", { frames, meta: { frameTags } }));
    return [...animations].map(([name, { frames }]) => `${name} ${frames.map(({ x }) => x).join("")}`);
  };

  it.each([
    ["without empty frames", [0, 2, 3, 5], ["idle 0", "run 235"]],
    ["of the first tag", [0, 1], ["idle 01"]],
    ["of the last tag", [2, 3, 4, 5], ["run 2345"]],
  ])("finds the tags in an export %s", async (_, numbers, tags) => expect(await tagsOf(numbers)).toEqual(tags));

  it("refuses a tag that runs past the end of a whole export", async () => {
    expect((await refusal(() => tagsOf([0, 1, 2, 3]))).message).toContain('"run" is 5, and the last frame is 3');
  });

  it("keeps the order of a hash whose names are numbers", async () => {
    const frames = `{${["08", "09", "10"].map((name) => `"${name}": ${JSON.stringify(frame(+name))}`).join()}}`;
    const sheet = await loadSheet(write("a.json", `{"frames": ${frames}}`));
    expect(sheet.frames.map(({ x }) => x)).toEqual([8, 9, 10]);
  });

  it("finds the image named like the sheet, in any alphabet", async () => {
    const sheet = await loadSheet(pathToFileURL(write("héros 1.json", { frames: [frame(0)] }, "héros 1.png")));
    expect(sheet.images[0].width).toBe(64);
  });
});

it.each([
  ["a vast string", `{"bitmapImage": "${"a".repeat(20_000_000)}`],
  ["a string full of quotes", `{"a${'\\"'.repeat(300_000)}`],
])("refuses JSON that is cut short in %s", async (_, text) => {
  expect((await refusal(() => loadSheet(new Blob([text])))).message).toContain("cut short");
});

describe("XML", () => {
  const turned = { name: "bat", x: 2, y: 3, width: 9, height: 5, turn: 270, offsetX: 1, offsetY: 4, originalWidth: 12 };
  const SPARROW =
    '<SubTexture name="bat" x="2" y="3" width="5" height="9" rotated="true" frameX="-1" frameY="-4" frameWidth="12" frameHeight="10"/>';
  const GENERIC = '<sprite n="bat" x="2" y="3" w="5" h="9" r="y" oX="1" oY="4" oW="12" oH="10"/>';

  it.each([
    ["after a long comment", `${COMMENT}<TextureAtlas imagePath="a.png">${SPARROW}</TextureAtlas>`],
    ["with a stale image path", `<TextureAtlas imagePath="sprites.png">${SPARROW}</TextureAtlas>`],
    ["in TexturePacker's generic form", `<TextureAtlas imagePath="a.png">${GENERIC}</TextureAtlas>`],
  ])("is a sheet %s", async (_, xml) => {
    expect((await loadSheet(write("a.xml", xml))).frames).toMatchObject([turned]);
  });

  it("names the image that it asks for, if there is none", async () => {
    const file = write("b.xml", `<TextureAtlas imagePath="sprites.png">${SPARROW}</TextureAtlas>`);
    expect((await refusal(() => loadSheet(file))).message).toContain("sprites.png");
  });

  it.each(["", COMMENT])("is an image if it is SVG, whatever it mentions", async (start) => {
    const svg = `${start}<svg xmlns:xhtml="http://www.w3.org/1999/xhtml" width="5" height="7"/>`;
    expect((await loadSheet(write("a", svg))).frames).toMatchObject([{ width: 5, height: 7 }]);
  });

  it("is a font though its letters are not escaped, or it is called packed and is not", async () => {
    const chars = [...'"&<-'].map(
      (letter) =>
        `<char id="${letter.charCodeAt(0)}" x="0" y="0" width="1" height="1" xoffset="0" yoffset="0" xadvance="2" chnl="15" letter="${letter}"/><!--${letter}-->`,
    );
    const xml = `<font><info face="Salt & Pepper"/><common lineHeight="9" packed="1"/><page id="0" file="a.png"/>${chars.join("")}</font>`;
    const font = await loadFont(write("a.fnt", xml));
    expect([font.face, ...font.glyphs.keys()]).toEqual(["Salt & Pepper", 34, 38, 60, 45]);
  });
});
