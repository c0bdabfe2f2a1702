import { createSave, Rect, useGame, useUpdate } from "solid-playfield";
import { replay } from "solid-playfield/testing";
import { expect, it, onTestFinished, vi } from "vitest";
import { start } from "../support/start.js";
import { breakable, fileOf, INITIAL, KEY, storedData } from "./helpers.jsx";

/** A game whose one item shows when each thing was seen of its save. `acts` are run on their steps. */
function saver(storage, acts = {}) {
  const seen = { save: undefined, log: [] };
  const scene = () => {
    let item;
    const game = useGame();
    const save = (seen.save = createSave({ name: "quest", initial: INITIAL, storage, onError() {} }));
    seen.log = [];
    useUpdate(() => {
      acts[game.steps]?.(save);
      const now = [save.data.coins, save.status(), ...save.slots()].join(" ");
      if (now !== seen.log.at(-1)) item.x += game.steps * seen.log.push(now);
    });
    return <Rect ref={item} width={1} height={1} />;
  };
  return { scene, seen };
}

/** Gives what was done to the storage while the replay ran. */
async function replayOver(storage, scene, recording, options = {}) {
  const spies = ["key", "getItem", "setItem", "removeItem"].map((method) => vi.spyOn(storage, method));
  const result = await replay(scene, JSON.stringify(recording), options);
  onTestFinished(result.play.dispose);
  return { ...result, calls: spies.flatMap(({ mock }) => mock.calls) };
}

const earn = (save) => save.set("coins", (coins) => coins + 1);

it("all that a game sees of its save replays, with no storage", async () => {
  const storage = breakable({ [KEY]: fileOf({ coins: 5 }) });
  const { scene, seen } = saver(storage, { 15: earn, 70: (save) => save.switchTo("b"), 75: earn });
  const play = await start(scene);
  play.step(5);
  storage.setItem(KEY, fileOf({ coins: 20 }));
  play.step(5);
  storage.fault = "full";
  play.step(20);
  storage.fault = undefined;
  await seen.save.import(new Blob([fileOf({ coins: 99 })]));
  play.step(60);
  const { log } = seen;
  expect(log).toEqual([
    ...["5 ok", "20 ok", "21 ok", "21 full", "99 ok", "0 ok", "1 ok"].map((state) => `${state} default`),
    "1 ok b default",
  ]);
  const { divergedAt, calls } = await replayOver(storage, scene, play.game.recording());
  expect([divergedAt, seen.log, calls]).toEqual([undefined, log, []]);
});

it("a replay of changed code leaves the storage alone, and so does playing on with other data", async () => {
  const recorded = await start(saver(breakable({})).scene);
  recorded.step(10);
  const storage = breakable({ [KEY]: fileOf({ coins: 500 }) });
  const { scene, seen } = saver(storage, { 2: (save) => save.delete(), 4: (save) => save.overwrite(), 12: earn });
  const { play, calls } = await replayOver(storage, scene, recorded.game.recording(), { ignoreChecksums: true });
  expect(calls).toEqual([]);
  play.step(5);
  expect([seen.save.status(), storedData(storage).coins]).toEqual(["conflict", 500]);
});

it("a recording does not grow with each write", async () => {
  const acts = Object.fromEntries(Array.from({ length: 600 }, (_, step) => [step, earn]));
  const storage = breakable({});
  const play = await start(saver(storage, acts).scene);
  play.step(600);
  expect(storedData(storage).coins).toBeGreaterThan(560);
  expect(JSON.stringify(play.game.recording()).match(/save quest/g).length).toBeLessThan(5);
});
