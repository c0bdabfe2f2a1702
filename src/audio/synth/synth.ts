import { pow, sin } from "../../core/math/index.js";
import type { Voices } from "./voices.js";

interface Tone {
  channel: number;
  pitch: number;
  gain: number;
  level: number;
  phase: number;
  held: boolean;
}

/** The built-in General MIDI synthesizer. */
export class Synth implements Voices {
  private tones: Tone[] = [];
  private bends: number[] = [];

  constructor(private readonly sampleRate: number) {}

  get sounding(): boolean {
    return this.tones.length > 0;
  }

  noteOn(channel: number, pitch: number, velocity: number): void {
    this.tones.push({ channel, pitch, gain: (velocity * velocity) / 100_000, level: 0, phase: 0, held: true });
  }

  noteOff(channel: number, pitch: number): void {
    const tone = this.tones.find((tone) => tone.held && tone.channel === channel && tone.pitch === pitch);
    if (tone) tone.held = false;
  }

  setProgram(_channel: number, _program: number): void {}

  setDrums(_channel: number, _drums: boolean): void {}

  control(_channel: number, _controller: number, _value: number): void {}

  bend(channel: number, amount: number): void {
    this.bends[channel] = amount / 4096;
  }

  releaseAll(): void {
    for (const tone of this.tones) tone.held = false;
  }

  silence(): void {
    this.releaseAll();
  }

  reset(): void {
    this.releaseAll();
    this.bends = [];
  }

  render(left: Float32Array, right: Float32Array, start: number, count: number): void {
    left.fill(0, start, start + count);
    for (const tone of this.tones) {
      const turn =
        (2 * Math.PI * 440 * pow(2, (tone.pitch + (this.bends[tone.channel] ?? 0) - 69) / 12)) / this.sampleRate;
      for (let i = start; i < start + count; i++) {
        tone.level = Math.max(0, Math.min(1, tone.level + (tone.held ? 500 : -100) / this.sampleRate));
        left[i]! += tone.gain * tone.level * sin((tone.phase += turn));
      }
    }
    right.set(left.subarray(start, start + count), start);
    this.tones = this.tones.filter((tone) => tone.held || tone.level > 0);
  }
}
