import type { Behavior } from "../core/behavior.js";
import { refuse } from "../core/checks.js";
import type { AnimationOptions } from "../sheets/animation.js";
import type { SpriteItem } from "../sheets/spriteItem.js";

/**
 * Plays a sprite's animation from its start, once through or until it ends, and then goes back to the one before.
 * It is done early if something else changes the animation.
 */
export function animate(animation: string | AnimationOptions): Behavior {
  if (!animation) refuse("animate:", "animation", animation, "a name or { frames }");
  return (item) => {
    if (item.kind !== "Sprite") refuse(item.node, "behavior", "animate", "run on a <Sprite>");
    const sprite = item as SpriteItem;
    const { animation: before, playing } = sprite;
    sprite.play(animation);
    return {
      update(): "done" | undefined {
        if (sprite.animation !== animation || sprite.playback?.player.isThrough) return "done";
      },
      dispose(): void {
        if (sprite.node.disposed || sprite.animation !== animation) return;
        sprite.animation = before;
        sprite.playing = playing;
      },
    };
  };
}
