import { Howler } from "howler";
import { onTestFinished } from "vitest";
import { spy } from "../support/page.js";

/** Makes the page as it is before its first gesture. Gives the mock of `userActivation.hasBeenActive`. */
export async function lockAudio() {
  const hasBeenActive = spy(UserActivation.prototype, "hasBeenActive", "get").mockReturnValue(false);
  await Howler.ctx.suspend();
  onTestFinished(() => Howler.ctx.resume());
  return hasBeenActive;
}
