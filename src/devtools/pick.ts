import type { Engine } from "../core/engine.js";
import type { Vector } from "../core/geometry.js";
import { searchAll } from "../core/query.js";
import type { SceneNode } from "../core/sceneNode.js";
import { HitTest } from "../input/hitTest.js";

/** The frontmost item that can be seen at a point of the screen, even one that is paused or lets the pointer through. */
export function pickAt(engine: Engine, point: Vector): SceneNode | undefined {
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
