export { AabbTree, type TreeHit } from "../../src/collision/aabbTree.js";
export { collide, type WorldShape } from "../../src/collision/collide.js";
export { SpatialGrid, type GridCell, type GridSize } from "../../src/collision/spatialGrid.js";

export type { Aabb, AabbLike, Point } from "../../src/collision/aabb.js";
export type { BroadPhaseEntry, BroadPhaseModel } from "../../src/collision/broadPhase.js";
