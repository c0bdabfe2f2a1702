import { quote } from "../../core/errors.js";
import { suggest } from "../../core/suggest.js";
import { isWithin } from "../checks.js";
import { largestDivider } from "../pokey/tuning.js";
import { BUILT_INS, DEFAULT_INSTRUMENT, DISTORTIONS } from "./builtIns.js";
import type { ChipInstrument, ChipNoteTable, ChipSong } from "./format.js";
import { checkTone, noteOf, toneOf } from "./notation.js";
import { LOUDEST, type Pair, type ParsedInstrument, type ParsedTable } from "./parsed.js";
import type { Fields, Spot } from "./spot.js";

const MOST_TICKS = 65_535;
const MOST_TABLE_NOTES = 128;
const INSTRUMENT_FIELDS = ["bits", "distortion", "envelope", "vibrato", "vibratoDelay", "table", "note"] as const;

type Tables = Readonly<Record<8 | 16, ReadonlyMap<string, ParsedTable>>>;

function readTable(spot: Spot, name: string, value: unknown, bits: number): ParsedTable {
  const given = spot.fields<ChipNoteTable>(value, ["first", "dividers", "palDividers"]);
  const read = (field: string, list: unknown): number[] =>
    spot.integers(`each of ${field}`, spot.array(field, list), 0, largestDivider(bits));
  const ntsc = read("dividers", given.dividers);
  const pal = given.palDividers === undefined ? ntsc : read("palDividers", given.palDividers);
  spot.integer("the number of dividers", ntsc.length, 1, MOST_TABLE_NOTES);
  if (pal.length !== ntsc.length)
    spot.refuse("the number of palDividers", pal.length, `${ntsc.length}, as of dividers`);
  const first = noteOf(spot.words("first", given.first ?? "C3"));
  return { name, first: first ?? spot.refuse("first", given.first, 'a note such as "C3"'), dividers: { ntsc, pal } };
}

function readTables(song: Spot, value: unknown, bits: 8 | 16): Map<string, ParsedTable> {
  const field = `tables${bits}` as const;
  const spot = song.about("table");
  const given = spot.named(field, value);
  spot.limit(field, given.size, `${bits}-bit note tables`);
  const read = ([name, table]: [string, unknown]): [string, ParsedTable] => [
    name,
    readTable(spot.inside(`${bits}-bit table ${quote(name)}`), name, table, bits),
  ];
  return new Map(Array.from(given, read));
}

function pairsOf(spot: Spot, value: unknown, second: string): unknown[][] {
  const isPair = (entry: unknown): entry is unknown[] => Array.isArray(entry) && entry.length === 2;
  return spot
    .array("it", value)
    .map((entry) => (isPair(entry) ? entry : spot.refuse("an entry", entry, `[ticks, ${second}]`)));
}

function readEnvelope(spot: Spot, value: unknown): readonly Pair[] {
  if (value === undefined) return BUILT_INS.get(DEFAULT_INSTRUMENT)!.envelope;
  if (typeof value === "number") return [[0, spot.integer("a volume", value, 0, LOUDEST)]];
  const envelope = pairsOf(spot, value, "volume").map(([ticks, volume]): Pair => [
    spot.integer("ticks", ticks, 0, MOST_TICKS),
    spot.integer("a volume", volume, 0, LOUDEST),
  ]);
  spot.limit("envelopeEntries", envelope.length, "entries");
  if (envelope.some(([ticks], index) => index > 0 && ticks <= envelope[index - 1]![0])) {
    spot.object(1, "its ticks do not rise", "Count each from the note's start, not from the entry before.");
  }
  if (envelope.every(([, volume]) => volume === 0)) spot.object(2, "it is never heard", "Give it a volume above 0.");
  return envelope.sort(([a], [b]) => a - b);
}

function readVibrato(spot: Spot, value: unknown, bits: number): Pair[] {
  const most = largestDivider(bits);
  const vibrato = pairsOf(spot, value ?? [], "offset").map(([ticks, offset]): Pair => [
    spot.integer("ticks", ticks, 1, MOST_TICKS),
    spot.integer("an offset", offset, -most, most),
  ]);
  spot.limit("vibratoEntries", vibrato.length, "entries");
  return vibrato;
}

function readDistortion(spot: Spot, value: unknown): number {
  if (isWithin(0, 0xf0, value) && value % 16 === 0) return value;
  const known = new Map(Object.entries(DISTORTIONS));
  const remedy = typeof value === "string" ? suggest(value, known.keys()) : "";
  const expected = `one of ${[...known.keys()].join(", ")}, or bits 4 to 7 of AUDC`;
  const named = typeof value === "string" ? known.get(value.toLowerCase()) : undefined;
  return named ?? spot.refuse("distortion", value, expected, remedy);
}

function readInstrument(spot: Spot, name: string, value: unknown, tables: Tables): ParsedInstrument {
  const given = spot.fields<ChipInstrument>(value, INSTRUMENT_FIELDS);
  const { bits = 8 } = given;
  if (bits !== 8 && bits !== 16) return spot.refuse("bits", bits, "8 or 16");
  const instrument: ParsedInstrument = {
    name,
    bits,
    distortion: readDistortion(spot, given.distortion ?? "pure"),
    envelope: readEnvelope(spot.inside("envelope", "envelope"), given.envelope),
    vibrato: readVibrato(spot.inside("vibrato", "vibrato"), given.vibrato, bits),
    vibratoDelay: spot.about("vibrato").integer("vibratoDelay", given.vibratoDelay ?? 0, 0, MOST_TICKS),
    table: given.table === undefined ? undefined : spot.lookUp(`${bits}-bit table`, given.table, tables[bits]),
  };
  checkAllowed(spot, instrument);
  if (given.note === undefined) return instrument;
  const word = spot.words("note", given.note);
  const tone = toneOf(word) ?? spot.refuse("note", word, 'a note such as "C4", or a divider such as "=20"');
  return { ...instrument, tone: checkTone(spot, tone, instrument) };
}

export function checkAllowed(spot: Spot, { name, bits }: ParsedInstrument): void {
  if (spot.rules.limits[`tables${bits}`] > 0) return;
  const problem = `${quote(name)} is ${bits}-bit, and limits.tables${bits} is 0, which rules such instruments out`;
  spot.about("instrument").fail(problem, "Raise the limit, or use the other kind.");
}

/** The song's own instruments, and how many tables of each size it has. */
export function readInstruments(
  song: Spot,
  given: Fields<ChipSong>,
): { instruments: ParsedInstrument[]; tables8: number; tables16: number } {
  const tables: Tables = { 8: readTables(song, given.tables8, 8), 16: readTables(song, given.tables16, 16) };
  const spot = song.about("instrument");
  const named = spot.named("instruments", given.instruments);
  spot.limit("instruments", named.size, "instruments");
  const instruments = Array.from(named, ([name, value]) =>
    readInstrument(spot.inside(`instrument ${quote(name)}`), name, value, tables),
  );
  for (const table of [...tables[8].values(), ...tables[16].values()]) {
    if (!instruments.some((instrument) => instrument.table === table)) song.about("table").unused("table", table.name);
  }
  return { instruments, tables8: tables[8].size, tables16: tables[16].size };
}
