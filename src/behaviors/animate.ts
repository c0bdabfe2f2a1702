import type { Behavior } from "../core/behavior.js";
import { refuse } from "../core/checks.js";
import type { AnimationOptions } from "../sheets/animation.js";
import type { SpriteItem } from "../sheets/spriteItem.js";

/** A `<Sprite>` or a `<Model>`. */
type Animated = Pick<SpriteItem, "node" | "animation" | "playing" | "play" | "isThrough">;

/** What to go back to, for each sprite on which an `animate` is running. */
class Interludes {
  readonly bySprite = new WeakMap<Animated, Interlude>();
}

interface Interlude {
  readonly animation: SpriteItem["animation"];
  readonly before: Pick<SpriteItem, "animation" | "playing">;
}

/**
 * Plays a sprite's or a model's animation from its start, once through or until it ends, and then goes back to the one before.
 * It is done early if something else changes the animation.
 */
export function animate(animation: string | AnimationOptions): Behavior {
  if (!animation) refuse("animate:", "animation", animation, "a name or { frames }");
  return (item) => {
    if (item.kind !== "Sprite" && item.kind !== "Model")
      refuse(item.node, "behavior", "animate", "run on a <Sprite> or a <Model>");
    const sprite: Animated = item as SpriteItem;
    const interludes = item.node.engine.service(Interludes).bySprite;
    const other = interludes.get(sprite);
    // One that cuts another short goes back to what that one would have.
    const before =
      other && other.animation === sprite.animation
        ? other.before
        : { animation: sprite.animation, playing: sprite.playing };
    const own = { animation, before };
    sprite.play(animation);
    interludes.set(sprite, own);
    return {
      update(): "done" | undefined {
        if (interludes.get(sprite) !== own || sprite.animation !== animation || sprite.isThrough) return "done";
      },
      dispose(): void {
        if (interludes.get(sprite) !== own) return;
        interludes.delete(sprite);
        if (!sprite.node.disposed && sprite.animation === animation) Object.assign(sprite, before);
      },
    };
  };
}
