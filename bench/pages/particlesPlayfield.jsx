import { createSignal, For, Show } from "solid-js";
import { render } from "solid-js/web";
import { Game, Particles, Sprite } from "solid-playfield";
import { DIRECTION, GRAVITY, LIFETIME, placesOf, SIZE, SPEED } from "./particlesScene.js";
import { HEIGHT, imageUrl, WIDTH } from "./scene.js";

window.prepare = async ({ count, emitters }) => {
  const [mounted, setMounted] = createSignal(false);
  const rate = count / emitters / ((LIFETIME[0] + LIFETIME[1]) / 2);
  const fountain = { rate, lifetime: LIFETIME, speed: SPEED, direction: DIRECTION, size: SIZE, prewarm: true };
  let game;
  render(
    () => (
      <Game ref={game} width={WIDTH} height={HEIGHT} fit="none" background="black">
        {/* Has the image loaded before the mount is timed, as the other has. */}
        <Sprite src={imageUrl} visible={false} />
        <Show when={mounted()}>
          <For each={placesOf(emitters)}>
            {(place) => <Particles src={imageUrl} {...place} {...fountain} gravity={{ x: 0, y: GRAVITY }} />}
          </For>
        </Show>
      </Game>
    ),
    document.body,
  );
  await game.screenshot();
  return () => setMounted(true);
};
