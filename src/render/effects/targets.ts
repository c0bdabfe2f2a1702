import type { Batch, Texture } from "../batch.js";

/** A texture to draw into. */
export interface Target {
  readonly texture: Texture;
  readonly framebuffer: WebGLFramebuffer;
  readonly width: number;
  readonly height: number;
  /** Frames since it was last taken. */
  idleFor: number;
  taken: boolean;
}

const MOST_IDLE_FRAMES = 120;
/** A target serves a picture down to this share of its pixels. */
const LEAST_USE = 1 / 4;
const SMALLEST_STEP = 64;

/** In steps that grow with the size, so that a picture that is growing needs few new targets. */
function roundUp(size: number): number {
  const step = Math.max(SMALLEST_STEP, 1 << (29 - Math.clz32(size)));
  return Math.ceil(size / step) * step;
}

/** Lends out render targets, and deletes those that nothing has asked for in a while. */
export class TargetPool {
  /** The longest side that the device allows. */
  readonly longest: number;
  private readonly targets: Target[] = [];
  private readonly batch: Batch;

  constructor(batch: Batch) {
    const { gl } = batch;
    this.batch = batch;
    // Null when the context has been lost.
    this.longest = (gl.getParameter(gl.MAX_TEXTURE_SIZE) as number | null) ?? 2048;
  }

  /** A target of at least this size, with anything in it. */
  lend(leastWidth: number, leastHeight: number): Target {
    const { targets } = this;
    const width = Math.min(this.longest, roundUp(leastWidth));
    const height = Math.min(this.longest, roundUp(leastHeight));
    let best: Target | undefined;
    let fewest = (width * height) / LEAST_USE;
    for (let i = 0; i < targets.length; i++) {
      const target = targets[i]!;
      const pixels = target.width * target.height;
      if (target.taken || target.width < width || target.height < height || pixels > fewest) continue;
      best = target;
      fewest = pixels;
    }
    if (!best) targets.push((best = this.create(width, height)));
    best.taken = true;
    best.idleFor = 0;
    return best;
  }

  /** Between frames, when nothing is lent. */
  sweep(everything: boolean): void {
    const { targets } = this;
    let kept = 0;
    for (let i = 0; i < targets.length; i++) {
      const target = targets[i]!;
      target.taken = false;
      if (everything || ++target.idleFor > MOST_IDLE_FRAMES) this.destroy(target);
      else targets[kept++] = target;
    }
    targets.length = kept;
  }

  /** A target outside the pool, which its owner must destroy. It is left bound. */
  create(width: number, height: number): Target {
    const { gl } = this.batch;
    const texture = this.batch.createTexture();
    const framebuffer = gl.createFramebuffer();
    gl.texStorage2D(gl.TEXTURE_2D, 1, gl.RGBA8, width, height);
    gl.bindFramebuffer(gl.FRAMEBUFFER, framebuffer);
    gl.framebufferTexture2D(gl.FRAMEBUFFER, gl.COLOR_ATTACHMENT0, gl.TEXTURE_2D, texture.handle, 0);
    return { texture, framebuffer, width, height, idleFor: 0, taken: false };
  }

  destroy(target: Target): void {
    this.batch.gl.deleteFramebuffer(target.framebuffer);
    this.batch.gl.deleteTexture(target.texture.handle);
  }
}
