import type { Engine } from "../../core/engine.js";
import { Gap } from "../../space/collision/gap.js";
import { Gauge } from "../../space/collision/gauge.js";
import { Hit, RayCaster } from "../../space/collision/rays.js";
import { Sweeper } from "../../space/collision/sweeper.js";
import { Vec } from "../../space/collision/vec.js";
import { boundsMeet } from "../../space/collision/volume.js";
import type { Pairs } from "../contacts/pairs.js";
import type { Piece } from "../piece.js";
import type { Solid } from "../solid.js";
import { Outline } from "./outline.js";

const MOST_PUSHES = 6;

/** Moves a character's outline among the solids around it, as far as they let it. */
export class Mover {
  readonly outline = new Outline();
  /** What the latest `move` met, and the normal and point of that surface. */
  obstacle: Piece | undefined = undefined;
  readonly hit = new Hit();
  /** The share of that move that it made. */
  share = 0.5;
  /** Whether `getClear` has left it within something that moves. */
  isSqueezed = false;
  /** Those that are no obstacle for now. */
  readonly ignored: (Piece | Solid)[] = [];
  private readonly around: Piece[] = [];
  private readonly box = new Float64Array(6);
  private readonly gap = new Gap();
  private readonly probe = new Hit();
  private readonly way = new Vec();
  private readonly push = new Vec();
  private readonly solid: Solid;
  private readonly engine: Engine;
  private readonly sweeper: Sweeper;
  private readonly gauge: Gauge;

  constructor(solid: Solid, engine: Engine) {
    this.solid = solid;
    this.engine = engine;
    this.sweeper = engine.service(Sweeper);
    this.gauge = engine.service(Gauge);
  }

  /** Finds all that is within `reach` of the solid. */
  gather(pairs: Pairs, reach: number): void {
    const { around } = this;
    this.gatherWithin(pairs, reach);
    // What is on the move may push it further than it would go by itself.
    let push = 0;
    for (let i = 0; i < around.length; i++) {
      if (this.isRamming(around[i]!.solid)) push = Math.max(push, around[i]!.solid.move.length);
    }
    if (push > 0) this.gatherWithin(pairs, reach + push);
  }

  /** Goes as far as it can along `way`, and answers whether it met anything. */
  move(way: Vec, times = 1): boolean {
    const { around, hit, outline, way: further } = this;
    const { volumes, skin } = outline;
    const length = way.length * Math.abs(times);
    this.obstacle = undefined;
    this.share = 1;
    if (!(length > 1e-12)) return false;
    // A little further, to find what would end up within the skin.
    const stretch = 1 + (2 * skin) / length;
    further.copy(way).scale(times * stretch);
    for (let i = 0; i < volumes.length; i++) {
      for (let j = 0; j < around.length; j++) {
        const other = around[j]!;
        if (!this.blocks(i, other)) continue;
        if (this.sweeper.sweep(volumes[i]!, further, other, hit, skin / 2, this.obstacle ? hit.share : 1))
          this.obstacle = other;
      }
    }
    if (this.obstacle) this.share = Math.max(0, (hit.share + skin / 2 / hit.normal.dot(further)) * stretch);
    if (this.share > 1) this.obstacle = undefined;
    outline.shift(way, times * (this.share = Math.min(1, this.share)));
    return !!this.obstacle;
  }

  /** Goes before each kinematic body that has run into it in this step, however thin and fast. */
  giveWay(platform: Solid | undefined): void {
    const { around, outline, probe, push, gap } = this;
    const { volumes, skin } = outline;
    for (let j = 0; j < around.length; j++) {
      const other = around[j]!;
      const { move } = other.solid;
      if (other.solid === platform || !this.isRamming(other.solid)) continue;
      // That body is already where the step leaves it, so the step is played again as it saw it.
      outline.shift(move, 1);
      push.copy(move).scale(-1);
      gap.limit = 0;
      let met = false;
      for (let i = 0; i < volumes.length; i++) {
        if (!this.blocks(i, other) || this.gauge.measure(volumes[i]!, other, gap)) continue;
        if (this.sweeper.sweep(volumes[i]!, push, other, probe, 0, met ? probe.share : 1)) met = true;
      }
      outline.shift(move, -1);
      if (met) this.bePushed(other, push.copy(probe.normal).scale(probe.normal.dot(move) * (1 - probe.share) + skin));
    }
  }

