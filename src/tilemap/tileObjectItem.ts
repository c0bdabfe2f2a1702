import { refuse } from "../core/checks.js";
import { AUTO, Item, type ItemState } from "../core/item.js";
import { Task } from "../core/tasks.js";
import type { ObjectModel } from "./model.js";
import type { MapObject } from "./types.js";

/** A `<TileObject>`. */
export class TileObjectItem extends Item {
  /** @internal */
  model: ObjectModel | undefined = undefined;
  /** @internal */
  readonly clock = { seconds: 0 };
  private ticking: Task | undefined = undefined;

  get object(): MapObject | undefined {
    return this.model;
  }
  set object(value: MapObject | undefined) {
    const { node } = this;
    if (value !== undefined && !value.shape) refuse(node, "object", value, "an object of a map");
    this.model = value;
    if (this.model?.source?.animation) {
      const tick = (_: Item, dt: number): void => void (this.clock.seconds += dt);
      this.ticking ??= new Task(node.engine.updates, node.serial, this, tick).join(node.scope);
    }
    this.layOut();
  }

  override toJSON(): ItemState {
    return { ...super.toJSON(), tile: this.model?.tile?.id };
  }

  /** @internal */
  protected override layOut(): void {
    const { givenWidth, givenHeight, model } = this;
    this.setBox(
      givenWidth === AUTO ? (model?.width ?? 0) : givenWidth,
      givenHeight === AUTO ? (model?.height ?? 0) : givenHeight,
    );
  }
}
