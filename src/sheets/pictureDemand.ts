import { readImage, type Loader } from "../assets/asset.js";
import type { Demand } from "../assets/assetItem.js";
import { nameOf } from "../assets/files.js";
import type { DecodedImage } from "../assets/image.js";
import { refuse, type Where } from "../core/checks.js";
import type { Sheet } from "./sheet.js";

/** What a sprite shows. */
export type Picture = DecodedImage | Sheet;

/** Binary, unless in UTF-16; or SVG that is not part of a web page. */
const IMAGE = /^(?!\ufffd\ufffd(.\0|\0.){2}).{0,200}[\0-\b]|^\s*(?=<)(?!.*<html).*<svg/is;
/** In bytes. Tools put long comments before an SVG's root. */
const HEAD = 16_384;

/** The readers of sheets are fetched only when a file is no image. */
export const readPicture: Loader<Picture> = async (file, loading) =>
  IMAGE.test(await file.slice(0, HEAD).text())
    ? readImage(file, loading)
    : (await import("./readSheet.js")).readSheet(file, loading);

export const PICTURE: Demand = { loader: readPicture, kinds: ["image", "sheet"], expected: "an image or a sheet" };

export function refuseOnImage(where: Where, prop: string, value: unknown, image: DecodedImage): never {
  return refuse(where, prop, value, `left out, since ${nameOf(image.url)} is one image`, "Cut it up with gridSheet().");
}
