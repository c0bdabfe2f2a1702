import { merge } from "rxjs";
import type { JSX } from "solid-js";
import { Collider, math, Rect, Sprite, useInput, useStream, type Item } from "solid-playfield";
import glow from "../art/glow.svg";
import { ICE, INK, LEFT, PADDLE_Y, RIGHT, WIDTH } from "./court.js";

const KEY_SPEED = 620;
const NARROW = 104;
const WIDE = 164;

export function Paddle(props: {
  wide: boolean;
  ref: (paddle: Item) => void;
  onReturn: () => void;
  children?: JSX.Element;
}): JSX.Element {
  const input = useInput();
  // The pointer steers from when it moves until a key does.
  let pointing = false;
  useStream(merge(input.pointerMove$, input.drag$), () => (pointing = true));

  function steer(paddle: Item, dt: number): void {
    const direction = math.clamp(input.axis("ArrowLeft", "ArrowRight") + input.axis("KeyA", "KeyD"), -1, 1);
    pointing &&= direction === 0;
    paddle.width = math.lerp(paddle.width, props.wide ? WIDE : NARROW, 12 * dt);
    const wanted = pointing ? input.pointer.x : paddle.x + direction * KEY_SPEED * dt;
    paddle.x = math.clamp(wanted, LEFT + paddle.width / 2, RIGHT - paddle.width / 2);
    paddle.y = math.lerp(paddle.y, PADDLE_Y, 14 * dt);
  }

  return (
    <Rect
      name="paddle"
      ref={props.ref}
      x={WIDTH / 2}
      y={PADDLE_Y}
      width={NARROW}
      height={16}
      radius={8}
      fill={INK}
      stroke={ICE}
      strokeWidth={2}
      onUpdate={steer}
      onCollisionBegin={({ item, other }) => {
        if (!other.tags.includes("ball")) return;
        item.y += 6;
        props.onReturn();
      }}
    >
      <Collider layer="paddle" />
      <Sprite src={glow} width={240} height={80} tint={ICE} blend="add" opacity={0.4} />
      {props.children}
    </Rect>
  );
}
