import { MUSIC_BUS } from "../../../src/audio/device.js";
import { checkVolume } from "../../../src/audio/music/score.js";
import * as check from "../../../src/core/checks.js";
import { checkByte } from "../../../src/retro/checks.js";
import type { Deck } from "../../../src/retro/song/deck.js";
import { KaraokeLine, type KaraokePlace } from "../../../src/retro/song/karaoke.js";
import { checkLimits, withDefaultLimits } from "../../../src/retro/song/limits.js";
import type { ChipSongChecking, ChipSongLimits } from "../../../src/retro/song/limits.js";
import type { Cue } from "../../../src/retro/song/parsed.js";
import type { SongRules } from "../../../src/retro/song/spot.js";
import { checkListener, tellFailure } from "../../audio/playerParts.js";
import type { Defaults } from "../../main/props.js";

/** What a song is checked against. */
export interface ChipSongOptions {
  /** Fits a second chip, for eight channels. A stereo SAP file does so by itself. Default false. */
  stereo?: boolean;
  /** What AUDCTL is set to as the song starts and stops. Default 0. */
  audctl?: number;
  /** The same for the second chip. */
  audctl2?: number;
  /** In place of the default ones. */
  limits?: Partial<ChipSongLimits>;
  /** Default 0. */
  checking?: ChipSongChecking;
}

/** What bears on the registers, in a game and in an export. */
export interface ChipTakeOptions extends ChipSongOptions {
  /** Default: as the song says. */
  loop?: boolean;
  /** The channels to keep from the music: bit 0 is channel 1, and bits 4 to 7 are the second chip's. Default 0. */
  mask?: number;
}

/** How a chip song is played. */
export interface ChipPlaybackOptions extends ChipTakeOptions {
  /** From 0 to 1. Default 1. */
  volume?: number;
  /** Default `"music"`. */
  bus?: string;
  /** Writes the lyrics on a text screen. Default: nowhere. */
  karaoke?: KaraokePlace;
  /** Runs for each cue, with its bytes, in the step that reaches it. */
  onCue?: (cue: Cue) => void;
  /** Runs when a song that does not loop has played to its end. */
  onEnd?: () => void;
  /** Hears that the song's file could not be loaded, or is not a valid song. Default: `<Game onError>`. */
  onError?: (error: Error) => void;
}

export function readRules(where: check.Where, options: ChipSongOptions): SongRules {
  const { stereo, audctl, audctl2, limits, checking } = options;
  const chipCount = check.flag(where, "stereo", stereo) ? 2 : 1;
  return {
    chipCount,
    audctl: [checkByte(where, "audctl", audctl ?? 0), checkByte(where, "audctl2", audctl2 ?? 0)],
    limits: withDefaultLimits(checkLimits(where, limits ?? {}), chipCount),
    checking: check.oneOf([0, 1, 2] as const, where, "checking", checking ?? 0),
  };
}

export function checkLoop(where: check.Where, loop: boolean | undefined): boolean | undefined {
  return loop === undefined || loop === null ? undefined : check.flag(where, "loop", loop);
}

/** For all but those of `ChipSongOptions`. */
export const CHIP_DEFAULTS: Defaults = {
  loop: undefined,
  mask: 0,
  volume: 1,
  bus: MUSIC_BUS,
  karaoke: undefined,
  onCue: undefined,
  onEnd: undefined,
  onError: undefined,
};

export interface ChipFields {
  /** Each checks its value and hands it on. */
  readonly fields: ChipPlaybackOptions;
  /** Tells of a file that could not be played. */
  readonly failed: (error: Error) => void;
}

export function createChipFields(where: check.Where, deck: Deck): ChipFields {
  const { engine, player } = deck;
  let onError: ChipPlaybackOptions["onError"];
  const fields = {
    set loop(value: boolean | undefined) {
      player.loop = checkLoop(where, value);
      deck.changed();
    },
    set mask(value: number) {
      deck.setMix({ mask: checkByte(where, "mask", value) });
    },
    set volume(value: number) {
      deck.setMix({ volume: checkVolume(where, value) });
    },
    set bus(value: string) {
      deck.setMix({ bus: check.string(where, "bus", value) });
    },
    set karaoke(value: KaraokePlace | undefined) {
      deck.setKaraoke(value ? new KaraokeLine(where, value) : undefined);
    },
    set onCue(value: ChipPlaybackOptions["onCue"]) {
      deck.onCue = checkListener(where, "onCue", value);
    },
    set onEnd(value: ChipPlaybackOptions["onEnd"]) {
      deck.onEnd = checkListener(where, "onEnd", value);
    },
    set onError(value: ChipPlaybackOptions["onError"]) {
      onError = checkListener(where, "onError", value);
    },
  };
  return {
    fields,
    failed: (error) => tellFailure(engine, onError, error),
  };
}
