import { Hull } from "../collision/convex.js";
import { Overlap, overlaps } from "../collision/separatingAxis.js";
import { Sweep } from "../collision/sweep.js";
import { isSolidSide } from "./oneWay.js";
import type { Shape } from "./shape.js";
import type { Solid } from "./solid.js";
import type { PhysicsWorld } from "./world.js";

const MOST_PUSHES = 4;
/** In skins. */
const SINK = 100;

/**
 * Moves a character's outline among the solids around it, as far as they let it. The outline is shrunk by a skin and
 * kept that far from everything, so that it touches what it rests on and yet slides over a seam, or into a gap of its own size.
 */
export class Mover {
  /** How far it has come since `begin`. */
  x = 0;
  y = 0;
  /** What the latest `move` met, and the normal and point of that surface. */
  hit: Shape | undefined = undefined;
  normalX = 0;
  normalY = 0;
  pointX = 0;
  pointY = 0;
  /** The share of that move that it made. */
  share = 1;
  skin = 0;
  /** Whether `getClear` has left it within something that moves. */
  isSqueezed = false;
  /** Set when the outline has changed, until it has got clear. */
  hasGrown = false;
  /** Shapes that are no obstacle for now. */
  readonly ignored = new Set<Shape | Solid>();
  private readonly hulls: Hull[] = [];
  private readonly around: Shape[] = [];
  private readonly box = new Float64Array(4);
  private readonly sweep = new Sweep();
  private readonly overlap = new Overlap();
  private readonly ray = new Hull();
  private readonly solid: Solid;
  private readonly world: PhysicsWorld;

  constructor(solid: Solid, world: PhysicsWorld) {
    this.solid = solid;
    this.world = world;
  }

  /** Takes the solid's outline where it is, and finds all that is within `reach` of it. */
  begin(reach: number): void {
    const { hulls, box, around } = this;
    const { shapes } = this.solid;
    this.x = this.y = around.length = 0;
    this.skin = this.world.scale.slop / 25;
    box.fill(Infinity, 0, 2).fill(-Infinity, 2);
    for (let i = 0; i < shapes.length; i++) {
      const shape = shapes[i]!;
      this.skin = Math.min(this.skin, this.world.scale.slopOf(shape, shape) / 25);
      box[0] = Math.min(box[0]!, shape.minX - reach);
      box[1] = Math.min(box[1]!, shape.minY - reach);
      box[2] = Math.max(box[2]!, shape.maxX + reach);
      box[3] = Math.max(box[3]!, shape.maxY + reach);
    }
    for (let i = 0; i < shapes.length; i++) this.shrink(shapes[i]!, (hulls[i] ??= new Hull()));
    hulls.length = shapes.length;
    if (shapes.length === 0) return;
    this.world.pairs.near(box, this.note);
    // What is on the move may push it further than it would go by itself.
    let push = 0;
    for (let i = 0; i < around.length; i++) {
      const { free, dx, dy } = around[i]!.solid;
      if (!free) push = Math.max(push, Math.abs(dx) + Math.abs(dy));
    }
    if (push === 0) return;
    for (let side = 0; side < 4; side++) box[side]! += side < 2 ? -push : push;
    around.length = 0;
    this.world.pairs.near(box, this.note);
  }

  /** Goes there, whatever is in the way. */
  shift(dx: number, dy: number): void {
    this.x += dx;
    this.y += dy;
    for (let i = 0; i < this.hulls.length; i++) {
      const { vertices } = this.hulls[i]!;
      for (let at = 0; at < vertices.length; at += 2) {
        vertices[at]! += dx;
        vertices[at + 1]! += dy;
      }
      this.hulls[i]!.updateBounds();
    }
  }

