import type { JSX } from "solid-js";
import * as check from "../../src/core/checks.js";
import { toPaint, type Color } from "../../src/core/color.js";
import { DIRECTIONS, type Direction } from "../../src/core/focus.js";
import type { Vector } from "../../src/core/geometry.js";
import { hypot } from "../../src/core/math/index.js";
import type { Settings } from "../../src/core/settings.js";
import { Clip } from "./Clip.js";
import { useNode } from "./context.js";
import { element } from "./elements.js";
import { Circle, Rect, type CircleProps, type RectProps } from "./shapes.js";
import type { Transition } from "./transition.js";

function smooth(fraction: number): number {
  return fraction * fraction * (3 - 2 * fraction);
}

/** Rises to 1 in the middle, where the scenes are swapped unseen, and falls again. */
function covered(fraction: number): number {
  return smooth(1 - Math.abs(2 * fraction - 1));
}

/** One whole screen that way. */
function screenTowards(direction: Direction, { width, height, yAxis }: Settings): Vector {
  if (direction === "left" || direction === "right") return { x: direction === "left" ? -width : width, y: 0 };
  return { x: 0, y: direction === yAxis ? height : -height };
}

function behindCover(
  where: string,
  seconds: number,
  color: Color,
  cover: (fraction: () => number, screen: Settings) => JSX.Element,
): Transition {
  toPaint(where, "color", color);
  return {
    seconds: check.atLeast(0, where, "seconds", seconds),
    pose: (scene, fraction, entering) => void (scene.visible = entering === fraction >= 0.5),
    cover: (fraction) => cover(fraction, useNode(where).engine.settings),
  };
}

function wholeScreen({ width, height }: Settings, fill: Color): RectProps {
  return { name: "transition", width, height, fill, anchor: { x: 0, y: 0 } };
}

/** Fades out to a colour, and in from it. */
export function fade(seconds = 0.5, color: Color = "black"): Transition {
  return behindCover("fade:", seconds, color, (fraction, screen) =>
    element(Rect, wholeScreen(screen, color), { opacity: () => covered(fraction()) }),
  );
}

/** Sweeps a curtain across the screen. */
export function wipe(seconds = 0.6, direction: Direction = "right", color: Color = "black"): Transition {
  check.oneOf(DIRECTIONS, "wipe:", "direction", direction);
  return behindCover("wipe:", seconds, color, (fraction, screen) => {
    const { x, y } = screenTowards(direction, screen);
    const share = (): number => (1 - covered(fraction())) * (fraction() < 0.5 ? -1 : 1);
    return element(Rect, wholeScreen(screen, color), { x: () => x * share(), y: () => y * share() });
  });
}

/** Closes a circle on the middle of the screen, and opens it again. */
export function iris(seconds = 0.8, color: Color = "black"): Transition {
  return behindCover("iris:", seconds, color, (fraction, { width, height }) => {
    const reach = hypot(width, height) / 2 + 1;
    const ring: CircleProps = { name: "transition", x: width / 2, y: height / 2, stroke: color, strokeWidth: reach };
    return element(Circle, ring, { radius: () => reach * (1.5 - covered(fraction())) });
  });
}

/** Fades one scene out while the other fades in. */
export function crossFade(seconds = 0.4): Transition {
  return {
    seconds: check.atLeast(0, "crossFade:", "seconds", seconds),
    pose: (scene, fraction, entering) => void (scene.opacity = smooth(entering ? fraction : 1 - fraction)),
  };
}

/** Moves the scenes that way, the new one following the old. */
export function slide(seconds = 0.5, direction: Direction = "left"): Transition {
  check.oneOf(DIRECTIONS, "slide:", "direction", direction);
  return {
    seconds: check.atLeast(0, "slide:", "seconds", seconds),
    pose(scene, fraction, entering): void {
      const { x, y } = screenTowards(direction, scene.node.engine.settings);
      const share = smooth(fraction) - (entering ? 1 : 0);
      if (fraction === 0) scene.teleport(x * share, y * share);
      else Object.assign(scene, { x: x * share, y: y * share });
    },
    // A level is larger than the screen, and would cover its neighbour.
    effect(): JSX.Element {
      const { width, height } = useNode("slide:").engine.settings;
      return element(Clip, { box: { x: 0, y: 0, width, height } });
    },
  };
}
