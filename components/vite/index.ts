// eslint-disable-next-line @typescript-eslint/triple-slash-reference -- An import cannot bring in "*.atlas" and its like.
/// <reference path="./assets.d.ts" preserve="true" />
export type { HotOptions } from "../../src/node/hot/plugin.js";
export type { PackImages, PackOptions } from "../../src/node/pack/options.js";
export type { PackSettings } from "../../src/node/pack/settings.js";
export type { OptionalPart } from "../../src/core/flags.js";
export { playfield, type PlayfieldOptions } from "../../src/node/vitePlugin.js";
