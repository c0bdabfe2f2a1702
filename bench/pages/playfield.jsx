import { createSignal, For, Show } from "solid-js";
import { render } from "solid-js/web";
import { Game, Sprite, useUpdate } from "solid-playfield";
import { bounce, churn, createMover, HEIGHT, imageUrl, WIDTH } from "./scene.js";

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

window.prepare = async (workload) => {
  const [mounted, setMounted] = createSignal(false);
  let game;
  render(
    () => (
      <Game ref={game} width={WIDTH} height={HEIGHT} fit="none" background="black">
        {/* Has the image loaded before the mount is timed, as the others have. */}
        <Sprite src={imageUrl} visible={false} />
        <Show when={mounted()}>
          <Crowd {...workload} />
        </Show>
      </Game>
    ),
    document.body,
  );
  await game.screenshot();
  return () => setMounted(true);
};
