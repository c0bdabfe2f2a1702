import { nameOf } from "../assets/files.js";
import type { DecodedImage } from "../assets/image.js";
import { AssetStore } from "../assets/store.js";
import { PlayfieldError } from "../core/errors.js";
import type { Texture } from "./batch.js";
import type { Cache, Pen } from "./pen.js";

/** The textures of the images in use: each is uploaded when first drawn, and deleted when nothing holds it. */
export class ImageTextures implements Cache {
  private readonly textures = new Map<DecodedImage, Texture>();
  private pixelArt: boolean;
  private releasesSeen = -1;
  private readonly store: AssetStore;
  private readonly pen: Pen;

  constructor(pen: Pen) {
    this.pen = pen;
    this.store = pen.engine.service(AssetStore);
    this.pixelArt = pen.engine.settings.pixelArt;
  }

  of(image: DecodedImage): Texture {
    return this.textures.get(image) ?? this.upload(image);
  }

  maintain(): boolean {
    if (this.releasesSeen !== this.store.releases || this.pixelArt !== this.pen.engine.settings.pixelArt) this.sweep();
    return false;
  }

  /** Gives the bound texture its pixels and filters. */
  fill(pixels: TexImageSource): void {
    const { gl } = this.pen.batch;
    gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGBA, gl.RGBA, gl.UNSIGNED_BYTE, pixels);
    if (!this.pixelArt) gl.generateMipmap(gl.TEXTURE_2D);
    gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MIN_FILTER, this.pixelArt ? gl.NEAREST : gl.LINEAR_MIPMAP_LINEAR);
    gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MAG_FILTER, this.pixelArt ? gl.NEAREST : gl.LINEAR);
  }

  private sweep(): void {
    const { pixelArt } = this.pen.engine.settings;
    const held = this.store.heldImages();
    for (const [image, { handle }] of this.textures) {
      if (held.has(image) && pixelArt === this.pixelArt) continue;
      this.pen.batch.gl.deleteTexture(handle);
      this.textures.delete(image);
    }
    this.releasesSeen = this.store.releases;
    this.pixelArt = pixelArt;
  }

  private upload(image: DecodedImage): Texture {
    const { batch, engine } = this.pen;
    const { gl } = batch;
    const { url, width, height, bitmap } = image;
    const texture = batch.createTexture();
    this.textures.set(image, texture);
    const longest = gl.getParameter(gl.MAX_TEXTURE_SIZE) as number | null;
    if (longest && Math.max(width, height) > longest) {
      const problem = `it is ${width} x ${height} pixels, and this device takes ${longest} a side`;
      engine.fail(
        new PlayfieldError("asset-too-large", `Could not draw ${nameOf(url)}: ${problem}. Split it or scale it down.`),
      );
    } else this.fill(bitmap!);
    return texture;
  }
}
