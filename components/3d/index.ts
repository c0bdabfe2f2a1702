export { Scene3D } from "./Scene3D.js";
export { Box, Capsule, Cylinder, Group3D, Plane, Sphere } from "./shapes.js";
export type { Item3D, Rotation3D, Target3D } from "../../src/space/item3D.js";
export type { Quaternion } from "../../src/space/quaternion.js";
export type { Shape3D } from "../../src/space/shape.js";
export type { Vector3 } from "../../src/space/vectors.js";
