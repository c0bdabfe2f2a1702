import { readFileSync } from "node:fs";
import { join } from "node:path";
import { createSignal, For, Show } from "solid-js";
import { Group, Preload, Rect } from "solid-playfield";
import {
  createTextScreen,
  loadTextFont,
  Print,
  RetroMode,
  TextFrame,
  TextScreen,
  useTextScreens,
} from "solid-playfield/retro";
import { describe, expect, test, vi } from "vitest";
import { CORPUS, expected } from "../support/corpus.js";
import { near, refusal, start } from "../support/start.js";

/** A screen of 16 x 4, in mode 2, with its corner at the game's. */
async function startScreen(children = () => undefined, props = {}, options = {}) {
  const play = await start(
    () => (
      <TextScreen name="screen" columns={16} rows={4} mode={2} anchor={{ x: 0, y: 0 }} {...props}>
        {children()}
      </TextScreen>
    ),
    options,
  );
  return { play, screen: play.get("screen") };
}

describe("<Print>", () => {
  test("follows its text and its place, and leaves nothing behind", async () => {
    const [score, setScore] = createSignal(1000);
    const [x, setX] = createSignal(1);
    const { screen } = await startScreen(() => (
      <Show when={x() < 5}>
        <Print x={x()} y={1} inverse={score() === 0}>
          Up {score()}
          {score() > 0 && "!"}
        </Print>
      </Show>
    ));
    screen.writeAt(0, 1, "............");
    expect(screen.lines()[1]).toBe(".Up 1000!...");
    setScore(0);
    setX(2.9);
    expect([screen.lines()[1], screen.get(2, 1), screen.cells[18]]).toEqual(["..Up 0......", 0xb5, 0x0e]);
    setX(5);
    expect(screen.lines()[1]).toBe("............");
  });

  test("lies in the order of drawing, and stays while the cells scroll or are cleared", async () => {
    const [words, setWords] = createSignal(["aaaa", "bb"]);
    const { play, screen } = await startScreen(() => (
      <>
        <Group name="group">
          <For each={words()}>{(word) => <Print name={word} text={word} />}</For>
        </Group>
        <Print>c</Print>
      </>
    ));
    const tops = [screen.lines()[0]];
    const note = (change) => (change(), tops.push(screen.lines()[0]));
    note(() => setWords(["bb", "aaaa"]));
    note(() => (play.get("bb").zIndex = 1));
    note(() => screen.write("\n\n\n\n\n"));
    note(() => screen.clear());
    note(() => (play.get("group").visible = false));
    expect(tops).toEqual(["cbaa", "caaa", "cbaa", "cbaa", "cbaa", "c"]);
  });

  test.each([
    [{ x: 2, text: "ab\r\nc" }, ["..ab............", "..c............."]],
    [{ x: 13, text: "abcdef" }, [".............abc", "................"]],
    [{ x: -2, y: -1, text: "no\nabcd" }, ["cd..............", "................"]],
    [{ align: "center", text: "abc\nab\nxx", rows: 2 }, ["......abc.......", ".......ab......."]],
    [{ align: "right", text: "abc\na" }, [".............abc", "...............a"]],
    [{ x: 1, columns: 6, align: "right", text: "ab\n12345678", rows: 2 }, [".    ab.........", ".123456........."]],
    [{ x: 9, wrap: true, text: "one two  three" }, [".........one two", ".........three.."]],
    [{ columns: 4, wrap: true, text: "abcdef g" }, ["abcd............", "ef g............"]],
    [{ x: 1e9, y: 1e9, columns: 1e9, rows: 1e9, text: "far" }, ["................", "................"]],
  ])("lays out %j", async (props, lines) => {
    const { screen } = await startScreen(() => <Print {...props} />, { rows: 2 });
    screen.fillCells(0x0e);
    expect(screen.lines()).toEqual(lines);
  });

  test("takes a colour in the wide modes, and still reads as its text", async () => {
    const { screen } = await startScreen(() => <Print color={3}>A1</Print>, { mode: 6 });
    expect([screen.get(0, 0), screen.get(1, 0), screen.lines()[0]]).toEqual([0xe1, 0xd1, "A1"]);
  });

  test.each(["down", "up"])("is clicked where it shows, with y %s", async (yAxis) => {
    const onClick = vi.fn();
    const inFrame = () => (
      <TextFrame x={2} y={1}>
        <Print x={1} onClick={onClick} text="go" />
      </TextFrame>
    );
    const { play, screen } = await startScreen(inFrame, { scale: 2 }, { yAxis });
    const points = [3, 4, 5, 6].map((x) => screen.pointAt(x, 2));
    for (const point of [...points, screen.pointAt(4, 1), screen.pointAt(4, 3)]) {
      play.click(point);
      play.step();
    }
    expect(onClick.mock.calls.map(([{ world }]) => screen.cellAt(world))).toEqual([4, 5].map((x) => ({ x, y: 2 })));
    expect(points[0]).toEqual({ x: 56, y: yAxis === "up" ? 24 : 40 });
    expect(screen.cellAt({ x: 257, y: 1 })).toBeUndefined();
  });

  test("is refused outside a screen, and with an item for its text", async () => {
    expect((await refusal(() => start(() => <Print>a</Print>))).message).toContain("outside any <TextScreen>");
    const withItem = () => (
      <Print>
        <Rect />
      </Print>
    );
    expect((await refusal(() => startScreen(withItem))).message).toMatch(/^<Print>.* text must be a string/);
  });
});

