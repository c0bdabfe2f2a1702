import type { Loader } from "../assets/asset.js";
import { corrupt } from "../assets/files.js";
import { readText } from "../assets/text.js";
import { isRecord } from "../assets/values.js";
import { readAtlas } from "./formats/atlas.js";
import { readDescriptor } from "./formats/descriptor.js";
import { parseLooseJson } from "./formats/looseJson.js";
import { readPackedJson } from "./formats/packedJson.js";
import type { Sheet } from "./sheet.js";

/** Reads a sheet in any of the formats, which it tells by the content. */
export const readSheet: Loader<Sheet> = async (file, loading) => {
  const { url } = loading;
  const text = await readText(url, file);
  if (/^\s*</.test(text)) return (await import("./formats/xmlAtlas.js")).readXmlAtlas(text, loading);
  if (/^\s*(\{|\[\s*[{"\]]|\/[/*])/.test(text)) {
    const json = parseLooseJson(url, text);
    if (isRecord(json) && "bitmapImage" in json) return readDescriptor(json, loading);
    if (isRecord(json) && (json.frames || json.textures)) return readPackedJson(json, loading);
    throw corrupt(url, 'it is JSON, but has no "frames", "textures" or "bitmapImage"', "Give an image or a sheet.");
  }
  if (/^[ \t]*(size|xy|bounds|rotate)[ \t]*:/im.test(text)) return readAtlas(text, loading);
  throw corrupt(url, "it is neither an image nor a sheet in a known format, or is cut short");
};
