import { Vec } from "../../space/collision/vec.js";
import {
  fromAngles,
  multiply,
  normalize,
  Orientation,
  toAngles,
  turn,
  type Quaternion,
} from "../../space/quaternion.js";
import { ORIGIN_3D, type Vector3 } from "../../space/vectors.js";
import { setQuaternion } from "../itemPose.js";
import type { Solid } from "../solid.js";
import { Grip } from "./grip.js";
import type { Joint3DSettings, JointFrame, PlacedFrame } from "./types.js";

type Pose = readonly [place: Vector3, orientation: Quaternion];

function orientationOf({ rotation, quaternion }: JointFrame): Quaternion {
  return quaternion
    ? normalize(setQuaternion(new Orientation(), quaternion))
    : fromAngles(new Orientation(), { ...ORIGIN_3D, ...(rotation as Vector3) });
}

/** The shortest turn that takes x to a direction. */
function alongAxis(axis: NonNullable<Joint3DSettings["axis"]>): Quaternion {
  const { x, y, z } = new Vec()
    .assign({ ...ORIGIN_3D, ...(typeof axis === "string" ? { [axis]: 1 } : axis) })
    .normalize();
  return orientationOf({ quaternion: x < 1e-12 - 1 ? { x: 0, y: 1, z: 0, w: 0 } : { x: 0, y: -z, z: y, w: 1 + x } });
}

function inWorld(solid: Solid, frame: JointFrame | undefined): Pose | undefined {
  if (!frame) return;
  const own = new Vec().assign(frame as Vector3);
  const { body, stretch, centre } = solid;
  const lever = (stretch?.apply(own, own) ?? own).add(centre, -1);
  const orientation = orientationOf(frame);
  return [turn(lever, body.quaternion, lever).add(body.position), multiply(orientation, body.quaternion, orientation)];
}

/** The two frames that a joint's props give, for solids as they lie now. `axis` is the usual one of a hinge or a slider. */
export function makeGrips(a: Solid, b: Solid, settings: Joint3DSettings, axis: Joint3DSettings["axis"]): [Grip, Grip] {
  const { anchor, rotation } = settings;
  const onA = inWorld(a, settings.frameA);
  const onB = inWorld(b, settings.frameB);
  const along = settings.axis ?? (rotation === undefined ? axis : undefined);
  const common: Pose = [
    (anchor as Vector3 | undefined) ?? (b.participant ? b : a).originInto(new Vec()),
    along ? alongAxis(along) : orientationOf({ rotation }),
  ];
  return [new Grip(a, ...(onA ?? onB ?? common)), new Grip(b, ...(onB ?? onA ?? common))];
}

function placed(place: Vec, quaternion: Quaternion): PlacedFrame {
  return { ...place.plain(), rotation: toAngles({ ...ORIGIN_3D }, quaternion), quaternion: { ...quaternion } };
}

export function localFrameOf({ solid, ownPlace, ownTurn }: Grip): PlacedFrame {
  return placed(solid.stretch?.undo(new Vec(), ownPlace) ?? ownPlace, ownTurn);
}

export function worldFrameOf(grip: Grip): PlacedFrame {
  return placed(grip.place, grip.turn);
}
