// How the ports that are not paused share AUDCTL, and what effects keep from the others.
import type { ChipPort } from "./port.js";
import * as bits from "./registers.js";

/** What the port that last wrote a chip's AUDCTL, effects aside, asked for. */
function wantedControl(chip: number, active: readonly ChipPort[]): number {
  let last: ChipPort | undefined;
  for (const port of active) {
    if (!port.borrowed && port.controlOrder[chip]! > (last?.controlOrder[chip] ?? 0)) last = port;
  }
  return last?.written[bits.audctlOf(chip * bits.CHANNELS)] ?? 0;
}

function borrowedBy(ports: readonly ChipPort[]): number {
  return ports.reduce((channels, port) => channels | port.borrowed, 0);
}

export function controlOf(chip: number, active: readonly ChipPort[]): number {
  let control = wantedControl(chip, active);
  for (const port of active) {
    const own = bits.controlBitsOf(chip, port.borrowed & ~port.withheld);
    control = (control & ~own) | (port.written[bits.audctlOf(chip * bits.CHANNELS)]! & own);
  }
  return control;
}

/** An effect gives way only to later ones. Half of a joined pair is of no use, so the other half goes with it. */
export function withheldFrom(port: ChipPort, active: readonly ChipPort[]): number {
  const others = port.borrowed ? active.slice(active.indexOf(port) + 1) : active;
  let channels = borrowedBy(others);
  for (let low = 0; low < bits.BOTH_CHIPS_CHANNELS && channels; low += 2) {
    const pair = 3 << low;
    const control = port.borrowed ? port.written[bits.audctlOf(low)]! : wantedControl(low >> 2, active);
    if (channels & pair && control & bits.joinBitOf(low)) channels |= pair;
  }
  return channels;
}

/** Makes a player forget the channels that it has lost, and their bits of AUDCTL: it sets them again when it comes back. */
export function forfeit(port: ChipPort, active: readonly ChipPort[]): void {
  port.claimed &= ~(port.frozen ? port.mask : port.withheld);
  if (port.frozen || port.borrowed) return;
  for (const chip of [0, 1]) {
    port.written[bits.audctlOf(chip * bits.CHANNELS)]! &= ~bits.controlBitsOf(chip, borrowedBy(active));
  }
}
