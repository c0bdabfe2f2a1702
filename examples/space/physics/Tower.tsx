import { For, type JSX } from "solid-js";
import { createCollection, Each, lifetime, math, useInput } from "solid-playfield";
import { Box, Sphere, type Ray3D, type Vector3 } from "solid-playfield/3d";
import { Body3D } from "solid-playfield/physics3d";
import { RAINBOW, SLATE } from "../../topics/palette.js";
import { Yard } from "./Yard.js";

const RING = 9;
const RADIUS = 1.7;
const BRICK = { width: 0.98, height: 0.5, depth: 0.45 };
const SHOT_SPEED = 30;

function bricks(floors: number): (Vector3 & { rotation: number; fill: string })[] {
  return Array.from({ length: floors * RING }, (_, i) => {
    const floor = Math.floor(i / RING);
    const rotation = (360 * (i + floor / 2)) / RING;
    const angle = math.radians(rotation);
    const fill = RAINBOW[floor % RAINBOW.length]!;
    return {
      x: RADIUS * math.sin(angle),
      y: (floor + 0.5) * BRICK.height,
      z: RADIUS * math.cos(angle),
      rotation,
      fill,
    };
  });
}

function Shot(props: { ray: Ray3D }): JSX.Element {
  const { x, y, z } = props.ray.direction;
  const scale = SHOT_SPEED / math.hypot(x, y, z);
  return (
    <Sphere {...props.ray.origin} radius={0.45} fill={SLATE} roughness={0.3} behaviors={[lifetime(8)]}>
      <Body3D
        velocity={{ x: scale * x, y: scale * y + 2, z: scale * z }}
        density={6}
        friction={0.4}
        restitution={0.1}
      />
    </Sphere>
  );
}

export function Tower(props: { floors: number; friction: number }): JSX.Element {
  const { pointer } = useInput();
  const shots = createCollection<Ray3D>();
  return (
    <Yard
      eye={{ x: -4, y: 5.5, z: 10.5 }}
      lookAt={{ x: 0, y: 3, z: 0 }}
      onClick={(scene) => shots.add(scene.screenToRay(pointer))}
    >
      <For each={bricks(props.floors)}>
        {(brick) => (
          <Box tags={["brick"]} {...BRICK} {...brick}>
            <Body3D friction={props.friction} />
          </Box>
        )}
      </For>
      <Each of={shots}>{(ray) => <Shot ray={ray} />}</Each>
    </Yard>
  );
}
