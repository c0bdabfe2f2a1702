import fc from "fast-check";
import { createSignal, Show } from "solid-js";
import { Binding, Group, script, useInput, wait } from "solid-playfield";
import { createTextScreen, KEY_CHARS, KEY_CODES, RetroMode, TextScreen, useConsole } from "solid-playfield/retro";
import { replay } from "solid-playfield/testing";
import { describe, expect, onTestFinished, test } from "vitest";
import { refusal, start } from "../support/start.js";

/** Mounts a console beneath a screen, and a script that yields each of `steps` and notes what it gives. */
async function startReading(steps = (_console) => [], screenProps = {}) {
  const got = [];
  let console;
  function Reader() {
    console = useConsole();
    const read = script(function* () {
      for (const step of steps(console)) got.push(yield step);
    });
    return <Group behaviors={[read]} />;
  }
  const play = await start(() => (
    <TextScreen columns={16} rows={3} {...screenProps}>
      <Reader />
    </TextScreen>
  ));
  const type = (text) => (play.type(text), play.step());
  return { play, console, got, type };
}

function* forEver(read) {
  for (;;) yield read();
}

describe("reading a line", () => {
  test("echoes, erases, and neither stores nor echoes Return", async () => {
    const { console, got, type } = await startReading((c) => [c.readLine()]);
    console.write("> ");
    type("\b\bAdx\ba L");
    expect(got).toEqual([]);
    expect(console.lines()[0]).toBe("> Ada L");
    type("\n");
    expect(got).toEqual(["Ada L"]);
    expect([console.cursorX, console.cursorY]).toEqual([7, 0]);
  });

  test("ignores Escape, Tab, Caps, Inverse, Control, arrows and what ATASCII lacks", async () => {
    const { play, got, type } = await startReading((c) => [c.readLine()]);
    for (const key of ["Escape", "Tab", "CapsLock", "Backquote", "ArrowLeft", "F4", "F6"]) play.press(key);
    play.keyDown("ControlLeft");
    play.press("KeyC");
    play.keyUp("ControlLeft");
    type("a{é♥<>\n");
    expect(got).toEqual(["a♥<>"]);
  });

  test("stops at its limit, which is 255 by default and at most", async () => {
    const { got, type } = await startReading((c) => [c.readLine(3), c.readLine(), c.readLine(1000), c.readLine(0)]);
    type(`abcde\bX\n${"x".repeat(300)}\n${"y".repeat(300)}\nz\n`);
    expect(got).toEqual(["abX", "x".repeat(255), "y".repeat(255), ""]);
  });

  test.each([-1, 1.5, NaN, "3"])("refuses the limit %s", async (limit) => {
    const { console } = await startReading();
    expect((await refusal(() => console.readLine(limit))).message).toContain("readLine: limit");
  });

  test("erases back across a wrap and a scroll", async () => {
    const { console, type } = await startReading((c) => [c.readLine()]);
    console.writeAt(12, 2, "? ");
    type("abcd");
    expect(console.lines()).toEqual(["", "            ? ab", "cd"]);
    type("\b\b\b\b\b");
    expect(console.lines()).toEqual(["", "            ?", ""]);
  });

  test("keeps what runs off a screen that does not scroll, and erases that first", async () => {
    const { console, got, type } = await startReading((c) => [c.readLine()], { autoScroll: false });
    console.goto(14, 2);
    type("abcd\b\b");
    expect(console.lines()[2].trim()).toBe("ab");
    type("\bz\n");
    expect([console.lines()[2].trim(), got]).toEqual(["az", ["az"]]);
  });

  test("gives screen codes if asked", async () => {
    const { got, type } = await startReading((c) => [c.readScreenCodes()]);
    type("A a\n");
    expect(got).toEqual([Uint8Array.of(0x21, 0x00, 0x61)]);
  });

  test.each([
    ["42", 42, 42],
    [" -7 ", -7, -7],
    ["+3", 3, 3],
    ["0", 0, 0],
    ["2.5", NaN, 2.5],
    ["-.5", NaN, -0.5],
    ["1e3", NaN, 1000],
    ["", NaN, NaN],
    ["12abc", NaN, NaN],
    ["0x10", NaN, NaN],
    ["1,5", NaN, NaN],
    ["Infinity", NaN, NaN],
  ])("reads %j as the integer %d and the real %d", async (line, integer, real) => {
    const { got, type } = await startReading((c) => [c.readInt(), c.readFloat()]);
    type(`${line}\n${line}\n`);
    expect(got).toEqual([integer, real]);
  });

  test("shows a cursor, and keeps its keys from the game, only while it waits", async () => {
    let jumps = 0;
    let screen;
    const play = await start(() => (
      <TextScreen
        ref={screen}
        behaviors={[
          script(function* () {
            yield useConsole().readLine();
          }),
        ]}
      >
        <Binding input="Space" run={() => void jumps++} />
      </TextScreen>
    ));
    expect(screen.cursor).toBe(true);
    play.type("a b\n");
    play.step();
    expect([jumps, screen.cursor, screen.lines()[0]]).toEqual([0, false, "a b"]);
    play.press("Space");
    play.step();
    expect(jumps).toBe(1);
  });
});

