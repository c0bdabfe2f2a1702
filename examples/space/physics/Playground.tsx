import { For, type JSX } from "solid-js";
import { math, Text, useGame, useUpdate, watch } from "solid-playfield";
import { Box, Cone, Cylinder, Group3D, Sphere, type Vector3 } from "solid-playfield/3d";
import { Body3D, Joint3D, type JointAxis } from "solid-playfield/physics3d";
import { AMBER, LIME, NIGHT, ROSE, SKY, SLATE } from "../../topics/palette.js";
import { Yard } from "./Yard.js";

export const MODES = ["locked", "free", "limited", "motor", "spring"] as const;
type Mode = (typeof MODES)[number];

export type PlaygroundArgs = { [Name in `${"slide" | "turn"}${"X" | "Y" | "Z"}`]: Mode } & {
  softness: number;
  bounce: number;
};

const SLIDES: Record<Exclude<Mode, "motor">, JointAxis> = {
  locked: "locked",
  free: "free",
  limited: { min: -1, max: 1 },
  spring: { spring: { stiffness: 20, damping: 0.5 } },
};
const TURNS: Record<Mode, JointAxis> = {
  locked: "locked",
  free: "free",
  limited: { min: -45, max: 45 },
  motor: { motor: { speed: 90, maxForce: 10 } },
  spring: { spring: { stiffness: 0.05, damping: 0.001 } },
};

const HEIGHT = 2.4;
const ARROWS = [
  { fill: ROSE, rotation: { z: -90 } },
  { fill: LIME, rotation: {} },
  { fill: SKY, rotation: { x: 90 } },
];

/** x, y and z, in red, green and blue. */
function Arrows(props: { length: number; opacity?: number }): JSX.Element {
  return (
    <For each={ARROWS}>
      {({ fill, rotation }) => (
        <Group3D rotation={rotation} opacity={props.opacity}>
          <Cylinder y={props.length / 2} radius={0.025} height={props.length} fill={fill} />
          <Cone y={props.length} radius={0.08} height={0.22} fill={fill} />
        </Group3D>
      )}
    </For>
  );
}

function rounded(value: number, digits: number): string {
  return (Number(value.toFixed(digits)) + 0).toFixed(digits);
}

function Readout(props: { y: number; label: string; read: () => Vector3; digits: number }): JSX.Element {
  const style = { anchor: { x: 1, y: 0.5 }, fontSize: 18, fill: NIGHT };
  return [
    <Text {...style} x={96} y={props.y} text={props.label} />,
    <For each={["x", "y", "z"] as const}>
      {(axis, i) => {
        const text = watch(() => rounded(props.read()[axis], props.digits));
        return <Text {...style} x={170 + 70 * i()} y={props.y} text={text()} />;
      }}
    </For>,
  ];
}

export function Playground(props: PlaygroundArgs): JSX.Element {
  const game = useGame();
  let joint!: Joint3D;
  let body!: Body3D;
  const way = watch(() => (math.sin(game.time * 1.2) < 0 ? -1 : 1));
  const slide = (mode: Mode): JointAxis =>
    mode === "motor" ? { min: -1, max: 1, motor: { speed: 0.8 * way(), maxForce: 40 } } : SLIDES[mode];
  // Something to see, whatever is let loose.
  useUpdate(
    () =>
      game.steps % 180 === 1 &&
      body.applyImpulse({ x: 1.5 * way(), y: 3, z: way() }, body.item.toWorld({ x: 0.2, y: 0.1, z: 0.2 })),
  );
  const scene = (
    <Yard eye={{ x: 3.6, y: 4, z: 5.4 }} lookAt={{ x: 0, y: HEIGHT - 0.5, z: 0 }}>
      <Group3D y={HEIGHT}>
        <Sphere radius={0.07} fill={SLATE} />
        <Arrows length={1.9} opacity={0.45} />
      </Group3D>
      <Box
        name="block"
        y={HEIGHT}
        width={1.1}
        height={0.5}
        depth={0.8}
        fill={AMBER}
        onPointerDown={({ world }) => body.applyImpulse({ x: -2, y: 1, z: -3 }, world)}
      >
        <Body3D ref={body} mass={1} friction={0.5} damping={0.1} angularDamping={0.2} />
        <Arrows length={0.95} />
      </Box>
      <Joint3D
        ref={joint}
        b="block"
        linear={{ x: slide(props.slideX), y: slide(props.slideY), z: slide(props.slideZ) }}
        angular={{ x: TURNS[props.turnX], y: TURNS[props.turnY], z: TURNS[props.turnZ] }}
        softness={props.softness}
        bounce={props.bounce}
      />
    </Yard>
  );
  return [
    scene,
    <Readout y={26} label="metres" read={() => joint.offset} digits={2} />,
    <Readout y={52} label="degrees" read={() => joint.angles} digits={0} />,
    <Readout y={78} label="newtons" read={() => joint.force} digits={1} />,
  ];
}
