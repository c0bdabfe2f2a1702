import { render } from "solid-js/web";
import { Game } from "solid-playfield";
import { Coins } from "./Coins";

render(
  () => (
    <Game width={800} height={600}>
      <Coins />
    </Game>
  ),
  document.body,
);
