import type { Paint } from "../../core/color.js";
import type { Blend } from "../../core/item.js";
import type { Intake } from "../batch.js";
import { Area } from "./area.js";
import { measureInstances, shiftInstances } from "./instances.js";
import type { Studio } from "./studio.js";
import type { Target } from "./targets.js";

/**
 * Something to draw on: the screen, or a picture for an effect to work on. A picture gets its target as late as it
 * can, so that one that arrives in a single piece, as most do, takes a target of just its own size.
 */
export class Surface implements Intake {
  /** What may be drawn on. */
  readonly region = new Area();
  /** What has been. */
  readonly drawn = new Area();
  /** What the target holds: at least `drawn` and a clear border of one pixel. */
  readonly held = new Area();
  /** Beyond this, the picture goes on as it is at the edge. */
  readonly edges = new Area();
  target: Target | undefined = undefined;
  /** How many pixels of the surface beneath make one of this one's, each way. */
  coarseness = 1;
  /** Whether added light leaves the alpha alone, so that it is still added to whatever the picture is drawn over. */
  keepsLight = true;
  backdrop: Paint | undefined = undefined;
  /** The depth in the tree of the item whose effect is gathering the picture. */
  gatheredAt = -1;
  /** False in a rehearsal that is only for the signature. */
  measures = true;
  /** Whether the next piece is the last. */
  closing = false;
  beneath: Surface | undefined = undefined;
  /** `pen.clip` as the surface beneath had it. */
  readonly clipBeneath = new Area();
  /** `pen.clip` as the instances in the batch had it. */
  private readonly cut = new Area();
  private readonly piece = new Area();
  private readonly studio: Studio;

  constructor(studio: Studio) {
    this.studio = studio;
  }

  reset(region: Area): this {
    this.region.copy(region);
    this.drawn.clear();
    this.held.clear();
    this.edges.boundless();
    this.target = this.backdrop = undefined;
    this.gatheredAt = -1;
    this.coarseness = 1;
    this.keepsLight = this.measures = true;
    this.closing = false;
    return this;
  }

  recut(): void {
    this.cut.copy(this.studio.pen.clip);
  }

  receive(): void {
    const { studio, cut, held } = this;
    const { batch } = studio.pen;
    if (studio.rehearsing) {
      studio.signature.addBatch(batch);
      studio.signature.addClip(cut);
    }
    if (!this.measures || measureInstances(batch, cut, this.piece).isEmpty || !this.accept(this.piece)) return;
    shiftInstances(batch, -held.left, -held.top);
    studio.useBatchProgram(held);
    for (let pass = 0; this.blendFor(batch.blend, pass); pass++) batch.submit();
  }

  /** Prepares for drawing that is cut to `piece`. In a rehearsal it only takes note, and answers false. */
  accept(piece: Area): boolean {
    this.drawn.join(piece);
    if (this.studio.rehearsing) return false;
    const { gl } = this.studio.pen.batch;
    if (this.held.isEmpty) this.prepare(this.closing && !this.backdrop ? piece : this.region);
    else gl.bindFramebuffer(gl.FRAMEBUFFER, this.target?.framebuffer ?? null);
    gl.viewport(0, 0, this.held.width, this.held.height);
    this.scissor(piece);
    return true;
  }

  /** Gives a picture on which nothing was drawn a clear target, for a pass that must read one. */
  makeReadable(): this {
    if (this.target) return this;
    this.closing = true;
    this.edges.boundless();
    this.accept(this.piece.set(0, 0, 1, 1));
    return this;
  }

  /** Sets the blending for each of the passes that one drawing takes, and answers false when there is none left. */
  blendFor(blend: Blend, pass: number): boolean {
    const { batch } = this.studio.pen;
    const { gl } = batch;
    if (this.target && blend === "multiply") {
      // Where the picture is clear there is nothing to multiply, and the colour must show as it is, not as black.
      if (pass === 0) gl.blendFuncSeparate(gl.DST_COLOR, gl.ONE_MINUS_SRC_ALPHA, gl.ZERO, gl.ONE);
      else if (pass === 1) gl.blendFunc(gl.ONE_MINUS_DST_ALPHA, gl.ONE);
      return pass < 2;
    }
    if (pass > 0) return false;
    if (this.target && this.keepsLight && blend === "add") gl.blendFuncSeparate(gl.ONE, gl.ONE, gl.ZERO, gl.ONE);
    else batch.applyBlend(blend);
    return true;
  }

  /** Replaces the pixels of `area`. The surface must be bound. */
  wipe(area: Area, paint: Paint | undefined): void {
    const { gl } = this.studio.pen.batch;
    const { clearColor } = this.studio;
    const alpha = paint ? paint.alpha / 255 : 0;
    for (let i = 0; i < 3; i++) clearColor[i] = paint ? (((paint.rgb >> (16 - 8 * i)) & 255) * alpha) / 255 : 0;
    clearColor[3] = alpha;
    this.scissor(area);
    gl.clearBufferfv(gl.COLOR, 0, clearColor);
  }

  private scissor(area: Area): void {
    const { held } = this;
    this.studio.pen.batch.gl.scissor(area.left - held.left, held.bottom - area.bottom, area.width, area.height);
  }

  private prepare(area: Area): void {
    const { gl } = this.studio.pen.batch;
    const held = this.held.copy(area).grow(1);
    this.target ??= this.studio.pool.lend(held.width, held.height);
    gl.bindFramebuffer(gl.FRAMEBUFFER, this.target.framebuffer);
    this.wipe(held, undefined);
    if (this.backdrop) this.wipe(area, this.backdrop);
  }
}
