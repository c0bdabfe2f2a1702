import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { stories } from "virtual:playfield/stories";
import { loadStory } from "../../components/stories/load.js";
import { findChromium } from "../../scripts/chromium.js";
import { buildSite } from "./browsers.js";
import { displayPath, firefoxPath } from "./firefox.js";
import { rerun } from "./support.js";

const PHYSICS = "physics--tile-map-platformer";
/** REPLAY_STORIES, a regular expression, chooses others: "." is all of them. */
const CHOSEN = new RegExp(process.env.REPLAY_STORIES ?? `^games--|^${PHYSICS}$`);

if (!firefoxPath) console.warn("firefox-esr is not on the PATH, so the tests in Firefox are skipped.");
else if (!displayPath) console.warn("Xvfb is not on the PATH, so no game is drawn in Firefox.");

let site;
let firefox;
beforeAll(async () => {
  site = await buildSite();
  firefox = firefoxPath && (await site.inFirefox());
}, 180_000);
afterAll(async () => (await firefox?.close(), site?.remove()), 60_000);

/** Replays what a page has reported, which must leave each item where the page had it. */
async function replayInNode(id, { recording, items, error }) {
  expect(error).toBeUndefined();
  const story = await loadStory(stories.find((listed) => listed.id === id));
  const { steps, divergence, play } = await rerun(() => <story.render {...story.args} />, recording);
  expect(divergence?.message).toBeUndefined();
  expect(steps).toBe(recording.steps);
  expect(play.getAll({}).map(({ id, x, y }) => [id, x + 0, y + 0])).toEqual(items);
  return play;
}

describe.skipIf(!findChromium())("a recording made by <Game record> in Chromium", () => {
  let page;
  const reports = {};
  const reportOf = async (id) => (reports[id] ??= await page.ask({ kind: "record", id }));
  beforeAll(async () => void (page = await site.inChromium()), 120_000);
  afterAll(() => page?.close(), 60_000);

  it.each(stories.filter(({ id }) => CHOSEN.test(id)))("of $id replays in Node", async ({ id }) => {
    await replayInNode(id, await reportOf(id));
    const { steps, inputs } = reports[id].recording;
    expect(steps).toBeGreaterThan(200);
    expect(inputs.map(({ type }) => type)).toEqual(expect.arrayContaining(["keyDown", "pointerDown", "page"]));
  });

  it.skipIf(!firefoxPath)("of a game with physics replays in Firefox", async () => {
    const play = await replayInNode(PHYSICS, await reportOf(PHYSICS));
    const { recording } = reports[PHYSICS];
    expect(await firefox.ask({ kind: "play", id: PHYSICS, recording })).toEqual({
      steps: recording.steps,
      checksum: play.checksum(),
      browser: expect.stringMatching("Firefox"),
    });
  });
});

describe.skipIf(!firefoxPath || !displayPath)("in Firefox, with its own keys and mouse", { timeout: 180_000 }, () => {
  const [ENTER, RIGHT] = ["\uE006", "\uE014"];
  /** FIREFOX_PICTURES names a folder for a screenshot of each game, at full size. */
  const pictures = process.env.FIREFOX_PICTURES;
  const scale = pictures ? 1 : 0.25;
  const find = (name, steps) => firefox.ask({ kind: "find", name, steps });
  const until = (read) => expect.poll(read, { timeout: 80_000, interval: 1 });

  async function begin(key, name) {
    await firefox.key(key, "keyDown", "keyUp");
    await until(() => find(name)).toHaveLength(1);
  }

  const steer = (name) => async () => {
    await begin(ENTER, name);
    const [from] = await find(name);
    await firefox.key(RIGHT, "keyDown");
    await until(async () => (await find(name))[0]).toBeGreaterThan(from + 0.2);
    await firefox.key(RIGHT, "keyUp");
  };

  async function build() {
    await firefox.click(100 * scale, 220 * scale);
    await until(() => find("tower")).toEqual([100]);
  }

  it.each([
    ["games--breakout", steer("paddle")],
    ["games--wick", steer("hero")],
    ["games--nightbloom", steer("moth")],
    ["games--marble", steer("marble")],
    ["games--deep-seam", () => begin(" ", "status")],
    ["games--tower-defence", build],
  ])("%s starts, takes input and draws, and that play replays in Node", async (id, playABit) => {
    expect(await firefox.ask({ kind: "show", id, width: 800 * scale, height: 600 * scale })).toEqual({});
    let report;
    try {
      await playABit();
      if (pictures) writeFileSync(join(pictures, `${id}.png`), (await find("", 120), await firefox.screenshot()));
    } finally {
      report = await firefox.ask({ kind: "finish" });
    }
    await replayInNode(id, report);
    expect([report.graphicsError, firefox.complaints.splice(0)]).toEqual([0, []]);
    expect(report.colors).toBeGreaterThan(20);
  });
});
