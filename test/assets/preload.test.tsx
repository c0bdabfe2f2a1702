import { createSignal, lazy, Show, Suspense } from "solid-js";
import { after, createAssets, gridSheet, Group, Preload, Sprite, Text, useStream } from "solid-playfield";
import { describe, expect, it, vi } from "vitest";
import { folderOf, png, serve } from "../support/files.js";
import { refusal, start } from "../support/start.js";

const PNG = png(4, 2);
const atlas = (page) => `${page}\nall\nbounds:0,0,4,2\n`;

function held(content) {
  let release;
  return Object.assign(new Promise((resolve) => (release = () => resolve(content))), { release });
}

/** A scene that mounts once the game is running. */
async function startLate(Scene, options) {
  const [shown, setShown] = createSignal(false);
  const play = await start(() => <Show when={shown()} children={<Scene />} />, options);
  setShown(true);
  const names = () => play.getAll({}).map((item) => item.name);
  return { play, setShown, names, arrive: async () => (await play.loaded(), play.step()) };
}

describe("the cache", () => {
  it("fetches a file once for all its users, sheets included", async () => {
    const { url, requests } = await serve({ "a.png": PNG, "a.atlas": atlas("a.png"), "b.atlas": atlas("./a.png") });
    const sources = [url("a.png"), url("a.atlas"), new URL(url("a.atlas")), url("b.atlas")];
    const grid = () => <Sprite src={gridSheet(url("a.png"), { columns: 1 })} />;
    const play = await start(() => (
      <Preload assets={sources}>{[sources.map((src) => <Sprite src={src} />), grid(), grid()]}</Preload>
    ));
    expect(requests.toSorted()).toEqual(["a.atlas", "a.png", "b.atlas"]);
    expect(new Set(play.getAll({}).map((sprite) => sprite.picture.images[0])).size).toBe(1);
    expect(new Set(play.getAll({}).map((sprite) => sprite.picture)).size).toBe(4);
  });

  it("drops what has lain unused longest, past 16 million pixels", async () => {
    const svg = '<svg xmlns="http://www.w3.org/2000/svg" width="2500" height="2500"/>';
    const { url, requests } = await serve({ a: svg, b: svg, c: svg, d: svg });
    const [name, setName] = createSignal("a");
    const { arrive } = await startLate(() => <Sprite src={url(name())} />);
    for (const next of "bcdcba") {
      await arrive();
      setName(next);
    }
    await arrive();
    expect(requests.join("")).toBe("abcda");
  });

  it.each([
    ["itself", { "a.atlas": atlas("a.atlas") }],
    ["each other", { "a.atlas": atlas("b.atlas"), "b.atlas": atlas("a.atlas") }],
  ])("refuses sheets whose page is %s", async (_, files) => {
    const file = folderOf(files);
    const error = await refusal(() => start(() => Object.keys(files).map((name) => <Sprite src={file(name)} />)));
    expect(error).toMatchObject({ code: "asset-corrupt", message: expect.stringContaining("a.atlas") });
  });
});

