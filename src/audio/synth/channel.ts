import { pow, sin } from "../../core/math/index.js";
import { Fader } from "./fader.js";
import type { Note } from "./note.js";
import { Tuning } from "./tuning.js";
import { CONTROLLER } from "./voices.js";
import { ZONE } from "./waveStore.js";

/** Brings the hardest note, in the middle of a channel at its usual volume, to about -21 dB on each side. */
const MASTER_GAIN = 0.2;
const USUAL_REVERB = 40;
const GLIDE_SECONDS = 0.006;
const CUT_SECONDS = 0.01;
const FULL_MODULATION_CENTS = 50;

/** A MIDI channel: its settings, and the notes that sound on it, oldest first. */
export class Channel {
  readonly notes: Note[] = [];
  readonly fader = new Fader();
  program = 0;
  drums = false;
  /** Bend and tuning together. */
  bendRatio = NaN;
  /** How many zones of pitch that goes past the room which every wave leaves for it. */
  zonesUp = 0;
  vibratoCents = NaN;
  /** Volume and expression together, from 0 to 1. */
  loudness = NaN;
  private readonly controllers = new Uint8Array(128);
  private readonly tuning = new Tuning();

  constructor(private readonly sampleRate: number) {
    this.controllers[CONTROLLER.volume] = 100;
    this.controllers[CONTROLLER.pan] = 64;
    this.controllers[CONTROLLER.reverb] = USUAL_REVERB;
    this.resetControllers();
  }

  /** Makes way for a new note: a string or a drum cannot sound twice at once. */
  add(added: Note): void {
    const { choke } = added.instrument;
    for (const note of this.notes) {
      if (note.state === "pedalled" && note.pitch === added.pitch) note.release();
      else if (choke > 0 && note.instrument.choke === choke && note.age > 0) note.cut(3 * CUT_SECONDS);
    }
    if (this.notes.length === 0) this.setFader();
    this.notes.push(added);
  }

  noteOff(pitch: number): void {
    for (const note of this.notes) if (note.state === "down" && note.pitch === pitch) return this.letGo(note);
  }

  liftAllKeys(): void {
    this.control(CONTROLLER.allNotesOff, 0);
    this.control(CONTROLLER.sustain, 0);
  }

  bend(amount: number): void {
    this.tuning.wheel = amount;
    const { semitones } = this.tuning;
    this.bendRatio = pow(2, semitones / 12);
    this.zonesUp = Math.max(0, Math.ceil(semitones / ZONE) - 1);
    for (const note of this.notes) note.retune();
  }

  control(controller: number, value: number): void {
    if (this.tuning.control(controller, value)) return this.bend(this.tuning.wheel);
    this.controllers[controller] = value;
    switch (controller) {
      case CONTROLLER.volume:
      case CONTROLLER.expression:
      case CONTROLLER.pan:
      case CONTROLLER.reverb:
        return this.setFader();
      case CONTROLLER.modulation:
        this.vibratoCents = (FULL_MODULATION_CENTS * value) / 127;
        return;
      case CONTROLLER.sustain:
        if (value < 64) for (const note of this.notes) if (note.state === "pedalled") note.release();
        return;
      case CONTROLLER.allSoundOff:
        for (const note of this.notes) note.cut(CUT_SECONDS);
        return;
      case CONTROLLER.resetControllers:
        return this.resetControllers();
      default:
        // The four changes of mode that follow it end notes too.
        if (controller < CONTROLLER.allNotesOff) return;
        for (const note of this.notes) if (note.state === "down") this.letGo(note);
    }
  }

  private letGo(note: Note): void {
    if (this.controllers[CONTROLLER.sustain]! >= 64) note.state = "pedalled";
    else note.release();
  }

  private resetControllers(): void {
    this.control(CONTROLLER.modulation, 0);
    this.control(CONTROLLER.expression, 127);
    this.control(CONTROLLER.sustain, 0);
    this.tuning.resetControllers();
    this.bend(0);
  }

  /** By General MIDI's curves: 40·log₁₀ dB for volume and expression, and constant power for pan. */
  private setFader(): void {
    const { controllers } = this;
    const share = (controllers[CONTROLLER.volume]! * controllers[CONTROLLER.expression]!) / (127 * 127);
    const pan = Math.max(0, controllers[CONTROLLER.pan]! - 1) / 126;
    this.loudness = share * share;
    this.fader.set(
      MASTER_GAIN * this.loudness * sin((Math.PI / 2) * (1 - pan)),
      MASTER_GAIN * this.loudness * sin((Math.PI / 2) * pan),
      controllers[CONTROLLER.reverb]! / USUAL_REVERB - 1,
      this.notes.some(hasBegun) ? Math.ceil(GLIDE_SECONDS * this.sampleRate) : 0,
    );
  }
}

const hasBegun = (note: Note): boolean => note.age > 0;
