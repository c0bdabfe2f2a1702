import { render } from "solid-js/web";
import { Game } from "solid-playfield";
import { Plane, Scene3D, Sphere } from "solid-playfield/3d";
import { Body3D, Physics3D } from "solid-playfield/physics3d";

render(
  () => (
    <Game>
      <Scene3D>
        <Physics3D>
          <Plane children={<Body3D type="static" />} />
          <Sphere y={4} children={<Body3D />} />
        </Physics3D>
      </Scene3D>
    </Game>
  ),
  document.body,
);
