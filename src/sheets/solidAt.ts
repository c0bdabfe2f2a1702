import { refuse, vector } from "../core/checks.js";
import type { Vector } from "../core/geometry.js";
import type { Item } from "../core/item.js";
import { wholeFrame } from "./frame.js";
import type { SpriteItem } from "./spriteItem.js";

/** Whether a point of the world is on a solid pixel of the frame that a sprite now shows. */
export function solidAt(sprite: Item, point: Vector): boolean {
  if (sprite?.kind !== "Sprite") refuse("solidAt:", "sprite", sprite?.kind ?? sprite, "a <Sprite>'s item");
  const { picture, currentFrame, node } = sprite as SpriteItem;
  const frame = picture?.kind === "image" ? wholeFrame(picture) : currentFrame;
  const { x, y } = sprite.toLocal(vector("solidAt:", "point", point));
  if (!frame) return false;
  const fromTop = node.engine.settings.yAxis === "up" ? node.top + node.height - y : y - node.top;
  return frame.solidity.solidAt(
    (x - node.left) * (frame.originalWidth / node.width),
    fromTop * (frame.originalHeight / node.height),
  );
}
