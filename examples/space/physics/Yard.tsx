import type { JSX } from "solid-js";
import { Camera3D, Plane, Scene3D, type Scene3DItem, type Vector3 } from "solid-playfield/3d";
import { Body3D, Physics3D } from "solid-playfield/physics3d";
import { Daylight, SKY_COLOR } from "../Daylight.js";

interface YardProps {
  eye: Vector3;
  lookAt: Vector3;
  onClick?: (scene: Scene3DItem) => void;
  children: JSX.Element;
}

/** Daylight, a camera to swing, and level ground with physics on it. */
export function Yard(props: YardProps): JSX.Element {
  let scene!: Scene3DItem;
  return (
    <Scene3D ref={scene} background={SKY_COLOR} fog={{ near: 25, far: 70 }} onClick={() => props.onClick?.(scene)}>
      <Camera3D {...props.eye} lookAt={props.lookAt} orbit={{ minPitch: 2, maxDistance: 40 }} />
      <Daylight />
      <Physics3D>
        <Plane name="ground" fill="#9fc48a">
          <Body3D type="static" friction={0.7} />
        </Plane>
        {props.children}
      </Physics3D>
    </Scene3D>
  );
}
