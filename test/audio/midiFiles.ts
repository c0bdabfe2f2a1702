// MIDI files written byte by byte from the specification, so that no library has a say in them.

const text = (letters: string) => Array.from(letters, (letter) => letter.charCodeAt(0));

function varying(number: number): number[] {
  const bytes = [number & 0x7f];
  for (let rest = number >> 7; rest > 0; rest >>= 7) bytes.unshift(0x80 | (rest & 0x7f));
  return bytes;
}

export function chunk(tag: string, bytes: number[]): number[] {
  return [...text(tag), ...[24, 16, 8, 0].map((shift) => (bytes.length >> shift) & 0xff), ...bytes];
}

/** Each event is its ticks since the one before, and then its bytes. */
export function track(...events: number[][]): number[] {
  return chunk(
    "MTrk",
    events.flatMap(([delta, ...bytes]) => [...varying(delta!), ...bytes]),
  );
}

export function midiFile(tracks: number[][], { format = 1, division = 96 } = {}): Uint8Array<ArrayBuffer> {
  return Uint8Array.from(
    [chunk("MThd", [0, format, 0, tracks.length, division >> 8, division & 0xff]), ...tracks].flat(),
  );
}

export const END = [0xff, 0x2f, 0];
export const tempo = (microseconds: number) => [
  0xff,
  0x51,
  3,
  microseconds >> 16,
  (microseconds >> 8) & 0xff,
  microseconds & 0xff,
];
export const meta = (type: number, bytes: number[]) => [0xff, type, ...varying(bytes.length), ...bytes];

/** Four quarter notes, which take two seconds. */
export const FOUR_NOTES = midiFile([
  track(
    ...[60, 62, 64, 65].flatMap((pitch) => [
      [0, 0x90, pitch, 100],
      [96, 0x80, pitch, 0],
    ]),
    [0, ...END],
  ),
]);