  /** Gets out of what it was put into, or what has moved into it. Dynamic bodies make way by themselves. */
  getClear(platform: Solid | undefined): void {
    const { around, outline, gap, push } = this;
    const { volumes, skin } = outline;
    for (let round = 0; round < MOST_PUSHES; round++) {
      let pusher: Piece | undefined;
      let least = skin / 4;
      gap.limit = least;
      for (let i = 0; i < volumes.length; i++) {
        for (let j = 0; j < around.length; j++) {
          const other = around[j]!;
          if ((other.solid.free && other.solid !== platform) || !this.blocks(i, other)) continue;
          if (!boundsMeet(volumes[i]!.bounds, other.bounds, skin) || !this.gauge.measure(volumes[i]!, other, gap))
            continue;
          if (gap.distance >= least) continue;
          least = gap.distance;
          pusher = other;
          push.copy(gap.normal).scale(least - skin);
        }
      }
      this.isSqueezed = !!pusher && pusher.solid.type !== "static";
      if (!pusher) return;
      if (this.isSqueezed) this.bePushed(pusher, push);
      else outline.shift(push, 1);
    }
  }

  /** Gives the normal of the surface just beyond the hit's point, if it finds one: a round foot meets a ledge by its edge. */
  lookBeyond(up: Vec, out: Vec): void {
    const { hit, probe, way, push: from } = this;
    const { skin } = this.outline;
    const lean = hit.normal.dot(up);
    from
      .copy(hit.normal)
      .add(up, -lean)
      .normalize()
      .scale(-skin)
      .add(hit.point)
      .add(up, 4 * skin);
    way.copy(up).scale(-8 * skin);
    if (lean > 0 && this.engine.service(RayCaster).cast(from, way, this.obstacle!, probe)) out.copy(probe.normal);
  }

  /** Whether it is a kinematic body that has moved in this step. */
  private isRamming({ type, movedAt, move }: Solid): boolean {
    return type === "kinematic" && movedAt === this.engine.steps && move.length > 0;
  }

  /** Along whatever else is in the way, and never into it. */
  private bePushed({ solid }: Piece, push: Vec): void {
    const { normal } = this.hit;
    this.ignored.push(solid);
    if (this.move(push)) this.move(push.add(normal, -push.dot(normal)), 1 - this.share);
    this.ignored.pop();
  }

  private blocks(piece: number, other: Piece): boolean {
    const { ignored } = this;
    if (ignored.length > 0 && (ignored.includes(other) || ignored.includes(other.solid))) return false;
    return !other.dead && this.solid.pieces[piece]!.meets(other);
  }

  private gatherWithin(pairs: Pairs, reach: number): void {
    const { box } = this;
    const { pieces } = this.solid;
    box.fill(Infinity, 0, 3).fill(-Infinity, 3);
    for (let i = 0; i < pieces.length; i++) {
      for (let axis = 0; axis < 3; axis++) {
        box[axis] = Math.min(box[axis]!, pieces[i]!.bounds[axis]! - reach);
        box[axis + 3] = Math.max(box[axis + 3]!, pieces[i]!.bounds[axis + 3]! + reach);
      }
    }
    while (this.around.length > 0) this.around.pop();
    pairs.near(box, this.note);
  }

  private readonly note = (piece: Piece): void => {
    if (piece.solid !== this.solid && !this.solid.isJoinedTo(piece.solid)) this.around.push(piece);
  };
}
