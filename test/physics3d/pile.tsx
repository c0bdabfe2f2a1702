import { For } from "solid-js";
import { Box, Capsule, Cone, Cylinder, HeightField, Scene3D, Sphere } from "solid-playfield/3d";
import { Body3D, HingeJoint3D, Joint3D, Physics3D } from "solid-playfield/physics3d";

const SHAPES = [Box, Sphere, Cylinder, Capsule, Cone, Box];
const HEIGHTS = Array.from({ length: 9 }, (_, z) =>
  Array.from({ length: 9 }, (_, x) => ((x - 4) * (x - 4) + (z - 4) * (z - 4)) / 3),
);

/** Every shape, with friction, bounce, damping and joints, stirred in a bowl. */
export const Pile = () => (
  <Scene3D>
    <Physics3D>
      <HeightField heights={HEIGHTS} cellSize={2} children={<Body3D type="static" friction={0.5} />} />
      <Box name="paddle" y={1.2} width={2.5} height={0.6} depth={0.2} children={<Body3D mass={5} />} />
      <HingeJoint3D b="paddle" motor={{ speed: 60, maxForce: 30 }} />
      <For each={[...Array(24).keys()]}>
        {(i) => {
          const Shape = SHAPES[i % 6];
          return (
            <Shape
              name={`${i}`}
              tags={["piece"]}
              x={1.3 * (i % 3) - 1.2}
              y={3 + 1.3 * Math.floor(i / 6)}
              z={1.3 * (Math.floor(i / 3) % 2) - 0.6}
              scale={0.6}
              rotation={{ x: 17 * i, z: 31 * i }}
            >
              <Body3D friction={0.4} restitution={(i % 4) / 10} damping={0.1} angularDamping={0.2} />
            </Shape>
          );
        }}
      </For>
      <Joint3D a="0" b="1" linear={{ x: [-0.2, 0.2] }} angular={{ x: "free", y: [-40, 40], z: [-100, 100] }} />
    </Physics3D>
  </Scene3D>
);
