import { createSignal, For, Show, type JSX } from "solid-js";
import { Collider, createActions, math, repeat, sequence, Text, tween, wait } from "solid-playfield";
import { Box, Camera3D, Capsule, Cylinder, Group3D, HeightField, Hull, Scene3D } from "solid-playfield/3d";
import type { BoxProps, Item3D, Vector3 } from "solid-playfield/3d";
import { Body3D, Character3D, Physics3D } from "solid-playfield/physics3d";
import crate from "../art/sheets/crate.png";
import { AMBER, NIGHT, ROSE, SKY, VIOLET } from "../topics/palette.js";
import { Daylight, SKY_COLOR } from "./Daylight.js";

const STONE = "#d9dcef";
const START = { x: 0, y: 1, z: 2 };

/** Level within nine metres of the middle, and rolling beyond. */
const HILLS = Array.from({ length: 49 }, (_, row) =>
  Array.from({ length: 49 }, (_, column) => {
    const wild = math.clamp((math.hypot(row - 24, column - 24) - 10) / 7, 0, 1);
    return wild * (1.6 + math.sin(column * 0.45) * math.cos(row * 0.38) + 0.3 * math.sin(row * 0.8 + column * 0.6));
  }),
);

const WEDGE = [-1.5, 1.5].flatMap((z) => [
  { x: 0, y: 0, z },
  { x: 0, y: 1.5, z },
  { x: -4, y: 0, z },
]);

const COINS: readonly Vector3[] = [
  { x: 0, y: 2.3, z: -4 },
  { x: 6, y: 4.8, z: -4 },
  { x: -5.5, y: 1, z: 3.5 },
  { x: 13, y: 2.2, z: 3 },
];

const LIFT = repeat(
  sequence(wait(1.5), tween({ y: 3.85 }, 2, "easeInOutQuad"), wait(1.5), tween({ y: 1.35 }, 2, "easeInOutQuad")),
);

function Block(props: BoxProps): JSX.Element {
  return (
    <Box fill={STONE} {...props}>
      <Body3D type="static" friction={0.5} />
    </Box>
  );
}

function Walker(props: { maxSlope: number; stepHeight: number }): JSX.Element {
  const actions = createActions({
    left: ["ArrowLeft", "KeyA", "PadLeftStickLeft"],
    right: ["ArrowRight", "KeyD", "PadLeftStickRight"],
    ahead: ["ArrowUp", "KeyW", "PadLeftStickUp"],
    back: ["ArrowDown", "KeyS", "PadLeftStickDown"],
    jump: ["Space", "PadSouth"],
  });
  let legs!: Character3D;
  const steer = (item: Item3D, dt: number): void => {
    const [x, z] = [actions.axis("left", "right"), actions.axis("ahead", "back")];
    const speed = 4.5 / Math.max(1, math.hypot(x, z));
    legs.move({ x: x * speed, z: z * speed });
    if (actions.pressed("jump")) legs.jump(7.5);
    if (actions.released("jump")) legs.endJump();
    if (x || z) {
      const turn = math.degrees(math.atan2(x, z)) - item.rotationY;
      item.rotationY += (turn - 360 * Math.round(turn / 360)) * Math.min(1, 14 * dt);
    }
    if (item.y < -20) item.teleport(START.x, START.y, START.z);
  };
  return (
    <Capsule name="walker" {...START} radius={0.35} height={1.5} fill={ROSE} onUpdate={steer}>
      <Character3D ref={legs} gravityScale={2} acceleration={40} airAcceleration={20} mass={2} {...props} />
      <Box y={0.35} z={0.25} width={0.44} height={0.16} depth={0.24} fill={NIGHT} />
    </Capsule>
  );
}

function Coin(props: { at: Vector3; onTaken: () => void }): JSX.Element {
  const [isThere, setThere] = createSignal(true);
  const take = (): void => (setThere(false), props.onTaken());
  return (
    <Show when={isThere()}>
      <Group3D
        {...props.at}
        onUpdate={(coin, dt) => (coin.rotationY += 150 * dt)}
        onCollisionBegin={({ other }) => other.name === "walker" && take()}
      >
        <Collider shape={{ radius: 0.4 }} />
        <Cylinder radius={0.32} height={0.08} rotationX={90} fill={AMBER} />
      </Group3D>
    </Show>
  );
}

export function Course(props: { maxSlope: number; stepHeight: number }): JSX.Element {
  const [taken, setTaken] = createSignal(0);
  return (
    <>
      <Scene3D background={SKY_COLOR}>
        <Camera3D follow="walker" offset={{ y: 5, z: 9 }} smoothing={0.25} />
        <Daylight />
        <Physics3D>
          <HeightField heights={HILLS} fill="#7cc576" shading="flat">
            <Body3D type="static" friction={0.5} />
          </HeightField>
          <Block y={0.75} z={-4} width={3} height={1.5} depth={3} />
          <For each={[1, 2, 3, 4]}>
            {(step) => <Block y={0.15 * step} z={-0.25 - 0.5 * step} width={3} height={0.3 * step} depth={0.5} />}
          </For>
          <Hull points={WEDGE} x={-1.5} z={-4} fill={VIOLET}>
            <Body3D type="static" friction={0.5} />
          </Hull>
          <Box name="lift" x={3} y={1.35} z={-4} width={2.9} height={0.3} depth={3} fill={SKY} behaviors={[LIFT]}>
            <Body3D type="kinematic" />
          </Box>
          <Block x={6} y={2} z={-4} width={3} height={4} depth={3} />
          <For
            each={[
              { x: 3, y: 0.5, z: 2 },
              { x: -3.5, y: 0.5, z: 1 },
              { x: -3.7, y: 1.5, z: 1.1 },
              { x: -4.7, y: 0.5, z: 1.3 },
            ]}
          >
            {(at) => (
              <Box tags={["crate"]} {...at} texture={crate}>
                <Body3D friction={0.5} />
              </Box>
            )}
          </For>
          <For each={COINS}>{(at) => <Coin at={at} onTaken={() => setTaken(taken() + 1)} />}</For>
          <Walker {...props} />
        </Physics3D>
      </Scene3D>
      <Text name="score" x={400} y={36} text={`${taken()} of ${COINS.length} coins`} fill={NIGHT} fontSize={24} />
    </>
  );
}
