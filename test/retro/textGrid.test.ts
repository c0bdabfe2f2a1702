import fc from "fast-check";
import { createTextScreen, createTextScreens, SCREEN_ERRORS } from "solid-playfield/retro";
import { describe, expect, test } from "vitest";
import { refusal } from "../support/start.js";

const small = (options = {}) => createTextScreen({ columns: 16, rows: 3, ...options });
const cursorOf = ({ cursorX, cursorY, offScreen }) => [cursorX, cursorY, offScreen];
const FULL = "0123456789ABCDEF";

describe("writing", () => {
  test("stores screen codes, and tells its state", () => {
    const screen = createTextScreen({ columns: 40, rows: 25 });
    const { write, goto, lines } = screen;
    goto(2, 3);
    write("A ♥🮇é");
    write(-1.5);
    expect([...screen.cells.subarray(122, 127)]).toEqual([0x21, 0x00, 0x40, 0x42, 0x1f]);
    expect(lines()).toEqual(["", "", "", "  A ♥🮇?-1.5", ...Array(21).fill("")]);
    expect(screen).toMatchObject({ size: 1000, rowStart: 120, cursorOffset: 131, cursorX: 11, cursorY: 3 });
    expect(screen).toMatchObject({ autoScroll: true, highlight: false, literal: false });
  });

  test("defers the wrap, so a full row and a newline advance one row", () => {
    const screen = small();
    screen.write(FULL);
    expect(cursorOf(screen)).toEqual([16, 0, 0x40]);
    screen.write("\na");
    expect(screen.lines()).toEqual([FULL, "a", ""]);
  });

  test("scrolls for the character after the last cell, and at once for a newline", () => {
    const screen = small();
    screen.write(`a\nb\n${FULL}`);
    expect(screen.lines()).toEqual(["a", "b", FULL]);
    screen.write("c");
    expect(screen.lines()).toEqual(["b", FULL, "c"]);
    screen.newLine();
    expect([screen.lines(), cursorOf(screen)]).toEqual([
      [FULL, "c", ""],
      [0, 2, 0],
    ]);
    expect(screen.cells.subarray(32).every((code) => code === 0)).toBe(true);
  });

  test("without autoScroll drops what passes the bottom, until it is turned on", () => {
    const screen = small({ autoScroll: false });
    screen.write("a\nb\nc\nlost\n\nlost");
    expect([screen.lines(), screen.offScreen]).toEqual([["a", "b", "c"], 0x80]);
    screen.autoScroll = true;
    screen.write("d");
    expect(screen.lines()).toEqual(["b", "c", "d"]);
  });

  test("a cursor set past an edge sets that edge's bit, and one inside clears it", () => {
    const screen = small();
    screen.write("top");
    screen.goto(99, 99);
    expect(screen.offScreen).toBe(0xc0);
    screen.cursorX = 1;
    expect(cursorOf(screen)).toEqual([1, 99, 0x80]);
    screen.write("x");
    expect(screen.lines()).toEqual(["", "", " x"]);
    screen.cursorY = 0;
    expect(cursorOf(screen)).toEqual([2, 0, 0]);
  });

  test("highlight sets bit 7, and does not toggle it", () => {
    const screen = small({ highlight: true });
    screen.write([0x41, 0xc1]);
    expect([...screen.cells.subarray(0, 3), screen.lines()[0]]).toEqual([0xa1, 0xa1, 0, "AA"]);
  });

  test("a line ends at the newline code or EOL, never at a glyph that shares their code", () => {
    const screen = small();
    screen.write("◣🮂\r\n");
    screen.write(Uint8Array.of(0x0d, 0x9b, 0x41));
    expect(screen.lines()).toEqual(["◣🮂", "🮂", "A"]);
    const other = small({ newline: 0x0d });
    other.write("a\rb\x9b");
    other.write([0x0a]);
    expect(other.lines()).toEqual(["a", "b", "◣"]);
  });

  test("a literal screen draws the newline code, and still obeys newLine", () => {
    const screen = small({ literal: true });
    screen.write("a\nb");
    screen.write([0x9b]);
    screen.newLine();
    expect([screen.lines()[0], screen.get(3, 0), screen.cursorY]).toEqual(["a◣b␛", 219, 1]);
  });

  test("obeys none of the editor's control codes", () => {
    const screen = small();
    screen.write([0x1b, 0x1c, 0x7d, 0x7e, 0x7f, 0xfd]);
    expect(screen.lines()[0]).toBe("␛↑🢰◀▶🢰");
  });

  test("shows the last rows of any text, cut to its width", () => {
    const lines = fc.array(fc.stringMatching(/^[a-z♥]{0,40}$/), { minLength: 1, maxLength: 8 });
    const property = fc.property(lines, fc.nat(), (text, cut) => {
      const memory = new Uint8Array(60).fill(7, 48);
      const screen = small({ cells: memory });
      const whole = text.join("\n");
      screen.write(whole.slice(0, cut % 99));
      screen.write(whole.slice(cut % 99));
      const rows = text.flatMap((line) => line.match(/.{1,16}/g) ?? [""]);
      expect(screen.lines()).toEqual([...rows.slice(-3), "", ""].slice(0, 3));
      expect([...memory.subarray(48)]).toEqual(Array(12).fill(7));
    });
    fc.assert(property, { seed: 8, numRuns: 200 });
  });
});

