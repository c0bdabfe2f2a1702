import { render } from "solid-js/web";
import { Game } from "solid-playfield";
import { Box, Camera3D, Light, Scene3D } from "solid-playfield/3d";

render(
  () => (
    <Game>
      <Scene3D>
        <Camera3D z={5} />
        <Light y={5} z={5} />
        <Box fill="tomato" />
      </Scene3D>
    </Game>
  ),
  document.body,
);
