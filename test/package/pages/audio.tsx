import { render } from "solid-js/web";
import { Game } from "solid-playfield";
import { Music, Sound, soundEffect } from "solid-playfield/audio";

render(
  () => (
    <Game>
      <Sound src={soundEffect("coin")} playing />
      <Music song="theme.mid" />
    </Game>
  ),
  document.body,
);
