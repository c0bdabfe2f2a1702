import { render } from "solid-js/web";
import { Game } from "solid-playfield";
import { Tilemap } from "solid-playfield/tilemap";

render(
  () => (
    <Game>
      <Tilemap src="cave.tmx" solid="Walls" />
    </Game>
  ),
  document.body,
);
