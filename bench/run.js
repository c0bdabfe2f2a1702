import { writeFileSync } from "node:fs";
import { cpus } from "node:os";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { chromium } from "playwright";
import { findChromium, launchOptions } from "../scripts/chromium.js";
import { drawChart } from "./chart.js";
import { unlikeness } from "./likeness.js";
import { measure, photograph } from "./measure.js";
import { brief, describe, judge, OURS, printLargest, printResults, summarise } from "./report.js";
import { buildPage, OUT, serve } from "./site.js";
import { drawTable } from "./table.js";
import { WORKLOADS } from "./workloads/index.js";

const USAGE = `Usage: npm run bench -- [--rounds 5] [--peers pixi,phaser] [--no-photos] [--profile] [workload…]
The workloads: ${Object.keys(WORKLOADS).join(" ")}`;

function fail(message) {
  console.error(message);
  process.exit(2);
}

function readCommandLine() {
  const [text, flag] = [{ type: "string" }, { type: "boolean" }];
  try {
    return parseArgs({
      allowPositionals: true,
      options: { rounds: text, peers: text, "no-photos": flag, profile: flag, help: flag },
    });
  } catch (error) {
    return fail(`${error.message}\n${USAGE}`);
  }
}

const { values: options, positionals } = readCommandLine();
if (options.help) {
  console.log(USAGE);
  process.exit();
}
const names = positionals.length > 0 ? positionals : Object.keys(WORKLOADS);
const rounds = options.profile ? 1 : Number(options.rounds ?? 5);
const peers = options.profile ? [] : options.peers?.split(",");
if (!(rounds >= 1) || !names.every((name) => name in WORKLOADS)) fail(USAGE);
if (!findChromium()) fail("The benchmark needs Chromium. Install it, or set CHROMIUM_PATH.");

const frameworksOf = ({ pages }) =>
  Object.keys(pages).filter((name) => name === OURS || (peers?.includes(name) ?? true));
const files = names.flatMap((name) => frameworksOf(WORKLOADS[name]).map((other) => WORKLOADS[name].pages[other]));
for (const file of new Set(files)) await buildPage(file, { readable: options.profile });
const server = await serve();
const browser = await chromium.launch(launchOptions());
const urlOf = ({ pages }, framework) => `${server.resolvedUrls.local[0]}${pages[framework].split(".")[0]}/`;
console.log(`Chromium ${browser.version()}, ${cpus().length} x ${cpus()[0].model}; medians of ${rounds} rounds`);

/** The frameworks take turns within each round. Garbage hardly varies and is slow to sample, so only the first does that. */
async function time(workload) {
  const runs = Object.fromEntries(frameworksOf(workload).map((framework) => [framework, []]));
  for (let round = 0; round < rounds; round++) {
    const how = { profile: options.profile, garbage: round === 0 };
    for (const [framework, done] of Object.entries(runs))
      done.push(await measure(browser, urlOf(workload, framework), { ...workload, framework }, how));
  }
  return runs;
}

/** Adds `unlike` to each peer's result, and gives a complaint for each that draws another scene. */
async function comparePictures(name, workload, byFramework) {
  const { frames = 20, block = 4, within = 0.25 } = workload.photo ?? {};
  const pathOf = (framework) => join(OUT, `${name}-${framework}.png`);
  const complaints = [];
  for (const [framework, result] of Object.entries(byFramework)) {
    await photograph(browser, urlOf(workload, framework), { ...workload, framework }, frames, pathOf(framework));
    if (framework === OURS) continue;
    result.unlike = unlikeness(pathOf(OURS), pathOf(framework), block);
    if (!(result.unlike <= within))
      complaints.push(`${name}: ${framework} draws another scene (${brief(result.unlike)}, over ${within}).`);
  }
  return complaints;
}

const results = {};
const verdicts = [];
const complaints = [];

async function run(name) {
  const workload = WORKLOADS[name];
  const runs = await time(workload);
  results[name] = Object.fromEntries(Object.entries(runs).map(([framework, done]) => [framework, summarise(done)]));
  if (workload.photo !== false && !options["no-photos"] && !options.profile)
    complaints.push(...(await comparePictures(name, workload, results[name])));
  console.log(`\n${name}`);
  printResults(workload, results[name]);
  const judged = judge(name, workload, results);
  for (const verdict of judged) console.log(describe(verdict));
  verdicts.push(...judged);
  // After each workload, so that a long run can be cut short.
  writeFileSync(join(OUT, "results.json"), JSON.stringify({ results, verdicts }, null, 2));
  const { mounting, time: perFrame, allocations } = runs[OURS][0].profile || {};
  if (options.profile) {
    printLargest("ms to mount", mounting);
    printLargest("ms per frame", perFrame);
    printLargest("bytes per frame", allocations);
  }
}

for (const name of names) await run(name).catch((error) => complaints.push(`${name} failed: ${error.message}`));
await browser.close();
await server.close();

writeFileSync(join(OUT, "chart.svg"), drawChart(verdicts));
writeFileSync(join(OUT, "table.md"), drawTable(results, verdicts));
const missed = verdicts.filter(({ met }) => !met);
console.log(`\n${verdicts.length - missed.length} of ${verdicts.length} targets are met.`);
for (const line of [...missed.map(describe), ...complaints]) console.log(line);
console.log(`The screenshots, the figures, a table and a chart are in ${OUT}`);
if (complaints.length > 0) process.exitCode = 1;