test("<TextFrame> hides what is behind it, and places and cuts what is inside it", async () => {
  const [x, setX] = createSignal(1);
  const { screen } = await startScreen(() => (
    <TextFrame x={x()} columns={9} title="Map">
      <Print y={-1}>{"no\nlong enough"}</Print>
      <Print y={1} align="right" text={7} />
    </TextFrame>
  ));
  screen.fillCells(0x0e);
  expect(screen.lines()).toEqual([".┌─ Map ─┐......", ".|long en|......", ".|      7|......", ".└───────┘......"]);
  setX(12);
  expect(screen.lines().slice(1, 3)).toEqual(["............|lon", "............|"]);
});

describe("<TextScreen>", () => {
  test("is centred until it is given a place, also when the game's size changes", async () => {
    const [width, setWidth] = createSignal(800);
    const [x, setX] = createSignal();
    const play = await start(() => <TextScreen name="screen" x={x()} />, {
      get width() {
        return width();
      },
    });
    expect(play.get("screen")).toMatchObject({ x: 400, y: 300, width: 320, height: 192, columns: 40, rows: 24 });
    setWidth(500);
    play.step();
    expect(play.get("screen").x).toBe(250);
    setX(0);
    expect(play.get("screen")).toMatchObject({ x: 0, y: 300 });
  });

  test("has the pixels of its <RetroMode>", async () => {
    const play = await start(() => (
      <RetroMode width={700} height={400}>
        <TextScreen name="screen" />
      </RetroMode>
    ));
    expect(play.get("screen")).toMatchObject({ x: 350, y: 200, width: 640, height: 384 });
  });

  test.each([
    [{ fit: true }, 800, 600, 2],
    [{ fit: true, border: 41 }, 800, 600, 1],
    [{ width: 1000 }, 1000, 576, 3],
    [{ width: 160, height: 160 }, 160, 160, 0.5],
    [{ border: 4 }, 328, 200, 1],
  ])("with %j is %d x %d, and its cells are scaled by %d", async (props, width, height, zoom) => {
    const play = await start(() => <TextScreen name="screen" {...props} />);
    const screen = play.get("screen");
    expect(screen).toMatchObject({ width, height });
    expect(screen.pointAt(0, 0)).toEqual(near({ x: 400 - 156 * zoom, y: 300 - 92 * zoom }));
  });

  test("has live props, and keeps the old value of a bad one", async () => {
    const [props, setProps] = createSignal({});
    const onError = vi.fn();
    const scene = () => (
      <TextScreen name="screen" {...props()}>
        <Print align="right">end</Print>
      </TextScreen>
    );
    const screen = (await start(scene, { onError })).get("screen");
    screen.write("kept");
    setProps({ columns: 20, rows: 2, mode: 7, pf0: 0x0e, autoScroll: false });
    expect(screen).toMatchObject({ width: 320, height: 32, pf0: 0x0e, autoScroll: false });
    setProps({ columns: 21, rows: 2 });
    expect(screen).toMatchObject({ columns: 20, mode: 6, pf0: 0x28, autoScroll: true });
    expect(screen.lines()).toEqual(["kept             end", ""]);
    expect(onError.mock.calls).toMatchObject([[{ code: "bad-prop", status: 0x23 }]]);
    expect(onError.mock.calls[0][0].message).toMatch(/^<TextScreen name="screen"> columns.*21/);
  });

  test("shows one screen after another, with its props on each", async () => {
    const pages = [createTextScreen({ columns: 16, rows: 1 }), createTextScreen({ columns: 32, rows: 2 })];
    const [page, setPage] = createSignal(0);
    const play = await start(() => (
      <TextScreen name="screen" pf2={0x30} screen={pages[page()]}>
        <Print x={2} text="!" />
      </TextScreen>
    ));
    const { write } = play.get("screen");
    write("a");
    setPage(1);
    write("b");
    expect(pages.map((screen) => [screen.lines()[0], screen.pf2])).toEqual([
      ["a", 0x30],
      ["b !", 0x30],
    ]);
    expect(play.get("screen")).toMatchObject({ width: 256, height: 16 });
  });

  test("has its text in snapshots, and all its state in checksums", async () => {
    const { play, screen } = await startScreen(() => <Print text="top" />);
    const changes = [
      () => {},
      () => screen.writeAt(0, 1, "hi"),
      () => screen.invert(0, 1),
      () => (screen.cells[0] = 1),
      () => screen.goto(0, 0),
      () => (screen.bak = 2),
      () => (screen.literal = true),
    ];
    expect(new Set(changes.map((change) => (change(), play.checksum()))).size).toBe(changes.length);
    expect(play.snapshot().children[0]).toMatchObject({ kind: "TextScreen", text: "top\nhi", cursorX: 0 });
  });
});

