import { render } from "solid-js/web";
import { Game } from "solid-playfield";
import { ChipMusic, Print, RetroMode, TextScreen } from "solid-playfield/retro";

render(
  () => (
    <Game>
      <RetroMode>
        <TextScreen>
          <Print>READY</Print>
        </TextScreen>
        <ChipMusic song={{ version: 1, measures: [{ notes: { tune: "C4 E4 G4" } }] }} />
      </RetroMode>
    </Game>
  ),
  document.body,
);
