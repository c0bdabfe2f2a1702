import * as check from "../core/checks.js";
import { AUTO, type ItemState } from "../core/item.js";
import type { DecodedImage } from "../assets/image.js";
import type { AnimationOptions } from "./animation.js";
import type { Frame } from "./frame.js";
import { MODES, type AnimationMode } from "./modes.js";
import { refuseOnImage, type Picture } from "./pictureDemand.js";
import { defineSettings, FRAME_CHECKS, PictureItem, type FrameChoice } from "./pictureItem.js";
import type { Player } from "./player.js";

/** What a sprite's animation handlers get. */
export interface SpriteEvent {
  readonly item: SpriteItem;
  /** The place in the animation, from 0, of the frame that now shows. */
  readonly position: number;
  readonly frame: Frame;
}

export interface AnimationHandlers {
  /** At each move to a next frame. */
  onAnimationFrame?: (event: SpriteEvent) => void;
  /** Each time it starts over. */
  onAnimationLoop?: (event: SpriteEvent) => void;
  /** Each time a `"toggle"` changes direction. */
  onAnimationTurn?: (event: SpriteEvent) => void;
  /** When the last frame of an animation that ends has had its time. */
  onAnimationEnd?: (event: SpriteEvent) => void;
}

export interface SpriteSettings extends FrameChoice, AnimationHandlers {
  /** One of the sheet's, or one made of its frames. It starts whenever it changes, and takes the place of `frame`. */
  animation?: string | AnimationOptions;
  /** Default true. */
  playing?: boolean;
  /** Multiplies the animation's rate. Default 1. */
  speed?: number;
  /** Default: the animation's own. */
  mode?: AnimationMode;
  /** Seconds for each frame; a negative number is ignored. Default: the animation's own. */
  frameDuration?: number;
}

export const SPRITE_CHECKS: check.FieldChecks<SpriteSettings> = {
  ...FRAME_CHECKS,
  animation: (where, name, value) => (value && typeof value === "object" ? value : check.string(where, name, value)),
  playing: check.flag,
  speed: (where, name, value) => check.atLeast(0, where, name, value),
  mode: (where, name, value) => check.oneOf(MODES, where, name, value),
  frameDuration: check.finite,
  onAnimationFrame: check.callable,
  onAnimationLoop: check.callable,
  onAnimationTurn: check.callable,
  onAnimationEnd: check.callable,
};

// eslint-disable-next-line @typescript-eslint/no-unsafe-declaration-merging, @typescript-eslint/no-empty-object-type -- the static block defines these
export interface SpriteItem extends SpriteSettings {}

/** A `<Sprite>`. It takes its picture's size; given only a width or a height, it keeps the picture's proportions. */
// eslint-disable-next-line @typescript-eslint/no-unsafe-declaration-merging -- as above
export class SpriteItem extends PictureItem<SpriteSettings> {
  /**
   * The player, and what it was made for.
   * @internal
   */
  playback: { readonly player: Player; readonly of: unknown } | undefined = undefined;
  /** Where `goTo` asked for before the sheet had arrived. */
  private startAt: number | undefined = undefined;

  static {
    defineSettings(this.prototype, SPRITE_CHECKS, { playing: true, speed: 1 });
  }

  /** The image or sheet, once it has arrived. */
  get picture(): Picture | undefined {
    return this.asset;
  }

  /** The frame of its sheet that it shows now. */
  get currentFrame(): Frame | undefined {
    return this.asset?.kind === "sheet" ? (this.node.content as Frame | undefined) : undefined;
  }

  /** The place of that frame in the animation, from 0. */
  get position(): number {
    return this.playback?.player.position ?? 0;
  }

  /** Whether the animation has come to its end. */
  get finished(): boolean {
    return !!this.playback?.player.finished;
  }

