import { NO_PAINT, toPaint, type Paint } from "../../core/color.js";
import { EffectCensus } from "../../effects/effect.js";
import type { Cache, Pen } from "../pen.js";
import { Area } from "./area.js";
import { Signature } from "./signature.js";
import { Surface } from "./surface.js";
import { TargetPool } from "./targets.js";

/**
 * Where drawing goes: a stack of surfaces, with the screen at its foot. A surface has the coordinates of the one
 * beneath it unless its opener changes the matrix, so painters draw on any of them alike.
 */
export class Studio implements Cache {
  readonly pen: Pen;
  readonly pool: TargetPool;
  readonly signature = new Signature();
  readonly clearColor = new Float32Array(4);
  /** While set, nothing is drawn: surfaces learn what would be covered, and `signature` by what. */
  rehearsing = false;
  /** Whether a `<Cache>` is drawing, which leaves nothing to do for those beneath it. */
  caching = false;
  /** Counts display frames. */
  frameNumber = 0;
  /** Whether the batch's program and vertices are the ones in use. */
  batchIsBound = true;
  private readonly screen: Surface = new Surface(this);
  private innermost: Surface | undefined = undefined;
  private readonly spare: Surface[] = [];
  private readonly scratchArea = new Area();
  /** What the batch's program takes the surface's size to be. */
  private readonly batchSize = new Area();
  private backgroundPaint: Paint = NO_PAINT;
  private readonly batchProgram: WebGLProgram | null;
  private readonly batchBuffer: WebGLBuffer | null;

  constructor(pen: Pen) {
    const { gl } = pen.batch;
    this.pen = pen;
    this.pool = new TargetPool(pen.batch);
    this.batchProgram = gl.getParameter(gl.CURRENT_PROGRAM) as WebGLProgram | null;
    this.batchBuffer = gl.getParameter(gl.ARRAY_BUFFER_BINDING) as WebGLBuffer | null;
    this.fitScreen();
  }

  /** What is being drawn on. */
  get surface(): Surface {
    return this.innermost ?? this.screen;
  }

  /** The game's background. */
  get backdrop(): Paint {
    const { background } = this.pen.engine.settings;
    if (this.backgroundPaint.color !== background) this.backgroundPaint = toPaint("<Game>", "background", background);
    return this.backgroundPaint;
  }

  maintain(): boolean {
    this.frameNumber++;
    this.fitScreen();
    // A drawing that threw has left its surfaces open.
    if (this.innermost) {
      this.innermost = this.pen.batch.intake = undefined;
      this.pen.clip.left = this.pen.clip.top = this.pen.batch.used = 0;
      this.rehearsing = this.caching = false;
      this.handBack();
    }
    this.pool.sweep(this.pen.engine.service(EffectCensus).count === 0);
    return false;
  }

  /** A surface that is not on the stack, for a pass to fill. Give it back with `release`. */
  blank(region: Area): Surface {
    return (this.spare.pop() ?? new Surface(this)).reset(region);
  }

  /** Sends all drawing to a new surface, until `close`. */
  open(region: Area): Surface {
    const { batch, clip } = this.pen;
    // Compiling a program has left it in use.
    if (!this.batchIsBound) this.handBack();
    batch.flush();
    const surface = this.blank(region);
    surface.keepsLight = this.surface.keepsLight;
    surface.beneath = this.innermost;
    surface.clipBeneath.copy(clip);
    region.copyTo(clip);
    (this.innermost = batch.intake = surface).recut();
    return surface;
  }

  /** Gives the finished picture. Give that back with `release`, and call `handBack` before the walk goes on. */
  close(): Surface {
    const { batch, clip } = this.pen;
    const surface = this.innermost!;
    surface.closing = true;
    batch.flush();
    if (surface.backdrop) surface.accept(surface.region);
    surface.clipBeneath.copyTo(clip);
    (this.innermost = batch.intake = surface.beneath)?.recut();
    return surface;
  }

  release(surface: Surface): void {
    if (surface.target) surface.target.taken = false;
    this.spare.push(surface);
  }

  wipeScreen(): void {
    const { screen } = this;
    if (screen.accept(screen.held)) screen.wipe(screen.held, undefined);
  }

  useBatchProgram({ width, height }: Area): void {
    const { batch, engine } = this.pen;
    const { gl, drawCalls } = batch;
    if (!this.batchIsBound) {
      gl.useProgram(this.batchProgram);
      gl.bindVertexArray(null);
      gl.bindBuffer(gl.ARRAY_BUFFER, this.batchBuffer);
      this.batchIsBound = true;
    }
    if (width === this.batchSize.width && height === this.batchSize.height) return;
    this.batchSize.set(0, 0, width, height);
    batch.begin(width, height, engine.settings.pixelArt);
    batch.drawCalls = drawCalls;
  }

  /** Leaves the context as the batch expects it. Other surfaces than the screen see to that themselves. */
  handBack(): void {
    if (this.innermost) return;
    const { batch, clip } = this.pen;
    const { gl } = batch;
    const { held } = this.screen;
    const cut = this.scratchArea.copy(clip);
    gl.bindFramebuffer(gl.FRAMEBUFFER, null);
    gl.scissor(cut.left, held.bottom - cut.bottom, cut.width, cut.height);
    gl.viewport(0, 0, held.width, held.height);
    this.useBatchProgram(held);
  }

  private fitScreen(): void {
    const { gl } = this.pen.batch;
    const { screen } = this;
    // Never empty, which would mean that it needs a target.
    screen.held.set(0, 0, Math.max(1, gl.drawingBufferWidth), Math.max(1, gl.drawingBufferHeight));
    this.batchSize.copy(screen.held);
    screen.keepsLight = this.backdrop.alpha === 255;
  }
}
