import { RADIANS_PER_DEGREE, sineOfDegrees } from "../core/math/kernels.js";
import type { Kind, SceneNode } from "../core/sceneNode.js";
import { blendScale } from "../core/transform.js";
import { COLOR, MODE, STRIDE } from "./batch.js";
import { cut, type Shown } from "./framePainter.js";
import { PLACES, type ImageTextures } from "./imageTextures.js";
import { multiplyColors, type Layer, type Pen } from "./pen.js";
import { FRAME, IMAGE } from "./shaders.js";

/** The sine of each whole degree, for a turn and a quarter, so that the cosine is 90 places on. */
const SINES = /* @__PURE__ */ Float64Array.from({ length: 451 }, (_, degrees) => sineOfDegrees(degrees, 0));
/** Whole turns, in degrees: added to a lesser angle, they make it positive and leave it a 32-bit integer. */
const MANY_TURNS = 180_000_000;
/** In pixels: nearly one, for the soft edge, and not whole, so that V8 converts the clip's sides only once. */
const FRINGE = 0.99;
/** Above any index of the batch. Masking by it shows V8 that adding to an index cannot overflow. */
const INDEX_MASK = 0x1fffffff;

export function isPlain(node: SceneNode, kind: Kind): boolean {
  return node.kind === kind && node.blend === undefined && node.effects === undefined && node.knownChildless;
}

/**
 * The short way to draw plain sibling sprites, which gives the same instances as the scene walk. It stops at the first
 * that it cannot draw as things stand, and gives its index. It is one long loop on purpose: a call that V8 does not
 * inline would have it box numbers, and check the arrays anew for every sprite.
 */
export function placeSprites(
  { batch, clip, moment, engine }: Pen,
  textures: ImageTextures,
  siblings: readonly SceneNode[],
  start: number,
  { matrix: { a, b, c, d, x, y }, opacity, tint, blend }: Layer,
): number {
  const { floats, ints } = batch;
  const { kind } = siblings[start]!;
  const { tick } = moment;
  const behind = 1 - moment.fraction;
  const upright = b === 0 && c === 0;
  const alpha = 255 * opacity;
  const yUp = engine.settings.yAxis === "up";
  const leastX = clip.left - FRINGE;
  const mostX = clip.right + FRINGE;
  const leastY = clip.top - FRINGE;
  const mostY = clip.bottom + FRINGE;
  const sines = SINES;
  const slots = textures.slotsInBatch;
  const isBlendSet = batch.blend === blend;
  let at = batch.used;
  let shown: unknown;
  /** Unset for a plain image. A frame may be trimmed or turned even if it is all of its image. */
  let shares: Float64Array | undefined;
  let mode = 0;

  let i = start;
  for (; i < siblings.length; i++) {
    const node = siblings[i]!;
    if (!isPlain(node, kind)) {
      if (node.disposed) continue;
      break;
    }
    if (node.shown !== true || node.content === undefined) continue;
    const moving = node.movedAt === tick && node.madeAt !== tick;
    const nodeX = moving ? node.x + (node.fromX - node.x) * behind : node.x;
    const nodeY = moving ? node.y + (node.fromY - node.y) * behind : node.y;
    // With y up the box starts at its bottom, and the picture must still stand upright.
    const { left, width } = node;
    const top = yUp ? node.top + node.height : node.top;
    const height = yUp ? 0 - node.height : node.height;
    // The box's corner and its two edges, on the screen.
    let cornerX: number, cornerY: number, acrossX: number, downY: number;
    let acrossY = 0;
    let downX = 0;
    if (upright && node.turnedOrScaled === false) {
      cornerX = a * (nodeX + left) + x;
      cornerY = d * (nodeY + top) + y;
      acrossX = a * width;
      downY = d * height;
    } else {
      let { rotation } = node;
      let scaleX = node.scale * node.scaleX;
      let scaleY = node.scale * node.scaleY;
      if (moving) {
        const turn = node.fromRotation - rotation;
        rotation += (Math.abs(turn) < 180 ? turn : turn - 360 * Math.round(turn / 360)) * behind;
        if (node.fromScaleX !== scaleX) scaleX = blendScale(node.fromScaleX, scaleX, behind);
        if (node.fromScaleY !== scaleY) scaleY = blendScale(node.fromScaleY, scaleY, behind);
      }
      if (Math.abs(rotation) > MANY_TURNS) rotation %= 360;
      const degrees = Math.floor(rotation);
      const whole = ((degrees + MANY_TURNS) & INDEX_MASK) % 360;
      const rest = (rotation - degrees) * RADIANS_PER_DEGREE;
      const restSine = rest * (1 - rest * rest * (1 / 6));
      const restCosine = 1 - 0.5 * rest * rest;
      const sine = sines[whole]! * restCosine + sines[whole + 90]! * restSine;
      const cosine = sines[whole + 90]! * restCosine - sines[whole]! * restSine;
      acrossX = (a * cosine + c * sine) * scaleX;
      acrossY = (b * cosine + d * sine) * scaleX;
      downX = (c * cosine - a * sine) * scaleY;
      downY = (d * cosine - b * sine) * scaleY;
      cornerX = a * nodeX + c * nodeY + x + acrossX * left + downX * top;
      cornerY = b * nodeX + d * nodeY + y + acrossY * left + downY * top;
      acrossX *= width;
      acrossY *= width;
      downX *= height;
      downY *= height;
      if (acrossX * downY === acrossY * downX) continue;
    }
    if (!(cornerX > leastX && cornerX < mostX && cornerY > leastY && cornerY < mostY)) {
      const offX = Math.abs(2 * cornerX + acrossX + downX - leastX - mostX) - Math.abs(acrossX) - Math.abs(downX);
      const offY = Math.abs(2 * cornerY + acrossY + downY - leastY - mostY) - Math.abs(acrossY) - Math.abs(downY);
      if (offX >= mostX - leastX || offY >= mostY - leastY) continue;
    }
    if (node.content !== shown) {
      const { cutout } = (shown = node.content as Shown);
      const { image } = cutout;
      const place = (image.serial & (PLACES - 1)) << 1;
      if (slots[place] !== image.serial || !isBlendSet) break;
      shares = cutout === image.cutout ? undefined : cutout.shares;
      mode = slots[place + 1]! + (cutout.whole === true ? IMAGE : FRAME);
    }
    at &= INDEX_MASK;
    floats[at] = acrossX;
    floats[at + 1] = acrossY;
    floats[at + 2] = downX;
    floats[at + 3] = downY;
    floats[at + 4] = cornerX;
    floats[at + 5] = cornerY;
    if (shares === undefined) {
      floats[at + 6] = floats[at + 7] = 0;
      floats[at + 8] = floats[at + 9] = 1;
    } else cut(floats, at, shares);
    ints[at + COLOR] = ((alpha * node.opacity + 0.5) << 24) | multiplyColors(node.tint.rgb, tint);
    floats[at + MODE] = mode;
    at += STRIDE;
  }
  batch.used = at;
  return i;
}
