// The XML of Sparrow and Starling, in which many free art packs come, and TexturePacker's generic XML.
import type { Loading } from "../../assets/asset.js";
import { corrupt } from "../../assets/files.js";
import type { DecodedImage } from "../../assets/image.js";
import { namesakeImage } from "../../assets/references.js";
import { parseXml, type XmlNode } from "../../assets/xml.js";
import { quote, type PlayfieldError } from "../../core/errors.js";
import type { FrameData } from "../frame.js";
import { Sheet } from "../sheet.js";
import { loadPage, Values } from "./common.js";
import { animationsByName } from "./packedJson.js";

function readSubTexture(values: Values, { attributes }: Pick<XmlNode, "attributes">): FrameData {
  const name = values.string("a SubTexture's name", attributes.name);
  const read = (key: string, fallback?: number): number =>
    values.number(`${key} of ${quote(name)}`, attributes[key] ?? fallback);
  const rotated = attributes.rotated === "true";
  // Unlike the other formats, this gives the size as it is stored.
  const [width, height] = rotated ? [read("height"), read("width")] : [read("width"), read("height")];
  const trim = { offsetX: 0 - read("frameX", 0), offsetY: 0 - read("frameY", 0) };
  const original = { originalWidth: read("frameWidth", 0) || width, originalHeight: read("frameHeight", 0) || height };
  return { name, x: read("x"), y: read("y"), width, height, turn: rotated ? 270 : 0, ...trim, ...original };
}

function readSprite(values: Values, { attributes }: XmlNode): FrameData {
  const { n: name, w: width, h: height, oX = "0", oY = "0", oW: frameWidth, oH: frameHeight, r } = attributes;
  const trim = { frameX: String(-Number(oX)), frameY: String(-Number(oY)), frameWidth, frameHeight };
  return readSubTexture(values, {
    attributes: { ...attributes, name, width, height, ...trim, rotated: String(r === "y") },
  });
}

/** Starling itself never reads `imagePath`, so art packs often have a stale one, and an image named like the sheet. */
async function loadImageOf(loading: Loading, imagePath: string): Promise<DecodedImage> {
  const { url } = loading;
  try {
    return await loadPage(loading, url, imagePath);
  } catch (error) {
    if ((error as PlayfieldError).code !== "asset-missing") throw error;
    return loadPage(loading, url, namesakeImage(url)).catch(() => Promise.reject(error as Error));
  }
}

export async function readXmlAtlas(text: string, loading: Loading): Promise<Sheet> {
  const { url } = loading;
  const values = new Values(url);
  const root = parseXml(url, text);
  const given = root.children.filter(({ name }) => name === "SubTexture" || name === "sprite");
  if (given.length === 0) throw corrupt(url, "it is XML, but has no SubTexture", "Give an image or a sheet.");
  values.limit(given.length);
  const parsed = given.map((node) => (node.name === "sprite" ? readSprite : readSubTexture)(values, node));
  const image = await loadImageOf(loading, values.string("imagePath", root.attributes.imagePath));
  const frames = parsed.map((frame) => values.frame(image, frame));
  return new Sheet(url, { frames, pages: [{ image }] }, () => animationsByName(frames));
}
