import { Subject } from "rxjs";
import type { Engine } from "../core/engine.js";
import type { GamePointerEvent } from "../core/events.js";
import type { Vector } from "../core/geometry.js";
import { atan2, degrees, hypot } from "../core/math/index.js";
import { isOnControl, Pointers } from "./pointers.js";

/** The change since the last such event. `x` and `y` are midway between the two fingers, on the screen. */
export interface PinchEvent extends Readonly<Vector> {
  /** Above 1 as the fingers part: multiply a zoom by it. */
  readonly scale: number;
  /** In degrees, with the sign of an item's rotation. */
  readonly rotation: number;
  /** How far the midpoint has moved. */
  readonly dx: number;
  readonly dy: number;
}

/** A tap lasts at most this many seconds, and strays at most this far on the screen. */
const LONGEST_TAP = 0.3;
const TAP_SLOP = 10;

interface Finger {
  readonly start: Vector;
  readonly since: number;
  at: Vector;
  mayTap: boolean;
}

/** Recognises taps and pinches in the pointers' streams. */
export class GestureStreams {
  readonly tap$ = new Subject<GamePointerEvent>();
  readonly pinch$ = new Subject<PinchEvent>();
  private readonly fingers = new Map<number, Finger>();

  constructor(engine: Engine) {
    const { fingers } = this;
    const { down$, drag$, up$ } = engine.service(Pointers);
    down$.subscribe((event) => {
      // A thumb on a <TouchStick> is no half of a pinch.
      if (event.button !== "MouseLeft" || isOnControl(event.target?.node)) return;
      fingers.set(event.pointerId, { start: event, at: event, since: engine.time, mayTap: true });
    });
    drag$.subscribe((event) => this.move(event));
    up$.subscribe({
      next: (event) => {
        const finger = event.button === "MouseLeft" && fingers.get(event.pointerId);
        if (!finger) return;
        this.move(event);
        fingers.delete(event.pointerId);
        if (finger.mayTap && !event.cancelled && engine.time - finger.since <= LONGEST_TAP) this.tap$.next(event);
      },
      complete: () => [this.tap$, this.pinch$].forEach((stream) => stream.complete()),
    });
  }

  private move(to: GamePointerEvent): void {
    const finger = this.fingers.get(to.pointerId);
    if (!finger || (finger.at.x === to.x && finger.at.y === to.y)) return;
    const from = finger.at;
    finger.at = to;
    finger.mayTap &&= hypot(to.x - finger.start.x, to.y - finger.start.y) <= TAP_SLOP;
    const [first, second] = this.fingers.values();
    const other = finger === first ? second : finger === second ? first : undefined;
    if (!other) return;
    finger.mayTap = other.mayTap = false;
    const before = { x: from.x - other.at.x, y: from.y - other.at.y };
    const now = { x: to.x - other.at.x, y: to.y - other.at.y };
    const scale = hypot(now.x, now.y) / hypot(before.x, before.y);
    if (!(scale > 0 && scale < Infinity)) return;
    this.pinch$.next({
      x: (to.x + other.at.x) / 2,
      y: (to.y + other.at.y) / 2,
      dx: (to.x - from.x) / 2,
      dy: (to.y - from.y) / 2,
      scale,
      rotation: degrees(atan2(before.x * now.y - before.y * now.x, before.x * now.x + before.y * now.y)),
    });
  }
}
