import { readFile, nameOf, type FileSource } from "../../assets/files.js";
import { nextTask } from "../../core/nextTask.js";
import { Synth } from "../synth/synth.js";
import type { Voices } from "../synth/voices.js";
import type { Balance, Sequence } from "./sequence.js";
import { Sequencer } from "./sequencer.js";
import { vetSoundFont } from "./soundFontFile.js";

export interface Rendering {
  readonly sequence: Sequence;
  readonly balance: Balance;
  /** The sequence's seconds per second. */
  readonly speed: number;
  readonly volume: number;
  readonly sampleRate: number;
  /** Samples in all, of which the last `fade` fall to silence. */
  readonly count: number;
  readonly fade: number;
  readonly soundFont: FileSource | undefined;
}

/** Rendered in one go, after which a page or a server gets its turn. */
const SLICE = 1 << 18;

async function openVoices(soundFont: FileSource | undefined, sampleRate: number): Promise<Voices> {
  if (!soundFont) return new Synth(sampleRate);
  const name = nameOf(soundFont);
  const file = await readFile(soundFont);
  await vetSoundFont(name, file);
  const bytes = new Uint8Array(await file.arrayBuffer());
  return (await import("../synth/soundFont.js")).openSoundFont(bytes, sampleRate, name);
}

export async function render(rendering: Rendering): Promise<{ left: Float32Array; right: Float32Array }> {
  const { sampleRate, count, fade, volume } = rendering;
  const sequencer = new Sequencer(await openVoices(rendering.soundFont, sampleRate), rendering.sequence);
  sequencer.setBalance(rendering.balance);
  const [left, right] = [new Float32Array(count), new Float32Array(count)];
  for (let at = 0; at < count; at += SLICE) {
    if (at > 0) await nextTask();
    sequencer.render(left, right, at, Math.min(SLICE, count - at), rendering.speed / sampleRate);
  }
  for (let at = volume < 1 ? 0 : count - fade; at < count; at++) {
    const gain = volume * Math.min(1, (count - at) / (fade + 1));
    left[at]! *= gain;
    right[at]! *= gain;
  }
  return { left, right };
}
