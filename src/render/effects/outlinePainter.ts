import type { OutlineEffect } from "../../effects/filters.js";
import type { EffectPainter } from "./chain.js";
import { FLOOD_WAYS, PAINT_OUTLINE, SEED_WAYS } from "./shaders.js";

/** In pixels: the longest way that a pixel can hold. */
const WIDEST = 1000;

export const paintOutline: EffectPainter<OutlineEffect> = (turn, outline) => {
  const { passes, studio, input: area } = turn;
  const { parameters } = passes;
  const { pixelArt } = turn.pen.engine.settings;
  const exact = Math.min(WIDEST, outline.spread * turn.magnification);
  if (exact === 0 || outline.linePaint.alpha === 0) return turn.drawEarlier(turn.layer);
  const width = pixelArt ? Math.max(1, Math.round(exact)) : exact;
  const reach = Math.ceil(width) + 1;
  turn.reachOut(reach);
  const picture = turn.gather(true);
  turn.cover(picture, reach);
  if (turn.proceeds()) {
    parameters[4] = +pixelArt;
    let ways = passes.toPicture(passes.builtIn(SEED_WAYS), picture.drawn, 1, picture);
    area.copy(picture.drawn).grow(reach).cutTo(picture.region);
    // Jumps from 2ⁿ down to 1 reach just under 2ⁿ⁺¹ pixels.
    for (let jump = 1 << (31 - Math.clz32(reach)); jump >= 1; jump >>= 1) {
      parameters[5] = jump;
      const next = passes.toPicture(passes.builtIn(FLOOD_WAYS), area, 1, ways);
      studio.release(ways);
      ways = next;
    }
    passes.setPaint(0, outline.linePaint);
    parameters[5] = width;
    passes.toSurface(passes.builtIn(PAINT_OUTLINE), turn.output, turn.layer, picture, ways);
    studio.release(ways);
  }
  turn.finish(picture);
};
