import { createEffect, createMemo, untrack } from "solid-js";
import { eachMark, type Mark } from "../../src/devtools/marks.js";
import { clockTime } from "../../src/devtools/wording.js";
import { button, iconButton } from "./buttons.js";
import { el, penOf, typedIn } from "./dom.js";
import type { Inspector } from "./inspector.js";

/** Each one's colour, and its top and bottom in CSS pixels. */
const LOOKS: Record<Mark | "fault", [string, number, number]> = {
  press: ["#0ea5e9", 15, 25],
  event: ["#a855f7", 4, 12],
  change: ["#f59e0b", 4, 25],
  fault: ["#f43f5e", 0, 28],
};
/** Half the slider's thumb, by which its travel falls short of each end. */
const INSET = 3;

function drawMarks(canvas: HTMLCanvasElement, inspector: Inspector, step: number, length: number): void {
  const { clientWidth: width, clientHeight: height } = canvas;
  const pen = penOf(canvas, width, height);
  if (!pen) return;
  const xOf = (at: number): number => Math.round(INSET + ((width - 2 * INSET) * at) / (length || 1));
  pen.fillStyle = "#38bdf822";
  pen.fillRect(0, 0, xOf(step), height);

  const lastX = new Map<string, number>();
  const draw = (mark: keyof typeof LOOKS, at: number): void => {
    const [colour, top, bottom] = LOOKS[mark];
    if (lastX.get(mark) === xOf(at)) return;
    lastX.set(mark, xOf(at));
    pen.fillStyle = colour;
    pen.fillRect(xOf(at) - 1, top, 2, bottom - top);
  };
  eachMark(inspector.inspected(), draw);
  for (const line of inspector.eventLog.linesAbout(["error"], "")) draw("fault", line.step);
  const diverged = inspector.transport.controller.divergence?.step;
  if (diverged === undefined) return;
  draw("fault", diverged);
  pen.fillStyle = "#f43f5e30";
  pen.fillRect(xOf(diverged), 0, width, height);
}

/** The track to scrub along, and beneath it the buttons that move through time. */
export function timeline(inspector: Inspector): HTMLElement[] {
  const { transport } = inspector;
  const { controller } = transport;
  /** Follows the controller only while the panel is open. */
  const follow = <T>(read: () => T): (() => T) =>
    createMemo((last?: T) => (inspector.isOpen.now() || last === undefined ? (inspector.glimpse(), read()) : last));
  const step = follow(() => controller.step);
  const length = follow(() => controller.length);
  const paused = follow(() => controller.paused);
  const records = follow(() => controller.records);
  const divergence = follow(() => controller.divergence ?? null);
  const time = (): string => clockTime(step() * inspector.inspected().dt);

  const slider = el("input", {
    type: "range",
    "aria-label": "Timeline",
    "aria-valuetext": () => `Step ${step()} of ${length()}`,
    // The track would otherwise grow under the pointer.
    onpointerdown: () => controller.pause(),
    oninput: (event) => transport.goToStep(Number(typedIn(event))),
  });
  const marks = el("canvas", { "aria-hidden": true });
  createEffect(() => {
    slider.max = String(length());
    slider.value = String(step());
  });
  createEffect(() => {
    inspector.glimpse();
    untrack(() => drawMarks(marks, inspector, step(), length()));
  });

  const chooser = el("input", {
    type: "file",
    accept: ".json,application/json",
    hidden: true,
    onchange() {
      transport.openRecording(chooser.files?.[0]);
      chooser.value = "";
    },
  });
  const unrecorded = (): boolean => !records();
  const mode = (): string => (transport.isSeeking() ? "Seek" : transport.isReplaying() ? "Replay" : "Live");
  return [
    el(
      "div",
      {
        class: "track",
        hidden: unrecorded,
        title: "Blue: a press. Purple: an event. Amber: an edit. Red: an error or a divergence.",
      },
      marks,
      slider,
    ),
    el(
      "div",
      { class: "strip", hidden: records },
      el("span", { class: "faint rest" }, "A timeline needs <Game record>."),
      button({ onclick: () => transport.restartGame() }, "Restart and record"),
    ),
    el(
      "div",
      { class: "strip" },
      iconButton("backwards", "Step back", () => transport.goToStep(controller.step - 1), { disabled: unrecorded }),
      iconButton(
        () => (paused() ? "triangle" : "bars"),
        () => (paused() ? "Resume" : "Pause"),
        () => transport.togglePause(),
      ),
      iconButton("forwards", "Step", () => transport.stepOn()),
      el("span", { class: () => (transport.isReplaying() ? "badge replay" : "badge") }, mode),
      el(
        "span",
        { class: "rest" },
        () => (transport.isReplaying() ? `${step()} / ${length()}` : `${step()}`),
        el("span", { class: "faint", hidden: transport.isReplaying }, () => ` · ${time()}`),
      ),
      button(
        { class: "main", hidden: () => !transport.isReplaying(), onclick: () => transport.playFromHere() },
        "Take over",
      ),
      iconButton("folder", "Open a recording", () => chooser.click()),
      iconButton("download", "Download the recording", () => transport.downloadRecording(), { disabled: unrecorded }),
      chooser,
    ),
    el(
      "div",
      { class: "notice bad", hidden: () => !divergence() },
      el("span", { role: "alert", tabindex: 0 }, () => divergence()?.message ?? ""),
      button({ onclick: () => transport.goToStep(divergence()!.step) }, "Go there"),
    ),
  ];
}
