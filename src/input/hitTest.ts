import type { CameraView } from "../core/cameraView.js";
import type { Engine } from "../core/engine.js";
import { boxContains, type Vector } from "../core/geometry.js";
import { clamp } from "../core/math/index.js";
import type { SceneNode } from "../core/sceneNode.js";
import { childMatrix, NOW } from "../core/transform.js";

/** In the item's units. Rounding in a transform must not lose a point that is exactly on an edge. */
const EDGE = 1e-9;
/** How near a thin line counts as on it, in the item's units. */
const LINE_REACH = 3;

function insidePolygon(points: readonly Vector[], { x, y }: Vector): boolean {
  let inside = false;
  for (let i = 0, j = points.length - 1; i < points.length; j = i++) {
    const a = points[i]!;
    const b = points[j]!;
    if (a.y > y !== b.y > y && x < a.x + ((b.x - a.x) * (y - a.y)) / (b.y - a.y)) inside = !inside;
  }
  return inside;
}

function nearPath(points: readonly Vector[], closed: boolean, { x, y }: Vector, reach: number): boolean {
  for (let i = closed ? 0 : 1; i < points.length; i++) {
    const a = points.at(i - 1)!;
    const alongX = points[i]!.x - a.x;
    const alongY = points[i]!.y - a.y;
    const share = clamp(((x - a.x) * alongX + (y - a.y) * alongY) / (alongX * alongX + alongY * alongY || 1), 0, 1);
    const offX = x - a.x - share * alongX;
    const offY = y - a.y - share * alongY;
    if (offX * offX + offY * offY <= reach * reach) return true;
  }
  return false;
}

function contains(node: SceneNode, point: Vector): boolean {
  const { outline } = node.kind;
  const byShape = (node.hitArea ?? (outline === "line" ? "shape" : "box")) === "shape";
  if (byShape && outline === "line")
    return nearPath(node.points, false, point, Math.max(LINE_REACH, node.strokeWidth / 2));
  if (byShape && outline === "polygon")
    return insidePolygon(node.points, point) || nearPath(node.points, true, point, EDGE);
  if (node.width === 0 && node.height === 0) return false;
  const corner = byShape ? Math.min(node.radius, node.width / 2, node.height / 2) : 0;
  const outX = Math.max(0, Math.abs(point.x - node.left - node.width / 2) - node.width / 2 + corner);
  const outY = Math.max(0, Math.abs(point.y - node.top - node.height / 2) - node.height / 2 + corner);
  return outX * outX + outY * outY <= (corner + EDGE) * (corner + EDGE);
}

/** Finds what is under a point of the screen. It makes no garbage, since hovering asks on every step. */
export class HitTest {
  /** The camera through which the latest hit was seen. */
  view: CameraView | undefined = undefined;
  /** The point in each space on the way down the tree. */
  private readonly points: Vector[] = [];
  private readonly engine: Engine;

  constructor(engine: Engine) {
    this.engine = engine;
  }

  /** The frontmost item that is visible and not frozen. Nothing is hit beside the picture. */
  at(point: Vector): SceneNode | undefined {
    const { width, height } = this.engine.settings;
    this.view = undefined;
    if (point.x < 0 || point.y < 0 || point.x > width || point.y > height) return;
    return this.within(this.engine.root, point, 0);
  }

  private within(node: SceneNode, outer: Vector, depth: number, viewer?: CameraView): SceneNode | undefined {
    const { view } = node;
    if (!node.shown || !node.attached || node.frozen || node.hitArea === "none") return;
    if (view && (view.entered || (view.viewport && !boxContains(view.viewport, outer)))) return;
    const { a, b, c, d, x, y } = childMatrix(this.engine.scratch, node, NOW, viewer);
    const determinant = a * d - b * c;
    if (determinant === 0) return;
    const point = (this.points[depth] ??= { x: 0, y: 0 });
    point.x = (d * (outer.x - x) - c * (outer.y - y)) / determinant;
    point.y = (a * (outer.y - y) - b * (outer.x - x)) / determinant;
    if (node.effects?.hides(point)) return;

    const runs = view ? view.contents : node.drawOrder;
    let hit = view?.pick?.(point);
    if (view) view.entered = true;
    for (let run = runs.length - 1; run >= 0 && !hit; run--) {
      const children = runs[run]!;
      for (let i = children.length - 1; i >= 0 && !hit; i--)
        hit = this.within(children[i]!, point, depth + 1, view ?? viewer);
    }
    if (view) view.entered = false;
    if (hit) this.view ??= view;
    return hit ?? (!view && contains(node, point) ? node : undefined);
  }
}
