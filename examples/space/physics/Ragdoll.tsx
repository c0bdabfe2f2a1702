import { For, Show, type JSX } from "solid-js";
import { Box, Capsule, Group3D, Sphere, type Item3D, type Vector3 } from "solid-playfield/3d";
import { BallJoint3D, Body3D, usePhysics3D, type JointAxes } from "solid-playfield/physics3d";
import { AMBER, INK, ROSE, SKY, SLATE } from "../../topics/palette.js";
import { Yard } from "./Yard.js";

const SKIN = "#f5c9a0";
const STEP = { height: 0.3, depth: 0.42 };
const STEPS = 9;
const TOP = STEPS * STEP.height;

/** A part of a doll that stands on the origin and faces +z. It hangs on `parent` at the height `pivot`. */
interface Limb {
  name: string;
  x: number;
  y: number;
  radius: number;
  height: number;
  fill: string;
  parent?: string;
  pivot?: number;
  angular?: JointAxes;
}

const SPINE: JointAxes = { x: [-20, 45], y: [-30, 30], z: [-20, 20] };
const hinge = (min: number, max: number): JointAxes => ({ x: [min, max], y: "locked", z: "locked" });

const LIMBS: Limb[] = [
  { name: "hips", x: 0, y: 1, radius: 0.16, height: 0.34, fill: SKY },
  { name: "chest", x: 0, y: 1.3, radius: 0.18, height: 0.48, fill: ROSE, parent: "hips", pivot: 1.1, angular: SPINE },
  { name: "head", x: 0, y: 1.68, radius: 0.14, height: 0.28, fill: SKIN, parent: "chest", pivot: 1.54, angular: SPINE },
  ...(["left", "right"] as const).flatMap((side, i): Limb[] => {
    const out = 1 - 2 * i;
    const spread = (most: number): [number, number] => (out > 0 ? [-5, most] : [-most, 5]);
    const limb = (name: string, x: number, y: number, radius: number, height: number, fill: string): Limb => ({
      name: `${side} ${name}`,
      x: out * x,
      y,
      radius,
      height,
      fill,
    });
    return [
      {
        ...limb("arm", 0.25, 1.31, 0.06, 0.36, ROSE),
        parent: "chest",
        pivot: 1.44,
        angular: { x: [-160, 50], y: [-40, 40], z: spread(110) },
      },
      { ...limb("forearm", 0.25, 1.02, 0.05, 0.36, SKIN), parent: `${side} arm`, pivot: 1.17, angular: hinge(-140, 0) },
      {
        ...limb("thigh", 0.1, 0.7, 0.085, 0.5, SKY),
        parent: "hips",
        pivot: 0.9,
        angular: { x: [-110, 20], y: [-25, 25], z: spread(50) },
      },
      { ...limb("shin", 0.1, 0.27, 0.07, 0.54, SLATE), parent: `${side} thigh`, pivot: 0.49, angular: hinge(0, 140) },
    ];
  }),
];

/** A motor that stands still is friction, which keeps a joint from flapping for ever. */
function withFriction(angular: JointAxes): JointAxes {
  const motor = { speed: 0, maxForce: 0.4 };
  const axes = Object.entries(angular).map(([name, axis]: [string, unknown]) =>
    Array.isArray(axis) ? [name, { min: axis[0] as number, max: axis[1] as number, motor }] : [name, axis],
  );
  return Object.fromEntries(axes) as JointAxes;
}

function Doll(props: { at: Vector3; shove: number }): JSX.Element {
  const physics = usePhysics3D();
  const toss = ({ item }: { item: Item3D }): void => physics.bodyOf(item)?.applyImpulse({ y: 330, z: -110 });
  return (
    <Group3D {...props.at}>
      <For each={LIMBS}>
        {({ parent, pivot = 0, angular = {}, ...limb }) => (
          <Capsule {...limb} tags={["limb"]} onPointerDown={toss}>
            <Body3D density={700} friction={0.25} angularDamping={0.5} velocity={{ z: props.shove * limb.y }} />
            <Show when={parent}>
              <BallJoint3D a={parent} b={limb.name} frameB={{ y: pivot - limb.y }} angular={withFriction(angular)} />
            </Show>
            <Show when={limb.name === "head"}>
              <For each={[-0.05, 0.05]}>{(x) => <Sphere x={x} y={0.02} z={0.125} radius={0.02} fill={SLATE} />}</For>
            </Show>
          </Capsule>
        )}
      </For>
    </Group3D>
  );
}

export function Ragdoll(props: { shove: number }): JSX.Element {
  return (
    <Yard eye={{ x: -4.6, y: 3.8, z: 6.2 }} lookAt={{ x: 0, y: 1.6, z: 1.4 }}>
      <For each={Array.from({ length: STEPS }, (_, i) => i)}>
        {(i) => (
          <Box
            y={(i + 0.5) * STEP.height}
            z={((STEPS - 1 - i) * STEP.depth) / 2 - 0.3}
            width={3}
            height={STEP.height}
            depth={(STEPS - 1 - i) * STEP.depth + 1.2}
            fill={i % 2 ? INK : AMBER}
          >
            <Body3D type="static" friction={0.25} />
          </Box>
        )}
      </For>
      <Show when={{ shove: props.shove }} keyed>
        {({ shove }) => <Doll at={{ x: 0, y: TOP, z: 0.1 }} shove={shove} />}
      </Show>
    </Yard>
  );
}
