import { render } from "solid-js/web";
import { Game } from "solid-playfield";
import { Devtools } from "solid-playfield/devtools";
import { Coins } from "./Coins";

render(
  () => (
    <Game record>
      <Coins />
      <Devtools />
    </Game>
  ),
  document.body,
);
