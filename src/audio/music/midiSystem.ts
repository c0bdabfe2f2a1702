// What General MIDI 2, Roland's GS and Yamaha's XG say of resets and drums.

export const PORT_CHANNELS = 16;
export const DRUM_CHANNEL = 9;
/** The controller that selects a bank. */
export const BANK = 0;

const [GM2_DRUMS, GM2_MELODY, XG_DRUMS] = [120, 121, 127];
/** Stands for the device's number, and for data. */
const ANY = -1;
const GS_HEAD = [0x41, ANY, 0x42, 0x12, 0x40];

export type MidiSystem = "gm" | "gs" | "xg";

const RESETS: readonly (readonly [MidiSystem, readonly number[]])[] = [
  ["gm", [0x7e, ANY, 0x09, 0x01]],
  ["gm", [0x7e, ANY, 0x09, 0x03]],
  ["gs", [...GS_HEAD, 0x00, 0x7f, 0x00]],
  ["xg", [0x43, ANY, 0x4c, 0x00, 0x00, 0x7e, 0x00]],
];

function beginsWith(data: ArrayLike<number>, pattern: readonly number[]): boolean {
  return data.length >= pattern.length && pattern.every((byte, at) => byte === ANY || byte === data[at]);
}

/** The system that a system-exclusive message resets the instrument to, if it does. */
export function readReset(data: ArrayLike<number>): MidiSystem | undefined {
  return RESETS.find(([, pattern]) => beginsWith(data, pattern))?.[0];
}

/** GS's message "use for rhythm part", in which part 0 is the tenth channel. */
export function readRhythmPart(data: ArrayLike<number>): { inPort: number; rhythm: boolean } | undefined {
  if (!beginsWith(data, [...GS_HEAD, ANY, 0x15, ANY]) || data[5]! >> 4 !== 1) return undefined;
  const part = data[5]! & 0xf;
  return { inPort: part === 0 ? DRUM_CHANNEL : part <= DRUM_CHANNEL ? part - 1 : part, rhythm: data[7] !== 0 };
}

/** Whether a bank holds drums; nothing if it leaves that to the channel. XG's bank of drums is GS's of MT-32 sounds. */
export function isDrumBank(bank: number, system: MidiSystem): boolean | undefined {
  if (bank === GM2_DRUMS || (bank === XG_DRUMS && system !== "gs")) return true;
  return bank === GM2_MELODY ? false : undefined;
}
