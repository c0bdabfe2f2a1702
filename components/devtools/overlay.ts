import { createEffect, onCleanup, untrack } from "solid-js";
import type { Engine } from "../../src/core/engine.js";
import type { Vector } from "../../src/core/geometry.js";
import { Loop } from "../../src/core/loop.js";
import { Matrix } from "../../src/core/matrix.js";
import type { SceneNode } from "../../src/core/sceneNode.js";
import { traceBoundingTrees, traceColliders, traceItem, type Trace } from "../../src/devtools/outlines.js";
import { bendLikePicture, pickAt } from "../../src/devtools/pick.js";
import { afterDrawing } from "../../src/devtools/taps.js";
import { mention, shorten } from "../../src/devtools/wording.js";
import { el, penOf } from "./dom.js";
import type { Inspector } from "./inspector.js";

const [COLLIDER, TREE, CHOSEN, POINTED, RIM] = ["#4ade80", "#c084fc99", "#38bdf8", "#fbbf24", "#0008"];

/** The picture's box in the window; and the part of it that shows, which is less under `fit="cover"`. */
function measure(inspector: Inspector): [picture: DOMRect, visible: DOMRect] {
  const frame = inspector.gameElement.getBoundingClientRect();
  const picture = inspector.gameCanvas()?.getBoundingClientRect() ?? frame;
  const [left, top] = [Math.max(picture.left, frame.left), Math.max(picture.top, frame.top)];
  const [right, bottom] = [Math.min(picture.right, frame.right), Math.min(picture.bottom, frame.bottom)];
  return [picture, new DOMRect(left, top, Math.max(0, right - left), Math.max(0, bottom - top))];
}

/** From the game's screen to CSS pixels from `corner`. */
function screenToPage({ settings }: Engine, picture: DOMRect, corner: Vector): Matrix {
  const [across, down] = [picture.width / settings.width || 1, picture.height / settings.height || 1];
  const isUp = settings.yAxis === "up";
  const top = (isUp ? picture.bottom : picture.top) - corner.y;
  return new Matrix().set(across, 0, 0, isUp ? -down : down, picture.left - corner.x, top);
}

function tracerFor(pen: CanvasRenderingContext2D, toPage: Matrix, bend: (point: Vector) => Vector): Trace {
  return ({ vertices, radius }, matrix) => {
    const place = (at: number): Vector => toPage.apply(bend(matrix.apply({ x: vertices[at]!, y: vertices[at + 1]! })));
    const { x, y } = place(0);
    const shownRadius = radius * Math.sqrt(Math.abs(matrix.determinant * toPage.determinant));
    pen.moveTo(x + shownRadius, y);
    if (radius > 0) return pen.arc(x, y, shownRadius, 0, 2 * Math.PI);
    for (let at = 2; at < vertices.length; at += 2) {
      const next = place(at);
      pen.lineTo(next.x, next.y);
    }
    // closePath takes longer the more the path holds.
    if (vertices.length > 4) pen.lineTo(x, y);
  };
}

function stroke(pen: CanvasRenderingContext2D, colour: string, width: number): void {
  pen.strokeStyle = colour;
  pen.lineWidth = width;
  pen.stroke();
}

function highlight(pen: CanvasRenderingContext2D, node: SceneNode, colour: string, trace: Trace, toPage: Matrix): void {
  pen.beginPath();
  const box = toPage.enclose(traceItem(node, trace, node.engine.service(Loop).moment));
  // An item without a size, such as a group, is shown by its origin.
  if (box.width + box.height < 1) pen.arc(box.x, box.y, 4, 0, 2 * Math.PI);
  pen.fillStyle = `${colour}1c`;
  pen.fill();
  stroke(pen, RIM, 4);
  stroke(pen, colour, 2);

  const label = shorten(mention(node), 40);
  pen.font = "600 11px system-ui, sans-serif";
  const width = pen.measureText(label).width + 10;
  const x = Math.max(0, Math.min(box.x - 1, pen.canvas.clientWidth - width));
  const y = Math.max(0, Math.min(box.y - 22, pen.canvas.clientHeight - 18));
  pen.fillStyle = colour;
  pen.fillRect(x, y, width, 18);
  pen.fillStyle = "#0b1020";
  pen.fillText(label, x + 5, y + 13);
}

/**
 * A canvas over the picture, for outlines and picking. It is outside the game's element, so that the game hears nothing of
 * the pointer on it, and is in no screenshot.
 */
export function overlay(inspector: Inspector): HTMLCanvasElement {
  const itemUnder = ({ clientX: x, clientY: y }: MouseEvent): SceneNode | undefined => {
    const engine = inspector.inspected();
    return pickAt(engine, screenToPage(engine, measure(inspector)[0], { x: 0, y: 0 }).undo({ x, y }));
  };
  const canvas = el("canvas", {
    "data-playfield-outlines": true,
    "aria-hidden": true,
    style: "all:initial;position:fixed;z-index:2147483646;cursor:crosshair;touch-action:none;display:none",
    onpointermove: (event) => inspector.pointedAt.become(itemUnder(event)),
    onpointerleave: () => inspector.pointedAt.become(undefined),
    onmousedown: (event) => event.preventDefault(),
    onclick(event) {
      const node = itemUnder(event);
      if (node) inspector.revealItem(node.serial);
      inspector.picking.become(false);
    },
  });

  function draw(): void {
    const engine = inspector.inspected();
    // While seeking, the old picture stays, and so do its outlines.
    if (engine.stepping || inspector.transport.isSeeking()) return;
    const [picture, visible] = measure(inspector);
    const { x, y, width, height } = visible;
    Object.assign(canvas.style, { left: `${x}px`, top: `${y}px`, width: `${width}px`, height: `${height}px` });
    const pen = penOf(canvas, width, height);
    if (!pen || engine.over) return;
    const toPage = screenToPage(engine, picture, visible);
    const trace = tracerFor(pen, toPage, bendLikePicture(engine));
    for (const [shown, traceAll, colour] of [
      [inspector.showsTrees.now(), traceBoundingTrees, TREE],
      [inspector.showsColliders.now(), traceColliders, COLLIDER],
    ] as const) {
      pen.beginPath();
      if (shown) traceAll(engine, trace);
      stroke(pen, colour, 1);
    }
    const [chosen, pointedAt] = [inspector.chosenNode(), inspector.pointedAt.now()];
    if (chosen?.parent) highlight(pen, chosen, CHOSEN, trace, toPage);
    if (pointedAt?.parent && pointedAt !== chosen) highlight(pen, pointedAt, POINTED, trace, toPage);
  }

  createEffect(() => {
    const { picking, showsTrees, showsColliders, chosenNode, pointedAt } = inspector;
    const hasAny = [picking.now, showsTrees.now, showsColliders.now, chosenNode, pointedAt.now].some((read) => read());
    const isNeeded = inspector.isOpen.now() && hasAny;
    canvas.style.display = isNeeded ? "block" : "none";
    canvas.style.pointerEvents = picking.now() ? "auto" : "none";
    if (!isNeeded) return;
    onCleanup(afterDrawing(inspector.inspected().service(Loop), () => untrack(draw)));
    draw();
  });
  return canvas;
}
