import { cameraOf } from "../core/cameraView.js";
import type { Paint } from "../core/color.js";
import { COLLIDER_COLOR } from "../core/debugColors.js";
import type { DebugShape, Engine } from "../core/engine.js";
import { ORIGIN, type Vector } from "../core/geometry.js";
import { Loop, type Stats } from "../core/loop.js";
import type { Matrix } from "../core/matrix.js";
import { searchAll } from "../core/query.js";
import { screenMatrix } from "../core/transform.js";
import { PixelPath } from "./path.js";
import type { Layer, Pen } from "./pen.js";
import { createElement, NOTE_STYLE, type Stage } from "./stage.js";

/** In the item's units. */
const AXIS_LENGTH = 10;
const CIRCLE_SIDES = 36;

function line(pen: Pen, points: readonly Vector[], matrix: Matrix, rgb: number, screen: Layer): void {
  const path = pen.cache(PixelPath);
  const paint: Paint = { color: rgb, rgb, alpha: 255 };
  pen.batch.setBlend("normal");
  path.set(points, matrix);
  path.reach = 0.75;
  path.stroke(true, paint, screen);
}

function outlineOf({ vertices, radius }: DebugShape): Vector[] {
  return Array.from({ length: radius > 0 ? CIRCLE_SIDES : vertices.length / 2 }, (_, i) => ({
    x: vertices[radius > 0 ? 0 : 2 * i]! + radius * Math.cos((2 * Math.PI * i) / CIRCLE_SIDES),
    y: vertices[radius > 0 ? 1 : 2 * i + 1]! + radius * Math.sin((2 * Math.PI * i) / CIRCLE_SIDES),
  }));
}

function drawOverlay(pen: Pen, screen: Layer): void {
  const { engine, moment } = pen;
  if (!engine.settings.debug) return;
  // Red along each item's x, and green along its y.
  for (const node of searchAll(engine.root, (candidate) => candidate.seen && !candidate.view && !candidate.kind.is3D)) {
    const matrix = screenMatrix(node, moment).into(screen.matrix);
    line(pen, [ORIGIN, { x: AXIS_LENGTH, y: 0 }], matrix, 0xff0000, screen);
    line(pen, [ORIGIN, { x: 0, y: AXIS_LENGTH }], matrix, 0x00c000, screen);
  }
  for (const outliner of engine.outliners) {
    outliner((node, shape, rgb = COLLIDER_COLOR) =>
      line(pen, outlineOf(shape), screenMatrix(cameraOf(node)?.node).into(screen.matrix), rgb, screen),
    );
  }
}

function describeStats({ fps, updateMs, drawMs, load, items, drawCalls }: Stats): string {
  const times = `update ${updateMs.toFixed(1)} ms  draw ${drawMs.toFixed(1)} ms  load ${load.toFixed(2)}`;
  return `${fps.toFixed(0)} fps  ${times}  ${items} items  ${drawCalls} draw calls`;
}

/** Shows origins, outlines and the stats whenever the game is in debug mode. */
export function showDebugOverlay(engine: Engine, stage: Stage): void {
  const { stats } = engine.service(Loop);
  const caption = createElement(
    "div",
    `${NOTE_STYLE}left:0;top:0;font:11px monospace;background:#000b;pointer-events:none`,
  );
  stage.overPainters.push(drawOverlay);
  stage.followers.add(() => {
    const { debug } = engine.settings;
    if (debug) caption.textContent = describeStats(stats);
    if (debug === !!caption.parentNode) return;
    if (debug) stage.host.append(caption);
    else caption.remove();
  });
}
