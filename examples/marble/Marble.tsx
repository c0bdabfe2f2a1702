import { createSignal, For, Show, type JSX } from "solid-js";
import {
  createActions,
  Group,
  math,
  Polygon,
  Circle,
  Rect,
  Text,
  TouchStick,
  useLastDevice,
  useUpdate,
} from "solid-playfield";
import { Camera3D, Scene3D, Sphere, type Item3D, type Vector3 } from "solid-playfield/3d";
import { createSound, soundEffect } from "solid-playfield/audio";
import { Body3D, Physics3D } from "solid-playfield/physics3d";
import swirl from "../art/swirl.svg";
import { Daylight, SKY_COLOR } from "../space/Daylight.js";
import { AMBER, INK, ROSE } from "../topics/palette.js";
import { ABYSS, CHECKPOINTS, GEMS, LIVES, MARBLE_RADIUS } from "./course.js";
import { Gem, Goal, Track } from "./Track.js";

/** In newtons, on a marble of one kilogram. */
const PUSH = 9;
const PANEL = "#14172ecc";

const CONTROLS = {
  left: ["ArrowLeft", "KeyA", "PadLeftStickLeft"],
  right: ["ArrowRight", "KeyD", "PadLeftStickRight"],
  ahead: ["ArrowUp", "KeyW", "PadLeftStickUp"],
  back: ["ArrowDown", "KeyS", "PadLeftStickDown"],
  again: ["Space", "Enter", "PadSouth", "MouseLeft"],
};

function Ball(props: { steer: () => Vector3; onLost: () => void }): JSX.Element {
  const knock = createSound(soundEffect("blip", { frequency: 150, duration: 0.08 }), { maxVoices: 2 });
  let checkpoint = CHECKPOINTS[0]!;
  let body!: Body3D;
  const roll = (ball: Item3D): void => {
    body.applyForce(props.steer());
    checkpoint =
      CHECKPOINTS.find(({ y, z }) => z < checkpoint.z && math.hypot(ball.y - y, ball.z - z) < 1) ?? checkpoint;
    if (ball.y > ABYSS) return;
    ball.teleport(checkpoint.x, checkpoint.y, checkpoint.z);
    body.velocity = body.angularVelocity = {};
    props.onLost();
  };
  return (
    <Sphere
      name="marble"
      {...CHECKPOINTS[0]}
      radius={MARBLE_RADIUS}
      texture={swirl}
      roughness={0.2}
      onUpdate={roll}
      onCollisionBegin={({ impulse = 0 }) => impulse > 0.8 && knock.play({ volume: Math.min(0.6, impulse / 8) })}
    >
      <Body3D ref={body} mass={1} friction={0.9} restitution={0.2} angularDamping={2.5} />
    </Sphere>
  );
}

function Score(props: { gems: number; lives: number; seconds: number }): JSX.Element {
  const diamond = [
    { x: 0, y: -14 },
    { x: 10, y: 0 },
    { x: 0, y: 14 },
    { x: -10, y: 0 },
  ];
  return (
    <Rect x={400} y={40} width={380} height={48} radius={24} fill={PANEL}>
      <Polygon x={-158} points={diamond} fill={AMBER} />
      <Text name="gems" x={-110} text={`${props.gems} / ${GEMS.length}`} fontSize={22} fill={INK} />
      <Text name="clock" x={10} text={props.seconds.toFixed(1)} fontSize={22} fill={INK} />
      <For each={[...Array(LIVES).keys()]}>
        {(index) => <Circle x={106 + 26 * index} radius={9} fill={ROSE} opacity={index < props.lives ? 1 : 0.2} />}
      </For>
    </Rect>
  );
}

function Run(props: { onAgain: () => void }): JSX.Element {
  const actions = createActions(CONTROLS);
  const device = useLastDevice();
  const [coin, fall, win] = (["coin", "lose", "win"] as const).map((name) => createSound(soundEffect(name)));
  const [gems, setGems] = createSignal(GEMS);
  const [lives, setLives] = createSignal(LIVES);
  const [won, setWon] = createSignal(false);
  const [seconds, setSeconds] = createSignal(0);
  const over = (): boolean => won() || lives() === 0;
  const taken = (): number => GEMS.length - gems().length;
  const steer = (): Vector3 => ({
    x: PUSH * actions.axis("left", "right"),
    y: 0,
    z: PUSH * actions.axis("ahead", "back"),
  });

  useUpdate((dt) => {
    const { x, z } = steer();
    if (over()) return actions.pressed("again") && props.onAgain();
    // The clock waits for the first push.
    if (seconds() > 0 || x !== 0 || z !== 0) setSeconds(seconds() + dt);
  });

  return (
    <>
      <Scene3D background={SKY_COLOR} fog={{ near: 14, far: 48 }}>
        <Camera3D follow="marble" offset={{ y: 4.2, z: 7 }} fov={56} smoothing={0.15} />
        <Daylight />
        <Physics3D paused={over()}>
          <Track />
          <For each={gems()}>
            {(gem) => <Gem at={gem} onTaken={() => (coin!.play(), setGems(gems().filter((other) => other !== gem)))} />}
          </For>
          <Goal onReached={() => (win!.play(), setWon(true))} />
          <Ball steer={steer} onLost={() => (fall!.play(), setLives(lives() - 1))} />
        </Physics3D>
      </Scene3D>
      <Score gems={taken()} lives={lives()} seconds={seconds()} />
      <Show when={seconds() === 0}>
        <Rect x={400} y={550} width={380} height={44} radius={22} fill={PANEL}>
          <Text text="Roll to the gate with the arrows" fontSize={20} fill={INK} />
        </Rect>
      </Show>
      <Show when={device() === "touch" && !over()}>
        <TouchStick x={110} y={490} />
      </Show>
      <Show when={over()}>
        <Group x={400} y={300}>
          <Rect width={420} height={190} radius={24} fill={PANEL} />
          <Text name="verdict" y={-45} text={won() ? "You made it!" : "Out of marbles"} fontSize={40} fill={INK} />
          <Text
            y={8}
            text={`${taken()} of ${GEMS.length} gems in ${seconds().toFixed(1)} s`}
            fontSize={22}
            fill={AMBER}
          />
          <Text y={55} text="Click or press Space to roll again" fontSize={18} fill={INK} />
        </Group>
      </Show>
    </>
  );
}

export function Marble(): JSX.Element {
  const [run, setRun] = createSignal(1);
  return (
    <Show when={run()} keyed>
      {(number) => <Run onAgain={() => setRun(number + 1)} />}
    </Show>
  );
}