describe("a machine's screens", () => {
  test("include each <TextScreen>; when the active one goes, the newest takes over", async () => {
    const [names, setNames] = createSignal(["a", "b", "c"]);
    let screens;
    const Grab = () => void (screens = useTextScreens());
    const play = await start(() => (
      <RetroMode>
        <Grab />
        <For each={names()}>{(name) => <TextScreen name={name} />}</For>
      </RetroMode>
    ));
    expect([screens.count, screens.activeIndex]).toEqual([3, 2]);
    setNames(["a", "b"]);
    expect(screens.active).toBe(play.get("b").screen);
    setNames([]);
    expect([screens.count, screens.activeIndex]).toEqual([0, 0xff]);
  });

  test("are at most 4 in a <RetroMode>, unless it allows more, and 32 without one", async () => {
    const many = (count) => Array.from({ length: count }, () => <TextScreen />);
    const Allow = () => void (useTextScreens().maxScreens = 5);
    expect(await refusal(() => start(() => <RetroMode>{many(5)}</RetroMode>))).toMatchObject({ status: 0x22 });
    await start(() => <RetroMode>{[<Allow />, many(5)]}</RetroMode>);
    await start(() => many(32));
    expect(await refusal(() => start(() => many(33)))).toMatchObject({ status: 0x22 });
  });
});

describe("fonts", () => {
  test.for(Object.entries(expected["atari-fnt"]))("%s loads as it is", async ([path, facts]) => {
    const font = await loadTextFont(join(CORPUS, path));
    for (const { glyph, rows } of facts.samples) expect([...font.subarray(8 * glyph, 8 * glyph + 8)]).toEqual(rows);
    const bytes = readFileSync(join(CORPUS, path));
    for (const source of [join(CORPUS, path), bytes, Uint8Array.from(bytes).buffer, new Blob([bytes])]) {
      const play = await start(() => (
        <Preload assets={[join(CORPUS, path)]}>
          <TextScreen name="screen" font={source} />
        </Preload>
      ));
      expect(play.get("screen").font).toBe(source);
    }
  });

  test.each([
    [new Uint8Array(1025), "bad-prop", "1025"],
    [new ArrayBuffer(0), "bad-prop", "got 0"],
    [{}, "bad-prop", "font"],
    [new File([new Uint8Array(2048)], "big.fnt"), "asset-corrupt", "big.fnt: it has 2048 bytes"],
    ["no/such.fnt", "asset-missing", "no/such.fnt"],
  ])("%s is refused, on a screen and on its machine", async (font, code, words) => {
    const onMachine = () => (
      <RetroMode font={font}>
        <TextScreen />
      </RetroMode>
    );
    for (const scene of [() => <TextScreen font={font} />, onMachine]) {
      expect(await refusal(() => start(scene))).toMatchObject({ code, message: expect.stringContaining(words) });
    }
  });
});