describe("reading a key", () => {
  // The keys in the order of their codes; null has no character.
  const KEYS = [
    ...["l", "j", ";", null, null, "k", "+", "*", "o", null, "p", "u", "\n", "i", "-", "="],
    ...["v", null, "c", null, null, "b", "x", "z", "4", null, "3", "6", null, "5", "2", "1"],
    ...[",", " ", ".", "n", null, "m", "/", "`", "r", null, "e", "y", "\t", "t", "w", "q"],
    ...["9", null, "0", "7", "\b", "8", "<", ">", "f", "h", "d", null, null, "g", "s", "a"],
  ];

  test("gives each character's keyboard code, with Shift where the machine needs it", async () => {
    const { console, got, type } = await startReading((c) => forEver(c.readKey));
    const cases = KEYS.flatMap((key, code) => (key ? [[key, code]] : []));
    for (const letter of "abcdefghijklmnopqrstuvwxyz") cases.push([letter.toUpperCase(), KEYS.indexOf(letter) + 0x40]);
    [..."1234567890;+*-=,./"].forEach((key, i) => cases.push(["!\"#$%&'@():\\^_|[]?"[i], KEYS.indexOf(key) + 0x40]));
    expect(console.kbcode()).toBe(0xff);
    type(cases.map(([key]) => key).join(""));
    expect(got).toEqual(cases.map(([, code]) => code));
    expect(console.kbcode()).toBe(0x66);
  });

  test("gives the special keys, the arrows and the modifiers' bits", async () => {
    const { play, got } = await startReading((c) => forEver(c.readKey));
    const keys = [
      "Escape",
      "CapsLock",
      "F6",
      "ArrowUp",
      "ArrowDown",
      "ArrowLeft",
      "ArrowRight",
      "F2",
      "F3",
      "F4",
      "F9",
    ];
    for (const key of keys) play.press(key);
    play.keyDown("ShiftLeft");
    play.press("Space");
    play.keyDown("ControlLeft");
    play.press("KeyA");
    play.keyUp("ShiftLeft");
    play.press("F6");
    play.step();
    expect(got).toEqual([0x1c, 0x3c, 0x11, 0x8e, 0x8f, 0x86, 0x87, 0x61, 0xff, 0x91]);
    expect(KEY_CODES).toMatchObject({
      return: 0x0c,
      escape: 0x1c,
      backspace: 0x34,
      tab: 0x2c,
      inverse: 0x27,
      caps: 0x3c,
    });
  });

  test("goes by what a key types, not by where it is", async () => {
    const { play, got } = await startReading((c) => [c.readKey()]);
    play.press("KeyQ", "a");
    play.step();
    expect(got).toEqual([0x3f]);
  });

  test("gives characters as ATASCII or as screen codes, and skips what has none", async () => {
    const { play, got } = await startReading((c) => [
      ...Array(8).fill(c.readChar()),
      ...Array(8).fill(c.readScreenCode()),
    ]);
    for (let round = 0; round < 2; round++) {
      play.keyDown("ControlLeft");
      play.press("KeyC");
      play.keyUp("ControlLeft");
      for (const key of ["ArrowUp", "F6", "Enter", "Escape", "Backspace", "Tab", "Backquote", "CapsLock"])
        play.press(key);
      play.type("aA");
    }
    play.step();
    expect(got.slice(0, 8)).toEqual([0x9b, 0x1b, 0x7e, 0x7f, 0x81, 0x82, 0x61, 0x41]);
    expect(got.slice(8)).toEqual([219, 91, 126, 127, 193, 194, 0x61, 0x21]);
    expect(Object.values(KEY_CHARS)).toEqual(got.slice(0, 6));
  });

  test("does not count a key that was held already, or its auto-repeat", async () => {
    const { play, got } = await startReading((c) => [wait(0.1), c.readKey()]);
    play.keyDown("KeyA");
    play.advance(0.2);
    play.keyDown("KeyA");
    play.step();
    expect(got).toHaveLength(1);
    play.press("KeyB");
    play.step();
    expect(got[1]).toBe(0x15);
  });

  test("does not count the key that started the script", async () => {
    const got = [];
    const ask = script(function* () {
      got.push(yield useConsole().readLine());
    });
    const play = await start(() => <Binding input="KeyT" run={ask} />);
    play.type("tot\n");
    play.step(2);
    expect(got).toEqual(["ot"]);
  });
});

