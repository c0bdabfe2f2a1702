import { createMemo, createSignal, type Accessor } from "solid-js";
import type { Engine } from "../../src/core/engine.js";
import { TOPICS, type LogLine, type Topic } from "../../src/devtools/eventLog.js";
import { RecordingEngine } from "../../src/replay/recordingEngine.js";
import { button, iconButton, searchBox } from "./buttons.js";
import { el } from "./dom.js";
import type { Inspector } from "./inspector.js";
import { LongList } from "./longList.js";

function logRow(inspector: Inspector, line: Accessor<LogLine>): HTMLElement {
  const toStep = (): void => {
    const { step, serial } = line();
    if (serial !== undefined) inspector.chosenSerial.become(serial);
    inspector.transport.goToStep(step);
  };
  return el(
    "div",
    { class: () => `line topic-${line().topic}` },
    button(
      {
        class: "link when",
        title: "Go to this step",
        disabled: () => !(inspector.inspected() instanceof RecordingEngine),
        onclick: toStep,
      },
      () => String(line().step),
    ),
    el("span", { class: "topic" }, () => line().topic),
    el("span", { class: "rest", title: () => line().text }, () => line().text),
  );
}

export function logTab(inspector: Inspector, live: Accessor<Engine>): HTMLElement {
  const { eventLog } = inspector;
  const [words, setWords] = createSignal("");
  const [topics, setTopics] = createSignal<readonly Topic[]>(TOPICS);
  const revision = createMemo(() => live() && eventLog.revision);
  const lines = createMemo(() => (revision(), eventLog.linesAbout(topics(), words())));

  const chip = (topic: Topic): HTMLElement =>
    button(
      {
        class: `chip topic-${topic}`,
        "aria-pressed": () => topics().includes(topic),
        onclick: () => setTopics((all) => (all.includes(topic) ? all.filter((one) => one !== topic) : [...all, topic])),
      },
      () => (revision(), `${topic} ${eventLog.tallyOf(topic)}`),
    );
  const search = searchBox("Filter the log", setWords);
  const clear = iconButton("bin", "Clear the log", () => {
    eventLog.forget();
    inspector.look();
  });
  return el(
    "div",
    { class: "column" },
    el("div", { class: "strip" }, search, clear),
    el("div", { class: "keys" }, ...TOPICS.map(chip)),
    el(
      "p",
      { class: "empty", hidden: () => lines().length > 0 },
      "Nothing to show. Events are noted while the inspector is open.",
    ),
    new LongList(lines, (line) => logRow(inspector, line), { role: "group", "aria-label": "Events" }, true).scroller,
  );
}
