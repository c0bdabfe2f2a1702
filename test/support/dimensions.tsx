// The same parts in 2D and in 3D, so that one test serves both.
import { Camera, Rect, Sprite, useGame } from "solid-playfield";
import { Box, Camera3D, Model, Scene3D } from "solid-playfield/3d";
import { Body, Physics2D } from "solid-playfield/physics2d";
import { Body3D, Physics3D } from "solid-playfield/physics3d";
import robotModel from "../../examples/art/robot.glb";
import robotImage from "../../examples/art/robot.png";

/**
 * A `World` has its origin in the middle of the screen, `zoom` pixels to the metre, and a gravity of 10 along y.
 * A `Block` is a metre each way.
 */
export const DIMENSIONS = [
  {
    name: "2D",
    World: (props) => (
      <Camera x={0} y={0} zoom={props.zoom ?? 10}>
        <Physics2D gravity={{ x: 0, y: 10 }} unitsPerMeter={1} children={props.children} />
      </Camera>
    ),
    Block: (props) => <Rect width={1} height={1} {...props} />,
    Body,
    Figure: Sprite,
    figure: robotImage,
  },
  {
    name: "3D",
    World: (props) => (
      <Scene3D>
        <Camera3D z={20} orthographic viewHeight={useGame().height / (props.zoom ?? 10)} />
        <Physics3D gravity={{ y: 10 }} children={props.children} />
      </Scene3D>
    ),
    Block: (props) => <Box shading="unlit" {...props} />,
    Body: Body3D,
    Figure: Model,
    figure: robotModel,
  },
];
