import type { JSX } from "solid-js";
import { Item3D } from "../../src/space/item3D.js";
import { SolidItem } from "../../src/space/solids.js";
import { mountItem } from "../main/mount.js";
import { kind3D, type Item3DProps } from "./item3DProps.js";

type Props = Item3DProps<SolidItem> & {
  width?: number;
  height?: number;
  depth?: number;
  radius?: number;
  fill?: string;
};
const solid = (name: string): ((props: Props) => JSX.Element) => {
  const kind = kind3D(name, SolidItem, { width: 1, height: 1, depth: 1, radius: 0.5, fill: undefined });
  return (props) => mountItem(kind, props);
};
const GROUP = kind3D("Group3D", Item3D);
export const Group3D = (props: Item3DProps): JSX.Element => mountItem(GROUP, props);
export const Box = solid("Box");
export const Sphere = solid("Sphere");
export const Cylinder = solid("Cylinder");
export const Capsule = solid("Capsule");
export const Plane = solid("Plane");
