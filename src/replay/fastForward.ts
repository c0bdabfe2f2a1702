import { Inlets } from "../core/inlet.js";
import { Loop } from "../core/loop.js";
import { nextTask } from "../core/nextTask.js";
import type { ReplayEngine } from "./replayEngine.js";

/** Steps run for this long at a stretch, so that a page goes on answering. */
const STRETCH_MS = 40;
/** How deep a chain of promises may be and still run between two steps, as it did between two frames. */
const BREATHS = 4;

/** Runs steps, unseen and unheard, until the recording ends or either function says so. */
export async function fastForward(
  engine: ReplayEngine,
  arrived: () => boolean,
  stopsAfter?: (engine: ReplayEngine) => boolean,
): Promise<void> {
  const loop = engine.service(Loop);
  engine.service(Inlets).tape!.silent = true;
  await engine.start();
  let restAt = performance.now() + STRETCH_MS;
  for (let stops = false; ;) {
    for (let wait; (wait = engine.catchUp());) await wait;
    if (stops || engine.atEnd || arrived()) return;
    loop.realTime += engine.dt;
    loop.step();
    stops = !!stopsAfter?.(engine);
    // The recording says when what awaits such a promise is to run.
    if (engine.promised) continue;
    if (engine.reel?.fromPage) for (let breath = 0; breath < BREATHS; breath++) await Promise.resolve();
    if (engine.steps % 8 > 0 || performance.now() < restAt) continue;
    await nextTask();
    restAt = performance.now() + STRETCH_MS;
  }
}
