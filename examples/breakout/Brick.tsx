import { createSignal, Show, type JSX } from "solid-js";
import { Circle, Collider, Line, Rect, Sprite, Text } from "solid-playfield";
import glow from "../art/glow.svg";
import { BRICK_HEIGHT, BRICK_WIDTH, HEIGHT, NIGHT, type BrickPlan, type Gift } from "./court.js";
import type { Drop } from "./match.js";

const CRACK = [
  { x: -4, y: -10 },
  { x: 2, y: -3 },
  { x: -3, y: 2 },
  { x: 4, y: 10 },
];

export function Brick(props: { plan: BrickPlan; onBroken: () => void }): JSX.Element {
  const [hits, setHits] = createSignal(0);
  return (
    <Rect
      tags={["brick"]}
      x={props.plan.x}
      y={props.plan.y}
      width={BRICK_WIDTH}
      height={BRICK_HEIGHT}
      radius={5}
      fill={props.plan.color}
      stroke={props.plan.strength - hits() > 1 ? "white" : undefined}
      strokeWidth={2.5}
      onCollisionBegin={() => setHits(hits() + 1) === props.plan.strength && props.onBroken()}
    >
      <Collider layer="brick" mask="ball" />
      <Rect y={-6} width={BRICK_WIDTH - 10} height={4} radius={2} fill="#fff6" />
      <Show when={props.plan.gift}>
        <Circle y={2} radius={4} fill="white" />
      </Show>
      <Show when={hits() > 0}>
        <Line points={CRACK} stroke={NIGHT} strokeWidth={2} />
      </Show>
    </Rect>
  );
}

const GIFT_LOOKS: Record<Gift, { label: string; color: string }> = {
  wide: { label: "WIDE", color: "#4ade80" },
  split: { label: "+2", color: "#f9a8d4" },
};

export function FallingGift(props: { drop: Drop; onCaught: () => void; onMissed: () => void }): JSX.Element {
  const look = (): (typeof GIFT_LOOKS)[Gift] => GIFT_LOOKS[props.drop.gift];
  return (
    <Rect
      tags={["gift"]}
      x={props.drop.x}
      y={props.drop.y}
      width={52}
      height={20}
      radius={10}
      fill={NIGHT}
      stroke={look().color}
      strokeWidth={2}
      onUpdate={(gift, dt) => (gift.y += 150 * dt) > HEIGHT + 20 && props.onMissed()}
      onCollisionBegin={() => props.onCaught()}
    >
      <Collider layer="gift" mask="paddle" />
      <Sprite src={glow} width={110} height={64} tint={look().color} blend="add" opacity={0.4} />
      <Text text={look().label} fontSize={12} fontWeight="bold" fill={look().color} />
    </Rect>
  );
}