describe("<Preload>", () => {
  it("shows progress, and then its children, at the start of a step", async () => {
    const files = { "a.png": PNG, "b.png": held(PNG) };
    const { url } = await serve(files);
    const made = vi.fn(() => <Sprite name="hero" src={url("b.png")} />);
    const { play, names, arrive } = await startLate(() => (
      <Preload assets={[url("a.png"), url("b.png")]} fallback={(progress) => <Text name="bar" text={progress()} />}>
        {made()}
      </Preload>
    ));
    expect(play.get("bar").text).toBe("0");
    await expect.poll(() => (play.step(), play.get("bar").text)).toBe("0.5");
    files["b.png"].release();
    await play.loaded();
    expect([names(), made.mock.calls]).toEqual([["bar"], []]);
    await arrive();
    expect([names(), play.get("hero").width]).toEqual([["hero"], 4]);
  });

  it("waits for what its children ask for, and holds their hooks until then", async () => {
    const file = folderOf({ "a.png": PNG, "b.png": PNG });
    const fired = vi.fn();
    const [more, setMore] = createSignal(false);
    const Level = () => (
      after(0.1, fired),
      [
        <Sprite name="hero" src={file("a.png")} />,
        <Show when={more()} children={<Sprite name="bullet" src={file("b.png")} />} />,
      ]
    );
    const { play, names, arrive } = await startLate(() => (
      <Preload fallback={<Group name="wait" />} children={<Level />} />
    ));
    play.advance(1);
    expect([names(), fired.mock.calls.length]).toEqual([["wait"], 0]);
    await arrive();
    play.advance(0.2);
    setMore(true);
    expect([names(), fired.mock.calls.length]).toEqual([["hero", "bullet"], 1]);
  });

  it("never makes its fallback when all is in the cache", async () => {
    const src = folderOf({ "a.png": PNG })("a.png");
    const fallback = vi.fn();
    const { names, arrive, setShown } = await startLate(() => (
      <Preload assets={[src]} fallback={fallback} children={<Sprite name="hero" src={src} />} />
    ));
    await arrive();
    setShown(false);
    setShown(true);
    expect([names(), fallback.mock.calls.length]).toEqual([["hero"], 1]);
  });

  it("hides its children, and keeps them, while a changed list loads", async () => {
    const file = folderOf({ "a.png": PNG, "b.png": PNG });
    const [name, setName] = createSignal("a.png");
    const play = await start(() => (
      <Preload assets={[file(name())]} fallback={<Group name="wait" />} children={<Group name="level" />} />
    ));
    const level = play.get("level");
    setName("b.png");
    expect([level.attached, play.getAll("wait").length]).toEqual([false, 1]);
    await play.loaded();
    play.step();
    expect(play.getAll({})).toEqual([level]);
  });

  it.each([
    ["missing", 404, "asset-missing"],
    ["cut short", PNG.subarray(0, 40), "asset-corrupt"],
  ])("reports one of three that is %s once, and the others work", async (_, content, code) => {
    const { url } = await serve({ "a.png": PNG, "b.png": content, "c.png": PNG });
    const sources = ["a.png", "b.png", "c.png"].map(url);
    const onError = vi.fn();
    const { play } = await startLate(
      () => (
        <Preload assets={sources}>
          {sources.map((src) => (
            <Sprite src={src} />
          ))}
        </Preload>
      ),
      { onError },
    );
    await play.loaded();
    await refusal(() => play.step());
    await play.loaded();
    play.game.run();
    play.step();
    expect(onError.mock.calls).toMatchObject([[{ code, message: expect.stringContaining(sources[1]) }]]);
    expect(play.getAll({}).map((sprite) => sprite.loaded)).toEqual([true, false, true]);
  });

  it.each([true, false])(
    "shows its error view, whose retry asks again for what failed (listed: %s)",
    async (listed) => {
      const files = { "a.png": PNG, "b.atlas": atlas("b.png"), "b.png": 503 };
      const { url, requests } = await serve(files);
      const sources = [url("a.png"), url("b.atlas")];
      let retry;
      const play = await start(() => (
        <Preload
          assets={listed ? sources : []}
          fallback={<Group name="wait" />}
          error={(error, again) => ((retry = again), (<Text name="oops" text={error.message} />))}
        >
          {sources.map((src) => (
            <Sprite src={src} />
          ))}
        </Preload>
      ));
      expect([play.get("oops").text, play.game.paused]).toEqual([
        expect.stringMatching(/b\.png.*503.*b\.atlas/),
        false,
      ]);
      files["b.png"] = PNG;
      requests.length = 0;
      retry();
      expect(play.getAll({}).map((item) => item.name)).toEqual(["wait"]);
      await play.loaded();
      play.step();
      expect([requests, play.getAll({}).map((sprite) => sprite.width)]).toEqual([
        ["b.atlas", "b.png"],
        [4, 4],
      ]);
    },
  );

  it("loads a lazy component before the first step", async () => {
    const Level = lazy(
      () => new Promise((resolve) => setTimeout(resolve, 20, { default: () => <Group name="level" /> })),
    );
    expect((await start(() => <Preload assets={[Level]} children={<Level />} />)).getAll("level")).toHaveLength(1);
  });

  it("keeps an inner one's hooks waiting", async () => {
    const src = folderOf({ "a.png": PNG })("a.png");
    const fired = vi.fn();
    const Timer = () => void after(0, fired);
    const { play, arrive } = await startLate(() => (
      <Preload>{[<Sprite src={src} />, <Preload children={<Timer />} />]}</Preload>
    ));
    play.step(3);
    expect(fired).not.toHaveBeenCalled();
    await arrive();
    play.step();
    expect(fired).toHaveBeenCalledOnce();
  });

  it("leaves a <Suspense> around it alone, and may be unmounted while it loads", async () => {
    const { url } = await serve({});
    const { names, setShown, arrive, play } = await startLate(() => (
      <Suspense
        fallback={<Group name="outer" />}
        children={<Preload assets={[url("gone.png")]} fallback={<Group name="inner" />} />}
      />
    ));
    expect(names()).toEqual(["inner"]);
    setShown(false);
    await arrive();
    expect(play.game.paused).toBe(false);
  });

  it.each([[[undefined]], [{ hero: "a.png" }], [[() => "a.png"]]])("refuses the assets %j", async (assets) => {
    expect((await refusal(() => start(() => <Preload assets={assets} />))).message).toMatch(/^<Preload> assets/);
  });
});

