// Writes a SoundFont byte by byte, from the SoundFont 2.04 specification.
const RATE = 44_000;
const GENERATOR = { release: 38, instrument: 41, sample: 53, loop: 54 };

const word = (...values: number[]): Buffer => Buffer.from(Uint16Array.from(values).buffer);
const long = (...values: number[]): Buffer => Buffer.from(Uint32Array.from(values).buffer);
const name = (text: string): Buffer => Buffer.from(text.padEnd(20, "\0"));

function chunk(id: string, ...parts: Buffer[]): Buffer {
  const body = Buffer.concat(parts);
  return Buffer.concat([Buffer.from(id), long(body.length), body, Buffer.alloc(body.length % 2)]);
}
const list = (id: string, ...parts: Buffer[]): Buffer => chunk("LIST", Buffer.from(id), ...parts);

/** Each preset is a looped sine at so many times its key's frequency, which tells them apart. */
const PRESETS = [
  { program: 0, bank: 0, multiple: 1 },
  { program: 40, bank: 0, multiple: 2 },
  { program: 0, bank: 128, multiple: 4 },
];

/** With `vorbis`, an SF3 file in which every sample is that sound, unlooped. */
export function buildSoundFont(vorbis?: { bytes: Buffer; rate: number }): Uint8Array {
  const [length, padded] = [2000, 2046];
  const samples = PRESETS.map(({ multiple }) =>
    word(
      ...Array.from({ length: padded }, (_, i) =>
        i < length ? 20_000 * Math.sin((2 * Math.PI * 440 * multiple * i) / RATE) : 0,
      ),
    ),
  );
  const header = (i: number): Buffer[] =>
    vorbis
      ? [long(0, vorbis.bytes.length, 0, 0, vorbis.rate), word(69, 0, 0x11)]
      : [long(i * padded, i * padded + length, i * padded + 100, i * padded + 1900, RATE), word(69, 0, 1)];
  const each = (write: (i: number) => Buffer[], count = PRESETS.length): Buffer[] =>
    Array.from({ length: count }, (_, i) => write(i)).flat();
  // Most tables end with one record more.
  const ended = PRESETS.length + 1;
  return Uint8Array.from(
    chunk(
      "RIFF",
      Buffer.from("sfbk"),
      list(
        "INFO",
        chunk("ifil", word(vorbis ? 3 : 2, 4)),
        chunk("isng", Buffer.from("EMU8000\0")),
        chunk("INAM", name("Sines")),
      ),
      list("sdta", chunk("smpl", ...(vorbis ? [vorbis.bytes] : samples))),
      list(
        "pdta",
        chunk(
          "phdr",
          ...each(
            (i) => [name(`preset ${i}`), word(PRESETS[i]?.program ?? 0, PRESETS[i]?.bank ?? 0, i), long(0, 0, 0)],
            ended,
          ),
        ),
        chunk("pbag", ...each((i) => [word(i, 0)], ended)),
        chunk("pmod", Buffer.alloc(10)),
        chunk("pgen", ...each((i) => [word(GENERATOR.instrument, i)]), word(0, 0)),
        chunk("inst", ...each((i) => [name(`instrument ${i}`), word(i)], ended)),
        chunk("ibag", ...each((i) => [word(3 * i, 0)], ended)),
        chunk("imod", Buffer.alloc(10)),
        chunk(
          "igen",
          ...each((i) => [word(GENERATOR.release, -3600, GENERATOR.loop, vorbis ? 0 : 1, GENERATOR.sample, i)]),
          word(0, 0),
        ),
        chunk("shdr", ...each((i) => [name(`sample ${i}`), ...header(i)]), Buffer.alloc(46)),
      ),
    ),
  );
}
