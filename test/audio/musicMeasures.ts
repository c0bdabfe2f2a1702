/** Of the samples between two times, in seconds. */
export function part({ left, sampleRate }, from: number, to: number, side = left): Float32Array {
  return side.subarray(Math.round(from * sampleRate), Math.round(to * sampleRate));
}

export function loudness(samples: Float32Array): number {
  return Math.sqrt(samples.reduce((sum, sample) => sum + sample * sample, 0) / samples.length);
}

/** The amplitude at one frequency, through a Hann window. */
export function strength(samples: Float32Array, sampleRate: number, hertz: number): number {
  let [real, imaginary] = [0, 0];
  for (let at = 0; at < samples.length; at++) {
    const windowed = samples[at] * (1 - Math.cos((2 * Math.PI * at) / samples.length));
    real += windowed * Math.cos((2 * Math.PI * hertz * at) / sampleRate);
    imaginary += windowed * Math.sin((2 * Math.PI * hertz * at) / sampleRate);
  }
  return (2 * Math.hypot(real, imaginary)) / samples.length;
}

/** How far the strongest tone within three semitones of `hertz` is from it. */
export function centsFrom(hertz: number, samples: Float32Array, sampleRate: number): number {
  const best = (middle, step, count) =>
    Array.from({ length: 2 * count + 1 }, (_, index) => middle + (index - count) * step)
      .map((cents) => [cents, strength(samples, sampleRate, hertz * 2 ** (cents / 1200))])
      .reduce((a, b) => (b[1] > a[1] ? b : a))[0];
  return best(best(0, 10, 30), 1, 9);
}
