import { refuse } from "../core/checks.js";
import { AUTO, Item, type ItemState } from "../core/item.js";
import { isBlob, nameOf, type AssetSource } from "./files.js";
import { ImageStore, type ImageAsset, type ImageUser } from "./imageStore.js";

/** A `<Sprite>`. It takes its image's size; given only a width or a height, it keeps the image's proportions. */
export class SpriteItem extends Item implements ImageUser {
  private source: AssetSource | undefined = undefined;
  private asset: ImageAsset | undefined = undefined;

  get src(): AssetSource | undefined {
    return this.source;
  }
  set src(value: AssetSource | undefined) {
    const { node, asset: old } = this;
    if (value !== undefined && !(typeof value === "string" ? value : value instanceof URL || isBlob(value))) {
      refuse(node, "src", value, "a URL, a path or a Blob");
    }
    const store = node.engine.service(ImageStore);
    const asset = value === undefined || node.disposed ? undefined : store.acquire(value);
    this.source = value;
    this.asset = asset;
    if (old) store.release(old, this);
    if (asset && !asset.image) asset.waiting.add(this);
    this.imageArrived();
  }

  /** Whether the image has arrived. Until it has, the sprite draws nothing and has only the size it was given. */
  get loaded(): boolean {
    return !!this.asset?.image;
  }

  override toJSON(): ItemState {
    return { ...super.toJSON(), src: this.source && nameOf(this.source) };
  }

  /** @internal */
  imageArrived(): void {
    this.node.content = this.loaded ? this.asset : undefined;
    this.layOut();
  }

  /** @internal */
  override unmounted(): void {
    if (this.asset) this.node.engine.service(ImageStore).release(this.asset, this);
    this.asset = this.node.content = undefined;
  }

  /** @internal */
  protected override layOut(): void {
    const image = this.asset?.image;
    const { givenWidth: width, givenHeight: height } = this;
    if (!image) super.layOut();
    else if (width !== AUTO) this.setBox(width, height === AUTO ? (width * image.height) / image.width : height);
    else if (height !== AUTO) this.setBox((height * image.width) / image.height, height);
    else this.setBox(image.width, image.height);
  }
}
