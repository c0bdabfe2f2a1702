/** A WAV file of sine tones, each `[hertz, seconds]`, one after another at half of full scale. */
export function toneFile(...tones) {
  const rate = 22_050;
  const samples = tones.flatMap(([hertz, seconds]) =>
    Array.from({ length: Math.round(rate * seconds) }, (_, i) => 16_384 * Math.sin((2 * Math.PI * hertz * i) / rate)),
  );
  const size = 2 * samples.length;
  const header = ["RIFF", Uint32Array.of(36 + size), "WAVEfmt ", Uint32Array.of(16), Uint16Array.of(1, 1)];
  const rest = [Uint32Array.of(rate, 2 * rate), Uint16Array.of(2, 16), "data", Uint32Array.of(size)];
  return new File([...header, ...rest, Int16Array.from(samples)], `${tones[0][0]}.wav`);
}

/** The frequency of a plain tone, from its rising zero crossings. */
export function pitchOf(samples, rate) {
  const crossings = [];
  for (let i = 1; i < samples.length; i++) {
    if (samples[i - 1] < 0 && samples[i] >= 0) crossings.push(i - samples[i] / (samples[i] - samples[i - 1]));
  }
  return (rate * (crossings.length - 1)) / (crossings.at(-1) - crossings[0]);
}

export function peakOf(samples) {
  return samples.reduce((peak, sample) => Math.max(peak, Math.abs(sample)), 0);
}
