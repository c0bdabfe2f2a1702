import type { Observable } from "rxjs";
import { BroadPhases, type BroadPhaseControl } from "../../src/collision/broadPhase.js";
import { hullsOf, type WorldShape } from "../../src/collision/collide.js";
import { CollisionWorld } from "../../src/collision/collisionWorld.js";
import { Contacts } from "../../src/collision/contacts.js";
import { Queries, type CastHit, type CastOptions, type QueryFilter } from "../../src/collision/queries.js";
import type { CollisionEvent, ItemCollisionEvent } from "../../src/core/events.js";
import type { Box, Vector } from "../../src/core/geometry.js";
import type { Item } from "../../src/core/item.js";
import { useNode } from "./context.js";

/** Every contact and collider in the game. Lists of items are in mount order, and touching counts as overlapping. */
export interface Collisions {
  /** Once, when two items start to touch. `a` is the one that mounted first. */
  readonly begin$: Observable<CollisionEvent>;
  /** Once for each begin: when the two part, or either loses its collider or is unmounted. */
  readonly end$: Observable<CollisionEvent>;
  /** An item's contacts, as the latest step left them. */
  readonly contactsOf: (item: Item) => ItemCollisionEvent[];
  /** The items whose shapes come within `radius` of a point. */
  readonly near: (point: Vector, radius: number, filter?: QueryFilter) => Item[];
  readonly at: (point: Vector, filter?: QueryFilter) => Item[];
  /** `box` starts at its least corner. */
  readonly inBox: (box: Box, filter?: QueryFilter) => Item[];
  readonly inShape: (shape: WorldShape, filter?: QueryFilter) => Item[];
  /** The nearest hit of a ray as long as `direction`. It passes out of a collider that it starts in. */
  readonly castRay: (from: Vector, direction: Vector, options?: CastOptions) => CastHit | undefined;
  /** The first hit on each item along it, nearest first. */
  readonly castRayAll: (from: Vector, direction: Vector, options?: CastOptions) => CastHit[];
  /** What a shape would first meet, moved by `direction` without turning. */
  readonly castShape: (shape: WorldShape, direction: Vector, options?: CastOptions) => CastHit | undefined;
  readonly broadPhase: BroadPhaseControl;
}

export function useCollisions(): Collisions {
  const { engine } = useNode("useCollisions()");
  const { begin$, end$ } = engine.service(Contacts);
  const queries = engine.service(Queries);
  return {
    begin$: begin$.asObservable(),
    end$: end$.asObservable(),
    contactsOf(item) {
      const touches = [...(engine.service(CollisionWorld).byNode.get(item?.node)?.contacts ?? [])];
      return touches
        .filter(([other]) => other.colliders.length > 0)
        .sort(([a], [b]) => a.node.serial - b.node.serial)
        .map(([other, touch]) => ({ item, other: other.node.item, ...touch.contact(other === touch.b ? 1 : -1) }));
    },
    near: (point, radius, filter) => queries.near(point, radius, filter),
    at: (point, filter) => queries.near(point, 0, filter),
    inBox: (box, filter) => queries.inBox(box, filter),
    inShape: (shape, filter) => queries.overlapping("inShape:", hullsOf("inShape:", shape), filter),
    castRay: (from, direction, options) => queries.castRay("castRay:", from, direction, options)[0],
    castRayAll: (from, direction, options) => queries.castRay("castRayAll:", from, direction, options, true),
    castShape: (shape, direction, options) => queries.castShape(shape, direction, options)[0],
    broadPhase: engine.service(BroadPhases),
  };
}
