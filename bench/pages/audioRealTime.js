import { reportPerFrame, SECONDS } from "./audioSong.js";

// The rival that is the clock itself.
window.prepare = async () => reportPerFrame(1000 * SECONDS);
