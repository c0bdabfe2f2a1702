import type { ImageAsset } from "../assets/imageStore.js";
import { PlayfieldError } from "../core/errors.js";
import type { Texture } from "./batch.js";
import type { Cache, Pen } from "./pen.js";

interface ImageTexture extends Texture {
  readonly owner: ImageTextures;
}

/** The textures of the images in use: each is uploaded when first drawn, and deleted when nothing shows it. */
export class ImageTextures implements Cache {
  private readonly uploaded: ImageAsset[] = [];
  private pixelArt: boolean;
  private readonly pen: Pen;

  constructor(pen: Pen) {
    this.pen = pen;
    this.pixelArt = pen.engine.settings.pixelArt;
  }

  of(asset: ImageAsset): Texture {
    const texture = asset.texture as ImageTexture | undefined;
    // A texture with another owner went with a lost context.
    return texture?.owner === this ? texture : this.upload(asset);
  }

  maintain(): boolean {
    const { uploaded } = this;
    const { pixelArt } = this.pen.engine.settings;
    let kept = 0;
    for (let i = 0; i < uploaded.length; i++) {
      const asset = uploaded[i]!;
      if (asset.users > 0 && pixelArt === this.pixelArt) uploaded[kept++] = asset;
      else {
        this.pen.batch.gl.deleteTexture((asset.texture as Texture).handle);
        asset.texture = undefined;
      }
    }
    uploaded.length = kept;
    this.pixelArt = pixelArt;
    return false;
  }

  private upload(asset: ImageAsset): Texture {
    const { batch, engine } = this.pen;
    const { gl } = batch;
    const { name, width, height, pixels } = asset.image!;
    const texture: ImageTexture = { ...batch.createTexture(), owner: this };
    asset.texture = texture;
    this.uploaded.push(asset);
    const longest = gl.getParameter(gl.MAX_TEXTURE_SIZE) as number | null;
    if (longest && Math.max(width, height) > longest) {
      const problem = `it is ${width} x ${height} pixels, and this device takes ${longest} a side`;
      engine.fail(
        new PlayfieldError("asset-too-large", `Could not draw ${name}: ${problem}. Split it or scale it down.`),
      );
      return texture;
    }
    gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGBA, gl.RGBA, gl.UNSIGNED_BYTE, pixels!);
    if (!this.pixelArt) gl.generateMipmap(gl.TEXTURE_2D);
    gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MIN_FILTER, this.pixelArt ? gl.NEAREST : gl.LINEAR_MIPMAP_LINEAR);
    gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MAG_FILTER, this.pixelArt ? gl.NEAREST : gl.LINEAR);
    return texture;
  }
}
