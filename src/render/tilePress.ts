import type { DecodedImage } from "../assets/image.js";
import type { Box } from "../core/geometry.js";
import { Matrix } from "../core/matrix.js";
import { frameAt } from "../tilemap/tile.js";
import { COLOR, MODE, STRIDE, type Texture } from "./batch.js";
import { ImageTextures } from "./imageTextures.js";
import { multiplyColors, type Cache, type Layer, type Pen } from "./pen.js";
import { GLYPHS, QUAD, TILE } from "./shaders.js";
import type { Stamp } from "./tileStamps.js";
import { Underlays } from "./tileUnderlay.js";

/** In pixels: more than a graphics card rounds a corner by. */
const ROUNDING = 0.125;
/** Too little to see, but enough for the shader not to take a quad for upright and move its edges to whole pixels. */
const SLANT = 1e-12;

/** Grows an underlay so that it overlaps the next, and keeps its sampling, which is not clamped, off other tiles. */
function spread(floats: Float32Array, at: number): void {
  for (let axis = 0; axis < 2; axis++) {
    const edge = at + 2 * axis;
    const x = floats[edge]!;
    const y = floats[edge + 1]!;
    const share = ROUNDING / Math.max(0.5, Math.sqrt(x * x + y * y));
    floats[edge] = x * (1 + 2 * share);
    floats[edge + 1] = y * (1 + 2 * share);
    floats[at + 4]! -= x * share;
    floats[at + 5]! -= y * share;
    const inset = share * (floats[at + 8 + axis]! - floats[at + 6 + axis]!);
    floats[at + 6 + axis]! += inset;
    floats[at + 8 + axis]! -= inset;
  }
}

/** Puts stamps down. Its settings are fields, since V8 would box them as arguments. */
export class Press implements Cache {
  /** From the layer's pixels to the buffer's. */
  readonly matrix = new Matrix();
  /** What is in view, in the layer's pixels. */
  readonly view: Box = { x: 0, y: 0, width: 0, height: 0 };
  /** Where the next stamp goes. */
  x = 0;
  y = 0;
  seconds = 0;
  /** For stamps that have an image. */
  mode = TILE;
  /** Whether tiles share one grid of texels, which moving each to whole pixels would break. */
  interlocking = false;
  underlay = false;
  private alpha = 0;
  private tint = 0;
  private image: DecodedImage | undefined = undefined;
  private texture!: Texture;
  private readonly inverse = new Matrix();
  private readonly pen: Pen;

  constructor(pen: Pen) {
    this.pen = pen;
  }

  maintain(): boolean {
    this.image = undefined;
    return false;
  }

  /** Starts on an item, with its y axis turned down. */
  begin(layer: Layer): void {
    this.matrix.set(1, 0, 0, this.pen.engine.settings.yAxis === "up" ? -1 : 1, 0, 0).into(layer.matrix);
    this.alpha = 255 * layer.opacity;
    this.tint = layer.tint;
    this.mode = TILE;
    this.interlocking = false;
    this.useUnderlay(false);
    this.look();
  }

  useUnderlay(underlay: boolean): void {
    this.underlay = underlay;
    this.image = undefined;
  }

  /** Works out `view`. Call it after changing `matrix`. */
  look(): void {
    const { view } = this;
    const { clip } = this.pen;
    view.x = clip.left - 1;
    view.y = clip.top - 1;
    view.width = clip.right - clip.left + 2;
    view.height = clip.bottom - clip.top + 2;
    this.inverse.copy(this.matrix).invert().enclose(view);
  }

  /**
   * Moves the matrix by far less than a pixel, so that the corners of cells of this size come out exactly in 32 bits.
   * Neighbours then share their edges to the bit, and no pixel falls between them at any angle.
   */
  align(width: number, height: number): void {
    const { matrix, view } = this;
    const { a, b, c, d } = matrix;
    const { right, bottom } = this.pen.clip;
    const farthest =
      Math.max(right, bottom) +
      4 * (Math.abs(a * width) + Math.abs(b * width) + Math.abs(c * height) + Math.abs(d * height));
    const grain = 2 ** (Math.ceil(Math.log2(farthest)) - 23);
    // About the middle of the view, so that the rounding adds up over the fewest cells.
    const x = Math.round((view.x + view.width / 2) / width) * width;
    const y = Math.round((view.y + view.height / 2) / height) * height;
    const onX = Math.round((a * x + c * y + matrix.x) / grain) * grain;
    const onY = Math.round((b * x + d * y + matrix.y) / grain) * grain;
    matrix.a = (Math.round((a * width) / grain) * grain) / width;
    matrix.b = (Math.round((b * width) / grain) * grain) / width;
    matrix.c = (Math.round((c * height) / grain) * grain) / height;
    matrix.d = (Math.round((d * height) / grain) * grain) / height;
    matrix.x = onX - matrix.a * x - matrix.c * y;
    matrix.y = onY - matrix.b * x - matrix.d * y;
  }

  put(still: Stamp): void {
    const stamp = still.animation ? still.frames[frameAt(still.animation, this.seconds)]! : still;
    const { x, y, view } = this;
    const { box, quad, image, uv } = stamp;
    if (x + box.x > view.x + view.width || x + box.x + box.width < view.x) return;
    if (y + box.y > view.y + view.height || y + box.y + box.height < view.y) return;
    const { batch } = this.pen;
    if (image && image !== this.image) {
      this.image = image;
      this.texture = this.underlay ? this.pen.cache(Underlays).of(image) : this.pen.cache(ImageTextures).of(image);
    }
    const mode = image ? (this.underlay ? GLYPHS : this.mode) + batch.slotOf(this.texture) : QUAD;
    batch.reserve(1);
    const { floats, ints, used: at } = batch;
    const { matrix } = this;
    const { a, b, c, d } = matrix;
    const slant = this.interlocking ? SLANT : 0;
    const acrossX = a * quad.a + c * quad.b + slant;
    const acrossY = b * quad.a + d * quad.b + slant;
    const downX = a * quad.c + c * quad.d;
    const downY = b * quad.c + d * quad.d;
    const cornerX = a * (x + quad.x) + c * (y + quad.y) + matrix.x;
    const cornerY = b * (x + quad.x) + d * (y + quad.y) + matrix.y;
    if (image) {
      floats[at] = acrossX;
      floats[at + 1] = acrossY;
      floats[at + 2] = downX;
      floats[at + 3] = downY;
      floats[at + 4] = cornerX;
      floats[at + 5] = cornerY;
      floats[at + 6] = uv[0]!;
      floats[at + 7] = uv[1]!;
      floats[at + 8] = uv[2]!;
      floats[at + 9] = uv[3]!;
      if (this.underlay) spread(floats, at);
    } else {
      floats[at] = cornerX;
      floats[at + 1] = cornerY;
      floats[at + 2] = cornerX + acrossX;
      floats[at + 3] = cornerY + acrossY;
      floats[at + 4] = cornerX + downX;
      floats[at + 5] = cornerY + downY;
      floats[at + 6] = cornerX + acrossX + downX;
      floats[at + 7] = cornerY + acrossY + downY;
      floats[at + 8] = 1;
    }
    ints[at + COLOR] = ((this.alpha * stamp.opacity + 0.5) << 24) | multiplyColors(stamp.color, this.tint);
    floats[at + MODE] = mode;
    batch.used = at + STRIDE;
  }
}
