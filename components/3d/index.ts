export { Camera3D, type Camera3DProps } from "./Camera3D.js";
export type { Item3DProps } from "./item3DProps.js";
export { Light, type LightProps } from "./Light.js";
export { Model, type ModelProps } from "./Model.js";
export { Scene3D, type Scene3DProps } from "./Scene3D.js";
export {
  Box,
  Capsule,
  Cone,
  Cylinder,
  Group3D,
  HeightField,
  Hull,
  Plane,
  Sphere,
  type BoxProps,
  type CylinderProps,
  type HeightFieldProps,
  type HullProps,
  type PlaneProps,
  type SolidProps,
  type SphereProps,
} from "./shapes.js";

export { loadModel, type ModelAnimation, type ModelAsset } from "../../src/space/model/readModel.js";

export type { Camera3DItem } from "../../src/space/cameraItem.js";
export type { Item3D, Target3D } from "../../src/space/item3D.js";
export type { Ray3D } from "../../src/space/lens3D.js";
export type { LightItem, LightType } from "../../src/space/lightItem.js";
export type { Rotation3D } from "../../src/space/liveAngles.js";
export type { Shading } from "../../src/space/look.js";
export type { HeightFieldItem, HullItem } from "../../src/space/meshItems.js";
export type { ModelEvent, ModelItem } from "../../src/space/model/modelItem.js";
export type { OrbitOptions } from "../../src/space/orbit.js";
export type { Quaternion } from "../../src/space/quaternion.js";
export type { Fog, Scene3DItem } from "../../src/space/sceneItem.js";
export type { Shape3D } from "../../src/space/shape.js";
export type { SolidItem } from "../../src/space/solidItem.js";
export type { BoxItem, PlaneItem, RoundItem } from "../../src/space/solids.js";
export type { Vector3 } from "../../src/space/vectors.js";
