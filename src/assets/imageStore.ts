import type { Engine } from "../core/engine.js";
import { isBlob, type AssetSource } from "./files.js";
import { loadImage, type DecodedImage } from "./image.js";

/** Images that nothing shows are kept up to this many pixels (64 MB), so that the next bullet need not load its own. */
const MOST_IDLE_PIXELS = 16_000_000;

export interface ImageUser {
  imageArrived(): void;
}

/** One image of one game. */
export class ImageAsset {
  readonly key: string | Blob;
  /** Unset until the image has arrived. */
  image: DecodedImage | undefined = undefined;
  users = 0;
  /** The renderer's copy. The simulation never looks inside. */
  texture: unknown = undefined;
  readonly waiting = new Set<ImageUser>();

  constructor(key: string | Blob) {
    this.key = key;
  }
}

function pixelCount({ image }: ImageAsset): number {
  return image ? image.width * image.height : 0;
}

/** Loads each of a game's images once, and counts its users. */
export class ImageStore {
  private readonly assets = new Map<string | Blob, ImageAsset>();
  /** Longest unused first. */
  private readonly idle = new Set<ImageAsset>();
  private idlePixels = 0;
  private readonly engine: Engine;

  constructor(engine: Engine) {
    this.engine = engine;
    engine.onTeardown(() => {
      for (const asset of this.assets.values()) asset.image?.pixels?.close();
      this.assets.clear();
    });
  }

  acquire(source: AssetSource): ImageAsset {
    const key = typeof source === "string" || isBlob(source) ? source : source.href;
    let asset = this.assets.get(key);
    if (!asset) {
      this.assets.set(key, (asset = new ImageAsset(key)));
      this.load(asset);
    }
    if (asset.users++ === 0 && this.idle.delete(asset)) this.idlePixels -= pixelCount(asset);
    return asset;
  }

  release(asset: ImageAsset, user: ImageUser): void {
    if (!asset.image) asset.waiting.delete(user);
    if (--asset.users === 0 && asset.image) this.shelve(asset);
  }

  private shelve(asset: ImageAsset): void {
    this.idle.add(asset);
    this.idlePixels += pixelCount(asset);
    for (const oldest of this.idle) {
      if (this.idlePixels <= MOST_IDLE_PIXELS) break;
      this.idlePixels -= pixelCount(oldest);
      this.idle.delete(oldest);
      this.assets.delete(oldest.key);
      oldest.image!.pixels?.close();
    }
  }

  private load(asset: ImageAsset): void {
    const { engine } = this;
    const loading = loadImage(asset.key)
      .then(
        (image) => (engine.over ? image.pixels?.close() : engine.deliver(() => this.accept(asset, image))),
        (error: unknown) => {
          // Forgotten, so that the next sprite to want it asks again.
          this.assets.delete(asset.key);
          engine.deliver(() => asset.users > 0 && engine.fail(error));
        },
      )
      .finally(() => engine.loading.delete(loading));
    engine.loading.add(loading);
  }

  private accept(asset: ImageAsset, image: DecodedImage): void {
    asset.image = image;
    for (const user of asset.waiting) user.imageArrived();
    asset.waiting.clear();
    if (asset.users === 0) this.shelve(asset);
  }
}
