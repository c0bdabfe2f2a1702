export type { Aim } from "./aim.js";
export type { Capture, StreamSource } from "./capture.js";
export { matchers, type PlayMatchers } from "./matchers.js";
export { createPeer, type Peer, type PeerConnection, type PeerScript, type PeerWait } from "./peer.js";
export type { Play } from "./play.js";
export { playRandomly, type Crash, type RandomPlayOptions } from "./playRandomly.js";
export { renderGame, type RenderGameOptions } from "./renderGame.js";
export { replay, type Invariant, type ReplayOptions, type ReplayResult } from "./replay.js";

export type { Recording } from "../../src/core/recording.js";
export type { Divergence } from "../../src/replay/divergence.js";
export type { Snapshot } from "../../src/core/snapshot.js";
export type { PlayedSound, Rumble } from "../../src/core/transcript.js";
