import type { Engine } from "./engine.js";
import { NONE } from "./geometry.js";
import type { SceneNode } from "./sceneNode.js";

/** What an element of a game evaluates to: an item's node, or a capability that attaches to the item around it. */
export abstract class Part {
  /** The place among a parent's children that shows this part, if any does. */
  slot: Slot | undefined = undefined;
  /** Scratch space for comparing two lists of parts without a set. */
  mark = 0;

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
  private parts: readonly Part[] = NONE;
  private parent: SceneNode | undefined;

  constructor(parent: SceneNode | undefined) {
    this.parent = parent;
  }

  replace(parts: readonly Part[], engine: Engine): void {
    const { parts: old } = this;
    const mark = engine.nextMark();
    const added: Part[] = [];
    this.parts = parts;
    if (old.length > 1) engine.orderVersion++;
    for (const part of parts) {
      part.mark = mark;
      if (part.slot === this) continue;
      part.slot?.changed();
      part.slot = this;
      added.push(part);
    }
    this.changed();
    for (const part of old) {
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
    for (const part of this.parts) if (part.slot === this) part.collect(nodes, runs);
  }
}
