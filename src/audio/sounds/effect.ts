import { Clip, type SoundAsset } from "./clip.js";
import { designEffect, type EffectDesign, type EffectName } from "./effectDesign.js";
import { EFFECT_RATE, renderEffect, sampleCount } from "./renderEffect.js";

/** A generated sound. It needs no loading, and its samples are made only when they are asked for. */
export interface SoundEffect extends SoundAsset {
  /** Every parameter, with the preset's filled in. */
  readonly design: Readonly<EffectDesign>;
  /** As a WAV file. */
  readonly file: Blob;
  /** One channel, 44,100 to the second. */
  samples(): Float32Array;
}

const WAV_HEADER = 44;

function wavOf(samples: Float32Array): Blob {
  const view = new DataView(new ArrayBuffer(WAV_HEADER + 2 * samples.length));
  // After "RIFF" and its size, and the size of "fmt ": PCM in one channel, two rates, and 2 bytes of 16 bits a sample.
  const words = ["RIFF", view.byteLength - 8, "WAVE", "fmt ", 16, 0x1_0001, EFFECT_RATE, 2 * EFFECT_RATE, 0x10_0002];
  [...words, "data", 2 * samples.length].forEach((word, index) => {
    if (typeof word === "number") view.setUint32(4 * index, word, true);
    else for (let i = 0; i < 4; i++) view.setUint8(4 * index + i, word.charCodeAt(i));
  });
  samples.forEach((sample, index) => view.setInt16(WAV_HEADER + 2 * index, Math.round(0x7fff * sample), true));
  return new Blob([view], { type: "audio/wav" });
}

class GeneratedClip extends Clip implements SoundEffect {
  readonly design: Readonly<EffectDesign>;

  constructor(name: string, design: EffectDesign) {
    super(name, sampleCount(design) / EFFECT_RATE);
    this.design = design;
  }

  override get file(): Blob {
    return wavOf(this.samples());
  }

  /** By value, so that a thousand bullets that each ask for a laser share one. */
  override get key(): string {
    return JSON.stringify(this.design);
  }

  samples(): Float32Array {
    return renderEffect(this.design);
  }
}

/**
 * Makes a sound from parameters, for any sound's `src`: a preset, a preset with changes, or a design of your own.
 * `play.sounds` lists it under the preset's name, or as `"effect"`.
 */
export function soundEffect(
  from: EffectName | Partial<EffectDesign>,
  changes: Partial<EffectDesign> = {},
): SoundEffect {
  return typeof from === "object" && from
    ? new GeneratedClip("effect", designEffect(undefined, { ...from, ...changes }))
    : new GeneratedClip(from, designEffect(from ?? String(from), changes));
}
