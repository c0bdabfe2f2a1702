import { batch, createSignal, Show } from "solid-js";
import {
  animate,
  gridSheet,
  Group,
  loadImage,
  loadSheet,
  NineSlice,
  readPixels,
  script,
  solidAt,
  Sprite,
  TilingSprite,
} from "solid-playfield";
import { describe, expect, it, vi } from "vitest";
import { folderOf, png } from "../support/files.js";
import { refusal, start } from "../support/start.js";

const ENTRIES = {
  beam: [0, 0, 32, 32],
  fan: [32, 0, 32, 32, 3, 150, "loop"],
  own: [32, 0, 32, 32, 3, 150, "loop", false],
  late: [32, 0, 32, 32, 3, 150, "loop", true],
  swing: [0, 0, 32, 32, 3, 100, "toggle"],
  boom: [0, 0, 32, 32, 3, 100, "once"],
};
const tiles = () =>
  folderOf({ "a.png": png(128, 32), "a.tile": { bitmapImage: "a.png", version: 2, tiles: ENTRIES } })("a.tile");

async function mount(props, src = tiles()) {
  const play = await start(() => <Sprite name="sprite" src={src} {...props} />);
  const sprite = play.get("sprite");
  /** The positions that show now and after each wait. */
  const film = (count, seconds = 0.1) =>
    Array.from({ length: count }, (_, i) => (i > 0 && play.advance(seconds), sprite.position)).join("");
  return { play, sprite, film };
}

function aseprite(tag) {
  const frames = [50, 100, 250].map((duration, x) => ({ frame: { x, y: 0, w: 1, h: 1 }, duration }));
  const frameTags = [{ name: "tag", from: 0, to: 2, ...tag }];
  return folderOf({ "a.png": png(3, 1), "a.json": { frames, meta: { frameTags } } })("a.json");
}

describe("an animation", () => {
  it("changes frame on the very step, for an hour", async () => {
    const { play, sprite } = await mount({ animation: "fan" });
    for (let step = 0; step < 40; step++, play.step())
      expect(sprite.currentFrame.x).toBe(32 + 32 * (Math.floor(step / 9) % 3));
    play.step(27 * 8000 - 41);
    expect([sprite.position, (play.step(), sprite.position)]).toEqual([2, 0]);
  });

  it.each([
    [{ animation: "swing" }, "012101210"],
    [{ animation: "boom" }, "012222222"],
    [{ animation: "boom", mode: "loop" }, "012012012"],
    [{ animation: "swing", speed: 0.5 }, "001122110"],
    [{ animation: "fan", frameDuration: 0.3 }, "000111222"],
    [{ animation: "fan", playing: false }, "000000000"],
    [{ animation: "beam" }, "000000000"],
    [{ animation: { frames: ["beam", 2], duration: [0.1, 0.3] } }, "011101110"],
  ])("with %j shows %s", async (props, frames) => expect((await mount(props)).film(9)).toBe(frames));

  it.each([
    [{}, "011222220112222201"],
    [{ direction: "pingpong" }, "011222221101122222"],
    [{ direction: "reverse" }, "000001120000011200"],
    [{ direction: "pingpong", repeat: "2" }, "011222221100000000"],
    [{ repeat: "2" }, "011222220112222222"],
  ])("keeps each frame's own duration, for the tag %j", async (tag, frames) => {
    expect((await mount({ animation: "tag" }, aseprite(tag))).film(18, 0.05)).toBe(frames);
  });

  it("is in phase with the game's clock, unless its entry says to time it from its start", async () => {
    const [shown, setShown] = createSignal(false);
    const src = tiles();
    const play = await start(() => (
      <>
        <Sprite name="first" src={src} animation="fan" />
        <Show when={shown()}>
          {["fan", "own", "late"].map((name) => (
            <Sprite name={name} src={src} animation={name} />
          ))}
        </Show>
      </>
    ));
    play.step(13);
    setShown(true);
    const positions = () => ["first", "fan", "own", "late"].map((name) => play.get(name).position).join("");
    expect([positions(), (play.step(5), positions()), (play.step(4), positions())]).toEqual(["1110", "2220", "2221"]);
  });

  it("tells of frames, turns, loops and its end", async () => {
    const heard = [];
    const handlers = Object.fromEntries(
      ["Frame", "Turn", "Loop", "End"].map((name) => [
        `onAnimation${name}`,
        ({ position }) => heard.push(name + position),
      ]),
    );
    const { play, sprite } = await mount({ animation: "swing", ...handlers });
    play.advance(0.5);
    expect(heard.splice(0).join(" ")).toBe("Frame1 Frame2 Turn1 Frame1 Frame0 Turn1 Loop1 Frame1");
    sprite.play("boom");
    play.advance(1);
    expect([heard.join(" "), sprite.finished]).toEqual(["Frame1 Frame2 End2", true]);
  });

  it("can be stopped, played, rewound, sent to a frame and given a delay", async () => {
    const { sprite, film } = await mount({ animation: "boom" });
    sprite.stop();
    expect([99, -1, 1].map((place) => (sprite.goTo(place), sprite.position))).toEqual([2, 0, 1]);
    expect(film(3)).toBe("111");
    sprite.play();
    expect(film(4)).toBe("1222");
    sprite.frameDuration = 0.2;
    sprite.frameDuration = -1;
    sprite.play();
    expect(film(4)).toBe("0011");
    sprite.rewind();
    expect(sprite.currentFrame.x).toBe(0);
  });

  it("restarts for another animation, and for no other prop", async () => {
    const [name, setName] = createSignal("swing");
    const [x, setX] = createSignal(0);
    const src = tiles();
    const play = await start(() => <Sprite name="sprite" src={src} frame="beam" animation={name()} x={x()} />);
    const sprite = play.get("sprite");
    play.advance(0.2);
    setX(5);
    sprite.animation = "swing";
    expect(sprite.position).toBe(2);
    setName("boom");
    expect(sprite.position).toBe(0);
    setName(undefined);
    expect(sprite.currentFrame.name).toBe("beam");
  });

  it("freezes beneath a pause, and carries on from there", async () => {
    const [paused, setPaused] = createSignal(false);
    const src = tiles();
    const play = await start(() => (
      <Group paused={paused()} children={<Sprite name="sprite" src={src} animation="fan" />} />
    ));
    play.step(17);
    setPaused(true);
    play.advance(10);
    setPaused(false);
    expect([play.get("sprite").position, (play.step(), play.get("sprite").position)]).toEqual([1, 2]);
  });

  it("survives any speed, and an unmount in its own handler", async () => {
    const fast = await mount({ animation: "swing", speed: 1e300 });
    expect(fast.film(2)).toMatch(/^0[012]$/);
    const [shown, setShown] = createSignal(true);
    const onFrame = vi.fn(() => setShown(false));
    const src = tiles();
    (
      await start(() => (
        <Show when={shown()} children={<Sprite src={src} animation="swing" speed={30} onAnimationFrame={onFrame} />} />
      ))
    ).step(5);
    expect(onFrame).toHaveBeenCalledOnce();
  });

  it("runs as a behavior, and hands back to the one before", async () => {
    const { play, sprite } = await mount({ animation: "fan" });
    let doneAt;
    sprite.run(
      script(function* () {
        yield animate("boom");
        doneAt = play.game.time;
      }),
    );
    play.advance(0.25);
    expect([sprite.animation, sprite.position]).toEqual(["boom", 2]);
    play.advance(0.25);
    expect(sprite.animation).toBe("fan");
    expect(Math.abs(doneAt - 0.3)).toBeLessThan(0.02);
  });

  it("counts in the checksum", async () => {
    const [one, other] = [await mount({ animation: "fan" }), await mount({ animation: "fan" })];
    expect(one.play.checksum()).toBe(other.play.checksum());
    other.sprite.goTo(1);
    expect(one.play.checksum()).not.toBe(other.play.checksum());
  });
});

