import { pow } from "../../core/math/index.js";
import { fade, scramble, SIXTY_DB, swing } from "./curves.js";
import { Noise } from "./noise.js";
import type { Note } from "./note.js";
import type { Layer } from "./recipe.js";
import { MIDDLE_C } from "./spectra.js";
import type { WaveStore } from "./waveStore.js";
import { FRACTION_BITS, type Playhead, type Wavetable } from "./wavetable.js";

/** A layer ends when it falls to this share of its note's full level. */
const INAUDIBLE = 5e-4;
/** Even a slow attack rises to this share at once, so that the note is heard on its beat. */
const FOOTHOLD = 0.08;
export const RATIO_PER_CENT = Math.LN2 / 1200;

/** Plays one layer of a note. Its note tells it to `aim` now and then; in between, its gain moves in a straight line. */
export class Oscillator implements Playhead {
  /** Includes the scale of its table. */
  gain = NaN;
  gainStep = NaN;
  phase = 0;
  phaseStep = 0;
  /** It is on its last ramp, to nothing. */
  ending = false;
  private layer!: Layer;
  private table!: Wavetable;
  private zonesUp = 0;
  private readonly noise = new Noise();
  private hz = NaN;
  private level = NaN;
  /** The level at which it ends. */
  private faintest = NaN;
  private decayRate = NaN;
  private tailRate = NaN;
  private cycleStart = NaN;

  /** The root of its mean square. */
  get strength(): number {
    return this.layer.noise ? this.gain : (this.gain / this.table.scale) * this.table.strength;
  }

  /** Gives false if the layer has nothing to add at this pitch. */
  start(layer: Layer, note: Note, tables: WaveStore, seed: number): boolean {
    this.layer = layer;
    this.hz = layer.hz > 0 ? layer.hz * pow(note.hz / MIDDLE_C, layer.follow) : note.hz * layer.ratio;
    this.level = layer.level * (1 - layer.touch * (1 - note.force * Math.sqrt(note.force)));
    this.decayRate = (SIXTY_DB * note.haste) / layer.decay;
    this.tailRate = (SIXTY_DB * note.haste) / layer.tail;
    this.cycleStart = layer.loose ? scramble(seed) : 0;
    this.gain = 0;
    this.ending = false;
    this.faintest = INAUDIBLE;
    if (layer.noise) {
      this.noise.start(Math.floor(scramble(seed) * 0x1000000));
      return true;
    }
    this.zonesUp = note.channel.zonesUp;
    this.table = tables.get(layer, this.hz, this.zonesUp);
    this.phase = layer.loose ? Math.floor(this.table.lines.length * scramble(seed + 1)) << FRACTION_BITS : 0;
    this.phaseStep = 0;
    this.faintest /= this.table.strength;
    return this.level > this.faintest;
  }

  /** Changes to the same wave with fewer or more harmonics. */
  makeRoomToBend(tables: WaveStore, zonesUp: number): void {
    if (this.layer.noise || zonesUp === this.zonesUp) return;
    const table = tables.get(this.layer, this.hz, zonesUp);
    this.phase = Math.floor((this.phase * table.lines.length) / this.table.lines.length);
    this.phaseStep = 0;
    this.gain *= table.scale / this.table.scale;
    this.table = table;
    this.zonesUp = zonesUp;
  }

  /** Sets the pitch for the note's next stretch, and the ramp to the level that is due at its end. */
  aim(note: Note): void {
    const { layer } = this;
    const time = Math.max(0, note.time - layer.delay);
    let level = this.level * (layer.touch > 0 ? note.fading * note.fading : note.fading);
    let frequency = this.hz * note.cyclesPerHz;
    if (this.decayRate > 0) {
      const since = layer.swells ? Math.max(0, time - layer.attack) : time;
      level *= (1 - layer.sustain) * fade(since * this.decayRate) + layer.sustain * fade(since * this.tailRate);
    }
    this.ending = level < this.faintest;
    if (time < 4 * layer.attack) {
      const share = time / layer.attack;
      const risen = layer.swells ? fade(4 * Math.max(0, 1 - share)) * Math.min(1, 20 * share) : 1 - fade(3 * share);
      const foothold = layer.swells || layer.delay > 0 ? 0 : FOOTHOLD;
      level *= foothold * Math.min(1, 700 * time) + (1 - foothold) * risen;
    }
    if (layer.rate > 0) {
      const cycles = this.cycleStart + time * layer.rate;
      const sway = swing(cycles);
      level *= 1 + layer.tremolo * sway;
      if (layer.pulse > 0) level *= fade(SIXTY_DB * layer.pulse * (cycles - Math.floor(cycles)));
      frequency *= 1 + RATIO_PER_CENT * layer.wobble * sway;
    }
    if (time < 2 * layer.glideTime) frequency *= 1 + (layer.glide - 1) * fade((SIXTY_DB * time) / layer.glideTime);

    if (!layer.noise) {
      level *= this.table.scale;
      if (frequency > 0.49) level = 0;
      else this.phaseStep = (frequency * (this.table.lines.length << FRACTION_BITS) + 0.5) | 0;
    } else if (!(Math.abs(frequency - this.noise.frequency) < 0.02 * frequency)) {
      this.noise.frequency = frequency;
      this.noise.tune(layer);
    }
    const target = this.ending ? 0 : level * note.gain * (1 + layer.shimmer * note.sway);
    this.gainStep = (target - this.gain) / note.untilAim;
  }

  /** Adds itself to `out`. */
  render(out: Float64Array, from: number, to: number): void {
    if (this.layer.noise) this.noise.render(out, from, to, this);
    else this.table.render(out, from, to, this);
  }
}
