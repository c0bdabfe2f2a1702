import { readFileSync } from "node:fs";
import fc from "fast-check";
import { loadSap, readSap, renderSap, writeSap } from "solid-playfield/retro";
import { describe, expect, it } from "vitest";
import { refusal } from "../support/start.js";
import { errorOf, pokeyWith, RATE, repeatRate } from "./pokeyMeasures.js";
import { CLOCKS } from "./pokeyModel.js";

const TONE = [121, 0xa8, 0, 0, 0, 0, 0, 0, 0];
const FIXTURE = new URL("../fixtures/scale.sap", import.meta.url);

const fileOf = (header, body = TONE) => Buffer.concat([Buffer.from(header, "latin1"), Buffer.from(body)]);
const headerOf = (file) => Buffer.from(file).toString("latin1").split("\r\n\r\n")[0].split("\r\n");

describe("reading", () => {
  it("takes every tag, and skips those that it does not know", () => {
    const header = 'SAP\r\nAUTHOR "A. N. Other"\r\nNAME "Two  Words"\r\nDATE "<?>"\r\nSTEREO\r\nNTSC\r\nSONGS 2\r\n';
    const rest = "DEFSONG 1\r\nMOOD glad\r\nTYPE R\r\nFASTPLAY 131\r\nTIME 1:02.5 LOOP\r\nTIME 00:09\r\n\r\n";
    const records = Uint8Array.from({ length: 36 }, (_, at) => at);
    expect(readSap(fileOf(header + rest, records))).toEqual({
      ...{ author: "A. N. Other", name: "Two  Words", date: "", system: "ntsc", stereo: true, fastplay: 131 },
      ...{ time: 62.5, loop: true, records, duration: expect.closeTo((2 * 131 * 114) / CLOCKS.ntsc, 9) },
    });
  });

  it("has one chip, PAL and a record a frame by default", () => {
    const plain = { system: "pal", stereo: false, fastplay: 312, time: undefined, loop: false };
    expect(readSap(fileOf("SAP\r\nTYPE R\r\n\r\n"))).toMatchObject(plain);
    expect(readSap(fileOf("SAP\r\nNTSC\r\nTYPE R\r\n\r\n", []))).toMatchObject({ fastplay: 262, duration: 0 });
  });

  it.each([
    ["bare LF", "SAP\nTYPE R\n\n"],
    ["mixed line ends", "SAP\nTYPE R\r\n\n"],
    ["a byte order mark", "\xef\xbb\xbfSAP\r\nTYPE R\r\n\r\n"],
    ["lower case and stray spaces", "sap \r\n type\tr \r\n\r\n"],
  ])("accepts %s, and stops at the first empty line", (_, header) => {
    for (const text of ["\r\n\r\nNTSC\n", "\n\nSTEREO\n", "\xff\xff\n\n\n\n\n\n\n"]) {
      const body = new Uint8Array(Buffer.from(text, "latin1"));
      expect(readSap(fileOf(header, body))).toMatchObject({ system: "pal", stereo: false, records: body });
    }
  });

  it.each([
    ["", [], /first line is not the signature "SAP"/],
    ["SAPLING\r\nTYPE R\r\n\r\n", TONE, /signature/],
    ["SAP\r\n\r\n", TONE, /has no TYPE/],
    ["SAP\r\nTYPE R\r\n", TONE, /no empty line/],
    ["SAP\r\nTYPE R\r\n", [255, 255, 10, 10, ...TONE], /no empty line/],
    ["SAP\r\nTYPE Q\r\n\r\n", TONE, /TYPE is "Q", and only TYPE R/],
    ...[..."BCDS"].map((type) => [
      `SAP\r\nTYPE ${type}\r\nINIT 2000\r\n`,
      [255, 255, 0, 32],
      `TYPE ${type}, which holds a 6502`,
    ]),
    ...["0", "32768", "-1", "1.5", "9C", ""].map((count) => [
      `SAP\nTYPE R\nFASTPLAY ${count}\n\n`,
      TONE,
      /FASTPLAY is/,
    ]),
    ["SAP\r\nTYPE R\r\n\r\n", [...TONE, 1, 2], /partial, with 2 of 9 bytes/],
    ["SAP\r\nSTEREO\r\nTYPE R\r\n\r\n", TONE, /partial, with 9 of 18 bytes/],
  ])("refuses %j by name", async (header, body, message) => {
    const error = await refusal(() => readSap(fileOf(header, body), "tune.sap"));
    expect([error.code, error.message]).toEqual(["asset-corrupt", expect.stringContaining("tune.sap")]);
    expect(error.message).toMatch(message);
  });

  it("refuses what is too large, or is not bytes", async () => {
    expect((await refusal(() => readSap(new Uint8Array(2 ** 26 + 2 ** 17)))).code).toBe("asset-too-large");
    expect((await refusal(() => readSap("tune.sap"))).message).toMatch(/use loadSap/);
  });

  it("loads from a path, a URL, a File or bytes", async () => {
    const bytes = readFileSync(FIXTURE);
    for (const source of ["test\\fixtures\\scale.sap", FIXTURE, new File([bytes], "scale.sap"), bytes]) {
      const { name, records, duration } = await loadSap(source);
      expect([name, records.length, records[0], records[9 * 7]]).toEqual(["Scale", 9 * 8, 121, 60]);
      expect(duration).toBeCloseTo((8 * 3120 * 114) / CLOCKS.pal);
    }
    expect((await refusal(() => loadSap("test/fixtures/none.sap"))).code).toBe("asset-missing");
  });
});

