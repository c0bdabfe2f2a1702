import { createSignal, For, Show } from "solid-js";
import { render } from "solid-js/web";
import { createCollection, Each, Game, Group, Sprite, tween, useUpdate } from "solid-playfield";
import { bounce, churn, createJourneys, createMover, HEIGHT, imageUrl, TWEEN_SECONDS, WIDTH } from "./scene.js";

function Mover(props) {
  const { mover } = props;
  return <Sprite src={imageUrl} x={mover.x} y={mover.y} onUpdate={(sprite, dt) => bounce(sprite, mover, dt)} />;
}

function Crowd({ count, moveEvery = 1, churns }) {
  const [movers, setMovers] = createSignal(Array.from({ length: count }, createMover));
  let frame = 0;
  let made = 0;
  if (churns) useUpdate(() => setMovers(churn(movers(), frame++, () => {}, createMover)));
  return (
    <For each={movers()}>
      {(mover) =>
        made++ % moveEvery === 0 ? <Mover mover={mover} /> : <Sprite src={imageUrl} x={mover.x} y={mover.y} />
      }
    </For>
  );
}

function Tweens({ count, hidden }) {
  return (
    <Group visible={!hidden}>
      <For each={createJourneys(count)}>
        {({ from, to, easing }) => (
          <Sprite
            src={imageUrl}
            x={from.x}
            y={from.y}
            behaviors={[tween({ x: to.x, y: to.y }, TWEEN_SECONDS, easing[1])]}
          />
        )}
      </For>
    </Group>
  );
}

/** Each spawn and each removal is a callback of its own, and the removed are from anywhere in the list. */
function Spawns({ count, spawns }) {
  const living = Array.from({ length: count }, createMover);
  const movers = createCollection(living);
  let place = 0;
  window.spawning = true;
  for (let i = 0; i < spawns; i++) {
    useUpdate(() => window.spawning && movers.remove(living[(place = (place + 7919) % count)]));
    useUpdate(() => window.spawning && movers.add((living[place] = createMover())));
  }
  return <Each of={movers}>{(mover) => <Mover mover={mover} />}</Each>;
}

window.prepare = async (workload) => {
  const [mounted, setMounted] = createSignal(false);
  const Scene = workload.tweens ? Tweens : workload.spawns ? Spawns : Crowd;
  let game;
  render(
    () => (
      <Game ref={game} width={WIDTH} height={HEIGHT} fit="none" background="black">
        {/* Has the image loaded before the mount is timed, as the others have. */}
        <Sprite src={imageUrl} visible={false} />
        <Show when={mounted()}>
          <Scene {...workload} />
        </Show>
      </Game>
    ),
    document.body,
  );
  await game.screenshot();
  return () => setMounted(true);
};
