// Made with sox. The guitar is its `pluck` synthesizer.
import guitarA from "./guitar-A.mp3";
import guitarC from "./guitar-C.mp3";
import guitarD from "./guitar-D.mp3";
import guitarE from "./guitar-E.mp3";
import guitarF from "./guitar-F.mp3";
import guitarG from "./guitar-G.mp3";
import heavyMp3 from "./heavy.mp3";
import heavyOgg from "./heavy.ogg";
import light from "./light.wav";

export const LIGHT = light;
/** The MP3 is for a browser that cannot play Ogg. */
export const HEAVY = [heavyOgg, heavyMp3];
export const GUITAR = { C: guitarC, D: guitarD, E: guitarE, F: guitarF, G: guitarG, A: guitarA };
