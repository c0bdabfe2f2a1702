import type { Engine } from "../core/engine.js";
import { listen } from "../core/listen.js";
import { Loop } from "../core/loop.js";
import { clamp } from "../core/math/index.js";
import type { Surface } from "./domEvents.js";
import { InputSystem } from "./inputSystem.js";
import { MOST_PADS, PAD_BUTTONS, PAD_DIRECTIONS } from "./names.js";

/** As much of the browser's `Gamepad` as is read, in the standard mapping. */
export interface PadReading {
  readonly buttons: readonly { readonly value: number }[];
  readonly axes: readonly number[];
  /** Empty for a pad whose layout the browser does not know. */
  readonly mapping?: string;
}

/** What lies beyond the dead zone is stretched to run from 0 to 1. */
export function beyondDeadZone(tilt: number, deadZone: number): number {
  return clamp((tilt - deadZone) / (1 - deadZone), 0, 1);
}

/** Queues whatever has changed on a pad since its last reading. No reading means that it is unplugged. */
export function readPad(engine: Engine, pad: number, reading: PadReading | null | undefined): void {
  const { queue } = engine.service(InputSystem);
  const { deadZone } = engine.settings;
  if (!reading && !queue.padValues[pad]) return;
  queue.pad(pad, "", reading ? 1 : 0);
  for (let i = 0; i < PAD_BUTTONS.length; i++) queue.pad(pad, PAD_BUTTONS[i]!, reading?.buttons[i]?.value ?? 0);
  // With no mapping, the axes after the first stick's may be triggers, which rest at -1.
  const axesRead = reading?.mapping === "" ? 2 : 4;
  for (let i = 0; i < PAD_DIRECTIONS.length; i++) {
    const axis = i >> 1;
    const along = axis < axesRead ? (reading?.axes[axis] ?? 0) * (i & 1 ? 1 : -1) : 0;
    const across = reading?.axes[axis ^ 1] ?? 0;
    // The dead zone is round, so that a stick keeps its direction.
    const tilt = Math.sqrt(along * along + across * across);
    queue.pad(pad, PAD_DIRECTIONS[i]!, along > 0 ? (along / tilt) * beyondDeadZone(tilt, deadZone) || 0 : 0);
  }
}

export function browserPads(): (Gamepad | null)[] {
  try {
    return navigator.getGamepads();
  } catch {
    // An insecure page has no such function, and a frame's policy can forbid it.
    return [];
  }
}

export function listenToGamepads(engine: Engine, { host }: Surface): void {
  const input = engine.service(InputSystem);
  let away = false;
  for (const type of ["blur", "focus"]) {
    listen(engine, window, type, (event) => void (event.target === window && (away = type === "blur")));
  }
  engine.service(Loop).polls.push(() => {
    if (away || (input.live && !engine.running) || (!input.wantsPads && !engine.focus?.members.size)) return;
    // As with keys, another game that has the focus has the pads.
    if ((document.activeElement?.closest("[data-playfield]") ?? host) !== host) return input.queue.releasePads();
    const pads = browserPads();
    for (let index = 0; index < MOST_PADS; index++) {
      // A pad that a test plays is not the browser's to unplug.
      if (input.live || pads[index]) readPad(engine, index + 1, pads[index]);
    }
  });
}
