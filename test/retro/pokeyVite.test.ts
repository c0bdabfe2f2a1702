import { chromium } from "playwright";
import { expect, it, onTestFinished } from "vitest";
import { findChromium, launchOptions } from "../../scripts/chromium.js";
import { strength } from "../audio/musicMeasures.js";
import { projectOf } from "../node/project.js";

const FILES = {
  "tune.sap": Buffer.from(`SAP\r\nTYPE R\r\nTIME 00:01 LOOP\r\n\r\n${"\x47\xaa\0\0\0\0\0\0\0".repeat(50)}`, "latin1"),
  "main.tsx": `import { render } from "solid-js/web";
    import { Game } from "solid-playfield";
    import { ChipMusic } from "solid-playfield/retro";
    import tune from "./tune.sap";
    render(() => <Game width={8} height={8}><ChipMusic song={tune} /></Game>, document.body);`,
};

function listen() {
  if (!globalThis.Howler?.ctx) return { samples: [0], rate: 1 };
  const { ctx, masterGain } = globalThis.Howler;
  globalThis.ear ??= masterGain.connect(new AnalyserNode(ctx, { fftSize: 4096 }));
  const samples = new Float32Array(4096);
  globalThis.ear.getFloatTimeDomainData(samples);
  return { samples: [...samples], rate: ctx.sampleRate };
}

it("a build under a base has the chip in a worklet alone, and no synthesizer, and plays an imported SAP file", async () => {
  const project = projectOf(FILES);
  const files = await project.build({ base: "/my game/" });
  const scripts = Object.keys(files).filter((name) => name.endsWith(".js"));
  const having = (text) => scripts.filter((name) => files[name].includes(text));
  expect([having("registerProcessor"), having("seventeen")]).toEqual(
    Array(2).fill([expect.stringContaining("pokey.worklet")]),
  );
  if (!findChromium()) return;

  const browser = await chromium.launch(launchOptions("--autoplay-policy=no-user-gesture-required"));
  onTestFinished(() => browser.close());
  const page = await browser.newPage({ viewport: { width: 40, height: 40 } });
  await page.goto(await project.preview({ base: "/my game/" }));
  const heard = async () => {
    const { samples, rate } = await page.evaluate(listen);
    return [400, 440, 480].filter((hertz) => strength(samples, rate, hertz) > 0.02);
  };
  await expect.poll(heard, { timeout: 40_000 }).toEqual([440]);
});
