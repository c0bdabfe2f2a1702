import { Capability } from "../core/capability.js";
import * as check from "../core/checks.js";
import type { Engine } from "../core/engine.js";
import type { Box, Vector } from "../core/geometry.js";
import { Item } from "../core/item.js";
import type { SceneNode } from "../core/sceneNode.js";
import type { Aabb } from "./aabb.js";
import type { BoxIndex } from "./boxTree.js";
import type { Collider } from "./collider.js";
import { CollisionWorld, TREE_MARGIN } from "./collisionWorld.js";
import type { Participant } from "./contacts.js";
import { CrowdIndex } from "./crowdIndex.js";
import { itemsOf, Queries } from "./queries.js";

/** What finds colliders by their boxes: an `AabbTree`, a `SpatialGrid`, or one of your own. */
export interface BroadPhaseModel<T> {
  /** Gives an id of 0 or more. */
  insert(box: Aabb, entry: T): number;
  /** `displacement` is how far it has just moved. */
  move(id: number, box: Aabb, displacement?: Vector): unknown;
  /** Forgets the entry that `insert` gave this id for. */
  remove(id: number): void;
  /** Visits each entry at most once. It may visit too many, but must miss none whose box overlaps or touches `box`. */
  query(box: Aabb, visit: (entry: T) => unknown): unknown;
  /** What debug mode outlines. */
  debugBoxes?(): readonly Box[];
}

/** One collider, as a model holds it. */
export interface BroadPhaseEntry {
  readonly item: Item;
}

/** The items that have colliders. Lists have each item once, in mount order. */
export interface BroadPhaseControl {
  /** What `<BroadPhase>` has set; nothing for the built-in tree. */
  readonly model: BroadPhaseModel<BroadPhaseEntry> | undefined;
  /** What shares the part of space that a point or an item is in: all that touch it, and perhaps more. */
  readonly candidates: (of: Vector | Item) => Item[];
  /** All of them, or those with a tag, or those that pass a test. */
  readonly all: (which?: string | ((item: Item) => unknown)) => Item[];
  /** A record for a model's own use, made on first use. It goes when the item has no collider left. */
  readonly data: (item: Item) => Map<unknown, unknown>;
  /** Takes every collider out of the model, and forgets all data. They are filed afresh when next needed. */
  readonly reset: () => void;
}

interface Entry extends BroadPhaseEntry {
  readonly collider: Collider;
}

function asIndex(model: BroadPhaseModel<Entry>, engine: Engine): BoxIndex<Collider> {
  const aabb = (box: ArrayLike<number>): Aabb => ({ min: { x: box[0]!, y: box[1]! }, max: { x: box[2]!, y: box[3]! } });
  const guarded = <Result>(work: () => Result): Result | -1 => {
    try {
      return work();
    } catch (error) {
      engine.fail(error);
      return -1;
    }
  };
  return {
    insert: (box, collider) => guarded(() => model.insert(aabb(box), { item: collider.node!.item, collider })),
    move: (id, box, by) => guarded(() => model.move(id, aabb(box), by && { x: by[0]!, y: by[1]! })),
    remove: (id) => void guarded(() => model.remove(id)),
    query: (box, visit) => void guarded(() => model.query(aabb(box), ({ collider }) => visit(collider))),
  };
}

export class BroadPhases implements BroadPhaseControl {
  model: BroadPhaseModel<BroadPhaseEntry> | undefined = undefined;
  /** The mounted `<BroadPhase>` elements. The latest counts. */
  readonly choices: BroadPhaseChoice[] = [];
  private records = new WeakMap<Participant, Map<unknown, unknown>>();
  private readonly world: CollisionWorld;
  private readonly engine: Engine;

  constructor(engine: Engine) {
    this.engine = engine;
    this.world = engine.service(CollisionWorld);
    engine.outliners.push((draw) => {
      const node = this.choices.at(-1)?.node;
      for (const { x, y, width, height } of this.model?.debugBoxes?.() ?? []) {
        draw(node!, { vertices: [x, y, x + width, y, x + width, y + height, x, y + height], radius: 0 });
      }
    });
  }

  readonly candidates = (of: Vector | Item): Item[] => {
    const queries = this.engine.service(Queries);
    if (!(of instanceof Item)) {
      const { x, y } = check.vector("candidates:", "of", of);
      return itemsOf(queries.candidates([x, y, x, y]));
    }
    const participant = this.world.byNode.get(of.node);
    if (!participant) return this.candidates(of.toWorld());
    this.world.follow(participant);
    const found = participant.colliders.flatMap(({ hull }) => queries.candidates(hull.boundsInto(new Float64Array(4))));
    return itemsOf(found).filter((item) => item !== of);
  };

  readonly all = (which?: string | ((item: Item) => unknown)): Item[] => {
    const items = itemsOf(this.world.participants.flatMap(({ colliders }) => colliders));
    if (typeof which === "string") return items.filter((item) => item.tags.includes(which));
    return which === undefined ? items : items.filter((item) => check.callable("all:", "which", which)(item));
  };

  readonly data = (item: Item): Map<unknown, unknown> => {
    const participant = this.world.byNode.get(item?.node);
    if (!participant?.colliders.length) return new Map();
    if (!this.records.has(participant)) this.records.set(participant, new Map());
    return this.records.get(participant)!;
  };

  readonly reset = (): void => {
    this.records = new WeakMap();
    this.world.additions++;
    for (const participant of this.world.participants) {
      participant.stale = true;
      for (const collider of participant.colliders) this.world.unfile(collider);
    }
  };

  follow(): void {
    const model = this.choices.at(-1)?.chosen;
    if (model === this.model) return;
    this.reset();
    this.model = model;
    this.world.index = model ? asIndex(model as BroadPhaseModel<Entry>, this.engine) : new CrowdIndex(TREE_MARGIN);
  }
}

/** A `<BroadPhase>`. */
export class BroadPhaseChoice extends Capability {
  chosen: BroadPhaseModel<BroadPhaseEntry> | undefined = undefined;

  set model(value: BroadPhaseModel<BroadPhaseEntry> | undefined) {
    for (const name of ["insert", "move", "remove", "query"] as const) {
      if (value !== undefined && typeof value[name] !== "function") {
        check.refuse("<BroadPhase>", "model", value, `an object with the method ${name}`, "Try new SpatialGrid(…).");
      }
    }
    this.chosen = value;
    this.node?.engine.service(BroadPhases).follow();
  }

  protected switchOn({ engine }: SceneNode): void {
    engine.service(BroadPhases).choices.push(this);
    engine.service(BroadPhases).follow();
  }

  protected switchOff({ engine }: SceneNode): void {
    const { choices } = engine.service(BroadPhases);
    choices.splice(choices.indexOf(this), 1);
    engine.service(BroadPhases).follow();
  }
}
