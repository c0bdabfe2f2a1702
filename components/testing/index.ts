export type { Capture } from "./capture.js";
export { matchers, type PlayMatchers } from "./matchers.js";
export type { Play } from "./play.js";
export { renderGame, type RenderGameOptions } from "./renderGame.js";

export type { Snapshot } from "../../src/core/snapshot.js";
export type { PlayedSound, Rumble } from "../../src/core/transcript.js";
