import type { Engine } from "../core/engine.js";
import type { Vector } from "../core/geometry.js";
import { searchAll } from "../core/query.js";
import type { SceneNode } from "../core/sceneNode.js";
import { HitTest } from "../input/hitTest.js";
import { InputSystem } from "../input/inputSystem.js";

/** Across the screen. A picture tube's bend is taken to be the same all over each. */
const BEND_CELLS = 32;

/** The frontmost item that can be seen at a point of the canvas, even one that is paused or lets the pointer through. */
export function pickAt(engine: Engine, shown: Vector): SceneNode | undefined {
  const point = engine.service(InputSystem).pointers?.straighten?.(shown) ?? shown;
  const unusual = searchAll(engine.root, (node) => node.frozen || node.hitArea === "none" || node.opacity === 0);
  const saved = unusual.map(({ frozen, hitArea, shown }) => [frozen, hitArea, shown] as const);
  // The game's own test is exact for every shape, camera and 3D item, so it is shown these as ordinary ones for a moment.
  for (const node of unusual) {
    node.frozen = false;
    node.shown &&= node.opacity > 0;
    if (node.hitArea === "none") node.hitArea = undefined;
  }
  try {
    return new HitTest(engine).at(point);
  } finally {
    unusual.forEach((node, index) => ([node.frozen, node.hitArea, node.shown] = saved[index]!));
  }
}

/** Gives a function that tells where on the canvas a point of the screen shows. Retro mode's tube moves them apart. */
export function bendLikePicture(engine: Engine): (point: Vector) => Vector {
  const straighten = engine.service(InputSystem).pointers?.straighten;
  if (!straighten) return (point) => point;
  const size = engine.settings.width / BEND_CELLS;
  // Remembered, since each takes a hit test.
  const shifts = new Map<string, Vector>();
  return ({ x, y }) => {
    const cell = { x: size * Math.round(x / size), y: size * Math.round(y / size) };
    const key = `${cell.x} ${cell.y}`;
    if (!shifts.has(key)) {
      const behind = straighten(cell);
      shifts.set(key, { x: cell.x - behind.x, y: cell.y - behind.y });
    }
    return { x: x + shifts.get(key)!.x, y: y + shifts.get(key)!.y };
  };
}