describe("a frame", () => {
  const trimmed = (more, meta) => {
    const entry = {
      frame: { x: 0, y: 0, w: 4, h: 2 },
      spriteSourceSize: { x: 3, y: 1 },
      sourceSize: { w: 20, h: 10 },
      ...more,
    };
    const page = png(4, 4, (x, y) => [0, 0, 0, x === 1 && y === 0 ? 255 : 0]);
    return folderOf({ "a.png": page, "a.json": { frames: { a: entry }, meta } })("a.json");
  };

  it("has its untrimmed size, over the sheet's scale, and the sheet's pivot", async () => {
    const { sprite } = await mount({}, trimmed({ pivot: { x: 0, y: 1 } }, { scale: "2" }));
    expect(sprite).toMatchObject({ width: 10, height: 5 });
    // The solid pixel is the fifth of the second row.
    expect([solidAt(sprite, { x: 2.25, y: -4.25 }), solidAt(sprite, { x: 1.75, y: -4.25 })]).toEqual([true, false]);
  });

  it("is solid where its pixels are, when stored turned and shown flipped", async () => {
    const { sprite } = await mount({ x: 100, scaleX: -1, anchor: { x: 0, y: 0 } }, trimmed({ rotated: true }));
    const solid = Array.from({ length: 200 }, (_, i) => [i % 20, Math.floor(i / 20)]);
    // Turning clockwise took the top left pixel to the top right.
    expect(solid.filter(([x, y]) => solidAt(sprite, { x: 99.5 - x, y: y + 0.5 }))).toEqual([[3, 1]]);
  });

  it("may change together with its sheet", async () => {
    const sheets = [tiles(), trimmed()];
    const [which, choose] = createSignal(0);
    const [frame, setFrame] = createSignal("beam");
    const play = await start(() => [
      <Sprite src={sheets[1]} />,
      <Sprite name="sprite" src={sheets[which()]} frame={frame()} />,
    ]);
    batch(() => (choose(1), setFrame("a")));
    batch(() => (setFrame("fan"), choose(0)));
    play.step();
    expect(play.get("sprite").currentFrame.name).toBe("fan");
  });

  it.each([
    [{ frame: "baem" }, /"sprite"> frame must be a frame of .*a\.tile, got "baem". The nearest: "beam", /],
    [{ animation: "Swing" }, /animation must be .* The nearest: "swing", /],
    [{ frame: 99 }, /from 0 to 15/],
    [{ frame: "fan", index: 7 }, /index must be .*: 0, 1, 2/],
    [{ animation: { frames: [] } }, /animation.frames/],
    [{ speed: -1 }, /speed/],
  ])("refuses %j", async (props, message) => {
    expect(await refusal(() => mount(props))).toMatchObject({
      code: "bad-prop",
      message: expect.stringMatching(message),
    });
  });

  it("stays as it was when given a wrong name, as a field or as a prop", async () => {
    const [frame, setFrame] = createSignal("fan");
    const src = tiles();
    const play = await start(() => <Sprite name="sprite" src={src} frame={frame()} />);
    const sprite = play.get("sprite");
    await refusal(() => (sprite.frame = "nope"));
    setFrame("nope");
    await refusal(() => play.step());
    expect([sprite.frame, sprite.currentFrame.name]).toEqual(["fan", "fan"]);
  });

  it("comes from a grid, or from a sheet that was loaded by hand, but not from a plain image", async () => {
    const image = folderOf({ "a.png": png(32, 16) })("a.png");
    expect((await mount({ frame: 1 }, gridSheet(image, { frameWidth: 16 }))).sprite.currentFrame.x).toBe(16);
    expect((await mount({ frame: "fan" }, await loadSheet(tiles()))).sprite.currentFrame.x).toBe(32);
    expect((await refusal(() => mount({ frame: 1 }, image))).message).toContain("gridSheet");
  });
});

