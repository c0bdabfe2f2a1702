// A cache notices changes by rehearsal: the painters write their instances as usual, and these are hashed in place of
// being drawn. So it sees every change that would show, whichever kind of item made it.
import { WHITE_PAINT } from "../../core/color.js";
import type { SceneNode } from "../../core/sceneNode.js";
import type { CacheEffect } from "../../effects/cache.js";
import type { EffectChain } from "../../effects/effect.js";
import { GLYPHS } from "../shaders.js";
import type { Area } from "./area.js";
import type { EffectPainter, Turn } from "./chain.js";
import { KeptPictures, type KeptPicture } from "./keptPictures.js";
import type { Surface } from "./surface.js";

/** In pixels. Of anything larger, the part around the view is kept. */
const WINDOW = 4096;
/** While the scale changes, a picture is stretched between these factors before it is drawn anew. */
const LEAST_STRETCH = 0.6;
const MOST_STRETCH = 1.25;
/** Scales that differ by a smaller share than this are the same. */
const SAME = 1e-6;

/** Answers whether the picture's scale had to change. */
function chooseScale(turn: Turn, { space, shownAt }: KeptPicture, fresh: boolean): boolean {
  const { a, b, c, d } = turn.layer.matrix;
  const x = Math.sqrt(a * a + b * b);
  const y = Math.sqrt(c * c + d * d);
  const down = turn.pen.engine.settings.yAxis === "up" ? -y : y;
  const changing = Math.abs(x / shownAt.x - 1) + Math.abs(y / shownAt.y - 1) > SAME;
  const least = Math.min(x / space.a, down / space.d);
  const most = Math.max(x / space.a, down / space.d);
  shownAt.x = x;
  shownAt.y = y;
  // Once more after the change ends, even if the game is paused.
  if (changing) turn.pen.engine.changed = true;
  const serves = changing ? least > LEAST_STRETCH && most < MOST_STRETCH : least > 1 - SAME && most < 1 + SAME;
  if (serves && !fresh) return false;
  space.a = x;
  space.d = down;
  return true;
}

/** Draws or rehearses `area` of the item, in the picture's space. Release the result. */
function drawInto(turn: Turn, kept: KeptPicture, area: Area, purpose: "draw" | "measure" | "sign"): Surface {
  const rehearsing = purpose !== "draw";
  const { studio } = turn;
  const layer = turn.isolate();
  const surface = studio.open(area);
  layer.matrix.copy(kept.space);
  surface.measures = purpose !== "sign";
  surface.keepsLight = layer.blend === "normal" && surface.keepsLight;
  if (!rehearsing) {
    surface.target = kept.target;
    surface.accept(area);
  }
  studio.caching = true;
  studio.rehearsing = rehearsing;
  studio.signature.restart();
  turn.drawEarlier(layer, false);
  studio.close();
  studio.rehearsing = studio.caching = false;
  return surface;
}

function digestOf(turn: Turn, kept: KeptPicture, area: Area): number {
  turn.studio.release(drawInto(turn, kept, area, "sign"));
  return turn.studio.signature.digest;
}

function redraw(turn: Turn, kept: KeptPicture): void {
  const { studio, pen } = turn;
  const { gl } = pen.batch;
  const rehearsal = drawInto(turn, kept, kept.window, "measure");
  const content = turn.output.copy(rehearsal.drawn);
  const { width, height } = kept.held.copy(content).grow(1);
  kept.windowDigest = studio.signature.digest;
  studio.release(rehearsal);
  if (kept.target?.width !== width || kept.target.height !== height) pen.cache(KeptPictures).empty(kept);
  if (content.isEmpty) return;

  kept.target ??= studio.pool.create(width, height);
  const filter = kept.pixelArt ? gl.NEAREST : gl.LINEAR;
  pen.batch.edit(kept.target.texture);
  gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MIN_FILTER, filter);
  gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MAG_FILTER, filter);
  studio.release(drawInto(turn, kept, content, "draw"));
}

function unloadedBeneath(node: SceneNode, found: KeptPicture["awaited"]): KeptPicture["awaited"] {
  const item = node.item as { readonly loaded?: boolean };
  if (item.loaded === false) found.push(item);
  for (const effect of (node.effects as EffectChain | undefined)?.inOrder ?? []) if (!effect.loaded) found.push(effect);
  for (const child of node.children) unloadedBeneath(child, found);
  return found;
}

