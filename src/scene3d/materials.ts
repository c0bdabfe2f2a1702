import {
  DoubleSide,
  FrontSide,
  MeshBasicMaterial,
  MeshStandardMaterial,
  NearestFilter,
  NearestMipmapLinearFilter,
  RepeatWrapping,
  SRGBColorSpace,
  Texture,
} from "three";
import type { DecodedImage } from "../assets/image.js";
import { parseColor, WHITE } from "../core/color.js";
import type { Vector } from "../core/geometry.js";
import type { Look } from "../space/look.js";
import type { Stock } from "./stock.js";

export type SolidMaterial = MeshBasicMaterial | MeshStandardMaterial;

/** Ground that is seen at a slant stays sharp for this many samples. */
const ANISOTROPY = 4;
/** Where a texture is clearer than this, the surface has a hole. */
export const LEAST_ALPHA = 0.5;

/** A look, with what else its material depends on. */
export interface Finish {
  readonly look: Look;
  /** Multiplies `look.textureRepeat`. */
  readonly span: number;
  readonly pixelArt: boolean;
}

/** Under Node it has no pixels. */
export function textureOf({ bitmap, width, height }: DecodedImage): Texture {
  const texture = new Texture(bitmap ?? { width, height });
  texture.flipY = false;
  texture.anisotropy = ANISOTROPY;
  texture.needsUpdate = true;
  return texture;
}

function repeatOf({ look: { textureRepeat: repeat }, span }: Finish): Vector {
  return typeof repeat === "number"
    ? { x: repeat * span, y: repeat * span }
    : { x: repeat.x * span, y: repeat.y * span };
}

function textureKey(stock: Stock, finish: Finish): string {
  const { x, y } = repeatOf(finish);
  return finish.look.image ? `texture ${stock.serialOf(finish.look.image)} ${x} ${y} ${finish.pixelArt}` : "";
}

/** Give it back to the stock. */
export function takeTexture(stock: Stock, finish: Finish): Texture | null {
  const { image } = finish.look;
  if (!image) return null;
  return stock.share(textureKey(stock, finish), () => {
    const texture = textureOf(image);
    const { x, y } = repeatOf(finish);
    texture.colorSpace = SRGBColorSpace;
    // One that fits once must not bleed in from its opposite edge.
    if (x !== 1) texture.wrapS = RepeatWrapping;
    if (y !== 1) texture.wrapT = RepeatWrapping;
    // WebGL cannot flip a bitmap as it uploads it, so the picture is read upside down.
    texture.repeat.set(x, -y);
    texture.offset.set(0, y);
    if (finish.pixelArt)
      Object.assign(texture, { magFilter: NearestFilter, minFilter: NearestMipmapLinearFilter, anisotropy: 1 });
    return texture;
  });
}

/** The same for equal materials. */
export function finishKey(stock: Stock, finish: Finish): string {
  const { shading, roughness, metalness, emissive, doubleSided, castShadow, receiveShadow } = finish.look;
  return [
    shading,
    roughness,
    metalness,
    emissive,
    doubleSided,
    castShadow,
    receiveShadow,
    textureKey(stock, finish),
  ].join();
}

export function isLit({ shading }: Look): boolean {
  return shading === "smooth" || shading === "flat";
}

/** White, and as yet without the look's settings. */
export function createMaterial(look: Look): SolidMaterial {
  return isLit(look) ? new MeshStandardMaterial() : new MeshBasicMaterial();
}

/** Writes the settings in which `look` differs from the one before, and so leaves what a user has set on the rest. */
export function applyLook(material: SolidMaterial, look: Look, before?: Look): void {
  const changed = (name: keyof Look): boolean => look[name] !== before?.[name];
  if (changed("doubleSided")) material.side = look.doubleSided ? DoubleSide : FrontSide;
  if (changed("shading")) material.wireframe = look.shading === "wireframe";
  if (changed("doubleSided") || changed("shading")) material.needsUpdate = true;
  if (!(material instanceof MeshStandardMaterial)) return;
  if (changed("shading")) material.flatShading = look.shading === "flat";
  if (changed("roughness")) material.roughness = look.roughness;
  if (changed("metalness")) material.metalness = look.metalness;
  if (changed("emissive")) material.emissive.setHex(parseColor("", "emissive", look.emissive) & WHITE);
}

export function applyTexture(material: SolidMaterial, texture: Texture | null): void {
  material.map = texture;
  material.alphaTest = texture ? LEAST_ALPHA * material.opacity : 0;
  material.needsUpdate = true;
}
