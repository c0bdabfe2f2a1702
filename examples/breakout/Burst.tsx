import { For, type JSX } from "solid-js";
import { after, Group, Rect, Sprite, Text, useGame, type Vector } from "solid-playfield";
import glow from "../art/glow.svg";

export interface BurstPlan extends Vector {
  readonly color: string;
  readonly label: string;
}

const SECONDS = 0.7;

/** Shards, a flash and the points won, where a brick was. */
export function Burst(props: { plan: BurstPlan; onDone: () => void }): JSX.Element {
  const { random } = useGame();
  const shards = Array.from({ length: 12 }, () => ({ x: random.range(-170, 170), y: random.range(-190, 60) }));
  after(SECONDS, () => props.onDone());

  return (
    <Group x={props.plan.x} y={props.plan.y} onUpdate={(burst, dt) => (burst.opacity -= dt / SECONDS)}>
      <Sprite
        src={glow}
        width={150}
        tint={props.plan.color}
        blend="add"
        onUpdate={(flash, dt) => (flash.opacity -= 3 * dt)}
      />
      <For each={shards}>
        {(velocity) => (
          <Rect
            x={velocity.x / 7}
            width={7}
            height={5}
            fill={props.plan.color}
            onUpdate={(shard, dt) => {
              velocity.y += 700 * dt;
              shard.x += velocity.x * dt;
              shard.y += velocity.y * dt;
              shard.rotation += velocity.x * 5 * dt;
            }}
          />
        )}
      </For>
      <Text
        text={props.plan.label}
        fontSize={15}
        fontWeight="bold"
        fill="white"
        onUpdate={(text, dt) => (text.y -= 30 * dt)}
      />
    </Group>
  );
}
