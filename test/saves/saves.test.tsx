import { readFileSync } from "node:fs";
import fc from "fast-check";
import { createEffect, createSignal, onCleanup, Show } from "solid-js";
import { createStore, produce, unwrap } from "solid-js/store";
import { createMemoryStorage, createSave, Saves, useUpdate } from "solid-playfield";
import { describe, expect, it, vi } from "vitest";
import { refusal, start } from "../support/start.js";
import { breakable, fileOf, INITIAL, KEY, open, storedData } from "./helpers.jsx";

const FIXTURE = readFileSync("test/fixtures/save-v1.json", "utf8");
const FIXTURE_DATA = { coins: 42, hero: { name: "Zoë", lives: 3 }, bag: ["rope", "lamp"] };

describe("the store", () => {
  it("starts from the initial data, writes nothing until it changes, and is there for the next game", async () => {
    const { save, play, storage } = await open();
    play.advance(2);
    expect([save.data, save.status(), save.slots(), storage.length]).toEqual([INITIAL, "ok", [], 0]);
    save.set("hero", "lives", (lives) => lives - 1);
    play.step(2);
    expect(save.slots()).toEqual(["default"]);
    expect((await open({ storage })).save.data.hero).toEqual({ name: "Ada", lives: 2 });
    expect(INITIAL.hero.lives).toBe(3);
    save.reset();
    expect(save.data).toEqual(INITIAL);
  });

  it("opens format 1", async () => {
    const { save } = await open({ storage: createMemoryStorage({ [KEY]: FIXTURE }) });
    expect(save.data).toEqual(FIXTURE_DATA);
  });

  it("gives a field that the save lacks its initial value", async () => {
    const { save } = await open({ storage: createMemoryStorage({ [KEY]: fileOf({ coins: 5 }) }) });
    expect(save.data).toEqual({ ...INITIAL, coins: 5 });
  });

  it("wakes only what reads the changed field", async () => {
    const seen = [];
    let save;
    await start(() => {
      save = createSave({ name: "quest", initial: INITIAL });
      createEffect(() => seen.push(save.data.hero.lives));
    });
    save.set("coins", 1);
    save.set("hero", { name: "Bo" });
    save.set(produce((data) => data.hero.lives++));
    expect(seen).toEqual([3, 4]);
  });

  it("takes paths as Solid's setter does", async () => {
    const initial = { rows: [1, 2, 3, 4].map((n) => ({ n, tags: { a: n } })), top: { x: 1 } };
    const rows = fc.constantFrom(0, 3, [1, 2], { from: 1 }, { to: 2, by: 2 }, (row) => row.n % 2 === 0);
    const path = fc.oneof(
      fc.tuple(
        fc.constant("rows"),
        rows,
        fc.constant("n"),
        fc.oneof(
          fc.nat(9),
          fc.constant((n) => n + 1),
        ),
      ),
      fc.tuple(fc.constant("rows"), rows, fc.constant("tags"), fc.constantFrom({ b: 1 }, { a: undefined })),
      fc.tuple(fc.constant("top"), fc.constantFrom("x", "y"), fc.constantFrom(5, null, undefined)),
      fc.constantFrom([{ extra: true }], ["rows", (old) => old.toReversed()]),
    );
    const { save } = await open({ initial });
    fc.assert(
      fc.property(fc.array(path, { maxLength: 8 }), (paths) => {
        const [solids, set] = createStore(structuredClone(initial));
        save.reset();
        for (const parts of paths) [set, save.set].forEach((setter) => setter(...parts));
        expect(unwrap(save.data)).toEqual(unwrap(solids));
      }),
    );
  });

  it.each(["__proto__", "constructor", "prototype"])("keeps the key %s as data", async (key) => {
    const { save, storage } = await open({ initial: { scores: {} } });
    save.set("scores", key, (old) => old ?? { best: 1 });
    save.set("scores", key, "best", 7);
    save.set({ [key]: { top: true } });
    save.writeNow();
    const json = `{"scores":{"${key}":{"best":7}},"${key}":{"top":true}}`;
    expect(storage.getItem(KEY)).toContain(json);
    const { data } = (await open({ initial: { scores: {} }, storage })).save;
    expect([JSON.stringify(data), data.scores[key].best]).toEqual([json, 7]);
    expect([data.top, data.scores.best, {}.best, Object.best]).toEqual([undefined, undefined, undefined, undefined]);
  });

  const circle = {};
  circle.self = circle;
  it.each([
    [NaN, "data.coins is NaN"],
    [{ at: new Date(0) }, "data.coins.at is a Date"],
    [[1, undefined], "data.coins.1 is undefined"],
    [circle, "contains itself"],
  ])("refuses what JSON would not give back: %s", async (value, words) => {
    const { save } = await open();
    expect((await refusal(() => save.set("coins", value))).message).toContain(words);
    expect(save.data.coins).toBe(0);
  });

  it("does not write such a value when produce has let it in", async () => {
    const { save, storage } = await open({ storage: createMemoryStorage({ [KEY]: FIXTURE }) });
    save.set(produce((data) => (data.coins = Infinity)));
    expect([save.writeNow(), save.status(), storage.getItem(KEY)]).toEqual([false, "unstorable", FIXTURE]);
    expect(save.error().message).toContain("data.coins is Infinity");
  });

  it.each([
    [{ name: "" }, "name"],
    [{ initial: [] }, "initial"],
    [{ initial: { seen: new Set() } }, "initial.seen is a Set"],
    [{ version: 1.5 }, "version"],
    [{ migrations: { 2: (old) => old } }, "Raise version"],
    [{ slot: "" }, "slot"],
    [{ storage: {} }, "storage"],
  ])("refuses the options %o", async (options, words) => {
    expect((await refusal(() => open(options))).message).toContain(words);
  });
});

