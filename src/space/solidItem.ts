import { readImage, type AssetSource } from "../assets/asset.js";
import { AssetHold } from "../assets/assetHold.js";
import type { Demand, Gate } from "../assets/assetItem.js";
import type { DecodedImage } from "../assets/image.js";
import { WHITE_PAINT } from "../core/color.js";
import type { ItemState } from "../core/item.js";
import type { SceneNode } from "../core/sceneNode.js";
import { Item3D } from "./item3D.js";
import { MATERIAL_CHECKS, PLAIN_LOOK, type Look, type MaterialFields } from "./look.js";

const IMAGE: Demand = { loader: readImage, kinds: ["image"], expected: "an image" };

// eslint-disable-next-line @typescript-eslint/no-unsafe-declaration-merging, @typescript-eslint/no-empty-object-type -- the static block defines these
export interface SolidItem extends MaterialFields {}

/** A 3D item that is one shape in one material. */
// eslint-disable-next-line @typescript-eslint/no-unsafe-declaration-merging -- as above
export abstract class SolidItem extends Item3D {
  /** @internal */
  look: Look = PLAIN_LOOK;
  private picture: AssetHold<DecodedImage> | undefined = undefined;
  private gate: Gate | undefined = undefined;

  static {
    for (const name of Object.keys(MATERIAL_CHECKS) as (keyof MaterialFields)[]) {
      Object.defineProperty(this.prototype, name, {
        get(this: SolidItem) {
          return this.look[name];
        },
        set(this: SolidItem, value: never) {
          if (value !== this.look[name]) this.restyle({ [name]: MATERIAL_CHECKS[name](this.node, name, value) });
        },
      });
    }
  }

  /** @internal */
  constructor(node: SceneNode) {
    super(node);
    node.givenFill = WHITE_PAINT;
  }

  get texture(): AssetSource | undefined {
    return this.picture?.source;
  }
  set texture(value: AssetSource | undefined) {
    this.picture ??= new AssetHold(this.node, "texture", IMAGE, () => this.restyle({ image: this.picture!.asset }));
    this.picture.hold(value, this.gate);
  }

  /** Whether its texture, if it has one, has arrived. */
  get loaded(): boolean {
    return !this.picture?.source || !!this.picture.asset;
  }

  override toJSON(): ItemState {
    const { look, fill } = this;
    const changed = Object.entries(look).filter(([name, value]) => value !== PLAIN_LOOK[name as keyof Look]);
    const material = { ...Object.fromEntries(changed), image: undefined };
    return { ...super.toJSON(), ...this.measures(), fill, ...material, src: this.picture?.name };
  }

  /** @internal */
  standBehind(gate: Gate | undefined): void {
    this.gate = gate;
    this.picture?.standBehind(gate);
  }

  /** @internal */
  override unmounted(): void {
    super.unmounted();
    this.picture?.hold(undefined);
  }

  /**
   * The fields that give its shape.
   * @internal
   */
  protected abstract measures(): object;

  private restyle(change: Partial<Look>): void {
    this.look = { ...this.look, ...change };
    this.node.engine.changed = true;
  }
}
