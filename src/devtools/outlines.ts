import { BoxTree, FIRST, HEIGHT, NO_NODE, SECOND } from "../collision/boxTree.js";
import { CollisionWorld } from "../collision/collisionWorld.js";
import { treeIn } from "../collision/crowdIndex.js";
import { cameraOf } from "../core/cameraView.js";
import type { DebugShape, Engine } from "../core/engine.js";
import type { Box, Vector } from "../core/geometry.js";
import { Matrix } from "../core/matrix.js";
import { searchAll } from "../core/query.js";
import type { SceneNode } from "../core/sceneNode.js";
import { NOW, screenMatrix, type Moment } from "../core/transform.js";
import { CollisionWorld3D } from "../space/collision/world.js";
import { SceneView } from "../space/sceneView.js";
import type { Space } from "../space/space.js";
import type { Vector3 } from "../space/vectors.js";
import { existingService } from "./taps.js";

/** Gets a shape, and the map from its space to the screen. Both hold only during the call. */
export type Trace = (shape: DebugShape, matrix: Matrix) => void;

/** Metres. A 3D line is cut off this far ahead of the camera. */
const NEAREST = 0.01;

function boxShape({ x, y, width, height }: Box): DebugShape {
  return { vertices: [x, y, x + width, y, x + width, y + height, x, y + height], radius: 0 };
}

/** From a node's world to the screen. Each camera's is worked out once. */
function worldToScreen(): (node: SceneNode) => Matrix {
  const known = new Map<SceneNode | undefined, Matrix>();
  return (node) => {
    const camera = cameraOf(node)?.node;
    if (!known.has(camera)) known.set(camera, screenMatrix(camera));
    return known.get(camera)!;
  };
}

type Line3D = (from: Readonly<Vector3>, to: Readonly<Vector3>) => void;

/** Visits each `<Scene3D>` that is shown, with a function that traces a line of its world. */
function eachSpace(engine: Engine, trace: Trace, visit: (space: Space, line: Line3D) => void): void {
  const flat = new Matrix();
  for (const node of searchAll(engine.root, ({ view }) => view instanceof SceneView)) {
    if (!node.seen) continue;
    const view = node.view as SceneView;
    const ahead = (point: Readonly<Vector3>, depth: number, other: Readonly<Vector3>, otherDepth: number): Vector => {
      const share = (NEAREST - depth) / (otherDepth - depth);
      const mix = (axis: keyof Vector3): number => point[axis] + (other[axis] - point[axis]) * share;
      return view.toScreen({ x: mix("x"), y: mix("y"), z: mix("z") });
    };
    visit(node.content as Space, (from, to) => {
      const [start, end] = [view.toScreen(from), view.toScreen(to)];
      if (start.z < NEAREST && end.z < NEAREST) return;
      const one = start.z < NEAREST ? ahead(from, start.z, to, end.z) : start;
      const other = end.z < NEAREST ? ahead(to, end.z, from, start.z) : end;
      trace({ vertices: [one.x, one.y, other.x, other.y], radius: 0 }, flat);
    });
  }
}

/** What debug mode outlines: colliders, solid tiles and joints, in 2D and 3D. */
export function traceColliders(engine: Engine, trace: Trace): void {
  const matrixOf = worldToScreen();
  for (const outliner of engine.outliners) outliner((node, shape) => trace(shape, matrixOf(node)));
  eachSpace(engine, trace, ({ outliners }, line) => outliners.forEach((outliner) => outliner(line)));
}

/** Visits the corners of each box of a tree, with the item of one of the leaves in it. */
function eachBox<T>(tree: BoxTree<T>, visit: (corners: Float64Array, leaf: T) => void): void {
  const { links, boxes, dimensions } = tree;
  const descend = (id: number): T => {
    const isLeaf = links[4 * id + HEIGHT] === 0;
    if (!isLeaf) descend(links[4 * id + SECOND]!);
    const leaf = isLeaf ? tree.items[id]! : descend(links[4 * id + FIRST]!);
    visit(boxes.subarray(2 * dimensions * id, 2 * dimensions * (id + 1)), leaf);
    return leaf;
  };
  if (tree.root !== NO_NODE) descend(tree.root);
}

function traceCuboid(corners: Float64Array, line: Line3D): void {
  const corner = (bits: number): Vector3 => ({
    x: corners[bits & 1 ? 3 : 0]!,
    y: corners[bits & 2 ? 4 : 1]!,
    z: corners[bits & 4 ? 5 : 2]!,
  });
  for (let bits = 0; bits < 8; bits++)
    for (const axis of [1, 2, 4]) if (!(bits & axis)) line(corner(bits), corner(bits | axis));
}

/** The boxes of the bounding volume trees, leaves and branches. */
export function traceBoundingTrees(engine: Engine, trace: Trace): void {
  const world = existingService(engine, CollisionWorld);
  const matrixOf = worldToScreen();
  const tree = world && treeIn(world.index);
  if (tree) {
    // Among bodies alone, the game leaves the tree behind until a query needs it.
    for (const participant of world.participants) world.follow(participant);
    eachBox(tree, ([x = 0, y = 0, right = 0, bottom = 0], { node }) =>
      trace(boxShape({ x, y, width: right - x, height: bottom - y }), matrixOf(node!)),
    );
  }
  eachSpace(engine, trace, ({ services }, line) => {
    const world3D = services.get(CollisionWorld3D) as CollisionWorld3D | undefined;
    world3D?.followAll();
    if (world3D) eachBox(world3D.index.currentTree(), (corners) => traceCuboid(corners, line));
  });
}

/** The item's box as it is shown, or for a 3D item the upright box around that. Gives where its top left is on the screen. */
export function traceItem(node: SceneNode, trace: Trace, moment: Moment = NOW): Box {
  const upright = node.kind.screenBox?.(node, moment);
  const matrix = upright ? new Matrix() : screenMatrix(node, moment);
  const box = upright ?? node.boxInto({} as Box);
  trace(boxShape(box), matrix);
  return matrix.enclose(box);
}