  /** Goes as far as it can, and answers whether it met anything. */
  move(dx: number, dy: number): boolean {
    const { sweep, around, hulls, skin } = this;
    const length = Math.sqrt(dx * dx + dy * dy);
    this.hit = undefined;
    this.share = 1;
    if (length === 0) return false;
    // A little further, to find what would end up within the skin.
    const stretch = 1 + (4 * skin) / length;
    sweep.dx = dx * stretch;
    sweep.dy = dy * stretch;
    for (let i = 0; i < hulls.length; i++) {
      for (let j = 0; j < around.length; j++) {
        const other = around[j]!;
        if (!this.blocks(i, other) || !this.meets(hulls[i]!, other)) continue;
        const approach = -(sweep.normalX * dx + sweep.normalY * dy);
        const share = Math.max(0, sweep.fraction * stretch - skin / approach);
        if (share >= this.share || !isSolidSide(other.solid, sweep.normalX, sweep.normalY, this.world.scale)) continue;
        this.hit = other;
        this.share = share;
        this.normalX = sweep.normalX;
        this.normalY = sweep.normalY;
        this.pointX = sweep.x;
        this.pointY = sweep.y;
      }
    }
    this.shift(dx * this.share, dy * this.share);
    return !!this.hit;
  }

  /** Goes before each kinematic body that has run into it in this step, however thin and fast. */
  giveWay(): void {
    const { around, hulls, sweep, overlap, skin } = this;
    for (let j = 0; j < around.length; j++) {
      const other = around[j]!;
      const { free, dx, dy } = other.solid;
      if (free || (dx === 0 && dy === 0) || other.solid === this.solid.standsOn) continue;
      // That body is already where the step leaves it, so the step is played again as it saw it.
      this.shift(dx, dy);
      sweep.start(-dx, -dy);
      let met = false;
      for (let i = 0; i < hulls.length; i++) {
        const isClear = this.blocks(i, other) && !overlaps(other.hull, hulls[i]!, overlap);
        if (isClear && sweep.against(hulls[i]!, other.hull)) met = true;
      }
      this.shift(-dx, -dy);
      const { normalX, normalY, fraction } = sweep;
      if (!met || !isSolidSide(other.solid, normalX, normalY, this.world.scale)) continue;
      const depth = (normalX * dx + normalY * dy) * (1 - fraction) + skin;
      this.bePushed(other, normalX * depth, normalY * depth);
    }
  }

  /** Gets out of what it was put into, or what has moved into it. Dynamic bodies make way by themselves. */
  getClear(): void {
    const { around, hulls, overlap, skin } = this;
    for (let round = 0; round < MOST_PUSHES; round++) {
      let depth = skin / 2;
      let outX = 0;
      let outY = 0;
      let pusher: Shape | undefined;
      for (let i = 0; i < hulls.length; i++) {
        const hull = hulls[i]!;
        hull.radius += skin;
        hull.updateBounds();
        for (let j = 0; j < around.length; j++) {
          const other = around[j]!;
          const makesWay = other.solid.free && other.solid !== this.solid.standsOn;
          if (makesWay || !this.blocks(i, other) || !overlaps(other.hull, hull, overlap)) continue;
          if (overlap.depth <= depth || (other.solid.oneWay && !this.isLiftedBy(other.solid))) continue;
          ({ depth, normalX: outX, normalY: outY } = overlap);
          pusher = other;
        }
        hull.radius = Math.max(0, this.solid.shapes[i]!.radius - skin);
        hull.updateBounds();
      }
      this.isSqueezed = !!pusher && pusher.solid.type !== "static";
      if (!pusher) return;
      if (this.isSqueezed) this.bePushed(pusher, outX * depth, outY * depth);
      else this.shift(outX * depth, outY * depth);
    }
  }

  /** Goes a little way into any one-way platform beneath it. */
  sink(upX: number, upY: number): void {
    for (const shape of this.around) if (shape.solid.oneWay) this.ignored.add(shape);
    this.move(-upX * SINK * this.skin, -upY * SINK * this.skin);
  }

  /** How far the outline, or else `other`, reaches in a direction. */
  extent(x: number, y: number, other?: Shape): number {
    let most = -Infinity;
    for (let i = 0; i < (other ? 1 : this.hulls.length); i++) {
      const { vertices, radius } = other?.hull ?? this.hulls[i]!;
      for (let at = 0; at < vertices.length; at += 2)
        most = Math.max(most, vertices[at]! * x + vertices[at + 1]! * y + radius);
    }
    return most + (other ? 0 : this.skin);
  }

