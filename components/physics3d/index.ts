export { Body3D, type Body3DProps } from "./Body3D.js";
export { Character3D, type Character3DProps } from "./Character3D.js";
export {
  BallJoint3D,
  HingeJoint3D,
  Joint3D,
  SliderJoint3D,
  WeldJoint3D,
  type BallJoint3DProps,
  type HingeJoint3DProps,
  type Joint3DProps,
  type SliderJoint3DProps,
  type WeldJoint3DProps,
} from "./joints.js";
export { Physics3D, usePhysics3D, type Physics3DProps } from "./Physics3D.js";

export type { JointBreak, Limits, Motor } from "../../src/physics2d/joints/settings.js";
export type { BodyType } from "../../src/physics/presenceBase.js";
export type {
  AxisRange,
  AxisState,
  JointAxes,
  JointAxis,
  JointFrame,
  PlacedFrame,
} from "../../src/physics3d/joints/types.js";
export type { Physics3DItem } from "../../src/physics3d/physicsItem.js";