it("reads true pixels under Node", async () => {
  const image = await loadImage(folderOf({ "a.png": png(2, 1, (x) => [x, 20, 30, 40]) })("a.png"));
  expect([...readPixels(image).data]).toEqual([0, 20, 30, 40, 1, 20, 30, 40]);
});

it("sizes a <NineSlice> and a <TilingSprite>, and refuses borders that leave no middle", async () => {
  const file = folderOf({
    "a.png": png(12, 10),
    "a.atlas": "a.png\nbox\nbounds:0,0,12,10\nsplit:2,3,4,5\npad:1,1,1,2\n",
  });
  const play = await start(() => [
    <NineSlice name="panel" src={file("a.atlas")} borderScale={2} width={100} />,
    <TilingSprite name="wall" src={file("a.png")} tileScale={3} height={7} />,
  ]);
  expect(play.get("panel")).toMatchObject({
    width: 100,
    height: 20,
    padding: { left: 2, right: 2, top: 2, bottom: 4 },
  });
  expect(play.get("wall")).toMatchObject({ width: 36, height: 7 });
  expect((await refusal(() => (play.get("panel").border = 5))).message).toContain("leave a middle");
  expect((await refusal(() => start(() => <NineSlice src={file("a.png")} />))).message).toContain(
    "border must be given",
  );
});

it.each(["frame", "animation"])("reports one wrong %s once, however many sprites have it", async (prop) => {
  const [src, onError] = [tiles(), vi.fn()];
  const sprites = () =>
    ["fna", "fna", "bam", "fna"].map((name, i) => <Sprite name={`n${i}`} src={src} {...{ [prop]: name }} />);
  await refusal(() => start(sprites, { onError }));
  expect(onError.mock.calls.map(([error]) => /got "(\w+)"/.exec(error.message)[1])).toEqual(["fna", "bam"]);
});

it.each([
  ["split: 4, 5, 0, 24", { left: 4, right: 5, top: 0, bottom: 0 }],
  ["split: 13, 13, 2, 3", { left: 13, right: 12, top: 2, bottom: 3 }],
  ["split: 4, 5, 2, 3\npad: 1, 0, -1, -1", { left: 1, right: 0, top: 2, bottom: 3 }],
])("makes a <NineSlice> of an atlas's %j", async (fields, padding) => {
  const src = folderOf({ "a.png": png(26, 24), a: `a.png\nbox\nbounds: 0, 0, 26, 24\n${fields}` })("a");
  const play = await start(() => <NineSlice name="box" src={src} />);
  expect(play.get("box").padding).toEqual(padding);
});

it("starts where it was sent before its sheet arrived", async () => {
  const { film } = await mount({ animation: "swing", ref: (sprite) => sprite.goTo(2) });
  expect(film(3)).toBe("210");
});

it.each(["swing", "boom"])("goes back to the first animation when %s cuts an animate() short", async (second) => {
  const { play, sprite } = await mount({ animation: "fan" });
  sprite.run(animate("swing"));
  play.advance(0.2);
  sprite.run(animate(second));
  play.advance(0.25);
  expect([sprite.animation, sprite.position]).toEqual([second, 2]);
  play.advance(1);
  expect(sprite.animation).toBe("fan");
});
