import { expect, it } from "vitest";
import { FERRY_STOPS, GEMS } from "../../examples/marble/course.js";
import { Marble } from "../../examples/marble/Marble.js";
import { start } from "../support/start.js";

/** Steers by the arrows towards where `aim` says, until `done`. */
function roll(play, aim, done) {
  const marble = play.get("marble");
  let { x, z } = marble;
  for (let steps = 0; !done(marble); steps++) {
    expect(steps, `stuck at ${marble.x}, ${marble.z}`).toBeLessThan(1200);
    const goal = aim();
    // Towards a speed that falls as the goal nears.
    const push = (gap, moved) => Math.max(-3, Math.min(3, 2 * gap)) - 60 * moved;
    const [across, along] = [push(goal.x - marble.x, marble.x - x), push(goal.z - marble.z, marble.z - z)];
    const wanted = {
      ArrowLeft: across < -0.1,
      ArrowRight: across > 0.1,
      ArrowUp: along < -0.1,
      ArrowDown: along > 0.1,
    };
    for (const [key, down] of Object.entries(wanted)) play[down ? "keyDown" : "keyUp"](key);
    ({ x, z } = marble);
    play.step();
  }
}

it("can be won by its keys with every gem, and starts afresh", async () => {
  const play = await start(() => <Marble />);
  const ferry = play.get("ferry");
  const visit = (...points) =>
    points.forEach(([x, z]) =>
      roll(
        play,
        () => ({ x, z }),
        (at) => Math.hypot(at.x - x, at.z - z) < 0.3,
      ),
    );
  visit([0, -10.9], [-4, -11.2], [-4, -19.3], [4, -19.3], [4, -15.2], [4, -19], [3, -19.5], [3, -29.3]);
  for (const stop of FERRY_STOPS.toReversed())
    roll(
      play,
      () => ({ x: 3, z: -29.3 }),
      () => ferry.z === stop.z,
    );
  roll(
    play,
    () => ferry,
    () => ferry.z === FERRY_STOPS[1].z,
  );
  visit([3, -43], [6.2, -43.6], [6.2, -45], [3, -46.3]);
  roll(
    play,
    () => ({ x: 3, z: -49 }),
    () => play.getAll("verdict").length > 0,
  );
  expect([play.get("verdict").text, play.get("gems").text]).toEqual([
    "You made it!",
    `${GEMS.length} / ${GEMS.length}`,
  ]);
  expect(play.sounds.map(({ src }) => src).filter((src) => src !== "blip")).toEqual([...GEMS.map(() => "coin"), "win"]);
  play.press("Space");
  play.step();
  expect([play.getAll("verdict"), play.getAll({ tag: "gem" }).length, play.get("marble").z]).toEqual([
    [],
    GEMS.length,
    1.5,
  ]);
});

it("is lost by three falls", async () => {
  const play = await start(() => <Marble />);
  play.keyDown("ArrowLeft");
  play.advance(10);
  expect(play.get("verdict").text).toBe("Out of marbles");
  expect(play.sounds.filter(({ src }) => src === "lose")).toHaveLength(3);
});
