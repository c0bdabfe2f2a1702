import { refuse, type Where } from "../../core/checks.js";

/** Registers on one chip. */
export const REGISTERS = 9;
/** Channels on one chip. Inside the engine they count from 0, and 4 to 7 are the second chip's. */
export const CHANNELS = 4;
export const BOTH_CHIPS_CHANNELS = 8;
/** The second chip's first register, as `$D210` is to `$D200`. */
export const SECOND_CHIP = 16;
/** The length of an array that is indexed by register. */
export const REGISTER_SPACE = 25;

/** Of the usual base clock, the "64 kHz". The slow one ticks once a scanline. */
export const CYCLES_PER_BASE_TICK = 28;

export const AUDCTL = 8;

// AUDCTL's bits.
export const NINE_BIT_NOISE = 0x80;
const FAST_1 = 0x40;
const FAST_3 = 0x20;
const JOIN_12 = 0x10;
const JOIN_34 = 0x08;
const HIGH_PASS_1 = 0x04;
const HIGH_PASS_2 = 0x02;
export const SLOW_BASE = 0x01;

// AUDC's bits.
export const UNGATED = 0x80;
export const FOUR_BIT = 0x40;
export const FLIP = 0x20;
export const VOLUME_ONLY = 0x10;
export const VOLUME = 0x0f;

/** The AUDF register of a channel from 0 to 7. Its AUDC is the next. */
export function audfOf(channel: number): number {
  return (channel >> 2) * SECOND_CHIP + (channel & 3) * 2;
}

/** The AUDCTL register of a channel's chip. */
export function audctlOf(channel: number): number {
  return (channel >> 2) * SECOND_CHIP + AUDCTL;
}

/** The channel, from 0 to 7, of an AUDF or AUDC register; -1 for AUDCTL. */
export function channelOf(register: number): number {
  return register & AUDCTL ? -1 : (register >> 4) * CHANNELS + ((register & 7) >> 1);
}

/** The bit of AUDCTL that joins a channel's pair. */
export function joinBitOf(channel: number): number {
  return channel & 2 ? JOIN_34 : JOIN_12;
}

/** The bit of AUDCTL that puts the low channel of a channel's pair on the full clock. */
export function fastBitOf(channel: number): number {
  return channel & 2 ? FAST_3 : FAST_1;
}

/** The bit of AUDCTL that filters a channel, or 0 if it has no filter. */
export function highPassBitOf(channel: number): number {
  return channel & 2 ? 0 : channel & 1 ? HIGH_PASS_2 : HIGH_PASS_1;
}

/** The bits of a chip's AUDCTL that bear on `channels`, and not on the whole chip. */
export function controlBitsOf(chip: number, channels: number): number {
  let found = 0;
  for (let channel = 0; channel < CHANNELS; channel++) {
    if (!(channels & (1 << (chip * CHANNELS + channel)))) continue;
    found |= joinBitOf(channel) | highPassBitOf(channel) | (channel & 1 ? 0 : fastBitOf(channel));
  }
  return found;
}

type NameOnChip = `AUD${"F" | "C"}${1 | 2 | 3 | 4}` | "AUDCTL";

/** 0 to 8, or 16 to 24 on the second chip; the same from `0xD200`; or a name. The second chip's are 5 to 8 and `AUDCTL2`. */
export type PokeyRegister = number | NameOnChip | `AUD${"F" | "C"}${5 | 6 | 7 | 8}` | "AUDCTL2";

const FIRST_ADDRESS = 0xd200;

function numberOf(register: unknown): number {
  if (typeof register === "number") return register >= FIRST_ADDRESS ? register - FIRST_ADDRESS : register;
  const name = typeof register === "string" ? register.toUpperCase() : "";
  if (/^AUDCTL2?$/.test(name)) return name === "AUDCTL" ? AUDCTL : SECOND_CHIP + AUDCTL;
  return /^AUD[FC][1-8]$/.test(name) ? audfOf(Number(name[4]) - 1) + Number(name[3] === "C") : NaN;
}

export function checkRegister(where: Where, register: PokeyRegister): number {
  const number = numberOf(register);
  return Number.isInteger(number) && number >= 0 && number < REGISTER_SPACE && number % SECOND_CHIP < REGISTERS
    ? number
    : refuse(where, "register", register, '0 to 8, 16 to 24 for the second chip, or a name such as "AUDF1"');
}
