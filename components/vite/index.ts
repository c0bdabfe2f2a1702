export { playfield, type PlayfieldOptions } from "../../src/node/vitePlugin.js";
