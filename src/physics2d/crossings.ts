import { Cast } from "../collision/cast.js";
import type { Collider } from "../collision/collider.js";
import { CollisionWorld } from "../collision/collisionWorld.js";
import { Contacts, type Touch } from "../collision/contacts.js";
import { Hull } from "../collision/convex.js";
import { askHandlers, Question } from "../collision/onCollide.js";
import { Overlap, overlaps } from "../collision/separatingAxis.js";
import type { Engine } from "../core/engine.js";
import type { SceneNode } from "../core/sceneNode.js";
import type { Shape } from "./shape.js";
import type { Solid } from "./solid.js";

/**
 * Where nothing stops a body, as at a sensor, overlaps are looked for only after each step. What a fast one has passed
 * right through on its way is found here, and is a contact for one step.
 */
export class Crossings {
  private readonly engine: Engine;
  private readonly world: CollisionWorld;
  private readonly bodies: ReadonlyMap<SceneNode, { readonly solid: Solid }>;
  private readonly questions: Question[] = [];
  private readonly touches: Touch[] = [];
  private readonly start = new Hull();
  private readonly move = { x: 0, y: 0 };
  private readonly cast = new Cast(this.start, this.move, false, false);
  private readonly overlap = new Overlap();
  private readonly box = new Float64Array(4);
  private shape!: Shape;
  /** Whether the colliders have been brought to where they are in this step. */
  private isFresh = false;

  constructor(engine: Engine, bodies: ReadonlyMap<SceneNode, { readonly solid: Solid }>) {
    this.bodies = bodies;
    this.engine = engine;
    this.world = engine.service(CollisionWorld);
  }

  /** Call once the solids and their items have moved. */
  report(solids: readonly Solid[]): void {
    const { questions, touches, engine } = this;
    for (let touch = touches.pop(); touch; touch = touches.pop()) {
      touch.holds--;
      touch.a.stale = true;
    }
    this.isFresh = false;
    const areAllSolid = this.world.participants.every(isSimulated);
    for (let i = 0; i < solids.length; i++) {
      const { shapes, glides, admitted, free, dx, dy } = solids[i]!;
      // A move of the item may well be a leap to the other side of the screen.
      if (glides || !admitted || (free && areAllSolid)) continue;
      for (let j = 0; j < shapes.length; j++) {
        const { thickness } = (this.shape = shapes[j]!);
        if (dx * dx + dy * dy > 4 * thickness * thickness) this.retrace();
      }
    }
    if (questions.length === 0) return;
    askHandlers(engine, questions);
    for (const { a, b, verdict, normalX, normalY, first, second } of questions.splice(0)) {
      if (verdict) continue;
      const touch = engine.service(Contacts).between(a, b);
      touch.holds++;
      touch.seenAt = engine.steps;
      touch.normalX = normalX;
      touch.normalY = normalY;
      touch.rank = Math.max(first.rank, second.rank);
      touches.push(touch);
    }
  }

  private retrace(): void {
    const { shape, start, move, box, world } = this;
    const { dx, dy } = shape.solid;
    const { vertices, radius } = shape.hull;
    for (let i = 0; !this.isFresh && i < world.participants.length; i++) world.follow(world.participants[i]!);
    this.isFresh = true;
    const corners = start.resize(vertices.length / 2);
    for (let at = 0; at < vertices.length; at++) corners[at] = vertices[at]! - (at % 2 ? dy : dx);
    start.radius = radius;
    start.updateBounds();
    start.boundsInto(box);
    box[dx < 0 ? 0 : 2]! += move.x = dx;
    box[dy < 0 ? 1 : 3]! += move.y = dy;
    world.index.query(box, this.meet);
  }

  /** Of two solid ones: whether their meeting is one to report, though neither stops the other. */
  private passesThrough({ node, terrain }: Collider): boolean {
    const { solid } = this.shape;
    const other = this.bodies.get(node!)?.solid;
    if (solid.free || solid.oneWay) return false;
    return other ? !other.free && !other.oneWay && !solid.isJoinedTo(other) : !!terrain && !terrain.surface.oneWay;
  }

  private readonly meet = (other: Collider): void => {
    const { collider, hull } = this.shape;
    const own = collider.participant;
    const theirs = other.participant!;
    if (!own || own === theirs || own.contacts?.has(theirs)) return;
    if (own.simulated && theirs.simulated && !this.passesThrough(other)) return;
    if (theirs.node.frozen || own.node.parent === theirs.node || theirs.node.parent === own.node) return;
    const hit = collider.meets(other) && this.cast.against(other, 1);
    if (!hit || overlaps(hull, other.hull, this.overlap)) return;
    const isFirst = own.node.serial < theirs.node.serial;
    const [first, second] = isFirst ? [collider, other] : [other, collider];
    if (this.questions.some((known) => known.first === first && known.second === second)) return;
    const question = new Question(first, second);
    question.normalX = isFirst ? 0 - hit.normal.x : hit.normal.x;
    question.normalY = isFirst ? 0 - hit.normal.y : hit.normal.y;
    this.questions.push(question);
  };
}

function isSimulated({ simulated }: { simulated: boolean }): boolean {
  return simulated;
}
