import * as check from "../core/checks.js";
import type { Vector } from "../core/geometry.js";
import { atan2, clamp, degrees, exp, hypot } from "../core/math/index.js";
import { sineOfDegrees } from "../core/math/kernels.js";
import type { SceneNode } from "../core/sceneNode.js";
import { Tie } from "../core/scope.js";
import { GestureStreams } from "../input/gestures.js";
import { handlerOf, isOnControl, Pointers } from "../input/pointers.js";
import { viewOf } from "./sceneView.js";
import { spaceOf } from "./space.js";
import type { Vector3 } from "./vectors.js";

/** How far the player may take an orbiting camera. */
export interface OrbitOptions {
  /** In metres from what it looks at. Default 0.5. */
  minDistance?: number;
  /** In metres. Default 500. */
  maxDistance?: number;
  /** In degrees above the horizon. Default -85. */
  minPitch?: number;
  /** In degrees above the horizon. Default 85. */
  maxPitch?: number;
  /** The degrees that it turns in a drag as long as the scene is high. Default 180. */
  speed?: number;
}

export type Orbit = Required<OrbitOptions>;

export const FREE_ORBIT: Orbit = { minDistance: 0.5, maxDistance: 500, minPitch: -85, maxPitch: 85, speed: 180 };
/** In CSS pixels: the scrolling that multiplies the distance by e. */
const WHEEL_LENGTH = 700;

export function checkOrbit(where: check.Where, value: boolean | OrbitOptions): Orbit | undefined {
  if (!value || typeof value !== "object") return check.flag(where, "orbit", value) ? FREE_ORBIT : undefined;
  const given = (name: keyof Orbit): number => value[name] ?? FREE_ORBIT[name];
  const minDistance = check.positive(where, "orbit.minDistance", given("minDistance"));
  const minPitch = check.between(-90, 90, where, "orbit.minPitch", given("minPitch"));
  return {
    minDistance,
    maxDistance: check.between(minDistance, Infinity, where, "orbit.maxDistance", given("maxDistance")),
    minPitch,
    maxPitch: check.between(minPitch, 90, where, "orbit.maxPitch", given("maxPitch")),
    speed: check.finite(where, "orbit.speed", given("speed")),
  };
}

/** Swings an arm about its root: by degrees round and up, and by a factor outwards. */
export function swing(arm: Vector3, round: number, up: number, factor: number, limits: Orbit): void {
  const level = hypot(arm.x, arm.z);
  const heading = degrees(atan2(arm.x, arm.z)) + round;
  // Short of the pole, where the heading would be lost.
  const pitch = clamp(clamp(degrees(atan2(arm.y, level)) + up, limits.minPitch, limits.maxPitch), -89.9, 89.9);
  const length = clamp(hypot(level, arm.y) * factor, limits.minDistance, limits.maxDistance);
  arm.x = length * sineOfDegrees(pitch, 1) * sineOfDegrees(heading, 0);
  arm.y = length * sineOfDegrees(pitch, 0);
  arm.z = length * sineOfDegrees(pitch, 1) * sineOfDegrees(heading, 1);
}

/** Hears of drags, in heights of the scene to the right and down, and of factors by which to move away. */
export type OrbitListener = (right: number, down: number, factor: number) => void;

/** Turns the pointer's drags, wheel and pinches on a camera's scene into orbiting, until the result is ended. */
export function listenForOrbit(camera: SceneNode, listener: OrbitListener): Tie {
  const { engine } = camera;
  const { down$, drag$, up$, wheel$ } = engine.service(Pointers);
  const holders = new Set<number>();
  const tell: OrbitListener = (right, down, factor) =>
    camera.scope.running && spaceOf(camera)?.camera === camera && listener(right, down, factor);
  // What lies over the scene, and what has a handler of its own for the gesture, keeps it.
  const isFree = (point: Vector, target: SceneNode | undefined, use: "onDrag" | "onWheel"): boolean => {
    const view = viewOf(camera);
    const isCovered = !!target && !target.isWithin(view?.node) && (isOnControl(target) || !!target.handlers);
    return !!view?.covers(point) && !isCovered && !handlerOf(target, use)?.kind.is3D;
  };
  const subscription = down$.subscribe(
    (event) => isFree(event, event.target?.node, "onDrag") && holders.add(event.pointerId),
  );
  subscription.add(up$.subscribe((event) => holders.delete(event.pointerId)));
  subscription.add(
    drag$.subscribe(({ pointerId, dx, dy }) => {
      if (holders.size !== 1 || !holders.has(pointerId)) return;
      const height = viewOf(camera)?.frame.height ?? Infinity;
      tell(dx / height, (engine.settings.yAxis === "up" ? -dy : dy) / height, 1);
    }),
  );
  subscription.add(
    wheel$.subscribe(
      (event) =>
        isFree(event, event.target?.node, "onWheel") && tell(0, 0, exp(clamp(event.deltaY / WHEEL_LENGTH, -2, 2))),
    ),
  );
  subscription.add(
    engine.service(GestureStreams).pinch$.subscribe(({ scale }) => holders.size > 1 && tell(0, 0, 1 / scale)),
  );
  return new Tie(() => subscription.unsubscribe()).join(camera.scope);
}
