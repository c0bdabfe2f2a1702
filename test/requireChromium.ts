import { findChromium } from "../scripts/chromium.js";

const ABSENT = "Chromium was not found. Install it, or set CHROMIUM_PATH.";

/** Says so both before the run and after it, where a skipped suite is least likely to be missed. */
export default function requireChromium() {
  if (findChromium()) return;
  if (process.env.REQUIRE_CHROMIUM) throw new Error(ABSENT);
  const warn = () =>
    console.warn(`\n${"!".repeat(100)}\nTHE BROWSER TESTS ARE SKIPPED. ${ABSENT}\n${"!".repeat(100)}\n`);
  warn();
  return warn;
}