describe("the console's output", () => {
  test("aligns by code point, from column 0 at the least", () => {
    const screen = small({ rows: 7 });
    screen.writeCentered("abc");
    expect(cursorOf(screen)).toEqual([9, 0, 0]);
    screen.writeCentered("🮇🮇\nabcd", 1);
    screen.writeRightAligned(123, 3);
    screen.cursorY = 4;
    screen.writeRightAligned(`${FULL}x`);
    expect(screen.lines()).toEqual(["      abc", "       🮇🮇", "      abcd", "             123", FULL, "x", ""]);
    screen.writeCentered(`${FULL}!`, 5);
    expect(screen.lines().slice(5)).toEqual([FULL, "!"]);
  });

  test("writeAt and put leave the cursor after them, and get leaves it alone", () => {
    const screen = small({ highlight: true });
    screen.put(0x0a);
    screen.put(0x21, 15, 0);
    screen.put(0x22);
    screen.writeAt(3, 2, "hi");
    expect([screen.get(0, 0), screen.get(15, 0), screen.get(0, 1), screen.get(16, 0), screen.get(-1, 1)]).toEqual([
      0x0a, 0x21, 0x22, 0, 0,
    ]);
    expect(cursorOf(screen)).toEqual([5, 2, 0]);
  });

  test("a left margin lasts, for new lines, carriage returns and cleared rows", () => {
    const screen = small({ rows: 6 });
    screen.newLine(2);
    screen.write("abc");
    screen.carriageReturn();
    screen.write("X\ny");
    screen.newLines(0);
    screen.newLines(2);
    screen.writeLine("gone");
    screen.write("too");
    screen.clearRow();
    screen.clearRow(4);
    screen.write("z");
    expect(screen.lines()).toEqual(["", "  Xbc", "  y", "", "  z", ""]);
    screen.newLines(1e12);
    expect(screen.lines().join("")).toBe("");
  });

  test("inverting toggles bit 7, runs into the next row and stops at the end", () => {
    const screen = small();
    const inverted = () => [...screen.cells.keys()].filter((at) => screen.cells[at] & 0x80);
    screen.goto(1, 2);
    screen.invert(14, 0, 4);
    screen.invert(15, 2, 99);
    expect(inverted()).toEqual([14, 15, 16, 17, 47]);
    screen.invertRow(0);
    expect(inverted()).toEqual([...Array(14).keys(), 16, 17, 47]);
    expect(cursorOf(screen)).toEqual([1, 2, 0]);
  });

  test("only a full clear homes the cursor", () => {
    const screen = small();
    screen.goto(4, 1);
    screen.fillCells(0x0e);
    expect(cursorOf(screen)).toEqual([0, 0, 0]);
    screen.goto(4, 1);
    screen.clear({ x: 2, y: -5, width: 1e9, height: 7 });
    expect([screen.lines(), cursorOf(screen)]).toEqual([
      ["..", "..", ".".repeat(16)],
      [4, 1, 0],
    ]);
    screen.clear();
    expect([screen.lines(), cursorOf(screen)]).toEqual([
      ["", "", ""],
      [0, 0, 0],
    ]);
  });

  test("draws a frame, cut to the screen", () => {
    const screen = small();
    screen.fillCells(0x0e);
    screen.drawFrame({ x: 1, y: 0, width: 4, height: 3 });
    screen.drawFrame({ x: 14, y: 1, width: 4, height: 3 }, "block");
    expect(screen.lines()).toEqual([".┌──┐...........", ".|  |.........▗▄", ".└──┘.........▌"]);
    expect(screen.get(14, 2) & 0x80).toBe(0x80);
  });

  test.each([
    ["Text screen: the column", (screen) => screen.goto(-1, 0)],
    ["options", (screen) => screen.update()],
    ["options", (screen) => screen.update(new Uint8Array(48))],
    ["the row", (screen) => screen.writeAt(1, NaN, "a")],
    ["text", (screen) => screen.writeAt(1, 1, undefined)],
    ["text[1]", (screen) => screen.write([65, 256])],
    ["code", (screen) => screen.put("A")],
    ["area", (screen) => screen.clear({ x: 0 })],
    ["count", (screen) => screen.newLines(Infinity)],
    ["mode", (screen) => (screen.mode = 8)],
    ["pf2", (screen) => (screen.pf2 = "blue")],
    ["newline", (screen) => (screen.newline = 0x20)],
    ["font", (screen) => (screen.font = new Uint8Array(1023))],
  ])("a bad %s is refused by name, and changes nothing", async (name, misuse) => {
    const screen = small();
    expect((await refusal(() => misuse(screen))).message).toContain(`${name} must be`);
    expect([screen.lines().join(""), cursorOf(screen), screen.mode, screen.pf2]).toEqual(["", [0, 0, 0], 6, 0x94]);
  });
});

