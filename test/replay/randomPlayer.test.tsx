import { Binding, Rect, useInput, useStream, useUpdate } from "solid-playfield";
import { playRandomly } from "solid-playfield/testing";
import { describe, expect, it, onTestFinished } from "vitest";
import { Breakout } from "../../examples/breakout/Breakout.js";
import { refusal } from "../support/start.js";
import { expectToReplay, rerun, Walker } from "./support.js";

async function monkey(scene, options?) {
  const play = await playRandomly(scene, options);
  onTestFinished(play.dispose);
  return play;
}

const pressedIn = ({ inputs }) => [...new Set(inputs.flatMap(({ code }) => code ?? []))].sort();

describe("the random player", () => {
  it("plays the same for the same seed, and its play replays", async () => {
    const [first, second, third] = await Promise.all([1, 1, 2].map((seed) => monkey(Breakout, { seed, seconds: 5 })));
    expect(first.game.steps).toBe(300);
    expect(second.game.recording()).toEqual(first.game.recording());
    expect(third.game.recording().inputs).not.toEqual(first.game.recording().inputs);
    await expectToReplay(Breakout, first);
  });

  it("presses what the game polls or binds, or what it is given, and finds a small button", async () => {
    let clicks = 0;
    const Scene = () => (
      <Rect x={700} y={50} width={4} height={4} onClick={() => clicks++}>
        <Walker />
        <Binding input="KeyS" modifiers={["control"]} run={() => {}} />
      </Rect>
    );
    expect(pressedIn((await monkey(Scene)).game.recording())).toEqual([
      "ArrowLeft",
      "ArrowRight",
      "ControlLeft",
      "KeyS",
    ]);
    expect(clicks).toBeGreaterThan(0);
    const { inputs } = (await monkey(Scene, { inputs: ["F1"], pointer: false })).game.recording();
    expect(inputs.map(({ type, code }) => `${type} ${code}`)).toEqual(["keyDown F1", "keyUp F1"]);
  });

  it("shortens a crash to the presses that cause it", async () => {
    const Lock = () => {
      let typed = "";
      useStream(useInput().text$, (text) => {
        if ((typed += text).endsWith("cab")) throw new Error(`Opened after ${typed.length} letters`);
      });
    };
    const crash = await refusal(() =>
      playRandomly(Lock, { inputs: [..."ABCDEF"].map((letter) => `Key${letter}`), seconds: 600 }),
    );
    expect(crash).toMatchObject({ code: "crashed", message: /seed 1.*Opened after 3 letters/ });
    expect(crash.original.steps).toBeGreaterThan(50);
    expect(crash.recording.steps).toBeLessThanOrEqual(3);
    expect(pressedIn(crash.recording)).toEqual(["KeyA", "KeyB", "KeyC"]);
    await expect(rerun(Lock, crash.recording)).rejects.toThrow("Opened after 3 letters");
    await expect(rerun(Lock, crash.original)).rejects.toThrow("Opened after");
  });

  it("shortens the way to a broken invariant", async () => {
    const invariant = (play) => play.get("walker").x < 90;
    const { recording } = await refusal(() => playRandomly(Walker, { invariant, seconds: 600 }));
    expect([recording.steps, pressedIn(recording)]).toEqual([90, ["ArrowRight"]]);
    await expect(rerun(Walker, recording, { invariant })).rejects.toThrow("invariant does not hold after step 90");
  });

  it("says so when a crash does not come again", async () => {
    let steps = 0;
    const Scene = () => void useUpdate(() => ++steps === 50 && null.field);
    expect((await refusal(() => playRandomly(Scene))).message).toMatch("does not lead to it again");
  });

  it("refuses an unknown input", async () => {
    expect((await refusal(() => playRandomly(Walker, { inputs: ["Spaec"] }))).code).toBe("unknown-input");
  });
});
