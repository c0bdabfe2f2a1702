export const SAMPLE_RATE = 48_000;
export const SECONDS = 10;
/** Organs, a guitar, strings, a choir, brass, reeds, a flute, a lead and a pad: none of them dies away. */
export const PROGRAMS = [16, 19, 21, 30, 40, 42, 48, 52, 56, 61, 65, 68, 71, 73, 81, 89];

/** One chord for each program, held from start to end, with `count` notes in all. */
export function createChords(count) {
  const size = count / PROGRAMS.length;
  return PROGRAMS.map((program, track) => ({
    program,
    pitches: Array.from({ length: size }, (_, note) => 40 + ((7 * (track * size + note)) % 45)),
  }));
}

/** Rendering cannot be stepped by frames, so it is timed whole, and each frame reports its share. */
export function reportPerFrame(milliseconds) {
  return () => (window.benchClock.frame = () => milliseconds / SECONDS / 60);
}

/** Renders once to warm up, and once against the clock. */
export async function timeRendering(render) {
  await render();
  const start = window.benchClock.realNow();
  const { left } = await render();
  const took = window.benchClock.realNow() - start;
  const end = left.subarray((SECONDS - 0.2) * SAMPLE_RATE, (SECONDS - 0.1) * SAMPLE_RATE);
  if (!end.some((sample) => Math.abs(sample) > 0.1)) throw new Error("The chords did not last to the end.");
  return reportPerFrame(took);
}