describe("a screen's shape", () => {
  test("has six widths, each with its mode, and the power-on registers", () => {
    expect([48, 40, 32, 24, 20, 16].map((columns) => createTextScreen({ columns, rows: 255 }).mode)).toEqual([
      2, 2, 2, 6, 6, 6,
    ]);
    expect(createTextScreen()).toMatchObject({ pf0: 0x28, pf1: 0xca, pf2: 0x94, pf3: 0x46, bak: 0, chactl: 2 });
  });

  test.each([
    [{ columns: 41 }, 0x23, "41"],
    [{ columns: "40" }, 0x23, '"40"'],
    [{ rows: 0 }, 0x24, "got 0"],
    [{ rows: 256 }, 0x24, "256"],
    [{ rows: 2.5 }, 0x24, "2.5"],
    [{ columns: 16, rows: 3, cells: new Uint8Array(47) }, 0x25, "47"],
    [{ cells: 0x9c40 }, 0x25, "40000"],
  ])("%j is refused, when made and when updated", async (shape, status, reported) => {
    const screen = small();
    screen.write("kept");
    for (const misuse of [createTextScreen, screen.update, (bad) => createTextScreens().add(bad)]) {
      expect(await refusal(() => misuse(shape))).toMatchObject({ status, message: expect.stringContaining(reported) });
    }
    expect(screen.lines()).toEqual(["kept", "", ""]);
  });

  test.each([undefined, new Uint8Array(200)])("an update keeps the overlap and clamps the cursor (%#)", (cells) => {
    const screen = createTextScreen({ columns: 20, rows: 3, cells });
    screen.write(`${FULL}GHIJab\ncdefghijklmnopqrstu`);
    screen.update({ columns: 16, rows: 2 });
    expect([screen.lines(), cursorOf(screen)]).toEqual([
      [FULL, "ab"],
      [15, 1, 0],
    ]);
    screen.update({ columns: 32, rows: 3 });
    expect(screen.lines()).toEqual([FULL, "ab", ""]);
    expect((cells ?? screen.cells)[32]).toBe(0x61);
  });
});

