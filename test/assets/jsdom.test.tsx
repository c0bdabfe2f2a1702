// @vitest-environment jsdom
import { Blob as NodeBlob } from "node:buffer";
import { pathToFileURL } from "node:url";
import { Sprite } from "solid-playfield";
import { expect, it } from "vitest";
import { folderOf, png } from "../support/files.js";
import { start } from "../support/start.js";

const PNG = png(3, 2);

it.each([
  ["the page's File", () => new File([PNG], "a.png")],
  ["Node's Blob", () => new NodeBlob([PNG])],
  ["Node's URL", () => pathToFileURL(folderOf({ "a.png": PNG })("a.png"))],
])("takes %s", async (_, make) => {
  const src = make();
  const play = await start(() => <Sprite name="sprite" src={src} />);
  expect(play.get("sprite").width).toBe(3);
});
