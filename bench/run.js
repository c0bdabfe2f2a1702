import { cpus } from "node:os";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { chromium } from "playwright";
import { findChromium, launchOptions } from "../scripts/chromium.js";
import { measure, photograph } from "./measure.js";
import { buildPage, OUT, serve } from "./site.js";
import { OURS, PAGES, SIZE_TARGET, WORKLOADS } from "./workloads.js";

const { values: options, positionals } = parseArgs({
  allowPositionals: true,
  options: { rounds: { type: "string", default: "5" }, profile: { type: "boolean", default: false } },
});
const names = positionals.length > 0 ? positionals : Object.keys(WORKLOADS);
const rounds = options.profile ? 1 : Number(options.rounds);
if (!(rounds >= 1) || !names.every((name) => name in WORKLOADS)) {
  console.error(`Usage: npm run bench -- [--rounds 5] [--profile] [${Object.keys(WORKLOADS).join("] [")}]`);
  process.exit(2);
}
if (!findChromium()) {
  console.error("The benchmark needs Chromium. Install it, or set CHROMIUM_PATH.");
  process.exit(2);
}

const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];
const round = (value, digits = 0) => Number(value.toFixed(digits));
const verdict = (value, target) => (target ? ` (target ${target}: ${value <= target ? "met" : "MISSED"})` : "");

function summarise(runs) {
  const of = (figure) => runs.map((run) => run[figure]);
  return {
    "frame ms": round(median(of("frameMs")), 3),
    range: [Math.min, Math.max].map((end) => end(...of("frameMs")).toFixed(2)).join("-"),
    "draw calls": median(of("calls")),
    "garbage B/frame": round(median(of("garbage"))),
    "mount ms": round(median(of("mountMs"))),
    "heap B/sprite": round(median(of("heapPerSprite"))),
  };
}

function printLargest(title, byFunction) {
  const largest = [...byFunction].sort((a, b) => b[1] - a[1]).slice(0, 20);
  console.log(`${title}\n${largest.map(([name, value]) => `${value.toFixed(3).padStart(12)}  ${name}`).join("\n")}`);
}

const pageOf = (name, framework) => (WORKLOADS[name].pages ?? PAGES)[framework];
const files = new Set(names.flatMap((name) => WORKLOADS[name].frameworks.map((framework) => pageOf(name, framework))));
for (const file of files) await buildPage(file, { readable: options.profile });
const size = await buildPage("coins.jsx");
const server = await serve();
const browser = await chromium.launch(launchOptions());
console.log(`Chromium ${browser.version()}, ${cpus().length} x ${cpus()[0].model}; medians of ${rounds} rounds`);

const ourTimes = {};
for (const name of names) {
  const workload = WORKLOADS[name];
  const urlOf = (framework) => `${server.resolvedUrls.local[0]}${pageOf(name, framework).split(".")[0]}/`;
  const frameworks = options.profile ? [OURS] : workload.frameworks;
  const runs = Object.fromEntries(frameworks.map((framework) => [framework, []]));
  for (let done = 0; done < rounds; done++) {
    for (const framework of frameworks)
      runs[framework].push(await measure(browser, urlOf(framework), { ...workload, framework }, options));
  }
  for (const framework of frameworks) {
    await photograph(browser, urlOf(framework), { ...workload, framework }, join(OUT, `${name}-${framework}.png`));
  }
  const rows = Object.fromEntries(frameworks.map((framework) => [framework, summarise(runs[framework])]));
  console.log(`\n${name}`);
  console.table(rows);
  const peers = frameworks.filter((framework) => framework !== OURS && framework === (workload.rival ?? framework));
  if (peers.length > 0) {
    const ratio = rows[OURS]["frame ms"] / Math.min(...peers.map((framework) => rows[framework]["frame ms"]));
    console.log(
      `${ratio.toFixed(2)} of ${workload.rival ?? "the fastest peer"}'s time${verdict(ratio, workload.target)}`,
    );
  }
  ourTimes[name] = rows[OURS]["frame ms"];
  if (workload.overhead)
    console.log(`${ourTimes[name]} of the time without${verdict(ourTimes[name], workload.overhead)}`);
  if (ourTimes[workload.against]) {
    const ratio = ourTimes[name] / ourTimes[workload.against];
    console.log(`${ratio.toFixed(2)} of the time of ${workload.against}${verdict(ratio, workload.growth)}`);
  }
  if (options.profile) {
    printLargest("ms per frame", runs[OURS][0].time);
    printLargest("bytes per frame", runs[OURS][0].allocations);
  }
}
console.log(`\nThe README's game: ${size} bytes gzipped${verdict(size, SIZE_TARGET)}\nScreenshots are in ${OUT}`);
await browser.close();
await server.close();
