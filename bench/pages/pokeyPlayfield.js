import { Pokey } from "solid-playfield/retro";
import { SAMPLE_RATE, SECONDS, timeRendering } from "./audioSong.js";

window.prepare = ({ registers }) =>
  timeRendering(() => {
    const pokey = new Pokey({ system: "ntsc", sampleRate: SAMPLE_RATE, stereo: true });
    for (const chip of [0, 16]) registers.forEach((value, register) => pokey.write(chip + register, value));
    return pokey.renderStereo(SECONDS * SAMPLE_RATE);
  });
