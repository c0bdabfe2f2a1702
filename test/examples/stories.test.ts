import { expect } from "vitest";
import { testStories } from "../support/stories.js";

testStories((play) => {
  play.dispose();
  expect(play.game.stats.items).toBe(0);
});
