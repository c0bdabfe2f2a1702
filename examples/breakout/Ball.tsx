import { For, untrack, type JSX } from "solid-js";
import { Circle, Collider, Group, math, Sprite, type Item, type ItemCollisionEvent } from "solid-playfield";
import glow from "../art/glow.svg";
import { BALL_RADIUS, HEIGHT, ICE, LEFT, RIGHT, TOP } from "./court.js";
import type { BallPlan } from "./match.js";
import type { Sounds } from "./sounds.js";

const FIRST_SPEED = 380;
const TOP_SPEED = 560;
/** In degrees from straight up. A flatter ball would take for ever to come back. */
const FLATTEST = 68;
const TRAIL = [1, 2, 3, 4, 5, 6, 7, 8];

export function BallLook(): JSX.Element {
  return (
    <>
      <Sprite src={glow} width={64} tint={ICE} blend="add" opacity={0.7} />
      <Circle radius={BALL_RADIUS} fill="white" />
    </>
  );
}

export function Ball(props: { plan: BallPlan; sounds: Sounds; onLost: () => void }): JSX.Element {
  const start = untrack(() => props.plan);
  const velocity = { x: 0, y: 0 };
  const trail: Item[] = [];
  let speed = FIRST_SPEED;

  function head(degrees: number, upwards: boolean): void {
    const angle = math.radians(math.clamp(degrees, -FLATTEST, FLATTEST));
    velocity.x = speed * math.sin(angle);
    velocity.y = speed * math.cos(angle) * (upwards ? -1 : 1);
  }

  function fly(ball: Item, dt: number): void {
    for (let i = trail.length - 1; i >= 0; i--) {
      const ahead = trail[i - 1] ?? ball;
      trail[i]!.x = ahead.x;
      trail[i]!.y = ahead.y;
    }
    ball.x = math.clamp(ball.x + velocity.x * dt, LEFT + BALL_RADIUS, RIGHT - BALL_RADIUS);
    ball.y = Math.max(ball.y + velocity.y * dt, TOP + BALL_RADIUS);
    const { x, y } = velocity;
    if (ball.x === LEFT + BALL_RADIUS) velocity.x = Math.abs(velocity.x);
    if (ball.x === RIGHT - BALL_RADIUS) velocity.x = -Math.abs(velocity.x);
    if (ball.y === TOP + BALL_RADIUS) velocity.y = Math.abs(velocity.y);
    if (velocity.x !== x || velocity.y !== y) props.sounds.knock(ball.x);
    if (ball.y > HEIGHT + 6 * BALL_RADIUS) props.onLost();
  }

  function bounce({ item: ball, other, normal, depth }: ItemCollisionEvent): void {
    speed = Math.min(TOP_SPEED, speed + 3);
    props.sounds[other.name === "paddle" ? "bat" : "knock"](ball.x);
    // The paddle aims: the further from its middle, the flatter the return.
    if (other.name === "paddle") return head(((ball.x - other.x) / other.width) * 120, true);
    ball.x -= normal.x * depth;
    ball.y -= normal.y * depth;
    // A brick's corner counts as the side that it is nearer to, which keeps bounces predictable.
    const axis = Math.abs(normal.x) > Math.abs(normal.y) ? "x" : "y";
    velocity[axis] = -Math.sign(normal[axis]) * Math.abs(velocity[axis]);
  }

  head(start.heading, true);
  return (
    <>
      <Group blend="add">
        <For each={TRAIL}>
          {(age) => (
            <Circle
              ref={(dot) => trail.push(dot)}
              x={start.x}
              y={start.y}
              radius={BALL_RADIUS - age * 0.7}
              fill={ICE}
              opacity={0.36 - age * 0.04}
            />
          )}
        </For>
      </Group>
      <Group tags={["ball"]} x={start.x} y={start.y} onUpdate={fly} onCollisionBegin={bounce}>
        <Collider shape={{ radius: BALL_RADIUS }} layer="ball" mask={["brick", "paddle"]} />
        <BallLook />
      </Group>
    </>
  );
}
