import { createSignal, For, type JSX } from "solid-js";
import { Circle, Collider, Rect, Text, useInput } from "solid-playfield";

export function Coins(): JSX.Element {
  const input = useInput();
  const [coins, setCoins] = createSignal([200, 400, 600]);
  const collect = (x: number): number[] => setCoins((all) => all.filter((other) => other !== x));
  return (
    <>
      <Rect
        name="player"
        x={50}
        y={300}
        width={32}
        height={32}
        fill="tomato"
        onUpdate={(player, dt) => (player.x += input.axis("ArrowLeft", "ArrowRight") * 240 * dt)}
      >
        <Collider />
      </Rect>
      <For each={coins()}>
        {(x) => (
          <Circle tags={["coin"]} x={x} y={300} radius={10} fill="gold" onCollisionBegin={() => collect(x)}>
            <Collider />
          </Circle>
        )}
      </For>
      <Text x={400} y={40} text={`${coins().length} left`} fill="slategray" />
    </>
  );
}
