import type { Observable } from "rxjs";
import { BroadPhases, type BroadPhaseControl } from "../../src/collision/broadPhase.js";
import { CastQueries } from "../../src/collision/castQueries.js";
import { hullsOf, type WorldShape } from "../../src/collision/collide.js";
import { CollisionWorld } from "../../src/collision/collisionWorld.js";
import { Contacts } from "../../src/collision/contacts.js";
import { Queries, type CastHit, type CastOptions, type QueryFilter } from "../../src/collision/queries.js";
import { isSolid, SolidQueries } from "../../src/collision/solidQueries.js";
import type { Engine } from "../../src/core/engine.js";
import { leftOut } from "../../src/core/errors.js";
import type { CollisionEvent, ItemCollisionEvent } from "../../src/core/events.js";
import type { Flags } from "../../src/core/flags.js";
import type { Box, Vector } from "../../src/core/geometry.js";
import type { Item } from "../../src/core/item.js";
import type { SceneNode } from "../../src/core/sceneNode.js";
import type { Queries3D } from "../../src/space/collision/queries.js";
import type { Box3D, CastHit3D, CastOptions3D, ItemInSpace } from "../../src/space/collision/queryTypes.js";
import type { Shape3D } from "../../src/space/shape.js";
import type { Vector3 } from "../../src/space/vectors.js";
import { useNode } from "./context.js";

/** Solids in the world. A sphere needs a `z`, to tell it from a circle. */
type WorldSolid =
  | (Shape3D & ({ z: number } | { depth: number } | { radius: number; height: number } | { points: unknown }))
  | readonly Shape3D[];

interface FlatQueries {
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
}

/** Given a `z`, each asks the `<Scene3D>` around the component, or else every scene of the game. */
interface SpaceQueries {
  readonly near: (point: Vector3, radius: number, filter?: QueryFilter) => ItemInSpace[];
  /** The items whose shapes hold a point. */
  readonly at: (point: Vector3, filter?: QueryFilter) => ItemInSpace[];
  readonly inBox: (box: Box3D, filter?: QueryFilter) => ItemInSpace[];
  /** The items whose shapes overlap a shape of the world. */
  readonly inShape: (shape: WorldSolid, filter?: QueryFilter) => ItemInSpace[];
  readonly castRay: (from: Vector3, direction: Partial<Vector3>, options?: CastOptions3D) => CastHit3D | undefined;
  readonly castRayAll: (from: Vector3, direction: Partial<Vector3>, options?: CastOptions3D) => CastHit3D[];
  readonly castShape: (
    shape: Shape3D | readonly Shape3D[],
    direction: Vector3,
    options?: CastOptions3D,
  ) => CastHit3D | undefined;
}

type AllQueries = SpaceQueries & FlatQueries;

/**
 * Every contact and collider in the game. Lists of items are in mount order, and touching counts as overlapping. In a game
 * whose colliders are all 3D, `useCollisions<Item3D>()` types the streams so.
 */
export interface Collisions<Self extends Item = Item> extends AllQueries {
  /** Once, when two items start to touch. `a` is the one that mounted first. */
  readonly begin$: Observable<CollisionEvent<Self>>;
  /** Once for each begin: when the two part, or either loses its collider or is unmounted. */
  readonly end$: Observable<CollisionEvent<Self>>;
  /** An item's contacts, as the latest step left them. */
  readonly contactsOf: ((item: ItemInSpace) => ItemCollisionEvent<ItemInSpace>[]) &
    ((item: Item) => ItemCollisionEvent[]);
  /** The index through which colliders find each other. */
  readonly broadPhase: BroadPhaseControl;
}

function flatQueries(engine: Engine): FlatQueries {
  const queries = engine.service(Queries);
  const casts = (): CastQueries => {
    if ((globalThis as Flags).__PLAYFIELD_WITHOUT_CASTS__) throw leftOut("A cast", "casts");
    return engine.service(CastQueries);
  };
  return {
    near: (point, radius, filter) => queries.near(point, radius, filter),
    at: (point, filter) => queries.near(point, 0, filter),
    inBox: (box, filter) => queries.inBox(box, filter),
    inShape: (shape, filter) => queries.overlapping("inShape:", hullsOf("inShape:", shape), filter),
    castRay: (from, direction, options) => casts().castRay("castRay:", from, direction, options)[0],
    castRayAll: (from, direction, options) => casts().castRay("castRayAll:", from, direction, options, true),
    castShape: (shape, direction, options) => casts().castShape(shape, direction, options)[0],
  };
}

/** `ask` gives nothing while the game has had no 3D collider. */
function spaceQueries(ask: () => Queries3D | undefined): SpaceQueries {
  return {
    near: (point, radius, filter) => ask()?.near("near:", point, radius, filter) ?? [],
    at: (point, filter) => ask()?.near("at:", point, 0, filter) ?? [],
    inBox: (box, filter) => ask()?.inBox(box, filter) ?? [],
    inShape: (shape, filter) => ask()?.inShape(shape, filter) ?? [],
    castRay: (from, direction, options) => ask()?.castRay("castRay:", from, direction, options)[0],
    castRayAll: (from, direction, options) => ask()?.castRay("castRayAll:", from, direction, options, true) ?? [],
    castShape: (shape, direction, options) => ask()?.castShape(shape, direction, options)[0],
  };
}

/** Each query goes by whether what it is given has a third dimension. */
function eitherOf(flat: FlatQueries, space: SpaceQueries): AllQueries {
  const choices = (Object.keys(flat) as (keyof FlatQueries)[]).map((name) => [
    name,
    (...given: unknown[]) =>
      ((isSolid(given[0]) || isSolid(given[1]) ? space : flat)[name] as (...given: unknown[]) => unknown)(...given),
  ]);
  return Object.fromEntries(choices) as AllQueries;
}

export function contactsOf(node: SceneNode | undefined): ItemCollisionEvent[] {
  const participant = node?.kind.is3D
    ? node.engine.service(SolidQueries).around?.(node).participantOf(node)
    : node?.engine.service(CollisionWorld).byNode.get(node);
  return [...(participant?.contacts ?? [])]
    .filter(([other]) => other.colliders.length > 0)
    .sort(([a], [b]) => a.node.serial - b.node.serial)
    .map(([other, touch]) => ({
      item: node!.item,
      other: other.node.item,
      ...touch.contact(other === touch.b ? 1 : -1),
    }));
}

/** The game's contacts as streams, and queries of where its colliders are: points, areas, rays and casts. */
export function useCollisions<Self extends Item = Item>(): Collisions<Self> {
  const node = useNode("useCollisions()");
  const { engine } = node;
  const { begin$, end$ } = engine.service(Contacts);
  const solids = engine.service(SolidQueries);
  return {
    ...eitherOf(
      flatQueries(engine),
      spaceQueries(() => solids.around?.(node)),
    ),
    begin$: begin$.asObservable(),
    end$: end$.asObservable(),
    contactsOf: (item: Item) => contactsOf(item?.node),
    broadPhase: engine.service(BroadPhases),
  } as unknown as Collisions<Self>;
}
