import { PlayfieldError, toError } from "../core/errors.js";
import { parseLooseJson } from "../sheets/formats/looseJson.js";
import { readImage, Recipe, type Asset, type Loader } from "./asset.js";
import { readText } from "./text.js";

/** A file of no kind that the engine reads itself. */
export interface FileAsset extends Asset {
  readonly kind: "file";
  readonly file: Blob;
}

const READERS = {
  tilemap: async (): Promise<Loader> => (await import("../tilemap/load.js")).readTilemap,
  font: async (): Promise<Loader> => (await import("../fonts/readFont.js")).readFont,
  sheet: async (): Promise<Loader> => (await import("../sheets/readSheet.js")).readSheet,
  sound: async (): Promise<Loader> => (await import("../audio/sounds/clip.js")).readSound,
  media: async (): Promise<Loader> => (await import("../audio/sounds/clip.js")).readPossibleSound,
  model: async (): Promise<Loader> => (await import("../space/model/readModel.js")).readModel,
  midi: async (): Promise<Loader> => (await import("../audio/music/readMidi.js")).readMidi,
  image: (): Promise<Loader> => Promise.resolve(readImage),
};
type Kind = keyof typeof READERS;

// These are tried on a file's first bytes, one to a character.
const BINARY = /^(?!(\xff\xfe|\xfe\xff)(.\0|\0.){2}).*[\0-\b]/s;
const IMAGE_SIGNATURE = /^(.PNG|GIF8|\xff\xd8\xff|RIFF.{4}WEBP|.{4}ftypavi|BM.{4}\0{4})/s;
const MEDIA_SIGNATURE = /^(RIFF.{4}WAVE|OggS|fLaC|ID3|\xff[\xe0-\xfd]|.{4}ftyp|.E\xdf\xa3)/s;
const BY_XML_ROOT = /* @__PURE__ */ new Map<string | undefined, Kind>([
  ["map", "tilemap"],
  ["font", "font"],
  ["TextureAtlas", "sheet"],
  ["svg", "image"],
]);

/** Only for a file whose content says nothing: its reader can then say what is wrong with it. */
function kindByName(url: string): Kind | undefined {
  const has = (extensions: string): boolean => new RegExp(`\\.(${extensions})($|[?#])`, "i").test(url);
  if (has("png|jpe?g|gif|webp|avif|svg|bmp") || /^data:image\//i.test(url)) return "image";
  if (has("wav|og[ga]|opus|mp3|flac|m4a|aac|weba")) return "sound";
  if (has("gltf|glb")) return "model";
  if (has("midi?|kar|rmi")) return "midi";
  return has("tmx|tmj|ldtk") ? "tilemap" : has("atlas|tile|sprite") ? "sheet" : undefined;
}

function kindOfJson(url: string, text: string): Kind | undefined {
  if (/\bbitmapImage["']?\s*:/.test(text)) return "sheet";
  const json = Object(parseLooseJson(url, text)) as Record<string, unknown>;
  const has = (...keys: string[]): boolean => keys.every((key) => key in json);
  if (has("layers", "tilewidth") || has("defs", "levels")) return "tilemap";
  if (has("asset", "scenes")) return "model";
  if (has("chars", "common")) return "font";
  return (has("frames") || has("textures")) && /"frame"\s*:\s*\{/.test(text) ? "sheet" : undefined;
}

async function kindByContent(url: string, file: Blob): Promise<Kind | undefined> {
  const head = String.fromCharCode(...new Uint8Array(await file.slice(0, 200).arrayBuffer()));
  if (MEDIA_SIGNATURE.test(head) && !IMAGE_SIGNATURE.test(head)) return kindByName(url) === "sound" ? "sound" : "media";
  if (head.startsWith("glTF")) return "model";
  if (/^(RIFF.{16}|\0.{127})?MThd/s.test(head)) return "midi";
  if (BINARY.test(head)) return head.startsWith("BMF\x03") ? "font" : IMAGE_SIGNATURE.test(head) ? "image" : undefined;
  const text = await readText(url, file);
  if (/^\s*</.test(text)) return BY_XML_ROOT.get(/<([a-z]+)[\s>/]/i.exec(text.replace(/<!--.*?(-->|$)/gs, ""))?.[1]);
  if (/^\s*(\{|\/[/*])/.test(text) && (/\.json($|[?#])/i.test(url) || /^\s*\{\s*"|bitmapImage/.test(text)))
    return kindOfJson(url, text);
  if (/^[ \t]*common[ \t]+lineHeight=|^info[ \t]+face=/im.test(text)) return "font";
  return /^[ \t]*(xy|bounds)[ \t]*:[ \t]*\d+[ \t]*,/im.test(text) ? "sheet" : undefined;
}

/** Reads a file of any kind. Each reader is fetched when a file first needs it. */
export const readAnyAsset: Loader = async (file, loading) => {
  const { url } = loading;
  const kind = (await kindByContent(url, file)) ?? kindByName(url);
  if (kind) return (await READERS[kind]())(file, loading);
  const asset: FileAsset = { kind: "file", url, images: [], file };
  return asset;
};

/** What Solid's `lazy` gives. */
export interface LazyCode {
  preload(): Promise<unknown>;
}

export function isLazy(value: unknown): value is LazyCode {
  return typeof value === "function" && "preload" in value;
}

/** Lets code be waited for like any other asset. */
export class CodeRecipe extends Recipe {
  readonly key: LazyCode;

  constructor(code: LazyCode) {
    super();
    this.key = code;
  }

  async make(): Promise<Asset> {
    await this.key.preload().catch((cause: unknown) => {
      const message = `Could not load a lazy component: ${toError(cause).message}. Retry, or reload the page.`;
      throw new PlayfieldError("asset-unreachable", message, { cause });
    });
    return { kind: "code", url: "", images: [] };
  }
}
