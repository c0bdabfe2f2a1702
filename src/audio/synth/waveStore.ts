import { log, pow } from "../../core/math/index.js";
import type { Layer } from "./recipe.js";
import { SINE, type Spectrum } from "./spectra.js";
import { FAINT, Wavetable } from "./wavetable.js";

/** Semitones that share a wave. */
export const ZONE = 3;
const MOST_HARMONICS = 512;
/** Past this many tables the store starts again, which bounds it to a few megabytes. */
const MOST_TABLES = 2000;
/** Pitch is clearest when no harmonic outweighs the fundamental. */
const FUNDAMENTAL_LEAD = 1.4;
/** The ear hears what is above this louder. */
const TREBLE_HZ = 1500;

/** Makes a layer's wave for each zone of pitch when it is first played, with no harmonic high enough to alias. */
export class WaveStore {
  /** Leaves room below half the sample rate for the width of a zone, vibrato and a bend of one more zone. */
  private readonly ceilingHz: number;
  private readonly tables = new Map<string, Wavetable>();
  private readonly ids = new Map<Spectrum | undefined, number>();
  /** The last whole spectrum, of which a note's next layer is likely to be another part. */
  private whole = { key: "", amplitudes: new Float64Array(0) };

  constructor(sampleRate: number) {
    this.ceilingHz = Math.min(16_000, 0.36 * sampleRate);
  }

  /** For a layer at `hz`, with room to be bent up by so many more zones. */
  get({ spectrum, part }: Layer, hz: number, zonesUp: number): Wavetable {
    const zone = Math.round((12 / ZONE) * Math.LOG2E * log(hz));
    const wholeKey = `${this.idOf(spectrum)} ${zone}`;
    const key = `${wholeKey} ${this.idOf(part)} ${spectrum === SINE ? 0 : zonesUp}`;
    const known = this.tables.get(key);
    if (known) return known;

    const zoneHz = pow(2, (zone * ZONE) / 12);
    if (this.whole.key !== wholeKey) this.whole = { key: wholeKey, amplitudes: this.weigh(spectrum, zoneHz) };
    const amplitudes = this.whole.amplitudes.slice(0, 1 + this.harmonicsAt(zoneHz * pow(2, (zonesUp * ZONE) / 12)));
    let count = 0;
    for (let n = 1; n < amplitudes.length; n++) {
      if (part && amplitudes[n] !== 0) amplitudes[n]! *= part(n, n * zoneHz);
      if (Math.abs(amplitudes[n]!) > FAINT) count = n;
    }
    const table = new Wavetable(amplitudes.subarray(0, 1 + count));
    if (this.tables.size >= MOST_TABLES) this.tables.clear();
    this.tables.set(key, table);
    return table;
  }

  private idOf(spectrum: Spectrum | undefined): number {
    if (!this.ids.has(spectrum)) this.ids.set(spectrum, this.ids.size);
    return this.ids.get(spectrum)!;
  }

  private harmonicsAt(hz: number): number {
    return Math.max(1, Math.min(MOST_HARMONICS, Math.floor(this.ceilingHz / hz)));
  }

  /** The amplitude of each harmonic, such that all spectra sound about as loud as noise with a power of 1. */
  private weigh(spectrum: Spectrum, hz: number): Float64Array<ArrayBuffer> {
    const amplitudes = new Float64Array(1 + (spectrum === SINE ? 1 : this.harmonicsAt(hz)));
    let strongest = 0;
    for (let n = 1; n < amplitudes.length; n++) {
      amplitudes[n] = spectrum(n, n * hz);
      if (n > 1) strongest = Math.max(strongest, Math.abs(amplitudes[n]!));
    }
    if (amplitudes[1]! > 0) amplitudes[1] = Math.max(amplitudes[1]!, FUNDAMENTAL_LEAD * strongest);
    let power = 0;
    for (let n = 1; n < amplitudes.length; n++) {
      const treble = (n * hz * n * hz) / (TREBLE_HZ * TREBLE_HZ);
      power += amplitudes[n]! * amplitudes[n]! * (1 + (2 * treble) / (1 + treble));
    }
    const scale = power > 0 ? Math.sqrt(2 / power) : 0;
    for (let n = 1; n < amplitudes.length; n++) amplitudes[n]! *= scale;
    return amplitudes;
  }
}