  /** Carries on, or starts again if the animation has finished. Given an animation, starts that from its beginning. */
  play(animation?: SpriteSettings["animation"]): void {
    if (animation) this.animation = animation;
    if (animation || this.finished) this.rewind();
    this.playing = true;
  }

  /** Holds the frame that shows. */
  stop(): void {
    this.playing = false;
  }

  /** Goes to the animation's first frame. */
  rewind(): void {
    this.goTo(0);
  }

  /** Shows the animation's frame at that place, or the nearest that it has. */
  goTo(position: number): void {
    check.finite("goTo:", "position", position);
    this.startAt = this.asset ? undefined : position;
    this.playback?.player.goTo(position);
  }

  override toJSON(): ItemState {
    const { animation, playing, speed, mode, frameDuration } = this.chosen ?? {};
    return {
      ...super.toJSON(),
      animation,
      playing,
      speed,
      mode,
      frameDuration,
      playback: this.playback?.player.toJSON(),
    };
  }

  /** @internal */
  override ownFields(): unknown {
    if (!this.chosen) return;
    const { frame, index, animation, playing, speed, mode, frameDuration } = this.chosen;
    return [frame, index, animation, playing, speed, mode, frameDuration, this.playback?.player.toJSON()];
  }

  /** @internal */
  get isThrough(): boolean {
    return !!this.playback?.player.isThrough;
  }

  /** @internal */
  override choose<Name extends keyof SpriteSettings>(name: Name, value: SpriteSettings[Name]): void {
    if (!(name === "frameDuration" && (value as number) < 0)) super.choose(name, value);
  }

  /** @internal */
  protected override assetChanged(): void {
    this.replacePlayer();
    super.assetChanged();
    if (this.startAt !== undefined) this.goTo(this.startAt);
  }

  /** @internal */
  protected dress(settings: SpriteSettings | undefined): void {
    const { asset, node } = this;
    const animation = settings?.animation;
    if (!asset || (animation && animation === this.playback?.of)) return;
    if (asset.kind === "image") {
      const wanted = animation || settings?.frame;
      if (wanted) refuseOnImage(node, animation ? "animation" : "frame", wanted, asset);
      return this.show(asset);
    }
    const stand = { node, settings: settings!, show: (frame: Frame): void => this.show(frame) };
    const player = animation ? asset.createPlayer(stand, asset.requireAnimation(node, animation)) : undefined;
    this.show(player?.frame ?? asset.requireFrame(node, settings?.frame, settings?.index));
    this.replacePlayer(player && { player, of: animation });
  }

  /** @internal */
  protected override layOut(): void {
    const { node, givenWidth, givenHeight } = this;
    const shown = node.content as (Partial<Frame> & Pick<Frame, "width" | "height">) | undefined;
    if (!shown) return super.layOut();
    const { originalWidth: width = shown.width, originalHeight: height = shown.height, scale = 1, pivot } = shown;
    if (givenWidth !== AUTO)
      this.setBox(givenWidth, givenHeight === AUTO ? width && (givenWidth * height) / width : givenHeight);
    else if (givenHeight !== AUTO) this.setBox(height && (givenHeight * width) / height, givenHeight);
    else this.setBox(width / scale, height / scale);
    if (!pivot || node.anchor) return;
    node.left = 0 - pivot.x * node.width;
    node.top = 0 - (node.engine.settings.yAxis === "up" ? 1 - pivot.y : pivot.y) * node.height;
  }

  private replacePlayer(playback?: SpriteItem["playback"]): void {
    this.playback?.player.end();
    this.playback = playback;
  }

  private show(shown: Frame | DecodedImage): void {
    const { node } = this;
    const { left, top, width, height, shapeVersion } = node;
    if (node.content === shown) return;
    node.content = shown;
    this.layOut();
    // Most frames of an animation have one size, and its colliders need not be made anew for each.
    if (left === node.left && top === node.top && width === node.width && height === node.height)
      node.shapeVersion = shapeVersion;
  }
}
