import type { Engine } from "./engine.js";
import { NONE } from "./geometry.js";
import type { SceneNode } from "./sceneNode.js";

/** What an element of a game evaluates to: an item's node, or a capability that attaches to the item around it. */
export abstract class Part {
  /** The place among a parent's children that shows this part, if any does. */
  slot: Slot | undefined = undefined;
  /** Scratch space for comparing two lists of parts without a set. */
  mark = 0;
  disposed = false;

  /** Whether the part is an item's node. */
  get isNode(): boolean {
    return false;
  }

  /** Called with the item's node when the part is shown beneath it, and with nothing when it no longer is. */
  abstract setParent(parent: SceneNode | undefined): void;

  /**
   * Appends the nodes that this part adds to its parent's children. Given `runs`, a part that has its nodes in an
   * array already may move `nodes` there, followed by that array.
   */
  abstract collect(nodes: SceneNode[], runs?: (readonly SceneNode[])[]): void;
}

/** An ordered list of parts beneath one item, replaced whole whenever Solid has a new one. */
export class Slot {
  parts: readonly Part[] = NONE;
  /** Whether `parts` are all nodes, and all still here: then they can be drawn as they stand. */
  private plain = true;
  private parent: SceneNode | undefined;

  constructor(parent: SceneNode | undefined) {
    this.parent = parent;
  }

  replace(parts: readonly Part[], engine: Engine): void {
    const { parts: old } = this;
    const mark = engine.nextMark();
    const added: Part[] = [];
    this.parts = parts;
    // Most of a long list usually stays, in order. Those nodes are not even read, which spares as many cache misses.
    let stayed = 0;
    let passed = 0;
    for (; this.plain && passed < old.length; passed++) {
      if (old[passed] === parts[stayed]) stayed++;
      else if (!old[passed]!.disposed) break;
    }
    if (passed < old.length) engine.orderVersion++;
    this.plain = true;
    for (const part of parts.slice(stayed)) {
      part.mark = mark;
      this.plain &&= part.isNode;
      if (part.slot === this) continue;
      if (part.slot) part.slot.plain = false;
      part.slot?.changed();
      part.slot = this;
      added.push(part);
    }
    this.changed();
    for (const part of old.slice(passed)) {
      if (part.mark === mark || part.slot !== this) continue;
      part.slot = undefined;
      part.setParent(undefined);
    }
    for (const part of added) if (part.slot === this) part.setParent(this.parent);
    this.parent?.item.childrenPlaced();
  }

  changed(): void {
    this.parent?.childrenChanged();
  }

  setParent(parent: SceneNode | undefined): void {
    this.parent = parent;
    for (const part of this.parts) if (part.slot === this) part.setParent(parent);
  }

  collect(nodes: SceneNode[], runs?: (readonly SceneNode[])[]): void {
    if (runs && this.plain) runs.push(this.parts as readonly SceneNode[]);
    else for (const part of this.parts) if (part.slot === this) part.collect(nodes, runs);
  }
}
