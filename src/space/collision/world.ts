import { NO_NODE } from "../../collision/boxTree.js";
import { Contacts } from "../../collision/contacts.js";
import { CrowdTree } from "../../collision/crowdTree.js";
import { BODY_COLOR, COLLIDER_COLOR } from "../../core/debugColors.js";
import type { SceneNode } from "../../core/sceneNode.js";
import { Affine } from "../affine.js";
import { worldAffine } from "../pose.js";
import type { Space } from "../space.js";
import type { Collider3D } from "./collider.js";
import { outline } from "./outlines.js";
import { Participant3D, touchBetween, type Touch3D } from "./touch.js";
import { sameAffine, Volume } from "./volume.js";
import { Worlds } from "./worlds.js";

/** In metres: how far a shape can stray before the tree has to be changed. */
const TREE_MARGIN = 0.05;
/** A longer move in one step is a jump, which says nothing about where the shape goes next. */
const LONGEST_STRIDE = 0.6;
/** In one step: colliders times queries. */
const MOST_LOOKS = 10_000;

/** One shape of a collider, in the world. */
export class Part extends Volume {
  readonly collider: Collider3D;
  leaf = NO_NODE;
  /** Whether it is in the tree, or among the planes. */
  filed = false;

  constructor(collider: Collider3D) {
    super();
    this.collider = collider;
  }
}

function hasMovedSince(node: SceneNode, tick: number): boolean {
  for (let above: SceneNode | undefined = node; above?.kind.is3D; above = above.parent) {
    if (above.movedAt >= tick) return true;
  }
  return false;
}

/** Where the colliders of one scene are. Get it with `space.service(CollisionWorld3D)`. */
export class CollisionWorld3D {
  readonly space: Space;
  readonly index = new CrowdTree<Part>(3, TREE_MARGIN);
  /** They have no bounds, and so no place in the tree. */
  readonly planes: Part[] = [];
  readonly byNode = new Map<SceneNode, Participant3D>();
  /** Oldest first. */
  readonly participants: Participant3D[] = [];
  /** Those that have gained a collider since the queries went over their budget. */
  private readonly refitted = new Set<Participant3D>();
  private looks = 0;
  private lookedAt = -1;
  private readonly contacts: Contacts;
  private readonly affine = new Affine();
  private readonly displacement = new Float64Array(3);

  constructor(space: Space) {
    this.space = space;
    this.contacts = space.engine.service(Contacts);
    space.engine.service(Worlds).add(this);
    space.outliners.add((draw) => {
      this.followAll();
      for (const { colliders, body } of this.participants) {
        const color = body ? BODY_COLOR : COLLIDER_COLOR;
        for (const part of colliders.flatMap(({ parts }) => parts)) if (part.filed) outline(part, draw, color);
      }
    });
  }

  /** The contact of two items, in either order. It begins, in this step's collision phase, if they had none. */
  touchBetween(one: Participant3D, other: Participant3D): Touch3D {
    return touchBetween(this.contacts, one, other);
  }

  add(collider: Collider3D, node: SceneNode): void {
    let participant = this.byNode.get(node);
    if (!participant) {
      this.byNode.set(node, (participant = new Participant3D(node)));
      this.participants.push(participant);
    }
    participant.colliders.push(collider);
    participant.stale = true;
    collider.participant = participant;
    if (this.looks > MOST_LOOKS) this.refitted.add(participant);
  }

  remove(collider: Collider3D): void {
    const participant = collider.participant!;
    participant.colliders.splice(participant.colliders.indexOf(collider), 1);
    participant.stale = true;
    collider.participant = undefined;
    for (const part of collider.parts) this.unfile(part);
  }

  /** Visits each part whose bounds may meet `box`. */
  near(box: Float64Array, visit: (part: Part) => void): void {
    this.index.query(box, visit);
    for (let i = 0; i < this.planes.length; i++) visit(this.planes[i]!);
  }

