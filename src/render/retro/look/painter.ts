// The items are drawn into a small picture, which takes the palette's colours and is then enlarged.
import { BLACK_PAINT, type Paint } from "../../../core/color.js";
import type { Matrix } from "../../../core/matrix.js";
import type { SceneNode } from "../../../core/sceneNode.js";
import type { LookEffect } from "../../../retro/look/lookEffect.js";
import type { RetroItem } from "../../../retro/look/retroItem.js";
import { FULL_BULGE } from "../../../retro/look/tube.js";
import type { EffectPainter, Turn } from "../../effects/chain.js";
import { GAUSSIAN } from "../../effects/shaders.js";
import type { Surface } from "../../effects/surface.js";
import { ENLARGE, PALETTE } from "./shaders.js";
import { Shades } from "./shades.js";

/** The first two slots are the passes' pictures. */
const SHADES_SLOT = 2;
/** In low-resolution pixels. */
const GLOW_DEVIATION = 2.2;
const GLOW_REACH = 6;
/** A canvas has a whole size, so a scale that is meant to be whole can be this far off. */
const NEARLY_WHOLE = 0.01;

function isDrawnFirst(node: SceneNode): boolean {
  const { parent } = node;
  if (!parent) return true;
  if (parent.kind.painter) return false;
  const runs = parent.drawOrder;
  for (let run = 0; run < runs.length; run++) {
    const siblings = runs[run]!;
    for (let i = 0; i < siblings.length; i++) {
      const sibling = siblings[i]!;
      if (sibling.shown && !sibling.disposed) return sibling === node && isDrawnFirst(parent);
    }
  }
  return false;
}

/** With nothing behind it, it takes the game's background in, so that this has a colour of the palette too. */
function backdropOf(turn: Turn, retro: RetroItem): Paint | undefined {
  if (retro.backPaint) return retro.backPaint;
  const { backdrop } = turn.studio;
  if (retro.coversGame && backdrop.alpha === 255 && isDrawnFirst(turn.node)) return backdrop;
  return retro.tube && BLACK_PAINT;
}

/** From the item's space to the pixels of the small picture, which is upright whichever way y runs. */
function shrinking(out: Matrix, retro: RetroItem): Matrix {
  const { height, pixelSize } = retro.retroDisplay;
  const up = retro.node.engine.settings.yAxis === "up";
  return out.set(1 / pixelSize, 0, 0, (up ? -1 : 1) / pixelSize, 0, up ? height / pixelSize : 0);
}

function gatherSmall(turn: Turn, retro: RetroItem): Surface {
  const { studio, input } = turn;
  const { settings } = turn.pen.engine;
  const { width, height, pixelSize } = retro.retroDisplay;
  const backdrop = backdropOf(turn, retro);
  const inner = turn.isolate();
  shrinking(inner.matrix, retro);
  const picture = studio.open(input.set(0, 0, Math.ceil(width / pixelSize), Math.ceil(height / pixelSize)));
  picture.keepsLight = false;
  picture.backdrop = backdrop;
  picture.edges.copy(input);
  // Painters keep to whole pixels by this setting.
  const { pixelArt } = settings;
  settings.pixelArt = true;
  try {
    turn.drawEarlier(inner);
    return studio.close();
  } finally {
    settings.pixelArt = pixelArt;
  }
}

function recolored(turn: Turn, picture: Surface, palette: RetroItem["palette"]): Surface {
  const { passes, pen } = turn;
  const { gl } = pen.batch;
  const pass = passes.builtIn(PALETTE);
  const shades = pen.cache(Shades);
  passes.use(pass);
  gl.uniform1i((shades.sampler ??= gl.getUniformLocation(pass.program, "shades")), palette ? SHADES_SLOT : 0);
  if (palette) pen.batch.bind(SHADES_SLOT, shades.tableFor(palette).handle);
  passes.parameters[0] = +!!palette;
  return passes.toPicture(pass, picture.region, 1, picture);
}

function blurredAlong(axis: number, { passes }: Turn, picture: Surface): Surface {
  const { parameters } = passes;
  parameters[axis] = 1;
  parameters[1 - axis] = 0;
  parameters[2] = GLOW_DEVIATION;
  parameters[3] = GLOW_REACH;
  return passes.toPicture(passes.builtIn(GAUSSIAN), picture.region, 1, picture);
}

function haloOf(turn: Turn, picture: Surface): Surface {
  const smeared = blurredAlong(0, turn, picture);
  const halo = blurredAlong(1, turn, smeared);
  turn.studio.release(smeared);
  return halo;
}

function enlarge(turn: Turn, retro: RetroItem, picture: Surface, halo: Surface): void {
  const { passes, matrix, layer } = turn;
  const { parameters } = passes;
  const { tube } = retro;
  const { width, height, pixelSize } = retro.retroDisplay;
  const { a, b, c, d } = shrinking(matrix, retro).invert().into(layer.matrix);
  const across = Math.sqrt(a * a + b * b);
  const down = Math.sqrt(c * c + d * d);
  const isWhole = Math.max(Math.abs(across - Math.round(across)), Math.abs(down - Math.round(down))) < NEARLY_WHOLE;
  passes.setMatrix(0, 4, matrix.invert());
  parameters[6] = width / pixelSize;
  parameters[7] = height / pixelSize;
  parameters[8] = tube ? tube.scanlines : 0;
  parameters[9] = tube ? tube.glow : 0;
  parameters[10] = tube ? tube.curvature * FULL_BULGE : 0;
  parameters[11] = +!!tube;
  parameters[12] = Math.max(1, across);
  parameters[13] = Math.max(1, down);
  parameters[14] = +(isWhole && a * b === 0 && !tube?.curvature);
  passes.toSurface(passes.builtIn(ENLARGE), turn.output, layer, picture, halo);
}

export const paintLook: EffectPainter<LookEffect> = (turn, { retro }) => {
  const { studio, box, pen } = turn;
  box.x = box.y = 0;
  box.width = retro.retroDisplay.width;
  box.height = retro.retroDisplay.height;
  if (box.width * box.height === 0 || turn.output.around(box, turn.layer.matrix).cutTo(pen.clip).isEmpty) return;
  const gathered = gatherSmall(turn, retro);
  // Its fields have no revision, so a <Cache> above it must take any change for one of them.
  if (studio.rehearsing) studio.signature.addWhole(pen.engine.tick);
  if (!gathered.drawn.isEmpty && turn.proceeds()) {
    const picture = recolored(turn, gathered, retro.palette);
    const halo = retro.tube?.glow ? haloOf(turn, picture) : picture;
    enlarge(turn, retro, picture, halo);
    if (halo !== picture) studio.release(halo);
    studio.release(picture);
  }
  turn.finish(gathered);
};
