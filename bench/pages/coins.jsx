// The README's game, whose size the benchmark reports.
import { render } from "solid-js/web";
import { Game } from "solid-playfield";
import { Coins } from "../../examples/coins/Coins.tsx";

render(
  () => (
    <Game width={800} height={600}>
      <Coins />
    </Game>
  ),
  document.body,
);