describe("writing", () => {
  it("coalesces a change on every step to two writes a second, and writes the last on unmount", async () => {
    const storage = createMemoryStorage();
    const writes = vi.spyOn(storage, "setItem");
    const play = await start(() => {
      const save = createSave({ name: "quest", initial: INITIAL, storage });
      useUpdate(() => save.set("coins", (coins) => coins + 1));
    });
    play.step(110);
    expect(writes).toHaveBeenCalledTimes(4);
    play.dispose();
    expect(storedData(storage).coins).toBe(110);
  });

  it("writes what a cleanup sets", async () => {
    const storage = createMemoryStorage();
    const play = await start(() => {
      onCleanup(() => save.set("coins", 9));
      const save = createSave({ name: "quest", initial: INITIAL, storage });
    });
    play.dispose();
    expect(storedData(storage).coins).toBe(9);
  });

  it("is one save for all components that ask for it, and outlasts them within a test's game", async () => {
    const saves = [];
    const [shown, setShown] = createSignal(true);
    const User = () => void saves.push(createSave({ name: "quest", initial: INITIAL }));
    const scene = () => <Show when={shown()}>{[<User />, <User />]}</Show>;
    await start(scene);
    saves[0].set("coins", 1);
    saves[1].set("coins", (coins) => coins + 1);
    setShown(false);
    setShown(true);
    await start(scene);
    expect(saves.map((save) => save.data.coins)).toEqual([2, 2, 2, 2, 0, 0]);
  });

  it("takes its storage from <Saves>, and keeps names with colons apart", async () => {
    const storage = createMemoryStorage({ [KEY]: FIXTURE });
    let saves;
    const User = () => void (saves = ["quest", "quest:2"].map((name) => createSave({ name, initial: INITIAL })));
    await start(() => <Saves storage={storage} children={<User />} />);
    saves[1].set("coins", 1);
    saves[1].writeNow();
    saves[0].writeNow();
    expect([saves[0].data.coins, saves[0].slots(), storage.length]).toEqual([42, ["default"], 2]);
  });
});

describe("slots", () => {
  it("are switched, listed, peeked into and deleted", async () => {
    const { save, storage } = await open({ slot: 10 });
    const { data } = save;
    save.set("coins", 10);
    save.switchTo(2);
    expect([save.slot(), data.coins]).toEqual(["2", 0]);
    save.set("coins", 2);
    save.switchTo("__proto__");
    save.set("coins", 3);
    save.switchTo(10);
    expect([save.slots(), data.coins]).toEqual([["2", "10", "__proto__"], 10]);
    expect([2, 10, 7].map((slot) => save.peek(slot)?.coins)).toEqual([2, 10, undefined]);
    save.delete(2);
    save.set("coins", 11);
    save.delete();
    save.writeNow();
    expect([save.slots(), data.coins, storage.length]).toEqual([["__proto__"], 0, 1]);
  });
});

