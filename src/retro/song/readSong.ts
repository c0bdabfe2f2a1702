import { quote } from "../../core/errors.js";
import { CHANNELS } from "../pokey/registers.js";
import { checkPitches } from "./checkPitches.js";
import { SONG_VERSION, type ChipMeasure, type ChipSong } from "./format.js";
import { LONGEST_MEASURE } from "./notation.js";
import type { ParsedChipSong, ParsedMeasure, PerSystem } from "./parsed.js";
import { COMMAND_FIELDS, EventDrafts, readRates } from "./readEvents.js";
import { readForms, readLoop, type GivenMeasure } from "./readForm.js";
import { readInstruments } from "./readInstruments.js";
import { VoiceDrafts } from "./readVoices.js";
import { Spot, type SongRules } from "./spot.js";

const DEFAULT_RATES: PerSystem<number> = { ntsc: 6, pal: 5 };

const LABEL_FIELDS = ["name", "author", "date"] as const;
const PART_FIELDS = ["instruments", "tables8", "tables16", "voices", "systemPatterns", "measures"] as const;
const MEASURE_FIELDS = ["name", "length", "notes", "system", "repeat", "ending", "verses"] as const;

function checkVersion(spot: Spot, version: unknown): void {
  if (version === undefined) spot.object(1, "it has no version", `Add "version": ${SONG_VERSION}.`);
  else if (typeof version === "number" && version > SONG_VERSION) {
    spot.fail(`it is of version ${version}, and this player reads version ${SONG_VERSION}`, "Update solid-playfield.");
  } else if (version !== SONG_VERSION) spot.refuse("version", version, String(SONG_VERSION));
}

function listMeasures(song: Spot, value: unknown): GivenMeasure[] {
  const list = song.array("measures", value);
  const names = new Set<string>();
  if (list.length === 0) song.fail("it has no measures", 'Add one, such as { "notes": { "tune": "C4 E4 G4" } }.');
  song.limit("measures", list.length, "measures");
  return list.map((measure, index) => {
    const spot = song.inside(`measure ${index + 1}`);
    const given = spot.fields<ChipMeasure>(measure, [...MEASURE_FIELDS, ...COMMAND_FIELDS]);
    if (given.name === undefined) return { spot, given };
    const name = spot.words("name", given.name);
    if (names.has(name)) spot.fail(`an earlier measure is called ${quote(name)} too`, "Rename one.");
    names.add(name);
    return { spot, given };
  });
}

function readMeasure({ spot, given }: GivenMeasure, voices: VoiceDrafts, drafts: EventDrafts): ParsedMeasure {
  const patterns = voices.patternsOf(spot, given.notes);
  const events = drafts.eventsOf(spot, given);
  const longest = Math.max(0, ...patterns.map((pattern) => pattern?.length ?? 0));
  if ((given.length ?? longest) === 0) {
    const remedy = "Give the measure notes, or a length above 0.";
    if (given.repeat !== undefined) spot.about("repeat").fail("its repeat is on a measure that takes no time", remedy);
    spot.fail("it takes no time", remedy);
  }
  const length = spot.integer("length", given.length ?? longest, 1, LONGEST_MEASURE);
  patterns.forEach((pattern, index) => {
    if (!pattern || pattern.length === length) return;
    const problem = `voice ${quote(voices.nameAt(index))} has ${pattern.length} periods, and the measure ${length}`;
    if (pattern.length > length) spot.object(1, problem, "Its end would be cut off: make them agree.");
    else spot.object(2, problem, "Fill it with rests.");
  });
  const late = events.find(({ at }) => at >= length);
  if (late) spot.object(1, `an event at ${late.at} lies past its ${length} periods`, "Move it to the next measure.");
  return { name: given.name as string | undefined, length, patterns, events };
}

/** The game may look at what plays, and is given its cues. */
function frozen<T>(value: T): T {
  if (typeof value === "object" && value && !Object.isFrozen(value))
    Object.values(Object.freeze(value)).forEach(frozen);
  return value;
}

/** Checks a song that is given as an object. `source` names its file, if it had one. */
export function readSong(value: unknown, rules: SongRules, source?: string): ParsedChipSong {
  const { name: title, version } = Object(value) as Partial<ChipSong>;
  const spot = new Spot(rules, source ?? (typeof title === "string" ? `Song ${quote(title)}` : "The song"));
  // First, since a later version may differ in anything.
  checkVersion(spot.about("version"), version ?? undefined);
  const given = spot.fields<ChipSong>(value, ["version", "rate", "palRate", "loop", ...LABEL_FIELDS, ...PART_FIELDS]);
  const [name, author, date] = LABEL_FIELDS.map((field) =>
    field in given ? spot.words(field, given[field]) : undefined,
  );
  const rates = readRates(spot, given) ?? DEFAULT_RATES;
  const { instruments, ...tableCounts } = readInstruments(spot, given);
  const voiceDrafts = new VoiceDrafts(spot, given.voices, instruments);
  const eventDrafts = new EventDrafts(spot, given.systemPatterns);
  const listed = listMeasures(spot.about("measure"), given.measures);
  const forms = readForms(listed);
  const measures = listed.map((measure, index) => ({
    ...readMeasure(measure, voiceDrafts, eventDrafts),
    ...forms[index],
  }));
  const loopTo = readLoop(spot, given.loop, listed);
  const voices = voiceDrafts.finish();
  if (rules.checking > 0) checkPitches(spot, voices, measures);
  const counts = {
    voices: voices.length,
    instruments: instruments.length,
    ...tableCounts,
    systemPatterns: eventDrafts.finish(),
    lyrics: eventDrafts.lyrics.size,
    measures: measures.length,
  };
  const extras = {
    karaoke: counts.lyrics > 0,
    cues: measures.some(({ events }) => events.some(({ cue }) => cue)),
    repeats: measures.some(({ repeat }) => repeat),
    stereo: voices.some(({ channel }) => channel >= CHANNELS),
  };
  const parts = { instruments, voices, measures, counts, extras };
  return frozen({ version: SONG_VERSION, name, author, date, rates, loopTo, ...parts });
}
