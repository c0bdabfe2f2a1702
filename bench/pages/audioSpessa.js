import { MIDIControllers, SoundBankLoader, SPESSA_BUFSIZE, SpessaSynthProcessor } from "spessasynth_core";
import { createChords, PROGRAMS, SAMPLE_RATE, SECONDS, timeRendering } from "./audioSong.js";
import { buildSoundFont } from "./audioSoundFont.js";

window.prepare = ({ count }) => {
  const bank = SoundBankLoader.fromArrayBuffer(buildSoundFont(PROGRAMS));
  return timeRendering(() => {
    const synth = new SpessaSynthProcessor(SAMPLE_RATE, { eventsEnabled: false });
    synth.soundBankManager.addSoundBank(bank, "main");
    createChords(count).forEach(({ program, pitches }, channel) => {
      synth.midiChannels[channel].setDrums(false);
      synth.programChange(channel, program);
      synth.controllerChange(channel, MIDIControllers.reverbDepth, 40);
      for (const pitch of pitches) synth.noteOn(channel, pitch, 100);
    });
    const [left, right] = [new Float32Array(SECONDS * SAMPLE_RATE), new Float32Array(SECONDS * SAMPLE_RATE)];
    for (let at = 0; at < left.length; at += SPESSA_BUFSIZE) synth.process(left, right, at, SPESSA_BUFSIZE);
    if (synth.voiceCount !== count) throw new Error(`${synth.voiceCount} voices played, not ${count}.`);
    return { left, right };
  });
};
