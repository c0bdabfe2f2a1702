import { render } from "solid-js/web";
import { Circle, Game, Rect } from "solid-playfield";
import { Body, Physics2D } from "solid-playfield/physics2d";

render(
  () => (
    <Game>
      <Physics2D>
        <Rect x={400} y={580} width={800} height={40} children={<Body type="static" />} />
        <Circle x={400} radius={20} children={<Body />} />
      </Physics2D>
    </Game>
  ),
  document.body,
);
