import { readFileSync } from "node:fs";
import fc from "fast-check";
import { createSignal } from "solid-js";
import { Circle, Rect, useGame, useInput, useStream } from "solid-playfield";
import { replay } from "solid-playfield/testing";
import { describe, expect, it, onTestFinished } from "vitest";
import { refusal } from "../support/start.js";

const TEXT = readFileSync(new URL("../fixtures/recording-v1.json", import.meta.url), "utf8");
const fixture = () => JSON.parse(TEXT);

/** The scene of the fixture. Never change it. */
function Tiny() {
  const game = useGame();
  const input = useInput();
  const [radius, setRadius] = createSignal(1);
  useStream(game.events$, ({ data }) => setRadius(data.radius));
  return (
    <>
      <Rect name="walker" width={4} height={4} onUpdate={(walker) => (walker.x += +input.down("ArrowRight"))} />
      <Circle
        name="dot"
        radius={radius()}
        onUpdate={(dot) => ((dot.x = input.pointer.x), (dot.y = game.random.next()))}
      />
    </>
  );
}

describe("a recording of version 1", () => {
  const bytes = Buffer.from(TEXT);
  it.each([
    ["an object", fixture()],
    ["text", TEXT],
    ["text with a byte order mark and CRLF", `\uFEFF${TEXT.replaceAll("\n", "\r\n")}`],
    ["bytes", bytes],
    ["an ArrayBuffer", new Uint8Array(bytes).buffer],
    ["UTF-16", Buffer.from(`\uFEFF${TEXT}`, "utf16le")],
  ])("replays from %s", async (_, source) => {
    const { steps, divergedAt, play } = await replay(Tiny, source);
    onTestFinished(play.dispose);
    expect([steps, divergedAt, play.game.width]).toEqual([130, undefined, 320]);
    expect([play.get("walker").x, play.get("dot").x, play.get("dot").radius]).toEqual([25, 12.5, 7]);
  });

  it("diverges with another seed", async () => {
    const { divergedAt, play } = await replay(Tiny, { ...fixture(), seed: 8 });
    play.dispose();
    expect(divergedAt).toBe(11);
  });
});

describe("a bad recording", () => {
  const why = async (source) => {
    const { code, message } = await refusal(() => replay(Tiny, source));
    expect(code).toBe("bad-recording");
    return message;
  };

  it("is truncated, wherever its text is cut", async () => {
    for (let end = 0; end < TEXT.trimEnd().length; end += 7) expect(await why(TEXT.slice(0, end))).toMatch("truncated");
  });

  it.each(["options", "seed", "steps", "inputs", "timeline", "checksums"])("is truncated without %s", async (name) => {
    expect(await why({ ...fixture(), [name]: undefined })).toMatch(new RegExp(`truncated.*"${name}"`));
  });

  it.each(["inputs", "timeline", "checksums"])("is truncated with any part of its %s", async (name) => {
    const whole = fixture()[name];
    for (let end = 0; end < whole.length; end++)
      expect(await why({ ...fixture(), [name]: whole.slice(0, end) })).toMatch("truncated");
  });

  it.each([
    [{ version: 2 }, /format version 2.*up to version 1.*Update/],
    [{ ...fixture(), steps: 1e12 }, /more than 10000000 steps/],
    [{ ...fixture(), options: { stepRate: 0 } }, /option "stepRate" is 0/],
    [{ ...fixture(), options: { children: "x" } }, /option "children"/],
    [{ ...fixture(), inputs: fixture().inputs.with(1, { type: "keyUp", code: 5 }) }, /inputs\[1\] has a wrong "code"/],
    [TEXT.replace('"radius": 7', `"radius": ${"[".repeat(9000)}${"]".repeat(9000)}`), /wrong "data"/],
    [TEXT.replace("+dKy", "+d?y"), /damaged in checksums\[0\]/],
    ["<!doctype html>", /not JSON/],
    [null, /no recording/],
  ])("is refused by name: %#", async (source, reason) => {
    expect(await why(source)).toMatch(reason);
  });

  it.each([
    ["message", "asset 0", true],
    ["message", "tcp 0", null],
    ["message", "hud tcp 0", { call: 0, bytes: "%%%%" }],
    ["message", "save quest:default 0", 7],
    ["sample", "save quest:default 0", { stored: null, trouble: null }],
    ["sample", "peek quest:default 0", {}],
  ])("is refused for a damaged %s of %s", async (type, inlet, value) => {
    const inputs = fixture().inputs.with(1, { type, inlet, value });
    expect(await why({ ...fixture(), inputs })).toMatch('inputs[1] has a wrong "value"');
  });

  it("is refused or replayed, whatever a field is changed to", async () => {
    const names = Object.keys(fixture());
    await fc.assert(
      fc.asyncProperty(fc.constantFrom(...names), fc.jsonValue({ maxDepth: 2 }), async (name, value) => {
        const outcome = await replay(Tiny, { ...fixture(), [name]: value }).catch((error) => error);
        if (outcome.play) outcome.play.dispose();
        else expect(outcome.code).toBe("bad-recording");
      }),
    );
  });
});
