import { createEffect, createMemo, type Accessor } from "solid-js";
import type { Engine } from "../../src/core/engine.js";
import { Loop } from "../../src/core/loop.js";
import { KEPT_FRAMES, SLICES } from "../../src/devtools/frameTimes.js";
import { el, penOf } from "./dom.js";
import type { Inspector } from "./inspector.js";

/** By slice. They show on light and dark alike. */
const COLOURS = "#94a3b8 #38bdf8 #a78bfa #34d399 #fb923c #f43f5e #facc15 #2dd4bf #e879f9 #6366f1".split(" ");

type Frames = readonly (readonly number[])[];

const sum = (values: readonly number[]): number => values.reduce((total, value) => total + value, 0);

/** The milliseconds at the top of the graph: a power of two, which a rare spike may pass. */
function ceilingOf(frames: Frames): number {
  const totals = frames.map(sum).sort((a, b) => a - b);
  let ceiling = 1;
  while (ceiling < (totals[Math.floor(0.98 * totals.length)] ?? 0)) ceiling *= 2;
  return ceiling;
}

function plot(canvas: HTMLCanvasElement, frames: Frames, ceiling: number, budget: number): void {
  const { clientWidth: width, clientHeight: height } = canvas;
  const pen = penOf(canvas, width, height);
  if (!pen) return;
  const bar = width / KEPT_FRAMES;
  frames.forEach((slices, index) => {
    let bottom = height;
    slices.forEach((milliseconds, slice) => {
      const tall = (height * milliseconds) / ceiling;
      pen.fillStyle = COLOURS[slice]!;
      pen.fillRect(width - (frames.length - index) * bar, (bottom -= tall), bar + 0.3, tall);
    });
  });
  pen.fillStyle = "#f43f5e";
  for (let x = 0; x < width; x += 8) pen.fillRect(x, height * (1 - budget / ceiling), 4, 1);
}

export function framesTab({ frameTimes }: Inspector, live: Accessor<Engine>): HTMLElement {
  const frames = createMemo((): Frames => live() && frameTimes.frameRing.toArray());
  const ceiling = createMemo(() => ceilingOf(frames()));
  const canvas = el("canvas", { role: "img", "aria-label": "The time of each of the latest frames, by phase" });
  createEffect(() => plot(canvas, frames(), ceiling(), 1000 * live().dt));

  const row = (heading: HTMLElement, timeOf: (slices: readonly number[]) => number): HTMLElement => {
    const times = createMemo(() => frames().map(timeOf));
    const mean = el("td", {}, () => (sum(times()) / (times().length || 1)).toFixed(2));
    return el(
      "tr",
      {},
      heading,
      mean,
      el("td", {}, () => Math.max(0, ...times()).toFixed(2)),
    );
  };
  const rows = SLICES.map((slice, index) =>
    row(el("th", { scope: "row" }, el("i", { style: `background:${COLOURS[index]}` }), slice), (all) => all[index]!),
  );
  const figure = (name: string, read: (stats: Loop["stats"]) => number): HTMLElement =>
    el(
      "div",
      {},
      el("b", {}, () => Math.round(read(live().service(Loop).stats)).toLocaleString("en")),
      name,
    );
  return el(
    "div",
    { class: "page", tabindex: 0, role: "group", "aria-label": "Frame times" },
    el(
      "div",
      { class: "figures" },
      figure("fps", ({ fps }) => fps),
      figure("items", ({ items }) => items),
      figure("draw calls", ({ drawCalls }) => drawCalls),
      figure("steps dropped", ({ droppedSteps }) => droppedSteps),
    ),
    el(
      "div",
      { class: "graph" },
      canvas,
      el("span", {}, () => `${ceiling()} ms`),
    ),
    el(
      "table",
      {},
      el("tr", {}, ...["Phase", "Mean ms", "Most ms"].map((title) => el("th", { scope: "col" }, title))),
      ...rows,
      row(el("th", { scope: "row" }, "whole frame"), sum),
    ),
  );
}
