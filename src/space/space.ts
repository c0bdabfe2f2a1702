import type { Engine } from "../core/engine.js";
import type { SceneNode } from "../core/sceneNode.js";
import type { Vector3 } from "./vectors.js";

/** Gives a line of the world, in 0xRRGGBB. The points are copied. */
export type DrawLine = (from: Readonly<Vector3>, to: Readonly<Vector3>, rgb: number) => void;

/** The world of one `<Scene3D>`. Items of different spaces never meet. */
export class Space {
  readonly engine: Engine;
  readonly node: SceneNode;
  /** The nodes of its mounted cameras, oldest first. */
  readonly cameras: SceneNode[] = [];
  /** Each is asked for its lines whenever the scene is drawn in debug mode. */
  readonly outliners = new Set<(draw: DrawLine) => void>();
  readonly services = new Map<unknown, unknown>();

  constructor(node: SceneNode) {
    this.engine = node.engine;
    this.node = node;
  }

  /** That of the camera through which the scene is shown: the latest that is visible. */
  get camera(): SceneNode | undefined {
    const { cameras } = this;
    for (let i = cameras.length - 1; i >= 0; i--) if (cameras[i]!.attached && cameras[i]!.shown) return cameras[i];
  }

  /** As the engine's, but one for each scene. What it registers must end with `node.scope`. */
  service<T>(Service: new (space: Space) => T): T {
    if (!this.services.has(Service)) this.services.set(Service, new Service(this));
    return this.services.get(Service) as T;
  }
}

/** The space that a node is in, or whose `<Scene3D>` it is. An item has none before it has been placed in its parent. */
export function spaceOf(node: SceneNode | undefined): Space | undefined {
  let above = node;
  while (above?.kind.is3D) above = above.parent;
  return above?.content instanceof Space ? above.content : undefined;
}
