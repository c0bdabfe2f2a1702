import { Synth } from "../synth/synth.js";
import { register } from "../worklet/processor.js";
import { createRack, type RackMessage, type RackReply } from "./rack.js";

register<undefined, RackMessage, RackReply>("playfield-synth", ({ sampleRate, reply }) =>
  createRack(() => Promise.resolve(new Synth(sampleRate)), sampleRate, reply),
);
