import type { SceneNode } from "./sceneNode.js";
import { Part } from "./tree.js";

/** A child that adds something to its item, such as a collider. It is on while it is shown and the item is attached. */
export abstract class Capability extends Part {
  /** The item's node, while the capability is on. */
  node: SceneNode | undefined = undefined;
  private parent: SceneNode | undefined = undefined;

  protected abstract switchOn(node: SceneNode): void;
  protected abstract switchOff(node: SceneNode): void;

  /** What it adds to its item's snapshot. */
  describe?(): object;

  setParent(parent: SceneNode | undefined): void {
    this.parent?.capabilities?.delete(this);
    this.parent = this.disposed ? undefined : parent;
    if (this.parent) (this.parent.capabilities ??= new Set()).add(this);
    this.refresh();
  }

  refresh(): void {
    const { node: was, parent } = this;
    const node = parent?.attached ? parent : undefined;
    if (node === was) return;
    this.node = undefined;
    if (was) this.switchOff(was);
    this.node = node;
    if (node) this.switchOn(node);
  }

  collect(): void {}

  dispose(): void {
    this.disposed = true;
    this.setParent(undefined);
  }
}
