import type { DecodedImage } from "../assets/image.js";
import { readPixels } from "../assets/pixels.js";
import { AssetStore } from "../assets/store.js";
import type { Texture } from "./batch.js";
import type { Cache, Pen } from "./pen.js";

/**
 * The opaque pixels of tilesets, unfiltered. Diamonds and hexagons meet within their quads, where filtering thins
 * both and lets the background through. Drawn beneath them, these fill those joints and show nowhere else.
 */
export class Underlays implements Cache {
  private readonly textures = new Map<DecodedImage, Texture>();
  private releasesSeen = -1;
  private readonly store: AssetStore;
  private readonly pen: Pen;

  constructor(pen: Pen) {
    this.pen = pen;
    this.store = pen.engine.service(AssetStore);
  }

  of(image: DecodedImage): Texture {
    return this.textures.get(image) ?? this.upload(image);
  }

  maintain(): boolean {
    const { store, textures } = this;
    if (this.releasesSeen === store.releases) return false;
    this.releasesSeen = store.releases;
    const held = store.heldImages();
    for (const [image, { handle }] of textures) {
      if (held.has(image)) continue;
      this.pen.batch.gl.deleteTexture(handle);
      textures.delete(image);
    }
    return false;
  }

  private upload(image: DecodedImage): Texture {
    const { batch } = this.pen;
    const { gl } = batch;
    const data = new Uint8ClampedArray(readPixels(image).data);
    for (let i = 3; i < data.length; i += 4) if (data[i]! < 255) data[i] = 0;
    const texture = batch.createTexture();
    gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGBA, gl.RGBA, gl.UNSIGNED_BYTE, new ImageData(data, image.width));
    gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MIN_FILTER, gl.NEAREST);
    gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MAG_FILTER, gl.NEAREST);
    this.textures.set(image, texture);
    return texture;
  }
}
