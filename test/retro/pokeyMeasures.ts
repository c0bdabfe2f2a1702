import { Pokey } from "solid-playfield/retro";

export const RATE = 44_100;

export function pokeyWith(registers, options = {}) {
  const pokey = new Pokey({ sampleRate: RATE, ...options });
  registers.forEach((value, register) => pokey.write(register, value));
  return pokey;
}

/** What a setting sounds like once its DC has gone. */
export function settled(registers, seconds = 0.4, options = {}) {
  const pokey = pokeyWith(registers, options);
  pokey.render(Math.round(0.3 * pokey.sampleRate));
  return pokey.render(Math.round(seconds * pokey.sampleRate));
}

/** In place. With the parts swapped it is the inverse, times the length. */
function fft(real, imaginary) {
  const size = real.length;
  for (let i = 1, j = 0; i < size; i++) {
    let bit = size >> 1;
    for (; j & bit; bit >>= 1) j ^= bit;
    j ^= bit;
    if (i < j) [real[i], real[j], imaginary[i], imaginary[j]] = [real[j], real[i], imaginary[j], imaginary[i]];
  }
  for (let half = 1; half < size; half *= 2) {
    for (let k = 0; k < half; k++) {
      const cos = Math.cos((Math.PI * k) / half);
      const sin = -Math.sin((Math.PI * k) / half);
      for (let a = k, b = k + half; a < size; a += 2 * half, b += 2 * half) {
        const x = real[b] * cos - imaginary[b] * sin;
        const y = real[b] * sin + imaginary[b] * cos;
        real[b] = real[a] - x;
        imaginary[b] = imaginary[a] - y;
        real[a] += x;
        imaginary[a] += y;
      }
    }
  }
}

function transform(samples, size) {
  const parts = [new Float64Array(size), new Float64Array(size)];
  parts[0].set(samples);
  fft(parts[0], parts[1]);
  return parts;
}

/** The amplitude in each bin, through a window whose leakage is below -92 dB. The length must be a power of two. */
export function amplitudes(samples) {
  const { length } = samples;
  const window = (turn) =>
    1 - 1.361087 * Math.cos(turn) + 0.393812 * Math.cos(2 * turn) - 0.032557 * Math.cos(3 * turn);
  const [real, imaginary] = transform(
    Float64Array.from(samples, (sample, at) => sample * window((2 * Math.PI * at) / length)),
    length,
  );
  return real.subarray(0, length / 2).map((x, bin) => (2 * Math.hypot(x, imaginary[bin])) / length);
}

/** How like the first half of the samples they are at each lag: 1 where they repeat. */
function likenesses(samples) {
  const half = samples.length >> 1;
  const size = 2 ** Math.ceil(Math.log2(samples.length));
  const [a, b] = transform(samples, size);
  const [c, d] = transform(samples.subarray(0, half), size);
  const real = a.map((_, i) => a[i] * c[i] + b[i] * d[i]);
  fft(
    a.map((_, i) => b[i] * c[i] - a[i] * d[i]),
    real,
  );
  const energy = new Float64Array(samples.length + 1);
  samples.forEach((sample, at) => (energy[at + 1] = energy[at] + sample * sample));
  return real
    .subarray(0, half)
    .map((sum, lag) => sum / size / Math.sqrt(energy[half] * (energy[lag + half] - energy[lag])));
}

/** The top of the peak beside a whole lag, by sinc interpolation. */
function peakNear(values, whole) {
  let best = { lag: whole, value: values[whole] };
  for (let shift = -0.49; shift < 0.5; shift += 0.02) {
    let value = 0;
    for (let k = -16; k <= 16; k++) {
      const x = Math.PI * (k - shift);
      value += (values[Math.abs(whole + k)] * Math.sin(x) * Math.cos(x / 34) ** 2) / x;
    }
    if (value > best.value) best = { lag: whole + shift, value };
  }
  return best;
}

/** The rate at which the whole waveform repeats, if it does within half of the samples. */
export function repeatRate(samples, sampleRate = RATE) {
  const values = likenesses(samples);
  const isPeak = (lag) => values[lag] > 0.5 && values[lag] >= values[lag - 1] && values[lag] >= values[lag + 1];
  let lag = values.findIndex((value) => value < 0.5);
  while (lag < values.length - 17 && !(isPeak(lag) && peakNear(values, lag).value > 0.995)) lag++;
  if (lag >= values.length - 17) return undefined;
  let period = peakNear(values, lag).lag;
  for (let times = 2; times * period < values.length - 17; times *= 2) {
    period = peakNear(values, Math.round(times * period)).lag / times;
  }
  return sampleRate / period;
}

export const errorOf = (found, wanted) => Math.abs(found / wanted - 1);
