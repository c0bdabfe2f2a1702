import type { Participant } from "../../collision/contacts.js";
import { checkFilter, itemsOf, passes, type QueryFilter } from "../../collision/queries.js";
import { walkRay } from "../../collision/treeRay.js";
import * as check from "../../core/checks.js";
import type { Engine } from "../../core/engine.js";
import type { SceneNode } from "../../core/sceneNode.js";
import { Affine } from "../affine.js";
import type { Item3D } from "../item3D.js";
import type { Shape3D } from "../shape.js";
import { checkParts, checkVector3, type Vector3 } from "../vectors.js";
import type { Collider3D } from "./collider.js";
import { checkForms, Form } from "./form.js";
import { Gap, TOUCHING } from "./gap.js";
import { Gauge } from "./gauge.js";
import type { Box3D, CastHit3D, CastOptions3D } from "./queryTypes.js";
import { Hit, RayCaster } from "./rays.js";
import { Sweeper } from "./sweeper.js";
import { Vec } from "./vec.js";
import { Volume } from "./volume.js";
import type { CollisionWorld3D, Part } from "./world.js";

/** A hair of a cast's length, so that of two hits at one distance the first mounted wins, whatever the tree's shape. */
const TIE = 1e-12;

/** A ray or a shape: the box around its start, and its test against one part, as far as a share of its way. */
interface Caster {
  readonly bounds: ArrayLike<number>;
  strikes(part: Part, direction: Vec, out: Hit, limit: number): boolean;
}

function volumeOf(form: Form, at?: Vector3): Volume {
  const volume = new Volume();
  volume.place(form, Object.assign(new Affine(), at));
  return volume;
}

/** Asks where the colliders of some scenes are. */
export class Queries3D {
  private readonly engine: Engine;
  private readonly worlds: readonly CollisionWorld3D[];

  constructor(engine: Engine, worlds: readonly CollisionWorld3D[]) {
    this.engine = engine;
    this.worlds = worlds;
  }

  participantOf(node: SceneNode): Participant | undefined {
    return this.worlds.find(({ byNode }) => byNode.has(node))?.byNode.get(node);
  }

  near(where: string, point: Vector3, radius: number, filter?: QueryFilter): Item3D[] {
    const ball = new Form("sphere");
    ball.radius = check.atLeast(0, where, "radius", radius);
    return this.overlapping(where, [volumeOf(ball, checkVector3(where, "point", point))], filter);
  }

  inBox(box: Box3D, filter?: QueryFilter): Item3D[] {
    const form = new Form("box");
    const size = (name: "width" | "height" | "depth"): number => check.atLeast(0, "inBox:", `box.${name}`, box[name]);
    const centre = new Vec().assign(checkVector3("inBox:", "box", box));
    centre.add(form.half.set(size("width"), size("height"), size("depth")).scale(0.5));
    return this.overlapping("inBox:", [volumeOf(form, centre)], filter);
  }

  inShape(shape: Shape3D | readonly Shape3D[], filter?: QueryFilter): Item3D[] {
    const volumes = checkForms("inShape:", "shape", shape).map((form) => volumeOf(form));
    return this.overlapping("inShape:", volumes, filter);
  }

  castRay(
    where: string,
    from: Vector3,
    direction: Partial<Vector3>,
    options?: CastOptions3D,
    all = false,
  ): CastHit3D[] {
    const origin = checkVector3(where, "from", from);
    const { x, y, z } = origin;
    const rays = this.engine.service(RayCaster);
    const strikes: Caster["strikes"] = (part, way, out, limit) =>
      rays.cast(origin, way, part, out, limit) && !this.holds(part.collider, origin);
    return this.cast(where, [{ bounds: [x, y, z, x, y, z], strikes }], direction, options, all);
  }

  castShape(shape: Shape3D | readonly Shape3D[], direction: Partial<Vector3>, options?: CastOptions3D): CastHit3D[] {
    const sweeper = this.engine.service(Sweeper);
    const casters = checkForms("castShape:", "shape", shape).map((form): Caster => {
      if (form.isGround) check.refuse("castShape:", "shape", shape, "convex, and not a plane or a height field");
      const own = volumeOf(form);
      return { bounds: own.bounds, strikes: (part, way, out, limit) => sweeper.sweep(own, way, part, out, 0, limit) };
    });
    return this.cast("castShape:", casters, direction, options, false);
  }

  /** Whether a point is within a collider of several shapes. A ray passes out of all of one that it starts in. */
  private holds({ parts }: Collider3D, point: Vector3): boolean {
    if (parts.length < 2) return false;
    const [dot, gap] = [volumeOf(new Form("sphere"), point), new Gap()];
    return parts.some((part) => this.engine.service(Gauge).measure(dot, part, gap) && gap.distance < -TOUCHING);
  }

  private overlapping(where: string, volumes: readonly Volume[], filter: QueryFilter = {}): Item3D[] {
    const gauge = this.engine.service(Gauge);
    const gap = new Gap();
    const found: Collider3D[] = [];
    checkFilter(where, filter);
    for (const world of this.worlds) {
      world.catchUp();
      for (const volume of volumes) {
        world.near(volume.bounds, (part) => {
          if (passes(part.collider, filter) && gauge.overlap(volume, part, gap)) found.push(part.collider);
        });
      }
    }
    return itemsOf(found) as Item3D[];
  }

  /** Each item's first hit, nearest first: all that are accepted, or the first. */
  private cast(
    where: string,
    casters: readonly Caster[],
    given: Partial<Vector3>,
    options: CastOptions3D = {},
    all: boolean,
  ): CastHit3D[] {
    const direction = new Vec().assign(checkParts(where, "direction", given));
    const { filter } = checkFilter(where, options);
    if (filter) check.callable(where, "filter", filter);
    const { length } = direction;
    const hits = new Map<Item3D, CastHit3D>();
    const hit = new Hit();
    let limit = 1;
    const visit = (caster: Caster, part: Part): number => {
      if (!passes(part.collider, options) || !caster.strikes(part, direction, hit, limit)) return limit;
      const item = part.collider.node!.item as Item3D;
      const distance = hit.share * length;
      if (distance < (hits.get(item)?.distance ?? Infinity)) {
        hits.set(item, { item, point: hit.point.plain(), normal: hit.normal.plain(), distance });
      }
      return all || filter ? limit : (limit = Math.min(limit, hit.share + TIE));
    };
    for (const world of length > 0 ? this.worlds : []) {
      world.catchUp();
      const { planes } = world;
      const tree = world.index.currentTree();
      for (const caster of casters) {
        const reach = [0, 1, 2].map((axis) => (caster.bounds[axis + 3]! - caster.bounds[axis]!) / 2);
        const centre = reach.map((half, axis) => caster.bounds[axis]! + half);
        for (const plane of planes) visit(caster, plane);
        walkRay(
          tree,
          centre,
          [direction.x, direction.y, direction.z],
          (leaf) => visit(caster, tree.items[leaf]!),
          reach,
        );
      }
    }
    const sorted = [...hits.values()].sort(
      (a, b) => a.distance - b.distance || a.item.node.serial - b.item.node.serial,
    );
    if (all) return filter ? sorted.filter((one) => filter(one)) : sorted;
    const first = filter ? sorted.find((one) => filter(one)) : sorted[0];
    return first ? [first] : [];
  }
}
