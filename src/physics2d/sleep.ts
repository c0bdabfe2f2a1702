// When bodies sleep. matter-js's do so one by one, and stay in the air when their floor goes.
import { radians } from "../core/math/index.js";
import { REST_TIME, settleIslands, type Link } from "../physics/islands.js";
import type { Scale } from "./scale.js";
import type { Solid } from "./solid.js";

/** In radians per second. */
const SLEEP_SPIN = /* @__PURE__ */ radians(2);
/** Of its thickness, per second. */
const SLEEP_SHARE = 0.3;

/** Answers whether it is ready to sleep. */
function countRest(solid: Solid, { sleepSpeed, dt }: Scale): boolean {
  // Less for a small body, as in a world where a unit stands for a metre and nobody has said so.
  const slow = Math.min(sleepSpeed, Math.max(sleepSpeed / 50, solid.thickness * SLEEP_SHARE));
  const speed = Math.sqrt(solid.vx * solid.vx + solid.vy * solid.vy) / slow;
  const pace = Math.max(speed, Math.abs(solid.spin) / SLEEP_SPIN);
  const drifts = !solid.bound && pace > 1e-6 && pace >= solid.restSpeed;
  // One that drifts freely or is gathering speed, however gently, is on its way somewhere.
  if (pace >= 1 || !solid.canSleep || drifts || pace > solid.restSpeed + 0.1) solid.rest = 0;
  if (solid.rest === 0) solid.restSpeed = pace;
  if (pace < 1 && solid.canSleep) solid.rest += dt;
  return solid.rest >= REST_TIME;
}

function still(solid: Solid): void {
  solid.vx = solid.vy = solid.spin = 0;
}

export function putToSleep(
  awake: readonly Solid[],
  contacts: readonly Link<Solid>[],
  joints: readonly Link<Solid>[],
  scale: Scale,
): void {
  let any = false;
  for (let i = 0; i < awake.length; i++) {
    const solid = awake[i]!;
    solid.leader = solid;
    if (solid.free && countRest(solid, scale)) any = true;
  }
  if (any) settleIslands(awake, contacts, joints, still);
}
