// A gold box where the manual's game has its first coin, which the right arrow sends off.
import { Binding } from "solid-playfield";
import { Box, Camera3D, Model, Scene3D } from "solid-playfield/3d";
import { Body3D, Physics3D } from "solid-playfield/physics3d";
import { MeshBasicMaterial, type Mesh } from "three";
import robot from "./robot.glb";

export function Space() {
  let body!: Body3D;
  return (
    <Scene3D>
      <Camera3D z={10} orthographic viewHeight={6} />
      <Model name="robot" src={robot} x={2} animation="walk" />
      <Physics3D gravity={{ y: 0 }}>
        <Box x={-2} ref={(box) => ((box.native as Mesh).material = new MeshBasicMaterial({ color: "gold" }))}>
          <Body3D ref={body} />
          <Binding input="ArrowRight" run={() => body.applyImpulse({ y: 10 })} />
        </Box>
      </Physics3D>
    </Scene3D>
  );
}
