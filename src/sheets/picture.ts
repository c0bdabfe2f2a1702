import type { Where } from "../core/checks.js";
import type { Animation, AnimationOptions } from "./animation.js";
import { wholeFrame, type Frame } from "./frame.js";
import { refuseOnImage, type Picture } from "./pictureDemand.js";

export { PICTURE, type Picture } from "./pictureDemand.js";

/** The frame of that name, or else an error that lists the near ones. Without a name: the first, or all of an image. */
export function frameOf(where: Where, picture: Picture, name?: string | number, index?: number): Frame {
  if (picture.kind === "sheet") return picture.requireFrame(where, name, index);
  return name ? refuseOnImage(where, "frame", name, picture) : wholeFrame(picture);
}

export function animationOf(where: Where, picture: Picture, name: string | AnimationOptions): Animation {
  return picture.kind === "sheet"
    ? picture.requireAnimation(where, name)
    : refuseOnImage(where, "animation", name, picture);
}
