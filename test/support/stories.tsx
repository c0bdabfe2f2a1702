import { expect, it } from "vitest";
import { catalog } from "../../examples/gallery/catalog.js";
import { start } from "./start.js";

/** One test per story: it plays the story, and then runs `inspect`. */
export function testStories(inspect) {
  it.each(catalog.map((entry) => [entry.id, entry]))("%s", async (_, entry) => {
    const play = await start(() => <entry.render {...entry.args} />, entry.parameters.game);
    await entry.play({ args: entry.args, play, expect });
    play.advance(1);
    await inspect(play);
  });
}
