// Bodies that bear on each other fall asleep together and wake together. cannon's sleep one by one, and stay in the air
// when their floor goes.
import { radians } from "../core/math/index.js";
import type { Solid } from "./solid.js";

/** In seconds, metres per second, and radians per second. */
const REST_TIME = 0.5;
const SLEEP_SPEED = 0.06;
const SLEEP_SPIN = /* @__PURE__ */ radians(2);
/** Of its thickness, per second: a small body must be slower. */
const SLEEP_SHARE = 0.3;

interface Link {
  readonly a: Solid;
  readonly b: Solid;
}

function leaderOf(solid: Solid): Solid {
  let leader = solid;
  while (leader.leader !== leader) leader = leader.leader = leader.leader.leader;
  return leader;
}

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

function join(links: readonly Link[]): void {
  for (let i = 0; i < links.length; i++) {
    const { a, b } = links[i]!;
    if (a.free && b.free) leaderOf(a).leader = leaderOf(b);
    // What lies on a moving platform must not be left behind by it.
    else if (a.free ? b.active : a.active) (a.free ? a : b).rest = 0;
  }
}

export function putToSleep(
  awake: readonly Solid[],
  contacts: readonly Link[],
  joints: readonly Link[],
  dt: number,
): void {
  let any = false;
  for (let i = 0; i < awake.length; i++) {
    const solid = awake[i]!;
    solid.leader = solid;
    if (solid.free && countRest(solid, dt)) any = true;
  }
  if (!any) return;
  join(contacts);
  join(joints);
  for (let i = 0; i < awake.length; i++) leaderOf(awake[i]!).bound = false;
  // From here on, `bound` marks the leader of an island with a restless member.
  for (let i = 0; i < awake.length; i++) if (awake[i]!.rest < REST_TIME) leaderOf(awake[i]!).bound = true;
  for (let i = 0; i < awake.length; i++) {
    const solid = awake[i]!;
    const leader = leaderOf(solid);
    if (!solid.free || leader.bound) continue;
    (solid.island = leader.island ??= []).push(solid);
    solid.body.sleep();
  }
}
