import { createSignal, Show } from "solid-js";
import { render } from "solid-js/web";
import { Game } from "solid-playfield";
import { TextScreen } from "solid-playfield/retro";
import { HEIGHT, WIDTH } from "./scene.js";

const [COLUMNS, ROWS] = [40, 25];
const CHARACTERS = [..."ABCDEFGHIJKLMNOPQRSTUVWXYZ abcdefghijklmnopqrstuvwxyz 0123456789 ┌─┬┐♥♦♣♠"];
/** Each differs from the next in every cell. */
const LINES = CHARACTERS.map((_, first) => [...CHARACTERS, ...CHARACTERS].slice(first, first + COLUMNS).join(""));

window.prepare = async () => {
  const [mounted, setMounted] = createSignal(false);
  let frame = 0;
  const rewrite = (screen) => {
    frame++;
    for (let row = 0; row < ROWS; row++) screen.writeAt(0, row, LINES[(frame + row) % LINES.length]);
  };
  let game;
  render(
    () => (
      <Game ref={game} width={WIDTH} height={HEIGHT} fit="none" background="black">
        <Show when={mounted()}>
          <TextScreen columns={COLUMNS} rows={ROWS} scale={2} onUpdate={rewrite} />
        </Show>
      </Game>
    ),
    document.body,
  );
  await game.screenshot();
  return () => setMounted(true);
};
