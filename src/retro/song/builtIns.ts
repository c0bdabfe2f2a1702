import type { Pair, ParsedInstrument } from "./parsed.js";

export const DISTORTIONS = { pure: 0xa0, buzz: 0xc0, reed: 0x20, rattle: 0x40, noise: 0x80, rough: 0x00 } as const;

/** Pairs from a flat list, which keeps a table on one line. */
function pairs(...values: number[]): Pair[] {
  return values.flatMap((ticks, index) => (index % 2 ? [] : [[ticks, values[index + 1]!] as const]));
}

function listBuiltIns(): ReadonlyMap<string, ParsedInstrument> {
  const { pure, buzz, noise } = DISTORTIONS;
  const drum = (divider: number, distortion: number): Partial<ParsedInstrument> => ({ tone: { divider }, distortion });
  const all: Record<string, Partial<ParsedInstrument> & Pick<ParsedInstrument, "envelope">> = {
    tone: { envelope: pairs(0, 12, 2, 10, 5, 8, 12, 7) },
    lead: { envelope: pairs(0, 9, 1, 12, 5, 10, 14, 9, 40, 7), vibrato: pairs(4, 1, 4, 0), vibratoDelay: 14 },
    pluck: { envelope: pairs(0, 12, 1, 9, 3, 6, 6, 4, 10, 2, 16, 1, 24, 0) },
    organ: { envelope: pairs(0, 4, 1, 7) },
    bell: { envelope: pairs(0, 14, 1, 10, 4, 8, 10, 6, 18, 4, 30, 3, 44, 2, 60, 1, 80, 0) },
    bass: { distortion: buzz, envelope: pairs(0, 12, 2, 10, 6, 8, 14, 6) },
    kick: {
      ...drum(110, pure),
      envelope: pairs(0, 15, 2, 12, 3, 8, 4, 4, 5, 0),
      vibrato: pairs(1, 0, 1, 60, 1, 110, 9, 145),
    },
    snare: {
      ...drum(5, noise),
      envelope: pairs(0, 13, 1, 10, 2, 7, 4, 4, 6, 2, 9, 0),
      vibrato: pairs(1, 12, 1, 3, 9, 0),
    },
    hat: { ...drum(0, noise), envelope: pairs(0, 5, 1, 2, 2, 0) },
    tom: {
      ...drum(90, pure),
      envelope: pairs(0, 13, 2, 10, 4, 6, 6, 3, 8, 0),
      vibrato: pairs(1, 0, 1, 10, 2, 22, 2, 36, 9, 50),
    },
    crash: { ...drum(1, noise), envelope: pairs(0, 11, 2, 8, 6, 6, 12, 4, 20, 2, 32, 1, 44, 0) },
  };
  const plain = { bits: 8, distortion: pure, vibrato: [], vibratoDelay: 0 } as const;
  return new Map(Object.entries(all).map(([name, own]) => [name, { name, ...plain, ...own }]));
}

/** The instruments that every song has. One of its own takes the place of one with the same name. */
export const BUILT_INS = /* @__PURE__ */ listBuiltIns();

export const DEFAULT_INSTRUMENT = "tone";
