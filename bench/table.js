import { OURS } from "./report.js";

/** Two digits, which is as many as a run bears out. */
const rough = (value) => value.toLocaleString("en", { maximumSignificantDigits: 2 });

function table(head, rows) {
  return [head, head.map(() => "---"), ...rows].map((cells) => `| ${cells.join(" | ")} |\n`).join("");
}

function describeVerdict({ what, against, ratio, most, met }, index, all) {
  const before = all[index - 1];
  const figure = `${ratio.toPrecision(ratio < 1 ? 2 : 3)}${against === before?.against ? "" : ` of ${against}`}`;
  const text = `${what === "time" ? "" : `${what} `}${figure} (${+most.toPrecision(3)})`;
  return met ? text : `**${text}**`;
}

function describePeers(peers) {
  return Object.entries(peers)
    .filter(([name]) => name !== "real time")
    .sort(([, one], [, other]) => one.frameMs - other.frameMs)
    .map(([name, { frameMs }]) => `${name} ${rough(frameMs)}`)
    .join("; ");
}

/** The Markdown table of `docs/performance.md`. A missed target is in bold. */
export function drawTable(results, verdicts) {
  const rows = Object.entries(results).map(([name, { [OURS]: ours, ...peers }]) => [
    name,
    rough(ours.frameMs),
    describePeers(peers),
    verdicts
      .filter((verdict) => verdict.name === name)
      .map(describeVerdict)
      .join("; "),
  ]);
  return table(["Workload", "Ours", "Peers", "Ratio (target)"], rows);
}
