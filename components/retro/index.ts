export type { TvSystem } from "../../src/retro/system.js";
