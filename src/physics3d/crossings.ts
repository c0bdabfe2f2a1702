import { Contacts } from "../collision/contacts.js";
import { askHandlers } from "../collision/onCollide.js";
import type { Engine } from "../core/engine.js";
import type { SceneNode } from "../core/sceneNode.js";
import { Gap } from "../space/collision/gap.js";
import { Gauge } from "../space/collision/gauge.js";
import { Hit } from "../space/collision/rays.js";
import { Sweeper } from "../space/collision/sweeper.js";
import { aim, Question3D, touchBetween, type Participant3D, type Touch3D } from "../space/collision/touch.js";
import { Vec } from "../space/collision/vec.js";
import { CollisionWorld3D, type Part } from "../space/collision/world.js";
import { sweptBounds } from "./backstop.js";
import type { Piece } from "./piece.js";
import type { Solid } from "./solid.js";

function isSimulated({ simulated }: Participant3D): boolean {
  return simulated;
}

class Crossing extends Question3D {
  /** Of the step's move, at which the two met. */
  share = 0;
}

/**
 * Where nothing stops a body, as at a sensor, overlaps are looked for only after each step. What a fast one has passed
 * right through on its way is found here, and is a contact for one step.
 */
export class Crossings {
  private readonly engine: Engine;
  private readonly bodies: ReadonlyMap<SceneNode, { readonly solid: Solid }>;
  private readonly questions: Crossing[] = [];
  private readonly touches: Touch3D[] = [];
  private readonly back = new Vec();
  private readonly hit = new Hit();
  private readonly gap = new Gap();
  private readonly box = new Float64Array(6);
  private piece!: Piece;
  /** The scene's collision world that was last looked at in this step; whether it is all bodies, and up to date. */
  private world: CollisionWorld3D | undefined = undefined;
  private areAllSolid = false;
  private isFresh = false;

  constructor(engine: Engine, bodies: ReadonlyMap<SceneNode, { readonly solid: Solid }>) {
    this.engine = engine;
    this.bodies = bodies;
  }

  /** Call once the solids and their items have moved. */
  report(solids: readonly Solid[]): void {
    const { questions, touches, engine } = this;
    for (let touch = touches.pop(); touch; touch = touches.pop()) {
      touch.holds--;
      touch.a.stale = touch.b.stale = true;
    }
    for (let i = 0; i < solids.length; i++) {
      const { pieces, leaps, admitted, move } = solids[i]!;
      for (let j = 0; j < pieces.length && admitted && !leaps; j++) {
        if (move.x * move.x + move.y * move.y + move.z * move.z > pieces[j]!.thickness * pieces[j]!.thickness)
          this.retrace(pieces[j]!);
      }
    }
    this.world = undefined;
    if (questions.length === 0) return;
    askHandlers(engine, questions);
    for (const { a, b, verdict, normalX, normalY, normalZ, first, second } of questions.splice(0)) {
      if (verdict) continue;
      const touch = touchBetween(engine.service(Contacts), a as Participant3D, b as Participant3D);
      touch.holds++;
      touch.seenAt = engine.steps;
      touch.rank = Math.max(first.rank, second.rank);
      aim(touch, a, this.back.set(normalX, normalY, normalZ), 0);
      touches.push(touch);
    }
  }

  private retrace(piece: Piece): void {
    const { space, move, free, participant } = piece.solid;
    if (this.world?.space !== space) {
      this.world = space!.service(CollisionWorld3D);
      this.areAllSolid = this.world.participants.every(isSimulated);
      this.isFresh = false;
    }
    const world = this.world!;
    if (free && participant!.simulated && this.areAllSolid) return;
    if (!this.isFresh) world.followAll();
    this.isFresh = true;
    this.piece = piece;
    world.index.query(sweptBounds(this.box, piece.bounds, this.back.copy(move).scale(-1)), this.meet);
  }

  /** Of two solid ones: whether their meeting is one to report, though neither stops the other. */
  private passesThrough(node: SceneNode): boolean {
    const { solid } = this.piece;
    const other = this.bodies.get(node)?.solid;
    return !solid.free && !!other && !other.free && !solid.isJoinedTo(other);
  }

  private readonly meet = (part: Part): void => {
    const { piece, hit, back, engine } = this;
    const { collider } = piece;
    const { collider: other } = part;
    const own = collider.participant;
    const theirs = other.participant!;
    if (!own || own === theirs || own.contacts?.has(theirs) || !collider.meets(other)) return;
    if (own.simulated && theirs.simulated && !this.passesThrough(theirs.node)) return;
    if (theirs.node.frozen || own.node.parent === theirs.node || theirs.node.parent === own.node) return;
    // One that it ends in is found with the other overlaps.
    if (engine.service(Gauge).overlap(piece, part, this.gap)) return;
    piece.shift(back);
    const hits = engine.service(Sweeper).sweep(piece, piece.solid.move, part, hit);
    piece.shift(piece.solid.move);
    const [first, second] = own.node.serial < theirs.node.serial ? [collider, other] : [other, collider];
    if (!hits) return;
    const known = this.questions.find((question) => question.first === first && question.second === second);
    // The part that it meets first speaks for the collider, whichever the tree finds first.
    if (known && known.share <= hit.share) return;
    const crossing = known ?? new Crossing(first, second);
    crossing.share = hit.share;
    aim(crossing, theirs, hit.normal, 0);
    if (!known) this.questions.push(crossing);
  };
}
