import { SRGBColorSpace, WebGLRenderer, WebGLRenderTarget, type Camera, type Scene } from "three";
import type { Paint } from "../core/color.js";
import type { Texture } from "../render/batch.js";
import { Studio } from "../render/effects/studio.js";
import type { Cache, Pen } from "../render/pen.js";
import { TEXTURE_SLOTS } from "../render/shaders.js";
import { Stock } from "./stock.js";

const SAMPLES = 4;

/** One scene's picture, which the 2D batch draws like any image. */
export class Picture implements Texture {
  handle!: WebGLTexture;
  batch = -1;
  slot = 0;
  /** The engine's tick when it was drawn. */
  drawnAt = -1;
  readonly target: WebGLRenderTarget;

  constructor(antialias: boolean) {
    const options = { samples: antialias ? SAMPLES : 0, colorSpace: SRGBColorSpace, resolveDepthBuffer: false };
    // three encodes its colours for display only on the canvas and on a headset's target, so this poses as the latter.
    this.target = Object.assign(new WebGLRenderTarget(1, 1, options), { isXRRenderTarget: true });
    this.target.texture.internalFormat = "RGBA8";
  }
}

/** Lets three draw in the game's own graphics context, and leaves that as the 2D batch expects it. */
export class Projector implements Cache {
  private renderer: WebGLRenderer | undefined = undefined;
  private readonly pictures = new Map<object, Picture>();
  private readonly pen: Pen;
  private readonly studio: Studio;

  constructor(pen: Pen) {
    this.pen = pen;
    // Made first, since it notes the batch's program as the one in use.
    this.studio = pen.cache(Studio);
    pen.engine.onTeardown(this.abandon);
  }

  maintain(): boolean {
    return false;
  }

  has(owner: object): boolean {
    return this.pictures.has(owner);
  }

  pictureOf(owner: object, antialias: boolean): Picture {
    let picture = this.pictures.get(owner);
    if (picture && picture.target.samples > 0 === antialias) return picture;
    picture?.target.dispose();
    this.pictures.set(owner, (picture = new Picture(antialias)));
    return picture;
  }

  /** With the last picture goes all that the scenes held. The renderer stays, since each leaves a few objects behind. */
  forget(owner: object): void {
    this.pictures.get(owner)?.target.dispose();
    if (this.pictures.delete(owner) && this.pictures.size === 0) this.pen.engine.service(Stock).unload();
  }

  render(picture: Picture, scene: Scene, camera: Camera, background: Paint): void {
    const { batch } = this.pen;
    const { target } = picture;
    batch.flush();
    try {
      const renderer = (this.renderer ??= this.open());
      renderer.resetState();
      renderer.setRenderTarget(target);
      renderer.setClearColor(background.rgb, background.alpha / 255);
      renderer.render(scene, camera);
      picture.handle = (renderer.properties.get(target.texture) as { __webglTexture: WebGLTexture }).__webglTexture;
      batch.drawCalls += renderer.info.render.calls;
    } finally {
      this.renderer?.resetState();
      this.handBack();
    }
  }

  private open(): WebGLRenderer {
    const { gl } = this.pen.batch;
    // Before three's own listener, which would start again by itself behind the batch's back.
    gl.canvas.addEventListener("webglcontextlost", this.abandon);
    // It starts by uploading 3D textures, for which WebGL refuses the batch's setting.
    gl.pixelStorei(gl.UNPACK_PREMULTIPLY_ALPHA_WEBGL, false);
    const renderer = new WebGLRenderer({ canvas: gl.canvas, context: gl });
    renderer.shadowMap.enabled = true;
    return renderer;
  }

  private readonly abandon = (): void => {
    for (const owner of this.pictures.keys()) this.forget(owner);
    this.pen.batch.gl.canvas.removeEventListener("webglcontextlost", this.abandon);
    this.renderer?.dispose();
    this.renderer = undefined;
  };

  private handBack(): void {
    const { studio } = this;
    const { batch } = this.pen;
    const { gl } = batch;
    const { rgb, alpha } = studio.backdrop;
    const scale = alpha / 255 / 255;
    gl.clearColor((rgb >> 16) * scale, ((rgb >> 8) & 255) * scale, (rgb & 255) * scale, alpha / 255);
    gl.enable(gl.BLEND);
    gl.enable(gl.SCISSOR_TEST);
    gl.pixelStorei(gl.UNPACK_PREMULTIPLY_ALPHA_WEBGL, true);
    for (let slot = 0; slot < TEXTURE_SLOTS; slot++) batch.bound[slot] = undefined;
    studio.batchIsBound = false;
    studio.handBack();
  }
}
