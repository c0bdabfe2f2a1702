import { refuse, type Where } from "../../core/checks.js";
import { audfOf, CHANNELS, REGISTER_SPACE, REGISTERS, SECOND_CHIP } from "../pokey/registers.js";
import { MOST_SAP_BYTES, recordSeconds, recordSize, type SapInput } from "../sap/tune.js";
import { SCANLINES_PER_FRAME, type TvSystem } from "../system.js";
import type { Outlet } from "./outlet.js";
import { isDump, type Piece } from "./parsed.js";
import { SongPlayer } from "./player.js";

/** Repeats within repeats can outlast any file. */
export const LONGEST_RECORDING = 3600;

/** Chips that only remember what they are told. */
class Shadows implements Outlet {
  readonly registers = new Uint8Array(REGISTER_SPACE);
  withheld = 0;

  write(register: number, value: number): void {
    this.registers[register] = value;
  }

  read(register: number): number {
    return this.registers[register]!;
  }

  silence(): void {
    for (let channel = 0; channel < 2 * CHANNELS; channel++) this.write(audfOf(channel) + 1, 0);
  }
}

export interface Take {
  readonly system: TvSystem;
  readonly stereo: boolean;
  readonly loop: boolean | undefined;
  readonly mask: number;
  readonly audctl: readonly [number, number];
  /** Without it, the piece is played once through. */
  readonly seconds: number | undefined;
}

/** Plays a piece as fast as it can, into one record for each tick. */
export function record(where: Where, piece: Piece, take: Take): SapInput {
  const { seconds } = take;
  const shadows = Object.assign(new Shadows(), { withheld: take.mask });
  const player = new SongPlayer(shadows);
  const { system, fastplay } = isDump(piece) ? piece : { ...take, fastplay: SCANLINES_PER_FRAME[take.system] };
  player.system = system;
  player.stereo = take.stereo;
  player.loop = seconds === undefined ? false : take.loop;
  player.initialAudctl = take.audctl;
  player.load(piece);
  player.play();

  const stereo = player.chipCount > 1;
  const size = recordSize(stereo);
  const interval = recordSeconds({ system, fastplay });
  const wanted = Math.ceil((seconds ?? Infinity) / interval);
  const most = Math.min(Math.ceil(LONGEST_RECORDING / interval), Math.floor(MOST_SAP_BYTES / size));
  let records = new Uint8Array(1024 * size);
  let count = 0;
  for (; count < wanted && player.tick(); count++) {
    if (count >= most)
      refuse(where, "seconds", seconds, `at most ${Math.floor(most * interval)}`, "The song is longer.");
    if (count * size === records.length) {
      const full = records;
      (records = new Uint8Array(2 * full.length)).set(full);
    }
    for (let i = 0; i < size; i++) {
      records[count * size + i] = shadows.read(i < REGISTERS ? i : i - REGISTERS + SECOND_CHIP);
    }
    player.cues.length = 0;
  }
  // A SAP file can only go round from its top.
  const fromTop = isDump(piece) ? (take.loop ?? piece.loop) : (take.loop ?? piece.loopTo === 0) && !piece.loopTo;
  const { name, author, date } = piece;
  const loop = seconds === undefined && fromTop;
  return { name, author, date, system, stereo, fastplay, loop, records: records.subarray(0, count * size) };
}
