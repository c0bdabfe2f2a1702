import { createSignal, Show } from "solid-js";
import { render } from "solid-js/web";
import { Camera, Game } from "solid-playfield";
import { loadTilemap, Tilemap } from "solid-playfield/tilemap";
import { createMap, HEIGHT, scrollAt, WIDTH } from "./tilesScene.js";

window.prepare = async ({ side }) => {
  const map = await loadTilemap(new Blob([JSON.stringify(createMap(side))]));
  const [mounted, setMounted] = createSignal(false);
  let seconds = 0;
  const scroll = (camera, dt) => {
    const at = scrollAt(side, (seconds += dt));
    camera.x = at + WIDTH / 2;
    camera.y = at + HEIGHT / 2;
  };
  let game;
  render(
    () => (
      <Game ref={game} width={WIDTH} height={HEIGHT} fit="none" background="black">
        <Show when={mounted()}>
          <Camera onUpdate={scroll}>
            <Tilemap src={map} solid />
          </Camera>
        </Show>
      </Game>
    ),
    document.body,
  );
  await game.screenshot();
  return () => setMounted(true);
};
