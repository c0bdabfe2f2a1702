import { createSignal, Show } from "solid-js";
import { after, createAssets, Preload, Rect, Sprite, Text, useGame, useUpdate } from "solid-playfield";
import { describe, expect, it } from "vitest";
import { folderOf, png, serve } from "../support/files.js";
import { start } from "../support/start.js";
import { expectToReplay, rerun } from "./support.js";

const SHEET = { frames: { idle: { frame: { x: 0, y: 0, w: 4, h: 4 } } }, meta: { image: "a.png" } };
const FILES = { "a.png": png(8, 8), "b.png": png(6, 6), "sheet.json": SHEET };

const soon = (milliseconds, value?) => new Promise((resolve) => setTimeout(resolve, milliseconds, value));

function Later(props) {
  const [shown, setShown] = createSignal(false);
  after(props.step / 60, () => setShown(true));
  return <Show when={shown()} children={props.children} />;
}

/** Its y is the number of steps for which it has had its picture. */
function Timed(props) {
  return <Sprite name={props.name} src={props.src} onUpdate={(sprite) => (sprite.y += +sprite.loaded)} />;
}

describe("an asset in a replay", () => {
  it("arrives on the recorded step, from another place and in another order", async () => {
    let answer;
    const server = await serve({ ...FILES, "a.png": new Promise((resolve) => (answer = resolve)) });
    const scene = (url) => () => (
      <Later step={2}>
        <Timed name="a" src={url("a.png")} />
        <Timed name="b" src={url("b.png")} />
        <Timed name="never" src={url("never.png")} />
      </Later>
    );
    const slow = await serve({ "never.png": new Promise(() => {}) });
    const play = await start(scene((name) => (name === "never.png" ? slow : server).url(name)));
    while (!play.game.find("b")?.loaded) await soon(1, play.step());
    play.step(30);
    answer(FILES["a.png"]);
    while (!play.get("a").loaded) await soon(1, play.step());
    play.step(70);

    const other = await serve({ "a-Xy12abCD.png": FILES["a.png"], "b-00000000.png": soon(30, FILES["b.png"]) });
    const names = { "a.png": "a-Xy12abCD.png", "b.png": "b-00000000.png" };
    const again = await expectToReplay(
      scene((name) => (names[name] ? other.url(names[name]) : slow.url(name))),
      play,
    );
    expect([again.get("a").y, again.get("b").y]).toEqual([71, play.get("b").y]);
  });

  it("comes in the recorded order before the first step too", async () => {
    const scene = (url) => () =>
      ["a.png", "b.png"].map((name) => {
        const Lucky = () => <Rect name={name} x={useGame().random.next()} />;
        return <Preload assets={url(name)} children={<Lucky />} />;
      });
    const first = await serve({ ...FILES, "a.png": soon(60, FILES["a.png"]) });
    const play = await start(scene(first.url));
    play.step();
    const second = await serve({ ...FILES, "b.png": soon(60, FILES["b.png"]) });
    await expectToReplay(scene(second.url), play);
  });

  it("is at hand when a sheet has brought it in", async () => {
    const path = folderOf(FILES);
    const Scene = () => [
      <Later step={1} children={<Timed name="sheet" src={path("sheet.json")} />} />,
      <Later step={20} children={<Timed name="page" src={path("a.png")} />} />,
    ];
    const play = await start(Scene);
    play.step(5);
    await play.loaded();
    play.step(25);
    expect((await expectToReplay(Scene, play)).get("page").y).toBe(10);
  });

  it("fails as it did, and then comes on a retry", async () => {
    const files = { "a.png": 503 };
    const { url } = await serve(files);
    const Scene = () => {
      const game = useGame();
      const assets = createAssets({}, { onError() {} });
      useUpdate(() => (game.steps === 2 ? assets.load("a", url("a.png")) : game.steps === 20 && assets.retry()));
      const status = () => `${assets.error("a")?.code} ${assets.error("a")?.status} ${assets.ready("a")}`;
      return <Text name="status" text={status()} />;
    };
    const play = await start(Scene);
    for (const count of [9, 15, 5]) {
      play.step(count);
      await play.loaded();
      files["a.png"] = FILES["a.png"];
    }
    const { play: early } = await rerun(Scene, play.game.recording(), { until: 10 });
    expect(early.get("status").text).toBe("asset-unreachable 503 false");
    expect((await expectToReplay(Scene, play)).get("status").text).toBe("undefined undefined true");
  });

  it("that changed code asks for comes at once, and is in the new recording", async () => {
    const play = await start(() => {});
    play.step(10);
    const path = folderOf(FILES);
    const Scene = () => <Later step={2} children={<Timed name="a" src={path("a.png")} />} />;
    const { play: again } = await rerun(Scene, play.game.recording(), { ignoreChecksums: true });
    expect(again.get("a").y).toBe(8);
    await expectToReplay(Scene, again);
  });

  it("that is missing now is an error, and one that the recording never saw comes once the test takes over", async () => {
    const path = folderOf(FILES);
    const scene = (name) => () => <Later step={1} children={<Timed name="a" src={path(name)} />} />;
    const play = await start(scene("a.png"));
    play.step(3);
    const before = play.game.recording();
    await play.loaded();
    play.step();
    await expect(rerun(scene("gone.png"), play.game.recording())).rejects.toMatchObject({ code: "asset-missing" });
    const { play: again } = await rerun(scene("a.png"), before);
    await again.loaded();
    again.step();
    expect(again.get("a").y).toBe(1);
  });
});
