import { takeOverClock } from "./clock.js";

const WARM_UP_FRAMES = 240;
const TIMED_FRAMES = 300;
/** In a steady workload, each stage of a run ends after this many milliseconds of frames. */
const PATIENCE = 1500;

async function open(browser, url, workload, shrink) {
  const page = await browser.newPage({ viewport: { width: 800, height: 600 } });
  // Whatever is asked of the page next then fails, with this as its reason.
  page.on("pageerror", (error) => void page.close({ reason: `${url}: ${error.stack}` }));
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

/** Gives how many frames ran, and their mean time. */
function runFrames(page, count, patience = Infinity) {
  return page.evaluate(
    ([most, limit]) => {
      let total = 0;
      let frames = 0;
      for (; frames < most && (frames < 5 || total < limit); frames++) total += window.benchClock.frame();
      return { frames, frameMs: total / frames };
    },
    [count, patience],
  );
}

/** The time of `window[action]()`, with that of the frame after it. */
function timeAction(page, action) {
  return page.evaluate((name) => {
    const { realNow, frame } = window.benchClock;
    if (!window[name]) return undefined;
    const start = realNow();
    window[name]();
    return realNow() - start + frame();
  }, action);
}

/** What spawning adds to a frame. It is switched on and off every few frames, so that the machine's moods cancel. */
function runSpawning(page, count) {
  return page.evaluate((frames) => {
    let added = 0;
    for (let i = 0; i < 2 * frames; i++) {
      window.spawning = i % 10 >= 5;
      added += (window.spawning ? 1 : -1) * window.benchClock.frame();
    }
    return { frames, frameMs: added / frames };
  }, count);
}

/** Typed arrays count too. */
async function heapSize(devtools) {
  await devtools.send("HeapProfiler.collectGarbage");
  const { usedSize, backingStorageSize } = await devtools.send("Runtime.getHeapUsage");
  return usedSize + backingStorageSize;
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
async function sampleTime(devtools, frames, run) {
  await devtools.send("Profiler.enable");
  await devtools.send("Profiler.setSamplingInterval", { interval: 100 });
  await devtools.send("Profiler.start");
  await run();
  const { nodes, samples, startTime, endTime } = (await devtools.send("Profiler.stop")).profile;
  const perSample = (endTime - startTime) / 1000 / samples.length / frames;
  const byFunction = new Map();
  for (const { callFrame, hitCount } of nodes) {
    const name = `${callFrame.functionName}:${callFrame.lineNumber + 1}`;
    byFunction.set(name, (byFunction.get(name) ?? 0) + hitCount * perSample);
  }
  return byFunction;
}

/** One timed run, in a page of its own. The time is a mean, so that pauses for garbage collection count. */
export async function measure(browser, url, workload, { profile, garbage = true }) {
  const { count, warmUp = WARM_UP_FRAMES, timed = TIMED_FRAMES, sampled = 60 } = workload;
  const patience = workload.steady ? PATIENCE : Infinity;
  const page = await open(browser, url, workload, true);
  const devtools = await page.context().newCDPSession(page);
  const heapBefore = await heapSize(devtools);
  const figures = {};
  const mount = async () => (figures.mountMs = await timeAction(page, "mount"));
  const mounting = await (profile ? sampleTime(devtools, 1, mount) : mount());
  await runFrames(page, warmUp, patience);
  figures.heap = (await heapSize(devtools)) - heapBefore;
  const { frames, frameMs } = await (workload.spawns ? runSpawning : runFrames)(page, timed, patience);
  const { calls, quads, tally } = await page.evaluate(() => ({ ...window.benchClock.drawn, tally: window.tally }));
  const time = profile && (await sampleTime(devtools, frames, () => runFrames(page, frames)));
  const allocations = garbage && (await sampleGarbage(page, devtools, Math.ceil((sampled * frames) / timed)));
  if (allocations) figures.garbage = [...allocations.values()].reduce((sum, bytes) => sum + bytes, 0);
  figures.unmountMs = await timeAction(page, "unmount");
  await page.close();
  const [least, most] = workload.hidden ? [0, 0] : (workload.quads ?? [0.98 * count, 1.02 * count]);
  if (quads < least || quads > most) throw new Error(`${url} drew ${quads} quads, not ${least} to ${most}.`);
  return { ...figures, frameMs, calls, tally, profile: profile && { mounting, time, allocations } };
}

/** An untimed run that really draws. Time stands still before and after its frames, so no framework is ahead of another. */
export async function photograph(browser, url, workload, frames, path) {
  const page = await open(browser, url, { ...workload, hidden: false }, false);
  await page.evaluate((moving) => {
    const { pace, frame } = window.benchClock;
    const still = 2;
    pace.seconds = 0;
    window.mount();
    for (let i = -still; i < moving + still; i++) {
      pace.seconds = i >= 0 && i < moving ? 1 / 60 : 0;
      pace.sketchy = i < moving - 1;
      frame();
    }
  }, frames);
  await page.screenshot({ path, timeout: 120_000 });
  await page.close();
}
