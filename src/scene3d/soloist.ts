import { BufferGeometry, Mesh, type Texture } from "three";
import type { Mould } from "./geometries.js";
import {
  applyLook,
  applyTexture,
  createMaterial,
  isLit,
  LEAST_ALPHA,
  takeTexture,
  type Finish,
  type SolidMaterial,
} from "./materials.js";
import type { Stock } from "./stock.js";

/** A solid that is drawn by itself. Each setter writes only what has changed, since a user may have written the rest. */
export class Soloist {
  readonly mesh: Mesh<BufferGeometry, SolidMaterial>;
  private geometry: BufferGeometry;
  private material: SolidMaterial;
  private texture: Texture | null = null;
  private mould: Mould | undefined = undefined;
  private ownsGeometry = true;
  private finish: Finish | undefined = undefined;
  private rgb = -1;
  private opacity = 1;
  private readonly stock: Stock;

  constructor(stock: Stock, finish: Finish) {
    this.stock = stock;
    this.geometry = stock.take(new BufferGeometry());
    this.material = stock.take(createMaterial(finish.look));
    this.mesh = new Mesh(this.geometry, this.material);
  }

  /** With `own`, the geometry is the mesh's alone and has the true size. Else it is shared, and the mesh must be stretched. */
  shape(mould: Mould | undefined, own: boolean): void {
    if (mould === this.mould && own === this.ownsGeometry) return;
    const { stock, geometry: old } = this;
    this.mould = mould;
    this.ownsGeometry = own;
    this.mesh.geometry = this.geometry =
      mould && !own
        ? stock.share(mould.key, mould.make)
        : stock.take(mould?.make().scale(mould.size.x, mould.size.y, mould.size.z) ?? new BufferGeometry());
    stock.give(old);
  }

  dress(finish: Finish): void {
    if (finish === this.finish) return;
    const { stock, mesh } = this;
    const { look } = finish;
    let before = this.finish?.look;
    this.finish = finish;
    if (before && isLit(before) !== isLit(look)) {
      stock.retire(this.material);
      mesh.material = this.material = stock.take(createMaterial(look));
      before = undefined;
      this.rgb = this.opacity = -1;
    }
    applyLook(this.material, look, before);
    if (look.castShadow !== before?.castShadow) mesh.castShadow = look.castShadow;
    if (look.receiveShadow !== before?.receiveShadow) mesh.receiveShadow = look.receiveShadow;
    const texture = takeTexture(stock, finish);
    if (texture !== this.texture || !before) applyTexture(this.material, texture);
    stock.give(this.texture);
    this.texture = texture;
  }

  paint(rgb: number, opacity: number): void {
    const { material } = this;
    if (rgb !== this.rgb) material.color.setHex((this.rgb = rgb));
    if (opacity === this.opacity) return;
    material.opacity = this.opacity = opacity;
    if (this.texture) material.alphaTest = LEAST_ALPHA * opacity;
    if (material.transparent !== opacity < 1) material.needsUpdate = true;
    material.transparent = opacity < 1;
    material.depthWrite = opacity === 1;
  }

  /** With `atOnce`, the material does not linger. */
  leave(atOnce: boolean): void {
    const { stock, material } = this;
    this.mesh.removeFromParent();
    stock.give(this.geometry);
    stock.give(this.texture);
    if (atOnce) stock.give(material);
    else stock.retire(material);
  }
}
