import { Rect, useInput } from "solid-playfield";
import { replay } from "solid-playfield/testing";
import { expect, onTestFinished } from "vitest";

/** `replay`, from JSON text, and disposed of when the test ends. */
export async function rerun(scene, recording, options?) {
  const result = await replay(scene, JSON.stringify(recording), options);
  onTestFinished(result.play.dispose);
  return result;
}

/** Replays what `play` has recorded, which must lead to the same game and the same recording. Gives the new play. */
export async function expectToReplay(scene, play, options?) {
  const recording = play.game.recording();
  expect(JSON.parse(JSON.stringify(recording))).toStrictEqual(recording);
  const result = await rerun(scene, recording, options);
  expect(result.divergence?.message).toBeUndefined();
  expect(result.steps).toBe(play.game.steps);
  expect(result.play.checksum()).toBe(play.checksum());
  expect(result.play.game.recording()).toEqual(recording);
  return result.play;
}

/** Moves one unit a step with the arrow keys. */
export function Walker(props: { speed?: number }) {
  const input = useInput();
  return (
    <Rect
      name="walker"
      onUpdate={(walker) => (walker.x += input.axis("ArrowLeft", "ArrowRight") * (props.speed ?? 1))}
    />
  );
}