  /** Replaces the hit's normal by that of the surface just beyond its point: a round foot meets a ledge by its corner. */
  lookBeyond(upX: number, upY: number): void {
    const { ray, sweep, skin } = this;
    const lean = this.normalX * upX + this.normalY * upY;
    const asideX = this.normalX - lean * upX;
    const asideY = this.normalY - lean * upY;
    const inwards = skin / (Math.sqrt(asideX * asideX + asideY * asideY) || 1);
    ray.vertices[0] = this.pointX - asideX * inwards + 4 * skin * upX;
    ray.vertices[1] = this.pointY - asideY * inwards + 4 * skin * upY;
    ray.updateBounds();
    if (lean <= 0 || overlaps(ray, this.hit!.hull, this.overlap)) return;
    if (!sweep.start(-8 * skin * upX, -8 * skin * upY).against(ray, this.hit!.hull)) return;
    this.normalX = sweep.normalX;
    this.normalY = sweep.normalY;
  }

  /** Along whatever else is in the way, and never into it. */
  private bePushed({ solid }: Shape, dx: number, dy: number): void {
    this.ignored.add(solid);
    if (this.move(dx, dy)) {
      const { normalX, normalY, share } = this;
      const into = dx * normalX + dy * normalY;
      this.move((dx - into * normalX) * (1 - share), (dy - into * normalY) * (1 - share));
    }
    this.ignored.delete(solid);
  }

  private blocks(piece: number, other: Shape): boolean {
    const { ignored } = this;
    if (ignored.size > 0 && (ignored.has(other) || ignored.has(other.solid))) return false;
    return !other.dead && this.solid.shapes[piece]!.meets(other);
  }

  /** Sweeps one piece. From within a shape, only a move further in meets it. */
  private meets(hull: Hull, other: Shape): boolean {
    const { sweep, overlap } = this;
    sweep.fraction = 1;
    if (!overlaps(other.hull, hull, overlap)) return sweep.against(hull, other.hull);
    const inwards = -(overlap.normalX * sweep.dx + overlap.normalY * sweep.dy);
    if (other.solid.oneWay || inwards <= 1e-9 * (Math.abs(sweep.dx) + Math.abs(sweep.dy))) return false;
    sweep.fraction = 0;
    sweep.normalX = overlap.normalX;
    sweep.normalY = overlap.normalY;
    const depth =
      this.extent(-overlap.normalX, -overlap.normalY) +
      overlap.normalX * (this.solid.x + this.x) +
      overlap.normalY * (this.solid.y + this.y);
    sweep.x = this.solid.x + this.x - overlap.normalX * depth;
    sweep.y = this.solid.y + this.y - overlap.normalY * depth;
    return true;
  }

  /** Whether a one-way platform has risen into it by the overlap in hand, or it has grown into the one beneath it. */
  private isLiftedBy(platform: Solid): boolean {
    const { normalX, normalY, depth } = this.overlap;
    const rise =
      Math.max(0, platform.dx * normalX + platform.dy * normalY) + Math.abs(platform.dAngle) * platform.reach;
    const isLift = depth <= rise + 2 * this.skin || (this.hasGrown && platform === this.solid.standsOn);
    return isLift && isSolidSide(platform, normalX, normalY, this.world.scale);
  }

  private readonly note = (shape: Shape): void => {
    if (shape.solid !== this.solid && !this.solid.isJoinedTo(shape.solid)) this.around.push(shape);
  };

  private shrink({ vertices, normals, radius }: Shape, hull: Hull): void {
    const corners = hull.resize(vertices.length);
    for (let i = 0; i < vertices.length; i++) {
      const after = normals[i];
      const before = normals.at(i - 1);
      const inset =
        after && vertices.length > 2 ? this.skin / Math.max(0.1, 1 + after.x * before!.x + after.y * before!.y) : 0;
      corners[2 * i] = vertices[i]!.x - (inset && inset * (after!.x + before!.x));
      corners[2 * i + 1] = vertices[i]!.y - (inset && inset * (after!.y + before!.y));
    }
    hull.radius = Math.max(0, radius - this.skin);
    hull.updateBounds();
  }
}
