import { findChromium } from "../src/node/gallery/findChromium.js";

export { findChromium };

/** For Playwright. WebGL2 runs in software, so that pixels are the same with and without a graphics card. */
export function launchOptions(...args) {
  return {
    executablePath: findChromium(),
    args: ["--use-angle=swiftshader", "--enable-unsafe-swiftshader", "--disable-background-networking", ...args],
  };
}
