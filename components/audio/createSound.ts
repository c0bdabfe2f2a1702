import { untrack, useContext } from "solid-js";
import { checkOptions, SOUND_DEFAULTS } from "../../src/audio/sounds/settings.js";
import { checkSources, Sound } from "../../src/audio/sounds/sound.js";
import type { SoundHandle, SoundOptions, SoundSrc } from "../../src/audio/sounds/types.js";
import { refuse } from "../../src/core/checks.js";
import { Tie } from "../../src/core/scope.js";
import { GateContext } from "../main/mountAsset.js";
import { useScope } from "../main/scope.js";

const WHERE = "createSound:";

/** Loads a sound to play from code. It pauses with the item around the component, and stops when that unmounts. */
export function createSound(src: SoundSrc, options: SoundOptions = {}): SoundHandle {
  checkSources(WHERE, src);
  if (typeof options !== "object" || !options) refuse(WHERE, "options", options, "an object");
  const settings = checkOptions(WHERE, options, SOUND_DEFAULTS);
  const scope = useScope("createSound()");
  const sound = Object.assign(new Sound(scope.engine, WHERE, useContext(GateContext)), settings);
  sound.findSprite(sound.sprite);
  sound.follow(scope);
  new Tie(() => sound.dispose()).join(scope);
  untrack(() => (sound.src = src));
  return sound;
}