describe("a set of screens", () => {
  const statusOf = async (work) => (await refusal(work)).status;

  test("adds at the lowest free index, and each screen keeps its own state", () => {
    const screens = createTextScreens();
    expect([screens.activeIndex, screens.count]).toEqual([0xff, 0]);
    expect([screens.add({ columns: 16, highlight: true }), screens.add(), screens.add()]).toEqual([0, 1, 2]);
    screens.select(0);
    screens.active.write(FULL);
    screens.remove(1);
    expect([screens.activeIndex, screens.count, screens.add(), screens.activeIndex]).toEqual([0, 2, 1, 1]);
    screens.update({ rows: 2 });
    expect([cursorOf(screens.active), screens.at(1).rows, screens.at(2).rows]).toEqual([[0, 0, 0], 2, 24]);
    screens.select(0);
    expect([cursorOf(screens.active), screens.active.highlight]).toEqual([[16, 0, 0x40], true]);
  });

  test("has no active screen once that is removed", async () => {
    const screens = createTextScreens();
    screens.add();
    screens.remove(screens.add());
    expect(screens.activeIndex).toBe(0xff);
    const misuses = [() => screens.active, () => screens.update({}), () => screens.remove(1)];
    for (const index of [1, -1, 0.5, 0xff, "0", "length"]) misuses.push(() => screens.select(index));
    for (const misuse of misuses) expect(await statusOf(misuse)).toBe(0x20);
    screens.select(0);
    screens.removeAll();
    expect([screens.activeIndex, screens.count]).toEqual([0xff, 0]);
  });

  test.each([undefined, 1, 32])("holds maxScreens = %s", async (maxScreens) => {
    const screens = createTextScreens({ maxScreens });
    for (let i = 0; i < (maxScreens ?? 4); i++) screens.add();
    expect(await statusOf(() => screens.add())).toBe(0x22);
    expect(screens.activeIndex).toBe((maxScreens ?? 4) - 1);
  });

  test.each([0, 33, 1.5])("refuses maxScreens = %s", async (maxScreens) => {
    expect(await statusOf(() => createTextScreens({ maxScreens }))).toBe(SCREEN_ERRORS.InvalidNumScreen);
    expect(SCREEN_ERRORS.InvalidNumScreen).toBe(0x21);
  });

  test("setGeneral drops all for one screen of 40 x 25, by settings that can change", async () => {
    const screens = createTextScreens({ newline: 0x0d, general: { literal: true } });
    screens.add();
    screens.add();
    expect([screens.setGeneral(), screens.count]).toEqual([0, 1]);
    expect(screens.active).toMatchObject({ columns: 40, rows: 25, mode: 2, pf2: 0x00, pf1: 0x0e, newline: 0x0d });
    expect(screens.active).toMatchObject({ autoScroll: true, highlight: false, literal: true, font: undefined });
    const [cells, font] = [new Uint8Array(1000), new Uint8Array(1024).fill(1)];
    Object.assign(screens.general, {
      background: 0x30,
      textColor: 0x0a,
      highlight: true,
      autoScroll: false,
      cells,
      font,
    });
    screens.setGeneral();
    screens.active.write("A");
    expect(screens.active).toMatchObject({ pf2: 0x30, pf1: 0x0a, autoScroll: false, font });
    screens.general.cells = new Uint8Array(999);
    expect([cells[0], await statusOf(() => screens.setGeneral()), screens.count]).toEqual([0xa1, 0x25, 1]);
  });
});
