import { cos, log, pow, sin } from "../../core/math/index.js";
import type { Layer } from "./recipe.js";

const ZONES_PER_OCTAVE = 4;
const MOST_HARMONICS = 512;
const LONGEST = 4096;
/** Harmonics and errors of interpolation below this are not heard. A whole spectrum has a power of 1. */
const FAINT = 3e-4;
/** Past this many tables the cache starts again, which bounds it to a few megabytes. */
const MOST_TABLES = 2000;
/** Pitch is clearest when no harmonic outweighs the fundamental. */
const FUNDAMENTAL_LEAD = 1.25;

/** One cycle of a wave: a power of two of samples, and the first again. Without a harmonic to be heard, it is empty. */
export type Wavetable = Float32Array;

/** Makes a layer's wave for each quarter of an octave when it is first played, with no harmonic high enough to alias. */
export class Wavetables {
  /** Leaves room below half the sample rate for the width of a zone, vibrato and a small bend. */
  private readonly ceilingHz: number;
  private readonly cache = new Map<Layer, Map<number, Wavetable>>();
  private made = 0;
  private readonly amplitudes = new Float64Array(MOST_HARMONICS + 1);
  private readonly real = new Float64Array(LONGEST);
  private readonly imaginary = new Float64Array(LONGEST);

  constructor(sampleRate: number) {
    this.ceilingHz = Math.min(16_000, 0.36 * sampleRate);
  }

  /** For a layer at `hz`, whose channel is bent up by `semitones`. */
  get(layer: Layer, hz: number, semitones: number): Wavetable {
    const zone = Math.round(ZONES_PER_OCTAVE * Math.LOG2E * log(hz));
    const zonesUp = Math.max(0, Math.ceil((semitones * ZONES_PER_OCTAVE) / 12) - 1);
    const key = zone + 256 * zonesUp;
    return this.cache.get(layer)?.get(key) ?? this.keep(layer, key, this.make(layer, zone, zonesUp));
  }

  private keep(layer: Layer, key: number, table: Wavetable): Wavetable {
    if (++this.made % MOST_TABLES === 0) this.cache.clear();
    this.cache.set(layer, (this.cache.get(layer) ?? new Map<number, Wavetable>()).set(key, table));
    return table;
  }

  private make(layer: Layer, zone: number, zonesUp: number): Wavetable {
    const { amplitudes } = this;
    const hz = pow(2, zone / ZONES_PER_OCTAVE);
    const scale = this.weigh(layer, hz);
    let count = 0;
    let length = 32;
    for (let n = 1, most = this.harmonicsAt(hz * pow(2, zonesUp / ZONES_PER_OCTAVE)); n <= most; n++) {
      if (amplitudes[n] !== 0) amplitudes[n]! *= scale * (layer.part?.(n, n * hz) ?? 1);
      const size = Math.abs(amplitudes[n]!);
      if (size > FAINT) count = n;
      // Reading between samples adds a false tone, (n / length)² as strong as the harmonic.
      while (length < LONGEST && (size * n * n > FAINT * length * length || length < 4 * count)) length *= 2;
    }
    return count === 0 ? new Float32Array(0) : this.sumSines(count, length);
  }

  private harmonicsAt(hz: number): number {
    return Math.max(1, Math.min(MOST_HARMONICS, Math.floor(this.ceilingHz / hz)));
  }

  /** Fills in the amplitudes of the whole spectrum, and gives the factor that brings it to the standard loudness. */
  private weigh({ spectrum }: Layer, hz: number): number {
    const { amplitudes } = this;
    const count = this.harmonicsAt(hz);
    let strongest = 0;
    for (let n = 1; n <= count; n++) {
      amplitudes[n] = spectrum(n, n * hz);
      if (n > 1) strongest = Math.max(strongest, Math.abs(amplitudes[n]!));
    }
    if (amplitudes[1]! > 0) amplitudes[1] = Math.max(amplitudes[1]!, FUNDAMENTAL_LEAD * strongest);
    let power = 0;
    for (let n = 1; n <= count; n++) {
      // The ear hears the treble louder.
      const treble = (n * hz * n * hz) / (1500 * 1500);
      power += amplitudes[n]! * amplitudes[n]! * (1 + (2 * treble) / (1 + treble));
    }
    return power > 0 ? Math.sqrt(2 / power) : 0;
  }

  /** An inverse fast Fourier transform. */
  private sumSines(count: number, length: number): Wavetable {
    const { real, imaginary, amplitudes } = this;
    real.fill(0, 0, length);
    imaginary.fill(0, 0, length);
    for (let n = 1; n <= count; n++) {
      let reversed = 0;
      for (let bit = 1; bit < length; bit *= 2) reversed = 2 * reversed + (n & bit ? 1 : 0);
      real[reversed] = amplitudes[n]!;
    }
    for (let half = 1; half < length; half *= 2) {
      const turnX = cos(Math.PI / half);
      const turnY = sin(Math.PI / half);
      for (let k = 0, x = 1, y = 0; k < half; k++) {
        for (let a = k, b = k + half; a < length; a += 2 * half, b += 2 * half) {
          const turnedX = x * real[b]! - y * imaginary[b]!;
          const turnedY = x * imaginary[b]! + y * real[b]!;
          real[b] = real[a]! - turnedX;
          imaginary[b] = imaginary[a]! - turnedY;
          real[a]! += turnedX;
          imaginary[a]! += turnedY;
        }
        const nextX = x * turnX - y * turnY;
        y = x * turnY + y * turnX;
        x = nextX;
      }
    }
    const table = new Float32Array(length + 1);
    table.set(imaginary.subarray(0, length));
    table[length] = table[0]!;
    return table;
  }
}