describe("createAssets", () => {
  it("tells each kind of file by its content", async () => {
    const font =
      'info face="a"\ncommon lineHeight=2\npage id=0 file="image"\nchar id=1 x=0 y=0 width=1 height=1 xoffset=0 yoffset=0 xadvance=1';
    const map =
      '<?xml version="1.0"?><!-- <svg> --><map orientation="orthogonal" width="1" height="1" tilewidth="1" tileheight="1"/>';
    const files = { image: PNG, sheet: atlas("image"), font, tilemap: map, file: { frames: 60 } };
    const file = folderOf(files);
    let assets;
    await start(
      () => void (assets = createAssets(Object.fromEntries(Object.keys(files).map((name) => [name, file(name)])))),
    );
    expect(assets.names().map((name) => assets.get(name).kind)).toEqual(Object.keys(files));
    expect(await assets.get("file").file.text()).toBe('{"frames":60}');
  });

  it("reports readiness and failures, retries, and unloads", async () => {
    const files = { "a.atlas": atlas("a.png"), "a.png": PNG };
    const { url, requests } = await serve(files);
    const [heard, onError] = [[], vi.fn()];
    let assets;
    const { play, arrive } = await startLate(() => {
      assets = createAssets({ hero: url("a.atlas"), sky: url("b.png") }, { onError });
      useStream(assets.loaded$, ({ name, asset }) => heard.push(`${name} ${asset.kind}`));
      return (
        <Text
          name="state"
          text={`${assets.ready("hero")} ${assets.ready()} ${assets.progress()} ${assets.error()?.status}`}
        />
      );
    });
    expect(play.get("state").text).toBe("false false 0 undefined");
    await arrive();
    expect(play.get("state").text).toBe("true false 0.5 404");
    files["b.png"] = PNG;
    assets.retry();
    await arrive();
    expect(play.get("state").text).toBe("true true 1 undefined");
    expect([heard, onError.mock.calls.length]).toEqual([["hero sheet", "sky image"], 1]);

    requests.length = 0;
    assets.load("twin", url("b.png"));
    assets.unload("hero");
    assets.load("again", url("a.atlas"));
    await arrive();
    expect([requests, assets.names(), heard.slice(2)]).toEqual([
      ["a.atlas", "a.png"],
      ["sky", "twin", "again"],
      ["twin image", "again sheet"],
    ]);
    assets.clear();
    expect([assets.names(), assets.get("sky")]).toEqual([[], undefined]);
  });
});

describe("a <Preload>'s own views", () => {
  it("may have a <Preload> in them", async () => {
    const { url } = await serve({ "logo.png": PNG, "slow.png": held(PNG) });
    const logo = () => <Preload children={<Sprite name="logo" src={url("logo.png")} />} />;
    const { play, names } = await startLate(() => <Preload assets={[url("slow.png")]} fallback={logo} />);
    await expect.poll(() => (play.step(), names())).toEqual(["logo"]);
  });

  it("are made once, though they show a file", async () => {
    const { url } = await serve({ "sad.png": PNG });
    const error = vi.fn(() => <Sprite name="sad" src={url("sad.png")} />);
    const play = await start(() => <Preload assets={[url("gone.png")]} error={error} />);
    expect([error.mock.calls.length, play.get("sad").width]).toEqual([1, 4]);
  });
});

it("reports a file once, however many <Preload>s list it", async () => {
  const assets = [folderOf({})("gone.png")];
  const onError = vi.fn();
  await refusal(() => start(() => <Preload assets={assets} children={<Preload assets={assets} />} />, { onError }));
  expect(onError).toHaveBeenCalledOnce();
});

it.each([
  ["an MP3 with no tag", Buffer.of(0xff, 0xfb, 0x90, 0x64, 0, 0, 0, 0), "file"],
  ["a sheet with a comment", '{"frames": [{"frame": {"x":0,"y":0,"w":1,"h":1}}] // mine\n}', "sheet"],
  ["a binary BMFont", "BMF\x03\x01\0\0\0", expect.stringContaining("binary form")],
])("knows %s", async (_, content, outcome) => {
  const file = folderOf({ a: content, "a.png": PNG })("a");
  let assets;
  await start(() => void (assets = createAssets({ file }, { onError() {} })));
  expect(assets.get("file")?.kind ?? assets.error().message).toEqual(outcome);
});
