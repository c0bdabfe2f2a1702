import type { ResolvedConfig } from "vite";
import { isWithin } from "../paths.js";
import type { Site } from "./documents.js";

const OURS = "atlas|tmx|tmj|ldtk|fnt|tile|sprite|gltf|glb";

/** Importing one of these gives its URL. */
export const ASSET = new RegExp(`\\.(${OURS})(\\?.*)?$`, "i");
/** MIDI files, SoundFonts and SAP tunes, which refer to nothing. Vite does not know them for assets. */
export const MUSIC = /\.(midi?|kar|sf2|sf3|dls|sapr?)(\?.*)?$/i;
/** These too may be sheets, fonts or maps, as their content will tell. */
export const MAYBE_DOCUMENT = new RegExp(`\\.(${OURS}|json|xml|txt|tsx|tsj|tx|tj)$`, "i");

/** The file behind a module's id, if the module stands for the URL of what may be a sheet, font or map. */
export function fileBehind(id: string): string | undefined {
  const [path = "", query] = id.split("?", 2);
  if (!MAYBE_DOCUMENT.test(path) || path.startsWith("\0")) return undefined;
  const flags = new URLSearchParams(query);
  return !flags.has("raw") && !flags.has("inline") && (flags.has("url") || ASSET.test(path)) ? path : undefined;
}

export async function siteOf(config: ResolvedConfig): Promise<Site> {
  // Imported here, since Vite adds globals as it loads.
  const { isFileLoadingAllowed, normalizePath } = await import("vite");
  const { root, publicDir, server } = config;
  const client = { ...config, ...config.environments.client! } as Parameters<typeof isFileLoadingAllowed>[0];
  const allows = (path: string, allow: string[]): boolean =>
    isFileLoadingAllowed({ ...client, server: { ...server, fs: { ...server.fs, allow } } }, normalizePath(path));
  const isDenied = (path: string): boolean => !allows(path, [normalizePath(path)]);
  const isPublic = (path: string): boolean => publicDir !== "" && isWithin(publicDir, path);
  return { root, publicDir, isDenied, mayServe: (path) => isPublic(path) || allows(path, server.fs.allow) };
}