describe("migrations", () => {
  it("run in order from the stored version, and the old text stays until the data changes", async () => {
    const text = fileOf({ gold: 4 }, 2);
    const migrations = {
      2: vi.fn(),
      3: ({ gold }) => ({ coins: gold * 10 }),
      4: ({ coins }) => ({ coins: coins + 1 }),
    };
    const { save, play, storage } = await open({
      version: 4,
      migrations,
      storage: createMemoryStorage({ [KEY]: text }),
    });
    play.advance(1);
    expect([save.data.coins, storage.getItem(KEY), migrations[2].mock.calls]).toEqual([41, text, []]);
    save.set("coins", 50);
    save.writeNow();
    expect(JSON.parse(storage.getItem(KEY))).toMatchObject({ version: 4, data: { coins: 50 } });
  });
});

describe("a save that cannot be loaded", () => {
  const broken = () => JSON.parse("{");
  it.each([
    ["cut short", FIXTURE.slice(0, 90), {}, "corrupt", "cut short"],
    ["empty", "", {}, "corrupt", "cut short"],
    ["of another kind", "[1]", {}, "corrupt", "not a save"],
    ["without data", fileOf(null), {}, "corrupt", "not an object"],
    ["too deep", fileOf({ a: 0 }).replace(":0", `:${"[".repeat(1e5)}${"]".repeat(1e5)}`), {}, "corrupt", "100 deep"],
    ["invalid", fileOf({ coins: "x" }), { validate: (data) => data.coins >= 0 }, "corrupt", "validate"],
    ["of a later game", fileOf({}, 2), {}, "newer", "version 2"],
    ["of a later format", FIXTURE.replace('"formatVersion": 1', '"formatVersion": 2'), {}, "newer", "format 2"],
    ["with no migration", FIXTURE, { version: 2 }, "migration-failed", "no migrations[2]"],
    ["whose migration throws", FIXTURE, { version: 2, migrations: { 2: broken } }, "migration-failed", "1 to 2"],
    ["whose migration gives nothing", FIXTURE, { version: 2, migrations: { 2() {} } }, "migration-failed", "return"],
  ])("is reported and kept: %s", async (_, text, options, status, words) => {
    const { save, play, storage, errors } = await open({ ...options, storage: createMemoryStorage({ [KEY]: text }) });
    expect([save.status(), save.data, errors]).toEqual([status, INITIAL, [save.error()]]);
    expect(errors[0]).toMatchObject({ code: "bad-save", message: expect.stringContaining(words) });
    save.set("coins", 1);
    play.advance(2);
    expect([save.writeNow(), save.data.coins, save.export("default")]).toEqual([false, 1, text]);
    play.dispose();
    expect([storage.length, storage.getItem(KEY)]).toEqual([1, text]);
  });

  it("warns when the game has no onError", async () => {
    const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
    await open({ onError: undefined, storage: createMemoryStorage({ [KEY]: "?" }) });
    expect(warn).toHaveBeenCalledExactlyOnceWith(expect.stringContaining('slot "default" of the save "quest"'));
    warn.mockRestore();
  });

  it("moves to a spare slot on overwrite, and stays if there is no room for that", async () => {
    const storage = breakable({ [KEY]: "?" });
    const { save } = await open({ storage });
    storage.fault = "full";
    expect(save.overwrite()).toBe(false);
    storage.fault = undefined;
    save.set("coins", 1);
    expect([save.writeNow(), storage.getItem(KEY)]).toEqual([false, "?"]);
    expect([save.overwrite(), save.status(), storedData(storage).coins]).toEqual([true, "ok", 1]);
    expect(save.export("default (2)")).toBe("?");
  });
});

describe("a storage that fails", () => {
  it("when full, keeps the old save, says so once, and recovers", async () => {
    const storage = breakable({ [KEY]: FIXTURE });
    const { save, play, errors } = await open({ storage });
    storage.fault = "full";
    for (const coins of [1, 2]) {
      save.set("coins", coins);
      play.advance(1);
    }
    expect([save.status(), errors.map(({ code }) => code), storage.getItem(KEY)]).toEqual([
      "full",
      ["save-failed"],
      FIXTURE,
    ]);
    storage.fault = undefined;
    expect([save.writeNow(), save.error(), storedData(storage).coins]).toEqual([true, undefined, 2]);
  });

  it("when blocked at the start, does not write over the save that it could not see", async () => {
    const storage = breakable({ [KEY]: FIXTURE }, "blocked");
    const { save } = await open({ storage });
    expect([save.status(), save.data]).toEqual(["blocked", INITIAL]);
    save.set("coins", 1);
    storage.fault = undefined;
    expect([save.writeNow(), save.status(), storage.getItem(KEY)]).toEqual([false, "conflict", FIXTURE]);
  });
});

