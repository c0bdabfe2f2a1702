import type { JSX } from "solid-js";
import { Circle, parallel, Rect, repeat, sequence, tween, wait } from "solid-playfield";
import { AMBER, NIGHT } from "./palette.js";

// Change any of these, and save.
const HEIGHT = 220;
const SECONDS = 0.45;
const COLOR = AMBER;

export function Jumper(props: { onLand: () => void }): JSX.Element {
  const jump = sequence(
    parallel(tween({ y: -20 - HEIGHT }, SECONDS, "easeOutQuad"), tween({ rotation: (turn) => turn + 180 }, SECONDS)),
    parallel(tween({ y: -20 }, SECONDS, "easeInQuad"), tween({ rotation: (turn) => turn + 180 }, SECONDS)),
    () => props.onLand(),
    wait(0.2),
  );
  return (
    <Rect name="jumper" y={-20} width={40} height={40} radius={8} fill={COLOR} behaviors={[repeat(jump)]}>
      <Circle x={-8} y={-5} radius={4} fill={NIGHT} />
      <Circle x={8} y={-5} radius={4} fill={NIGHT} />
    </Rect>
  );
}
