// A small project that plays music, and a visit to it in Chromium that listens to what comes out.
import { chromium } from "playwright";
import { expect, onTestFinished } from "vitest";
import { buildSoundFont } from "../../bench/pages/audioSoundFont.js";
import { launchOptions } from "../../scripts/chromium.js";
import { midiFile, track } from "./midiFiles.js";
import { strength } from "./musicMeasures.js";

const organ = (pitch) => Buffer.from(midiFile([track([0, 0xc0, 16], [0, 0x90, pitch, 127], [96_000, pitch, 0])]));

export const MUSIC_FILES = {
  "index.html": '<!doctype html><script type="module" src="./main.tsx"></script>',
  "a.mid": organ(69),
  "c.MID": organ(72),
  "font.sf2": Buffer.from(buildSoundFont([16])),
  "main.tsx": `import { render } from "solid-js/web";
    import { Game } from "solid-playfield";
    import { Music } from "solid-playfield/audio";
    import a from "./a.mid";
    import font from "./font.sf2";
    const c = new URL("./c.MID", import.meta.url);
    render(() => <Game width={8} height={8}><Music song={a} /><Music song={c} soundFont={font} /></Game>, document.body);`,
};

/** Passes once the page sounds the A of the built-in synthesizer and the C of the SoundFont. */
export async function expectMusicAt(url: string): Promise<void> {
  const browser = await chromium.launch(launchOptions("--autoplay-policy=no-user-gesture-required"));
  onTestFinished(() => browser.close());
  const page = await browser.newPage({ viewport: { width: 40, height: 40 } });
  const problems = [];
  page.on("pageerror", (error) => problems.push(error.message));
  page.on("console", (message) => /no music|PlayfieldError/.test(message.text()) && problems.push(message.text()));
  await page.goto(url);
  const listen = () => {
    if (!globalThis.Howler?.ctx) return { samples: [], rate: 1 };
    const { ctx, masterGain } = globalThis.Howler;
    globalThis.ear ??= masterGain.connect(new AnalyserNode(ctx, { fftSize: 4096 }));
    const samples = new Float32Array(4096);
    globalThis.ear.getFloatTimeDomainData(samples);
    return { samples: [...samples], rate: ctx.sampleRate };
  };
  const heard = async () => {
    const { samples, rate } = await page.evaluate(listen);
    return [...problems, ...[440, 490, 523].filter((hertz) => strength(samples, rate, hertz) > 0.01)];
  };
  await expect.poll(heard, { timeout: 40_000 }).toEqual([440, 523]);
}
