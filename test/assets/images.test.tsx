import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { createSignal, Show } from "solid-js";
import { Sprite } from "solid-playfield";
import { afterAll, expect, it, onTestFinished } from "vitest";
import gem from "../../examples/art/gem.svg";
import robot from "../../examples/art/robot.png";
import { refusal, start } from "../support/start.js";

const PATH = "examples/art/robot.png";
const PNG = readFileSync(PATH);
const folder = mkdtempSync(join(tmpdir(), "playfield-"));
afterAll(() => rmSync(folder, { recursive: true }));

function file(name, bytes) {
  writeFileSync(join(folder, name), bytes);
  return join(folder, name);
}

it.each([
  ["an import", robot, 16],
  ["an inlined SVG", gem, 128],
  ["a path", PATH, 16],
  ["backslashes", PATH.replaceAll("/", "\\"), 16],
  ["a file URL", pathToFileURL(PATH), 16],
  ["an awkward name", file("100% ré#al.PNG", PNG), 16],
  ["a Blob", new Blob([PNG]), 16],
])("takes an image's size from %s before the first step", async (_, src, size) => {
  const play = await start(() => <Sprite name="sprite" src={src} />);
  expect(play.get("sprite")).toMatchObject({ width: size, height: size, loaded: true });
});

it("keeps the proportions when given one side", async () => {
  const wide = file("wide.svg", '<svg xmlns="http://www.w3.org/2000/svg" width="40" height="10"/>');
  const play = await start(() => <Sprite name="sprite" src={wide} height={30} />);
  expect(play.get("sprite").width).toBe(120);
});

it("lets a later image in at the start of a step, and has it at hand from then on", async () => {
  const [shown, setShown] = createSignal(false);
  const play = await start(() => <Show when={shown()} children={<Sprite name="late" src={robot} />} />);
  setShown(true);
  await play.loaded();
  expect(play.get("late").width).toBe(0);
  play.step();
  expect(play.get("late").width).toBe(16);
  setShown(false);
  setShown(true);
  expect(play.get("late").width).toBe(16);
});

it.each([
  ["asset-missing", "art/nobody.png"],
  ["asset-missing", folder],
  ["asset-corrupt", file("empty.png", "")],
  ["asset-corrupt", file("words.png", "not a picture")],
  ["asset-corrupt", file("cut.png", PNG.subarray(0, 60))],
  ["asset-too-large", file("vast.svg", '<svg xmlns="http://www.w3.org/2000/svg" width="99999" height="1"/>')],
])("reports %s with the file's name (%#)", async (code, src) => {
  expect(await refusal(() => start(() => <Sprite src={src} />))).toMatchObject({
    code,
    message: expect.stringContaining(src),
  });
});

it("tells a missing file from a failing server, and asks again on the next mount", async () => {
  const answers = [[404], [500], [200, "text/html"], [200, "image/png"]];
  const server = createServer((_, response) => {
    const [status, type = "text/plain"] = answers.shift();
    response.writeHead(status, { "content-type": type }).end(PNG);
  });
  await new Promise((listening) => server.listen(0, "127.0.0.1", listening));
  onTestFinished(() => server.close());
  const [attempt, setAttempt] = createSignal(0);
  const src = `http://127.0.0.1:${server.address().port}/a.png`;
  const play = await start(() => <Show when={attempt()} keyed children={(_) => <Sprite name="sprite" src={src} />} />);
  const retry = async () => (setAttempt(attempt() + 1), await play.loaded(), play.game.run(), play.step());
  expect(await refusal(retry)).toMatchObject({ code: "asset-missing", status: 404 });
  expect(await refusal(retry)).toMatchObject({ code: "asset-unreachable", status: 500 });
  expect((await refusal(retry)).message).toContain("an HTML page");
  await retry();
  expect(play.get("sprite").width).toBe(16);
});