describe("writing", () => {
  it("gives the header in order, with CR LF, then an empty line and the records", () => {
    const wanted = 'SAP\r\nAUTHOR "<?>"\r\nNAME "<?>"\r\nDATE "<?>"\r\nTYPE R\r\nTIME 00:00.020\r\n\r\n';
    expect(Buffer.from(writeSap({ records: [TONE] }))).toEqual(fileOf(wanted));
    const tune = { author: "Me", name: "It", date: "2026", system: "ntsc", stereo: true, fastplay: 312 };
    expect(headerOf(writeSap({ ...tune, time: 119.9996, loop: true, records: [] }))).toEqual([
      ...["SAP", 'AUTHOR "Me"', 'NAME "It"', 'DATE "2026"', "STEREO", "NTSC"],
      ...["TYPE R", "FASTPLAY 312", "TIME 02:00.000 LOOP"],
    ]);
  });

  it("keeps text to its line, its quotes, 120 characters and what ATASCII has", () => {
    const header = headerOf(writeSap({ author: 'Zoë "Z"\r\n\r\nNTSC{~♪😀', name: "x".repeat(200), records: [] }));
    expect(header.slice(1, 3)).toEqual([`AUTHOR "Zoe 'Z'    NTSC????"`, `NAME "${"x".repeat(120)}"`]);
  });

  it("is undone by reading", () => {
    const tunes = fc.record({
      name: fc.stringMatching(/^[A-Za-z0-9 ,.!]{0,40}$/),
      system: fc.constantFrom("pal", "ntsc"),
      stereo: fc.boolean(),
      loop: fc.boolean(),
      fastplay: fc.integer({ min: 1, max: 32_767 }),
      records: fc.uint8Array({ minLength: 54, maxLength: 54 }),
    });
    const survives = (tune) => void expect(readSap(writeSap(tune))).toMatchObject(tune);
    fc.assert(fc.property(tunes, survives), { seed: 8 });
  });

  it.each([
    [undefined, /tune must be an object/],
    [{}, /records must be an array/],
    [{ records: [1, 2] }, /length of records must be a multiple of 9/],
    [{ records: [TONE], stereo: true }, /records\[0] must be a list of 18 bytes/],
    [{ records: [TONE, TONE.with(3, 256)] }, /each byte of record 1 must be a whole number from 0 to 255/],
    [{ records: [], fastplay: 0 }, /fastplay must be a whole number from 1 to 32767/],
  ])("refuses %j", async (tune, message) => expect((await refusal(() => writeSap(tune))).message).toMatch(message));
});

describe("rendering", () => {
  it("lasts as long as the records, which restart no divider or counter", () => {
    const setting = [200, 0xa8, 7, 0x88, 30, 0xc8, 0, 0, 0];
    const { left, right } = renderSap({ records: Array(20).fill(setting) });
    expect(left).toHaveLength(Math.round((20 * 312 * 114 * RATE) / CLOCKS.pal));
    const steady = pokeyWith(setting).render(left.length);
    expect(Math.max(...left.map((sample, at) => Math.abs(sample - steady[at])))).toBeLessThan(1e-6);
    expect(right).toEqual(left);
  });

  it("plays samples, with a record on every scanline", () => {
    const records = Array.from({ length: 8000 }, (_, line) => TONE.with(1, line % 5 < 2 ? 0x1f : 0x10));
    const { left } = renderSap({ system: "ntsc", fastplay: 1, records }, { sampleRate: 48_000, seconds: 0.4 });
    expect(left).toHaveLength(19_200);
    expect(errorOf(repeatRate(left.subarray(14_000), 48_000), CLOCKS.ntsc / 570)).toBeLessThan(1e-4);
  });

  it("takes a file's bytes too", () => {
    const tune = { records: [[121, 0xa8, 0, 0, 0, 0, 0, 0, 0]] };
    expect(renderSap(writeSap(tune))).toEqual(renderSap(tune));
  });

  it("refuses hours of sound", async () => {
    const error = await refusal(() => renderSap({ fastplay: 32_767, records: new Uint8Array(90_000) }));
    expect(error.message).toMatch(/at most 6086 seconds, got 21063. Give seconds/);
  });
});
