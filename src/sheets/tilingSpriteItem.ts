import * as check from "../core/checks.js";
import { AUTO, type ItemState } from "../core/item.js";
import type { Frame } from "./frame.js";
import { frameOf } from "./picture.js";
import { defineSettings, FRAME_CHECKS, PictureItem, type FrameChoice } from "./pictureItem.js";

export interface TilingSettings extends FrameChoice {
  /** Multiplies the size of each copy. Default 1. */
  tileScale?: number;
}

export const TILING_CHECKS: check.FieldChecks<TilingSettings> = { ...FRAME_CHECKS, tileScale: check.positive };

// eslint-disable-next-line @typescript-eslint/no-unsafe-declaration-merging, @typescript-eslint/no-empty-object-type -- the static block defines these
export interface TilingSpriteItem extends TilingSettings {}

/** A `<TilingSprite>`. */
// eslint-disable-next-line @typescript-eslint/no-unsafe-declaration-merging -- as above
export class TilingSpriteItem extends PictureItem<TilingSettings> {
  /**
   * The offsets; and what they were before the tick `at`, for drawing between steps.
   * @internal
   */
  readonly scroll = { x: 0, y: 0, fromX: 0, fromY: 0, at: -1 };

  static {
    defineSettings(this.prototype, TILING_CHECKS, { tileScale: 1 });
  }

  get offsetX(): number {
    return this.scroll.x;
  }
  set offsetX(value: number) {
    check.finite(this.node, "offsetX", value);
    this.willScroll().x = value;
  }

  get offsetY(): number {
    return this.scroll.y;
  }
  set offsetY(value: number) {
    check.finite(this.node, "offsetY", value);
    this.willScroll().y = value;
  }

  override toJSON(): ItemState {
    return { ...super.toJSON(), offsetX: this.offsetX, offsetY: this.offsetY, tileScale: this.tileScale };
  }

  /** @internal */
  protected dress(settings: TilingSettings = {}): void {
    const { asset, node } = this;
    if (!asset) return;
    node.content = frameOf(node, asset, settings.frame, settings.index);
    this.layOut();
  }

  /** @internal */
  protected override layOut(): void {
    const frame = this.node.content as Frame | undefined;
    const scale = frame ? this.tileScale! / frame.scale : 0;
    this.setBox(
      this.givenWidth === AUTO ? (frame?.originalWidth ?? 0) * scale : this.givenWidth,
      this.givenHeight === AUTO ? (frame?.originalHeight ?? 0) * scale : this.givenHeight,
    );
  }

  private willScroll(): TilingSpriteItem["scroll"] {
    const { scroll } = this;
    const { engine } = this.node;
    engine.changed = true;
    if (scroll.at === engine.tick) return scroll;
    scroll.at = engine.tick;
    scroll.fromX = scroll.x;
    scroll.fromY = scroll.y;
    return scroll;
  }
}