/** Answers whether anything but the items has outdated the picture. */
function noteSetting(turn: Turn, kept: KeptPicture, effect: CacheEffect): boolean {
  const { pen, layer } = turn;
  const { pixelArt } = pen.engine.settings;
  let outdated = kept.revision !== effect.revision || kept.epoch !== pen.epoch;
  outdated ||= kept.pixelArt !== pixelArt || kept.blend !== layer.blend;
  for (let i = 0; i < kept.awaited.length; i++) outdated ||= !!kept.awaited[i]!.loaded;
  kept.revision = effect.revision;
  kept.epoch = pen.epoch;
  kept.pixelArt = pixelArt;
  kept.blend = layer.blend;
  return outdated;
}

/** Brings the picture up to date for the part of it that is `visible`. */
function upkeep(turn: Turn, kept: KeptPicture, effect: CacheEffect, visible: Area, outdated: boolean): void {
  const { window, watched } = kept;
  let stale = outdated || !window.holds(visible);
  const strayed = !watched.holds(visible);
  if (effect.watches && !stale)
    stale = strayed
      ? digestOf(turn, kept, window) !== kept.windowDigest
      : digestOf(turn, kept, watched) !== kept.watchedDigest;
  if (stale) {
    const longest = turn.studio.pool.longest - 2;
    const across = Math.min(longest, Math.max(WINDOW, 1.25 * visible.width)) - visible.width;
    const down = Math.min(longest, Math.max(WINDOW, 1.25 * visible.height)) - visible.height;
    const { width, height } = visible;
    // The window's corner becomes the origin, so that 32 bits are enough however far away it is.
    kept.space.x += (across >> 1) - visible.left;
    kept.space.y += (down >> 1) - visible.top;
    visible.set(across >> 1, down >> 1, (across >> 1) + width, (down >> 1) + height);
    window.copy(visible).grow(across >> 1, down >> 1);
    redraw(turn, kept);
    kept.awaited = effect.watches ? [] : unloadedBeneath(turn.node, []);
  }
  if (!effect.watches || !(stale || strayed)) return;
  watched
    .copy(visible)
    .grow(visible.width >> 3, visible.height >> 3)
    .cutTo(window);
  kept.watchedDigest = digestOf(turn, kept, watched);
}

function show(turn: Turn, { target, held }: KeptPicture): void {
  const { pen, layer, matrix } = turn;
  const { batch, box } = pen;
  // Pixel on pixel where it can be, which keeps text sharp.
  if (
    matrix.b === 0 &&
    matrix.c === 0 &&
    Math.abs(Math.abs(matrix.a) - 1) + Math.abs(Math.abs(matrix.d) - 1) < 4 * SAME
  )
    matrix.set(Math.round(matrix.a), 0, 0, Math.round(matrix.d), Math.round(matrix.x), Math.round(matrix.y));
  box.x = held.left;
  box.y = held.top;
  box.width = held.width;
  box.height = held.height;
  if (!target || !pen.seesBox(matrix)) return;
  batch.setBlend(layer.blend);
  const at = pen.add(GLYPHS + batch.slotOf(target.texture), WHITE_PAINT, layer);
  pen.placeBox(at, matrix);
  batch.floats[at + 6] = batch.floats[at + 9] = 0;
  batch.floats[at + 7] = batch.floats[at + 8] = 1;
}

export const paintCache: EffectPainter<CacheEffect> = (turn, effect) => {
  const { pen, studio, matrix, box, layer } = turn;
  if (studio.caching) return turn.drawEarlier(layer);
  const kept = pen.cache(KeptPictures).nextFor(effect);
  const rescaled = chooseScale(turn, kept, kept.revision < 0);
  const outdated = noteSetting(turn, kept, effect) || rescaled;
  box.x = pen.clip.left;
  box.y = pen.clip.top;
  box.width = pen.clip.right - box.x;
  box.height = pen.clip.bottom - box.y;
  const visible = turn.input.around(box, matrix.copy(layer.matrix).invert().into(kept.space)).grow(1);
  if (visible.isEmpty || Math.max(visible.width, visible.height) > studio.pool.longest - 2) {
    kept.window.clear();
    return turn.drawEarlier(layer);
  }
  upkeep(turn, kept, effect, visible, outdated);
  studio.handBack();
  matrix.copy(kept.space).invert().into(layer.matrix);
  show(turn, kept);
};
