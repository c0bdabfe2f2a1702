import { nameOf } from "../assets/files.js";
import type { DecodedImage } from "../assets/image.js";
import { AssetStore } from "../assets/store.js";
import { PlayfieldError } from "../core/errors.js";
import type { Size } from "../core/geometry.js";
import type { Texture } from "./batch.js";
import type { Cache, Pen } from "./pen.js";

/** Textures made from images, or from frames of them. Each is made when first drawn, and deleted when nothing holds its image. */
export abstract class HeldTextures<Key extends DecodedImage | { readonly image: DecodedImage }> implements Cache {
  protected readonly pen: Pen;
  private readonly textures = new Map<Key, Texture>();
  private pixelArt: boolean;
  private releasesSeen = -1;
  private readonly store: AssetStore;

  constructor(pen: Pen) {
    this.pen = pen;
    this.store = pen.engine.service(AssetStore);
    this.pixelArt = pen.engine.settings.pixelArt;
  }

  /** Gives the bound texture its pixels. */
  protected abstract upload(key: Key): void;

  of(key: Key): Texture {
    let texture = this.textures.get(key);
    if (texture) return texture;
    this.textures.set(key, (texture = this.pen.batch.createTexture()));
    this.upload(key);
    return texture;
  }

  maintain(): boolean {
    if (this.releasesSeen !== this.store.releases || this.pixelArt !== this.pen.engine.settings.pixelArt) this.sweep();
    return false;
  }

  /** `pixels` come from the file at `url`. */
  protected fill(url: string, pixels: TexImageSource & Size, isSharp: boolean = this.pixelArt): void {
    const { gl } = this.pen.batch;
    const { width, height } = pixels;
    // As little as 2,048; and null when the context has been lost.
    const longest = gl.getParameter(gl.MAX_TEXTURE_SIZE) as number | null;
    if (longest && Math.max(width, height) > longest) {
      const problem = `it is ${width} x ${height} pixels, and this device takes ${longest} a side`;
      return this.pen.engine.fail(
        new PlayfieldError("asset-too-large", `Could not draw ${nameOf(url)}: ${problem}. Split it or scale it down.`),
      );
    }
    gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGBA, gl.RGBA, gl.UNSIGNED_BYTE, pixels);
    if (!isSharp) gl.generateMipmap(gl.TEXTURE_2D);
    gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MIN_FILTER, isSharp ? gl.NEAREST : gl.LINEAR_MIPMAP_LINEAR);
    gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MAG_FILTER, isSharp ? gl.NEAREST : gl.LINEAR);
  }

  private sweep(): void {
    const { pixelArt } = this.pen.engine.settings;
    const held = this.store.heldImages();
    for (const [key, { handle }] of this.textures) {
      if (held.has("image" in key ? key.image : key) && pixelArt === this.pixelArt) continue;
      this.pen.batch.gl.deleteTexture(handle);
      this.textures.delete(key);
    }
    this.releasesSeen = this.store.releases;
    this.pixelArt = pixelArt;
  }
}
