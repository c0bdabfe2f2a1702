import { openSoundFont } from "../synth/soundFont.js";
import { register } from "../worklet/processor.js";
import { createRack, type RackMessage, type RackReply } from "./rack.js";

register<{ bytes: Uint8Array; name: string }, RackMessage, RackReply>(
  "playfield-sound-font",
  ({ sampleRate, options, reply }) =>
    createRack(() => openSoundFont(options.bytes, sampleRate, options.name), sampleRate, reply),
);