  /** Call before a query. A thousand enemies may each ask in one step: past a budget, only new colliders are looked at. */
  catchUp(): void {
    const { tick, stepping } = this.space.engine;
    if (!stepping || this.lookedAt !== tick) this.looks = 0;
    this.lookedAt = tick;
    if (this.looks > MOST_LOOKS) for (const participant of this.refitted) this.follow(participant);
    else {
      const { participants } = this;
      for (let i = 0; i < participants.length; i++) {
        // Not as a collider goes: one that is swapped for another would have the item's own shape come and go between.
        participants[i]!.body?.chooseShape();
        this.follow(participants[i]!);
      }
      this.looks += participants.length;
    }
    if (this.refitted.size > 0) this.refitted.clear();
  }

  /** Call once physics has moved things. Forgets the items that have no collider left. */
  prune(): void {
    const { participants } = this;
    this.looks = 0;
    if (this.refitted.size > 0) this.refitted.clear();
    let kept = 0;
    for (let i = 0; i < participants.length; i++) {
      const participant = participants[i]!;
      if (participant.colliders.length > 0 || participant.body?.chooseShape()) participants[kept++] = participant;
      else this.byNode.delete(participant.node);
    }
    participants.length = kept;
  }

  followAll(): void {
    const { participants } = this;
    for (let i = 0; i < participants.length; i++) this.follow(participants[i]!);
  }

  /** Moves the participant's parts to where its item is, if anything has changed. */
  follow(participant: Participant3D): void {
    const { node, colliders, affine: was } = participant;
    let changed = participant.stale;
    for (let i = 0; i < colliders.length && !changed; i++) changed = colliders[i]!.builtVersion !== node.shapeVersion;
    // What is frozen begins no contact, so it must look again when it thaws.
    participant.stale = node.frozen;
    if (!changed && !hasMovedSince(node, participant.followedAt)) return;
    participant.followedAt = node.engine.tick;
    const affine = worldAffine(this.affine, node);
    if (!changed && sameAffine(affine, was)) return;
    participant.moved = true;
    this.displacement[0] = Math.max(-LONGEST_STRIDE, Math.min(LONGEST_STRIDE, affine.x - was.x));
    this.displacement[1] = Math.max(-LONGEST_STRIDE, Math.min(LONGEST_STRIDE, affine.y - was.y));
    this.displacement[2] = Math.max(-LONGEST_STRIDE, Math.min(LONGEST_STRIDE, affine.z - was.z));
    was.copy(affine);
    for (let i = 0; i < colliders.length; i++) {
      const collider = colliders[i]!;
      if (collider.builtVersion !== node.shapeVersion) this.build(collider, node);
      for (let j = 0; j < collider.parts.length; j++) this.file(collider.parts[j]!, was);
    }
  }

  private build(collider: Collider3D, node: SceneNode): void {
    collider.builtVersion = node.shapeVersion;
    try {
      const forms = collider.forms();
      for (const part of collider.parts) this.unfile(part);
      collider.parts = forms.map((form, i) => Object.assign(collider.parts[i] ?? new Part(collider), { form }));
    } catch (error) {
      // It keeps the shapes that it had.
      node.engine.fail(error);
    }
  }

  private file(part: Part, affine: Affine): void {
    if (!part.place(part.form, affine)) return this.unfile(part);
    if (part.leaf !== NO_NODE) this.index.move(part.leaf, part.bounds, this.displacement);
    else if (part.form.kind !== "plane") part.leaf = this.index.insert(part.bounds, part);
    else if (!part.filed) this.planes.push(part);
    part.filed = true;
  }

  private unfile(part: Part): void {
    if (part.leaf !== NO_NODE) this.index.remove(part.leaf);
    else if (part.filed) this.planes.splice(this.planes.indexOf(part), 1);
    part.leaf = NO_NODE;
    part.filed = false;
  }
}
