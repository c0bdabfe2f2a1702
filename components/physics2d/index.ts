export { Body, type BodyProps } from "./Body.js";
export { Character, type CharacterProps } from "./Character.js";
export {
  DistanceJoint,
  DragJoint,
  HingeJoint,
  SliderJoint,
  SpringJoint,
  WeldJoint,
  WheelJoint,
  type DistanceJointProps,
  type DragJointProps,
  type HingeJointProps,
  type Joint,
  type SliderJointProps,
  type SpringJointProps,
  type WeldJointProps,
  type WheelJointProps,
} from "./joints.js";
export { Physics2D, usePhysics, type Physics2DProps } from "./Physics2D.js";

export type { JointBreak, Limits, Motor } from "../../src/physics2d/joints/settings.js";
export type { Physics2DItem } from "../../src/physics2d/physicsItem.js";
export type { BodyType } from "../../src/physics/presenceBase.js";
