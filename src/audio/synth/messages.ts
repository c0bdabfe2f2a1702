import { clamp } from "../../core/math/index.js";
import { CHANNEL_COUNT } from "./voices.js";

// The audio thread must not throw, so a message that makes no sense is dropped, and a value out of range is brought in.

export const isChannel = (value: number): boolean => Number.isInteger(value) && value >= 0 && value < CHANNEL_COUNT;

/** Whether it can be a pitch, a program or a controller. */
export const isSevenBit = (value: number): boolean => (value & 127) === value;

export const toSevenBit = (value: number): number => clamp(Math.round(value) || 0, 0, 127);

export const toBend = (amount: number): number => clamp(amount || 0, -8192, 8192);