describe("consecutive reads", () => {
  test("get the same lines however the keys fall among the steps", async () => {
    const { play, got } = await startReading((c) => forEver(c.readLine));
    const line = fc.stringMatching(/^[a-cA-C1! ]{0,5}$/);
    const property = fc.property(fc.array(line, { maxLength: 5 }), fc.infiniteStream(fc.boolean()), (lines, steps) => {
      got.length = 0;
      for (const key of lines.map((text) => `${text}\n`).join("")) {
        play.type(key);
        if (steps.next().value) play.step();
      }
      play.step();
      expect(got).toEqual(lines);
    });
    fc.assert(property, { seed: 8, numRuns: 60 });
  });

  test("share one step's keys, whatever their kinds", async () => {
    const { play, got } = await startReading((c) => [c.readKey(), c.readLine(), c.readChar(), c.readInt()]);
    play.type("aBob\ny12");
    play.press("Enter");
    play.step();
    expect(got).toEqual([0x3f, "Bob", 0x79, 12]);
  });

  test("keep what was typed ahead across a short wait, but not a long one", async () => {
    const { play, got, type } = await startReading((c) => [c.readLine(), wait(1), c.readLine(), wait(5), c.readLine()]);
    type("a\nb");
    type("c\nstale");
    play.advance(7);
    type("d\n");
    expect(got.filter(Boolean)).toEqual(["a", "bc", "d"]);
  });
});

test("a session at the console replays", async () => {
  const greet = script(function* () {
    const { readLine, readKey, write } = useConsole();
    write(`, ${yield readLine()} ${yield readKey()}`);
  });
  const scene = () => <TextScreen name="screen" behaviors={[greet]} />;
  const play = await start(scene);
  for (const text of ["Bx\b", "o\na"]) {
    play.type(text);
    play.step(40);
  }
  const replayed = await replay(scene, play.game.recording());
  onTestFinished(replayed.play.dispose);
  expect([replayed.divergedAt, replayed.play.get("screen").text]).toEqual([undefined, "Bo, Bo 63"]);
});

describe("a read's life", () => {
  function Asker(props) {
    const { readLine } = useConsole();
    const ask = script(function* () {
      try {
        props.log.push(yield readLine());
      } finally {
        props.log.push("over");
      }
    });
    return <Group behaviors={[ask]} />;
  }

  test("ends with its item, and gives the keys back to the game", async () => {
    const [shown, setShown] = createSignal(true);
    const log = [];
    let input, screen;
    const play = await start(() => {
      input = useInput();
      return (
        <TextScreen ref={screen}>
          <Show when={shown()}>
            <Asker log={log} />
          </Show>
        </TextScreen>
      );
    });
    setShown(false);
    play.keyDown("KeyA");
    play.type("b\n");
    play.step();
    expect([log, screen.lines()[0], screen.cursor, input.down("KeyA")]).toEqual([["over"], "", false, true]);
  });

  test("ends with the component that asked for the console", async () => {
    const [shown, setShown] = createSignal(true);
    const got = [];
    let console;
    const Owner = () => void (console = useConsole());
    const play = await start(() => (
      <Show when={shown()}>
        <Owner />
      </Show>
    ));
    play.game.root.run(
      script(function* () {
        for (;;) got.push(yield console.readLine());
      }),
    );
    play.type("a\n");
    play.step();
    setShown(false);
    play.type("b\n");
    play.step();
    expect(got).toEqual(["a"]);
  });

  test("hears nothing while it is paused", async () => {
    const [paused, setPaused] = createSignal(false);
    const log = [];
    const play = await start(() => (
      <Group paused={paused()}>
        <Asker log={log} />
      </Group>
    ));
    for (const [text, pause] of [
      ["a", true],
      ["b\n", false],
      ["c\n", false],
    ] as const) {
      play.type(text);
      play.step();
      setPaused(pause);
    }
    expect(log).toEqual(["ac", "over"]);
  });
});

