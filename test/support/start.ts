import { PlayfieldError } from "solid-playfield";
import { renderGame } from "solid-playfield/testing";
import { expect, onTestFinished } from "vitest";

/** `renderGame`, disposed of when the test ends. */
export async function start(...parameters: Parameters<typeof renderGame>) {
  const play = await renderGame(...parameters);
  onTestFinished(play.dispose);
  return play;
}

/** The `PlayfieldError` that `work` throws or rejects with. */
export async function refusal(work: () => unknown) {
  const error = await (async () => void (await work()))().catch((thrown) => thrown);
  expect(error).toBeInstanceOf(PlayfieldError);
  return error as PlayfieldError;
}

/** Matches an object whose numbers are these, give or take rounding. */
export function near(numbers, digits = 6) {
  return Object.fromEntries(Object.entries(numbers).map(([name, value]) => [name, expect.closeTo(value, digits)]));
}
