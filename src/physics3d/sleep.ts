// When bodies sleep. cannon's do so one by one, and stay in the air when their floor goes.
import { radians } from "../core/math/index.js";
import { REST_TIME, settleIslands, type Link } from "../physics/islands.js";
import type { Solid } from "./solid.js";

/** In metres per second, and radians per second. */
const SLEEP_SPEED = 0.06;
const SLEEP_SPIN = /* @__PURE__ */ radians(2);
/** Of its thickness, per second: a small body must be slower. */
const SLEEP_SHARE = 0.3;

/** Answers whether it is ready to sleep. */
function countRest(solid: Solid, dt: number): boolean {
  const { velocity, angularVelocity, allowSleep } = solid.body;
  if (!allowSleep) {
    solid.rest = 0;
    return false;
  }
  const slow = Math.min(SLEEP_SPEED, Math.max(SLEEP_SPEED / 50, solid.thickness * SLEEP_SHARE));
  const pace = Math.max(velocity.length() / slow, angularVelocity.length() / SLEEP_SPIN);
  const drifts = !solid.bound && pace > 1e-6 && pace >= solid.restPace;
  // One that drifts freely or is gathering speed, however gently, is on its way somewhere.
  if (pace >= 1 || drifts || pace > solid.restPace + 0.1) solid.rest = 0;
  if (solid.rest === 0) solid.restPace = pace;
  if (pace < 1) solid.rest += dt;
  return solid.rest >= REST_TIME;
}

function still(solid: Solid): void {
  solid.body.sleep();
}

export function putToSleep(
  awake: readonly Solid[],
  contacts: readonly Link<Solid>[],
  joints: readonly Link<Solid>[],
  dt: number,
): void {
  let any = false;
  for (let i = 0; i < awake.length; i++) {
    const solid = awake[i]!;
    solid.leader = solid;
    if (solid.free && countRest(solid, dt)) any = true;
  }
  if (any) settleIslands(awake, contacts, joints, still);
}