describe("the keys' state", () => {
  test("Start, Select and Option clear their bits, and are no keyboard keys", async () => {
    const { play, console } = await startReading();
    const { startPressed, selectPressed, optionPressed, keyPressed, consol } = console;
    const state = () => (play.step(), [consol(), startPressed(), selectPressed(), optionPressed(), keyPressed()]);
    expect(state()).toEqual([7, false, false, false, false]);
    play.keyDown("F4");
    expect(state()).toEqual([6, true, false, false, false]);
    play.keyDown("F3");
    expect(state()).toEqual([4, true, true, false, false]);
    for (const key of ["F2", "ShiftLeft", "ControlRight"]) play.keyDown(key);
    expect(state()).toEqual([0, true, true, true, false]);
    play.blur();
    expect(state()).toEqual([7, false, false, false, false]);
  });

  test("Help and the letters are, also during a read; a tap counts for one step", async () => {
    const { play, console } = await startReading((c) => [c.readLine()]);
    const state = () => (play.step(), [console.keyPressed(), console.helpPressed(), console.startPressed()]);
    play.keyDown("KeyA");
    expect([state(), state()]).toEqual(Array(2).fill([true, false, false]));
    play.keyUp("KeyA");
    play.press("F6");
    play.press("F4");
    expect([state(), state()]).toEqual([Array(3).fill(true), Array(3).fill(false)]);
  });

  test("can be bound anew", async () => {
    const { play, console, got } = await startReading((c) => forEver(c.readKey));
    console.rebind("start", ["Enter", "PadStart"]);
    console.rebind("inverse", "Insert");
    console.rebind("help", "?");
    play.keyDown("F4");
    play.type("`?");
    play.press("Insert");
    play.step();
    expect([console.startPressed(), got]).toEqual([false, [0x11 + 0x40, 0x27]]);
    play.keyDown("PadStart");
    play.step();
    expect(console.startPressed()).toBe(true);
    expect((await refusal(() => console.rebind("start", "F44"))).code).toBe("unknown-input");
    expect((await refusal(() => console.rebind("reset", "F5"))).message).toContain('"option"');
    expect(console.bindingsOf("start")).toEqual(["Enter", "PadStart"]);
  });
});

describe("the console's screen", () => {
  test("is the one around it, or else the active one, even from above <RetroMode>", async () => {
    const consoles = {};
    const Grab = (props) => void (consoles[props.as] = useConsole());
    const play = await start(() => (
      <>
        <Grab as="above" />
        <RetroMode>
          <Grab as="beside" />
          <TextScreen name="first">
            <Group>
              <Grab as="beneath" />
            </Group>
          </TextScreen>
          <TextScreen name="second" />
        </RetroMode>
      </>
    ));
    const { write } = consoles.beside;
    write("1");
    consoles.above.write("2");
    consoles.beneath.write("3");
    play.get("first").select();
    write("4");
    expect([play.get("first").lines()[0], play.get("second").lines()[0]]).toEqual(["34", "12"]);
  });

  test("is missed by output, with InvalidIndex", async () => {
    let console;
    await start(() => void (console = useConsole()));
    expect(await refusal(() => console.write("a"))).toMatchObject({ status: 0x20 });
  });

  test("is chosen by init, which homes the cursor and the margin and leaves the cells", async () => {
    const { console } = await startReading();
    console.write("kept");
    console.newLine(3);
    const cells = new Uint8Array(1000).fill(0x21);
    console.init(cells);
    console.write("B");
    expect([console.columns, console.rows, console.size, cells[0], cells[1]]).toEqual([40, 24, 960, 0x22, 0x21]);
    console.init({ cells, columns: 20, rows: 50 });
    expect(console.lines()).toHaveLength(50);
    const other = createTextScreen();
    console.init(other);
    expect(console.screen).toBe(other);
    console.init();
    expect([console.lines()[0], console.cursorOffset, console.leftMargin]).toEqual(["kept", 0, 0]);
  });
});
