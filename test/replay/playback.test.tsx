import { createEffect, onCleanup } from "solid-js";
import { createPlayback, useGame, useInput, useStream } from "solid-playfield";
import { describe, expect, it } from "vitest";
import { refusal, start } from "../support/start.js";
import { expectToReplay, Walker } from "./support.js";

/** Walks right for 100 steps, and stands for 20. */
async function walk(scene = Walker) {
  const playback = createPlayback();
  const games = [];
  const play = await start(scene, { playback, ref: (game) => games.push(game) });
  play.keyDown("ArrowRight");
  play.step(100);
  play.keyUp("ArrowRight");
  play.step(20);
  const state = () => [playback.mode(), playback.step(), playback.length(), play.get("walker").x];
  return { playback, play, games, state };
}

describe("a playback", () => {
  it("plays a recording from the start, deaf to the player, and stops at its end", async () => {
    const playback = createPlayback((await walk()).play.game.recording());
    const play = await start(Walker, { playback });
    play.keyDown("ArrowLeft");
    play.step(30);
    expect([playback.mode(), playback.paused(), play.get("walker").x]).toEqual(["playback", false, 30]);
    play.advance(5);
    expect([playback.step(), playback.paused(), playback.divergence()]).toEqual([120, true, undefined]);
  });

  it("seeks back and forth, and restarts only to go back", async () => {
    let mounted = 0;
    const { playback, games, state } = await walk(() => (mounted++, onCleanup(() => mounted--), (<Walker />)));
    await playback.seek(40);
    expect(state()).toEqual(["playback", 40, 120, 40]);
    await playback.seek(999);
    expect([...state(), games.length]).toEqual(["playback", 120, 120, 100, 2]);
    await Promise.all([90, 5, 60, 0, 33].map(playback.seek));
    expect([...state(), games.length, mounted]).toEqual(["playback", 33, 120, 33, 3, 1]);
  });

  it("hands over at any step, and cuts off what came after", async () => {
    const { playback, play, state } = await walk();
    await playback.seek(40);
    await playback.takeOver();
    expect(play.game.paused).toBe(true);
    play.game.run();
    play.keyUp("ArrowRight");
    play.keyDown("ArrowLeft");
    play.step(70);
    expect(state()).toEqual(["live", 110, 110, -30]);
    await expectToReplay(Walker, play);
  });

  it("can be paused and stepped without the scene knowing", async () => {
    const seen = [];
    const Scene = () => {
      const game = useGame();
      createEffect(() => seen.push(game.paused));
      return <Walker />;
    };
    const { playback, play, state } = await walk(Scene);
    await playback.play();
    play.step(10);
    play.game.pause();
    play.step(10);
    play.game.step();
    expect([...state(), play.game.paused, playback.paused()]).toEqual(["playback", 11, 120, 11, true, true]);
    playback.resume();
    play.step(4);
    expect([playback.step(), seen]).toEqual([15, [false, false]]);
  });

  it("can be started from within a step", async () => {
    const playback = createPlayback();
    let started;
    const Scene = () => {
      useStream(useInput().keyDown$, () => playback.mode() === "live" && (started = playback.play()));
      return <Walker />;
    };
    const play = await start(Scene, { playback });
    play.keyDown("ArrowRight");
    play.step();
    await started;
    play.step(5);
    expect([playback.step(), play.get("walker").x]).toEqual([1, 1]);
  });

  it("tells of a divergence and plays on, unless it is to ignore the checksums", async () => {
    const recording = (await walk()).play.game.recording();
    const playback = createPlayback(recording, { step: 70 });
    const play = await start(() => <Walker speed={2} />, { playback });
    expect([playback.divergence().step, play.get("walker").x]).toEqual([1, 140]);
    await playback.play(recording, { step: 110, ignoreChecksums: true });
    expect(playback.divergence()).toBeUndefined();
    await playback.takeOver();
    await expectToReplay(() => <Walker speed={2} />, play);
  });

  it("refuses a bad recording or prop, and leaves the game as it was", async () => {
    const { playback, play, state } = await walk();
    expect((await refusal(() => playback.play("{"))).code).toBe("bad-recording");
    expect(state()).toEqual(["live", 120, 120, 100]);
    expect((await refusal(() => start(Walker, { playback: play.game.recording() }))).message).toMatch("createPlayback");
    expect((await refusal(() => createPlayback().seek(1))).code).toBe("outside-game");
  });
});
