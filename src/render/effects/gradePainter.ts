import type { GradeEffect } from "../../effects/filters.js";
import type { EffectPainter } from "./chain.js";
import { GRADE } from "./shaders.js";

export const paintGrade: EffectPainter<GradeEffect> = (turn, { amounts }) => {
  const { passes } = turn;
  turn.reachOut(0);
  const picture = turn.gather(false);
  turn.cover(picture, 0);
  if (turn.proceeds()) {
    const { parameters } = passes;
    parameters[0] = amounts.brightness;
    parameters[1] = amounts.contrast;
    parameters[2] = amounts.saturation;
    parameters[3] = amounts.sepia;
    parameters[4] = Math.cos((amounts.hue * Math.PI) / 180);
    parameters[5] = Math.sin((amounts.hue * Math.PI) / 180);
    parameters[6] = amounts.invert;
    passes.toSurface(passes.builtIn(GRADE), turn.output, turn.layer, picture);
  }
  turn.finish(picture);
};
