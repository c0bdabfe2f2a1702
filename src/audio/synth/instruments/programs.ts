import type { Instrument } from "../recipe.js";
import { ETHNIC } from "./ethnic.js";
import { BASSES, GUITARS } from "./guitars.js";
import { CHROMATIC_PERCUSSION, ORGANS, PIANOS } from "./keyboards.js";
import { PERCUSSIVE } from "./percussion.js";
import { SOUND_EFFECTS } from "./soundEffects.js";
import { ENSEMBLES, STRINGS } from "./strings.js";
import { LEADS, PADS, SYNTH_EFFECTS } from "./synths.js";
import { BRASS, PIPES, REEDS } from "./winds.js";

/** General MIDI's 128 programs: sixteen families of eight. */
export const PROGRAMS: readonly Instrument[] = [
  PIANOS,
  CHROMATIC_PERCUSSION,
  ORGANS,
  GUITARS,
  BASSES,
  STRINGS,
  ENSEMBLES,
  BRASS,
  REEDS,
  PIPES,
  LEADS,
  PADS,
  SYNTH_EFFECTS,
  ETHNIC,
  PERCUSSIVE,
  SOUND_EFFECTS,
].flat();
