import { BasicInstrument, BasicPreset, BasicSoundBank, EmptySample, GeneratorTypes } from "spessasynth_core";

const SAMPLE_RATE = 44_100;
/** Samples in a cycle of A4, were it 441 Hz. */
const CYCLE = 100;

/**
 * A SoundFont that is as cheap to play as one can be: each program is one looped mono sample, with no second
 * layer, no vibrato and no filter. Published ones have all of those.
 */
export function buildSoundFont(programs) {
  const bank = new BasicSoundBank();
  for (const program of programs) {
    const wave = new Float32Array(100 * CYCLE);
    for (let harmonic = 1; harmonic <= 4 + (program % 9); harmonic++) {
      for (let i = 0; i < wave.length; i++)
        wave[i] += (0.4 / harmonic) * Math.sin((2 * Math.PI * harmonic * i) / CYCLE);
    }
    const sample = new EmptySample();
    Object.assign(sample, { name: `wave ${program}`, originalKey: 69, pitchCorrection: -4 });
    sample.setAudioData(wave, SAMPLE_RATE);
    Object.assign(sample, { loopStart: CYCLE, loopEnd: wave.length - CYCLE });
    const instrument = new BasicInstrument();
    instrument.createZone(sample).setGenerator(GeneratorTypes.sampleModes, 1);
    const preset = Object.assign(new BasicPreset(bank), { program });
    preset.createZone(instrument);
    bank.addSamples(sample);
    bank.addInstruments(instrument);
    bank.addPresets(preset);
  }
  bank.flush();
  return bank.writeSF2();
}
