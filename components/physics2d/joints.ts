import type { JSX } from "solid-js";
import { refuse } from "../../src/core/checks.js";
import type { Item } from "../../src/core/item.js";
import { DragLink, type DragFields } from "../../src/physics2d/joints/dragLink.js";
import { JointLink } from "../../src/physics2d/joints/jointLink.js";
import { DISTANCE, HINGE, SLIDER, SPRING, WELD, WHEEL, type JointKind } from "../../src/physics2d/joints/kinds.js";
import type {
  DistanceFields,
  HingeFields,
  JointState,
  PivotFields,
  SliderFields,
  SpringFields,
  WheelFields,
} from "../../src/physics2d/joints/settings.js";
import { withoutDefaults } from "../main/itemProps.js";
import { mountPart } from "./mountPart.js";

/** What a joint's `ref` gives: by default with a hinge's fields, and as `Joint<SpringJointProps>` with a spring's. */
export type Joint<Fields = HingeFields> = JointState & Fields;

type JointProps<Fields> = Fields & {
  /** Gets the joint, whose fields are these props. */
  ref?: Joint<Fields> | ((joint: Joint<Fields>) => void);
};
export type HingeJointProps = JointProps<HingeFields>;
export type SliderJointProps = JointProps<SliderFields>;
export type WheelJointProps = JointProps<WheelFields>;
export type WeldJointProps = JointProps<PivotFields>;
export type DistanceJointProps = JointProps<DistanceFields>;
export type SpringJointProps = JointProps<SpringFields>;

export interface DragJointProps extends DragFields {
  /** Its `item` is what is being dragged. */
  ref?: { readonly item: Item | undefined } | ((joint: { readonly item: Item | undefined }) => void);
}

const COMMON = ["a", "b", "anchor", "collide", "breakForce", "breakTorque", "onBreak"];
const TIED = ["anchorA", "anchorB", "length", "limits"];
const SPRUNG = ["stiffness", "damping", "frequency", "dampingRatio"];

function mountJoint(kind: JointKind, props: { readonly ref?: unknown }, ...names: string[]): JSX.Element {
  return mountPart(kind.name, props, withoutDefaults(...COMMON, ...names), (_, world) => {
    const link = new JointLink(world, kind);
    // By the prop, not its value: one whose item has yet to come must wait for it.
    const absent = (["a", "b"] as const).filter((end) => !(end in props));
    if (absent.length > 1)
      refuse(link, "b", undefined, "an item with a <Body>, its name, or a function that gives one");
    link.fixedEnd = absent[0];
    return link;
  });
}

/** Pins two bodies together at a point, about which they can turn. */
export function HingeJoint(props: HingeJointProps): JSX.Element {
  return mountJoint(HINGE, props, "limits", "motor");
}

/** Lets b move along a line of a, without turning. */
export function SliderJoint(props: SliderJointProps): JSX.Element {
  return mountJoint(SLIDER, props, "axis", "limits", "motor");
}

/** Lets the wheel b turn, and move along a line of a against a spring. */
export function WheelJoint(props: WheelJointProps): JSX.Element {
  return mountJoint(WHEEL, props, "axis", "limits", "motor", ...SPRUNG);
}

/** Holds two bodies as one. */
export function WeldJoint(props: WeldJointProps): JSX.Element {
  return mountJoint(WELD, props);
}

/** A rod between a point of each body, or with `limits` a rope. */
export function DistanceJoint(props: DistanceJointProps): JSX.Element {
  return mountJoint(DISTANCE, props, ...TIED);
}

/** A spring between a point of each body. */
export function SpringJoint(props: SpringJointProps): JSX.Element {
  return mountJoint(SPRING, props, ...TIED, ...SPRUNG);
}

/** Lets the player drag its world's dynamic bodies by mouse or finger. */
export function DragJoint(props: DragJointProps): JSX.Element {
  const defaults = withoutDefaults("filter", "maxForce", "frequency");
  return mountPart("DragJoint", props, defaults, (_, world) => new DragLink(world));
}