describe("two tabs", () => {
  it("follow each other's writes, at their next step", async () => {
    const a = await open();
    const b = await open({ storage: a.storage });
    for (const [from, to] of Array(20)
      .fill([
        [a, b],
        [b, a],
      ])
      .flat()) {
      from.save.set("coins", (coins) => coins + 1);
      from.save.writeNow();
      expect(to.save.data.coins).toBe(from.save.data.coins - 1);
      to.play.step();
    }
    expect([a.save.data.coins, b.save.data.coins, a.errors, b.errors]).toEqual([40, 40, [], []]);
  });

  async function clash() {
    const a = await open();
    const b = await open({ storage: a.storage });
    a.save.set("coins", 1);
    b.save.set("coins", 2);
    a.play.step(2);
    b.play.step(2);
    b.save.set("coins", 3);
    b.save.writeNow();
    return { ...b, first: a.save };
  }

  it("that both change a slot each keep their own", async () => {
    const { save, first, storage } = await clash();
    expect([first.status(), save.status(), save.slots()]).toEqual(["ok", "conflict", ["default", "default (2)"]]);
    expect([storedData(storage).coins, save.peek("default (2)").coins]).toEqual([1, 3]);
    save.reload();
    expect([save.status(), save.data.coins, save.peek("default (2)").coins]).toEqual(["ok", 1, 3]);
  });

  it("keep the loser of an overwrite", async () => {
    const { save } = await clash();
    expect(save.overwrite()).toBe(true);
    expect(save.slots().map((slot) => save.peek(slot).coins)).toEqual([3, 1]);
  });

  it("lose nothing when each writes before it can see the other's write", async () => {
    const [a, b] = [await open(), await open()];
    a.save.set("coins", 1);
    b.save.set("coins", 2);
    for (const { save } of [a, b]) save.writeNow();
    a.storage.setItem(KEY, b.storage.getItem(KEY));
    a.play.step();
    expect([a.save.status(), storedData(a.storage).coins, a.save.peek("default (2)").coins]).toEqual([
      "conflict",
      2,
      1,
    ]);
  });

  it("stop writing once a later version has written", async () => {
    const { save, play, storage } = await open({ storage: createMemoryStorage({ [KEY]: FIXTURE }) });
    storage.setItem(KEY, fileOf({}, 2));
    play.step();
    save.set("coins", (coins) => coins + 1);
    expect([save.writeNow(), save.status(), save.data.coins, storage.getItem(KEY)]).toEqual([
      false,
      "newer",
      43,
      fileOf({}, 2),
    ]);
  });
});

describe("files", () => {
  it.each([
    ["text", FIXTURE],
    ["text from Windows", `\uFEFF${FIXTURE.replaceAll("\n", "\r\n")}`],
    ["bytes", new TextEncoder().encode(FIXTURE)],
    ["UTF-16", Buffer.from(`\uFEFF${FIXTURE}`, "utf16le")],
    ["a Blob", new Blob([FIXTURE])],
  ])("are imported from %s", async (_, file) => {
    const onImport = vi.fn();
    const { save, storage } = await open({ onImport });
    await save.import(file);
    expect([save.data, storedData(storage), onImport.mock.calls.length]).toEqual([FIXTURE_DATA, FIXTURE_DATA, 1]);
  });

  it("go from one game to a later one, and leave an unreadable save in a spare slot", async () => {
    const old = await open();
    old.save.set("coins", 4);
    const migrations = { 2: (data) => ({ ...data, coins: data.coins * 2 }) };
    const { save } = await open({ version: 2, migrations, storage: createMemoryStorage({ [KEY]: "?" }) });
    await save.import(old.save.export());
    expect([save.data.coins, save.status(), save.export("default (2)")]).toEqual([8, "ok", "?"]);
  });

  it.each(
    [
      [FIXTURE.slice(0, 50), "cut short"],
      [FIXTURE.replace("quest", "chess"), 'another save, "chess"'],
      [fileOf({}, 9), "version 9"],
      [new Uint8Array([0x89, 0x50, 0x4e, 0x47]), "cannot be read"],
      [" ".repeat(16_000_001), "longer than"],
    ].map((row) => row.reverse()),
  )("change nothing when refused: %s", async (words, file) => {
    const { save, storage, errors } = await open({ storage: createMemoryStorage({ [KEY]: FIXTURE }) });
    await save.import(file);
    expect([save.data, save.status(), storage.getItem(KEY)]).toEqual([FIXTURE_DATA, "ok", FIXTURE]);
    expect(errors.map(({ message }) => message)).toEqual([expect.stringContaining(words)]);
  });
});
