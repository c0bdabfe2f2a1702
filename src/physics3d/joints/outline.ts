import { Vec } from "../../space/collision/vec.js";
import type { DrawLine } from "../../space/space.js";
import type { Joint } from "./joint.js";

const TIE = 0xffd84d;
/** Of x, y and z. */
const AXIS_COLORS = [0xff5a5a, 0x5aff7a, 0x5aa0ff];
/** In metres. */
const AXIS_LENGTH = 0.3;

/** A line from each centre of mass to its frame, and one between the frames; and each frame's axes. */
export function outlineJoint(joint: Joint, draw: DrawLine): void {
  const { gripA, gripB } = joint;
  const tip = new Vec();
  for (const grip of [gripA, gripB]) {
    const { solid, place, axes } = grip;
    grip.follow();
    if (solid.participant) draw(solid.body.position, place, TIE);
    axes.forEach((axis, i) => draw(place, tip.copy(place).add(axis, AXIS_LENGTH), AXIS_COLORS[i]!));
  }
  draw(gripA.place, gripB.place, TIE);
}
