import type { MaskEffect } from "../../effects/mask.js";
import type { EffectPainter, Turn } from "./chain.js";
import { MASK } from "./shaders.js";
import type { Surface } from "./surface.js";

function gatherStencil(turn: Turn, { stencil }: MaskEffect): Surface {
  const { studio } = turn;
  const layer = turn.isolate();
  layer.blend = "normal";
  studio.open(turn.input.copy(turn.pen.clip)).keepsLight = false;
  if (stencil) {
    stencil.shown = true;
    turn.walk.draw(stencil, layer, turn.depth + 1);
    stencil.shown = false;
  }
  return studio.close();
}

export const paintMask: EffectPainter<MaskEffect> = (turn, mask) => {
  const { passes } = turn;
  // First, since only what it covers need be drawn.
  const stencil = gatherStencil(turn, mask);
  turn.input.copy(mask.inverted ? turn.pen.clip : stencil.drawn);
  const picture = turn.gather(false);
  turn.cover(picture, 0);
  if (turn.proceeds()) {
    passes.parameters[0] = +mask.inverted;
    passes.toSurface(passes.builtIn(MASK), turn.output, turn.layer, picture, stencil.makeReadable());
  }
  turn.studio.release(stencil);
  turn.finish(picture);
};
