// A wide Gaussian is worked out on a picture that has been halved until the blur is a few of its pixels wide, so
// that the cost does not rise with the radius.
import { BLUR_REACH, type BlurEffect, type GlowEffect } from "../../effects/filters.js";
import type { EffectPainter, Turn } from "./chain.js";
import { GAUSSIAN, GLOW, HALVE, SHOW } from "./shaders.js";
import type { Surface } from "./surface.js";

/** A picture is halved while the deviation is more than this many of its pixels. */
const WIDEST = 6;
/** The items are drawn small from the start while that leaves the deviation this many pixels. */
const FINE_ENOUGH = 16;
/** In pixels. Below this a blur changes nothing. */
const NARROWEST = 0.2;
/** In pixels: how far beyond the view a glow looks for what shines into it. */
const FARTHEST_GLOW = 1024;

/** In pixels. */
function reachOf(turn: Turn, blur: BlurEffect): number {
  return Math.ceil(BLUR_REACH * blur.deviation * turn.magnification);
}

/** Gives a blurred copy of `picture`, which covers `turn.output`. */
function blurred(turn: Turn, picture: Surface, blur: BlurEffect): Surface {
  const { passes, studio, input: area } = turn;
  const { parameters } = passes;
  const deviation = blur.deviation * turn.magnification;
  let source = picture;
  // The second rule is for a blur far wider than any target: by then the picture is a dot.
  while (deviation > WIDEST * source.coarseness && source.coarseness < 1 << 16) {
    const half = passes.toPicture(
      passes.builtIn(HALVE),
      area.copy(source.drawn).coarsen(2),
      2 * source.coarseness,
      source,
    );
    if (source !== picture) studio.release(source);
    source = half;
  }
  const { coarseness } = source;
  const coarse = Math.min(WIDEST, deviation / coarseness);
  // Shrinking and enlarging again have a variance of their own: 1/12 and 1/6.
  const own = Math.max(NARROWEST, coarseness > 1 ? Math.sqrt(coarse * coarse - 1 / 4) : coarse);
  const reach = Math.ceil(BLUR_REACH * own);
  parameters[2] = own;
  parameters[3] = reach;
  for (let axis = 0; axis < 2; axis++) {
    parameters[axis] = coarseness;
    parameters[1 - axis] = 0;
    // The first pass also makes the rows that the second reads.
    area.copy(turn.output).coarsen(coarseness);
    area.grow(1, axis === 0 ? reach + 1 : 1).cutTo(source.edges);
    const next = passes.toPicture(passes.builtIn(GAUSSIAN), area, coarseness, source);
    if (source !== picture) studio.release(source);
    source = next;
  }
  return source;
}

export const paintBlur: EffectPainter<BlurEffect> = (turn, blur) => {
  const { passes } = turn;
  const deviation = blur.deviation * turn.magnification;
  if (deviation < NARROWEST) return turn.drawEarlier(turn.layer);
  let coarseness = 1;
  while (deviation >= 2 * coarseness * FINE_ENOUGH && coarseness < 1 << 12) coarseness *= 2;
  const reach = Math.min(reachOf(turn, blur), 1 << 20);
  turn.reachOut(reach, coarseness);
  const picture = turn.gather(false, coarseness);
  turn.cover(picture, reach);
  if (turn.proceeds()) {
    const result = blurred(turn, picture, blur);
    passes.toSurface(passes.builtIn(SHOW), turn.output, turn.layer, result);
    turn.studio.release(result);
  }
  turn.finish(picture);
};

export const paintGlow: EffectPainter<GlowEffect> = (turn, glow) => {
  const { passes } = turn;
  const { glowPaint } = glow;
  if (glow.gain === 0) return turn.drawEarlier(turn.layer);
  const reach = Math.min(reachOf(turn, glow), 1 << 20);
  turn.reachOut(Math.min(reach, FARTHEST_GLOW));
  const picture = turn.gather(!!glowPaint);
  turn.cover(picture, reach);
  if (turn.proceeds()) {
    const halo = blurred(turn, picture, glow);
    if (glowPaint) passes.setPaint(0, glowPaint);
    passes.parameters[4] = glow.gain;
    passes.parameters[5] = +!glowPaint;
    passes.toSurface(passes.builtIn(GLOW), turn.output, turn.layer, picture, halo);
    turn.studio.release(halo);
  }
  turn.finish(picture);
};
