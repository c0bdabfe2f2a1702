import { takeOverClock } from "./clock.js";

const WARM_UP_FRAMES = 240;
const TIMED_FRAMES = 300;

async function open(browser, url, workload, shrink) {
  const page = await browser.newPage({ viewport: { width: 800, height: 600 } });
  page.on("pageerror", (error) => {
    throw error;
  });
  await page.addInitScript(takeOverClock, { shrink });
  await page.goto(url);
  await page.evaluate(async (settings) => {
    // A framework may need frames in order to start.
    const pump = setInterval(window.benchClock.frame, 10);
    window.mount = await window.prepare(settings);
    clearInterval(pump);
  }, workload);
  return page;
}

function runFrames(page, count) {
  return page.evaluate((frames) => {
    let total = 0;
    for (let i = 0; i < frames; i++) total += window.benchClock.frame();
    return total / frames;
  }, count);
}

/** What spawning adds to a frame. It is switched on and off every few frames, so that the machine's moods cancel. */
function runSpawning(page, count) {
  return page.evaluate((frames) => {
    let added = 0;
    for (let i = 0; i < 2 * frames; i++) {
      window.spawning = i % 10 >= 5;
      added += (window.spawning ? 1 : -1) * window.benchClock.frame();
    }
    return added / frames;
  }, count);
}

async function heapSize(devtools) {
  await devtools.send("HeapProfiler.collectGarbage");
  return (await devtools.send("Runtime.getHeapUsage")).usedSize;
}

/** Bytes that the page's own script allocates in one frame. The clock is injected, and has no URL. */
async function sampleGarbage(page, devtools, frames) {
  const collectedToo = { includeObjectsCollectedByMajorGC: true, includeObjectsCollectedByMinorGC: true };
  await devtools.send("HeapProfiler.startSampling", { samplingInterval: 256, ...collectedToo });
  await runFrames(page, frames);
  const { profile } = await devtools.send("HeapProfiler.stopSampling");
  const byFunction = new Map();
  const visit = ({ callFrame, selfSize, children }, caller) => {
    const isBuiltIn = callFrame.lineNumber < 0;
    const owner = isBuiltIn ? caller : callFrame.url && `${callFrame.functionName}:${callFrame.lineNumber + 1}`;
    if (owner && selfSize > 0) byFunction.set(owner, (byFunction.get(owner) ?? 0) + selfSize / frames);
    for (const child of children) visit(child, owner);
  };
  visit(profile.head);
  return byFunction;
}

/** Milliseconds per frame that each function spends by itself. */
async function sampleTime(page, devtools) {
  await devtools.send("Profiler.enable");
  await devtools.send("Profiler.setSamplingInterval", { interval: 100 });
  await devtools.send("Profiler.start");
  await runFrames(page, TIMED_FRAMES);
  const { nodes, samples, startTime, endTime } = (await devtools.send("Profiler.stop")).profile;
  const perSample = (endTime - startTime) / 1000 / samples.length / TIMED_FRAMES;
  const byFunction = new Map();
  for (const { callFrame, hitCount } of nodes) {
    const name = `${callFrame.functionName}:${callFrame.lineNumber + 1}`;
    byFunction.set(name, (byFunction.get(name) ?? 0) + hitCount * perSample);
  }
  return byFunction;
}

/** One timed run, in a page of its own. The time is a mean, so that pauses for garbage collection count. */
export async function measure(browser, url, workload, { profile }) {
  const page = await open(browser, url, workload, true);
  const devtools = await page.context().newCDPSession(page);
  const heapBefore = await heapSize(devtools);
  const mountMs = await page.evaluate(() => {
    const { realNow, frame } = window.benchClock;
    const start = realNow();
    window.mount();
    return realNow() - start + frame();
  });
  const heapPerSprite = ((await heapSize(devtools)) - heapBefore) / workload.count;
  await runFrames(page, workload.warmUp ?? WARM_UP_FRAMES);
  const frameMs = await (workload.spawns ? runSpawning : runFrames)(page, workload.timed ?? TIMED_FRAMES);
  const { calls, quads } = await page.evaluate(() => window.benchClock.drawn);
  const time = profile ? await sampleTime(page, devtools) : undefined;
  const allocations = await sampleGarbage(page, devtools, workload.sampled ?? 60);
  await page.close();
  const [least, most] = workload.hidden ? [0, 0] : (workload.quads ?? [0.98 * workload.count, 1.02 * workload.count]);
  if (quads < least || quads > most) throw new Error(`${url} drew ${quads} quads, not ${least} to ${most}.`);
  const garbage = [...allocations.values()].reduce((sum, bytes) => sum + bytes, 0);
  return { frameMs, mountMs, heapPerSprite, calls, garbage, allocations, time };
}

/** An untimed run that really draws. */
export async function photograph(browser, url, workload, path) {
  const page = await open(browser, url, { ...workload, hidden: false }, false);
  await page.evaluate(() => window.mount());
  await runFrames(page, workload.photoFrames ?? 3);
  await page.screenshot({ path });
  await page.close();
}
