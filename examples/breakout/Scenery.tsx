import { For, Index, Show, type JSX } from "solid-js";
import { Circle, Group, Line, math, Rect, Sprite, Text, useGame } from "solid-playfield";
import glow from "../art/glow.svg";
import { HEIGHT, ICE, INK, LEFT, NIGHT, QUIET, RIGHT, TOP, WIDTH } from "./court.js";

const WALLS = [
  { x: LEFT, y: HEIGHT },
  { x: LEFT, y: TOP },
  { x: RIGHT, y: TOP },
  { x: RIGHT, y: HEIGHT },
];

export function Backdrop(): JSX.Element {
  const game = useGame();
  const { range } = game.random;
  const stars = Array.from({ length: 70 }, () => ({
    x: range(LEFT, RIGHT),
    y: range(TOP, HEIGHT),
    size: range(0.5, 1.5),
  }));
  return (
    <>
      <Sprite src={glow} x={170} y={150} width={1100} tint="#6d28d9" opacity={0.45} />
      <Sprite src={glow} x={680} y={520} width={1000} tint="#0e7490" opacity={0.4} />
      <For each={stars}>
        {({ x, y, size }) => (
          <Circle
            x={x}
            y={y}
            radius={size}
            fill={INK}
            onUpdate={(star) => (star.opacity = 0.35 + 0.25 * math.sin(game.time * size + x))}
          />
        )}
      </For>
      <Line points={WALLS} stroke={ICE} strokeWidth={8} opacity={0.12} />
      <Line points={WALLS} stroke={ICE} strokeWidth={2} opacity={0.7} />
    </>
  );
}

export function ScoreBar(props: { score: number; lives: number }): JSX.Element {
  return (
    <Group y={34}>
      <Text x={LEFT} anchor={{ x: 0, y: 0.5 }} text="SCORE" fontSize={13} fontWeight="bold" fill={QUIET} />
      <Text name="score" x={LEFT + 62} anchor={{ x: 0, y: 0.5 }} text={props.score} fontWeight="bold" fill={INK} />
      <Text x={WIDTH / 2} text="B R E A K O U T" fontSize={15} fontWeight="bold" fill={QUIET} />
      <Index each={Array.from({ length: props.lives })}>
        {(_, index) => <Circle tags={["life"]} x={RIGHT - 8 - 24 * index} radius={7} fill={ICE} />}
      </Index>
    </Group>
  );
}

export function Banner(props: { title?: string; hint: string }): JSX.Element {
  return (
    <Group x={WIDTH / 2} y={400} opacity={0} onUpdate={(banner, dt) => (banner.opacity += 4 * dt)}>
      <Show when={props.title}>
        <Rect y={-22} width={460} height={140} radius={18} fill={NIGHT} stroke="#7dd3fc66" opacity={0.9} />
        <Text name="banner" y={-42} text={props.title} fontSize={46} fontWeight="bold" fill={INK} />
      </Show>
      <Text y={10} text={props.hint} fontSize={16} lineHeight={1.7} fill={QUIET} />
    </Group>
  );
}
