import type { Engine } from "../core/engine.js";
import type { RecordedInput } from "../core/recording.js";
import { isPlayerInput } from "../replay/read.js";
import { RecordingEngine } from "../replay/recordingEngine.js";
import { ReplayEngine } from "../replay/replayEngine.js";
import { EDIT_INLET } from "./edits.js";

/** What the timeline shows of a recording. Releases and mere movement would only crowd it. */
export type Mark = "press" | "event" | "change";

function markOf(input: RecordedInput): Mark | undefined {
  if (input.type === "message") return input.inlet.startsWith(EDIT_INLET) ? "change" : undefined;
  if (input.type === "dispatch") return "event";
  const isPress = input.type === "pad" ? input.value >= 0.5 : !/(Up|Move|Leave|Cancel)$/.test(input.type);
  return isPress && isPlayerInput(input) ? "press" : undefined;
}

/** Visits the marks of the recording that is being played back, or else of the run so far. */
export function eachMark(engine: Engine, visit: (mark: Mark, step: number) => void): void {
  const played = engine instanceof ReplayEngine ? engine.reel?.run.happenings : undefined;
  for (const { when, what } of played ?? (engine instanceof RecordingEngine ? engine.noted : [])) {
    const mark = markOf(what);
    if (mark) visit(mark, Math.floor(when / 2));
  }
}
