import { quote } from "../../core/errors.js";
import type { ChipCommands, ChipEvent, ChipRates } from "./format.js";
import { LONGEST_MEASURE } from "./notation.js";
import { KARAOKE_WIDTH, type ParsedEvent, type PerSystem } from "./parsed.js";
import type { Fields, Spot } from "./spot.js";

export const COMMAND_FIELDS = ["rate", "palRate", "cue", "lyric", "audctl", "audctl2"] as const;

const SLOWEST_RATE = 255;
const LONGEST_CUE = 2;
const MOST_EVENTS = 4096;
/** PAL has five frames in the time that NTSC has six. */
const PAL_SHARE = 5 / 6;

export function readRates(place: Spot, { rate, palRate }: Fields<ChipRates>): PerSystem<number> | undefined {
  const spot = place.about("rate");
  const ntsc = rate === undefined ? undefined : spot.integer("rate", rate, 1, SLOWEST_RATE);
  const pal = palRate === undefined ? undefined : spot.integer("palRate", palRate, 1, SLOWEST_RATE);
  if (ntsc) return { ntsc, pal: pal ?? Math.round(ntsc * PAL_SHARE) };
  return pal ? { ntsc: Math.min(SLOWEST_RATE, Math.round(pal / PAL_SHARE)), pal } : undefined;
}

/** A song's system patterns and karaoke strings while it is read. */
export class EventDrafts {
  readonly lyrics = new Set<string>();
  readonly #spot: Spot;
  readonly #byName = new Map<string, ParsedEvent[]>();
  readonly #played = new Set<ParsedEvent[]>();
  /** Those written out in measures, as text, so that equal ones count once. */
  readonly #unnamed = new Set<string>();

  constructor(song: Spot, systemPatterns: unknown) {
    this.#spot = song.about("systemPattern");
    const given = this.#spot.named("systemPatterns", systemPatterns);
    this.#spot.limit("systemPatterns", given.size, "system patterns");
    for (const [name, events] of given) {
      this.#byName.set(name, this.#readPattern(this.#spot.inside(`system pattern ${quote(name)}`), events));
    }
  }

  /** A measure's own commands, and then those of its system pattern. */
  eventsOf(measure: Spot, given: Fields<ChipCommands> & { readonly system?: unknown }): ParsedEvent[] {
    const { system } = given;
    const own = COMMAND_FIELDS.some((field) => field in given) ? [this.#readCommands(measure, given, 0)] : [];
    if (system === undefined) return own;
    const isNamed = typeof system === "string";
    const events = isNamed
      ? measure.lookUp("system pattern", system, this.#byName)
      : this.#readPattern(measure.inside("system", "systemPattern"), system);
    if (isNamed) this.#played.add(events);
    else this.#unnamed.add(JSON.stringify(events));
    return [...own, ...events];
  }

  /** Gives the number of system patterns. */
  finish(): number {
    const count = this.#byName.size + this.#unnamed.size;
    this.#spot.limit("systemPatterns", count, "system patterns");
    this.#spot.about("lyric").limit("lyrics", this.lyrics.size, "karaoke strings");
    for (const [name, events] of this.#byName) if (!this.#played.has(events)) this.#spot.unused("system pattern", name);
    return count;
  }

  #readPattern(spot: Spot, value: unknown): ParsedEvent[] {
    const list = spot.array("it", value);
    spot.integer("the number of events", list.length, 0, MOST_EVENTS);
    const events = list.map((event, index) => {
      const place = spot.inside(`event ${index + 1}`);
      const given = place.fields<ChipEvent>(event, ["at", ...COMMAND_FIELDS]);
      return this.#readCommands(place, given, place.integer("at", given.at ?? 0, 0, LONGEST_MEASURE - 1));
    });
    return events.sort((a, b) => a.at - b.at);
  }

  #readCommands(spot: Spot, given: Fields<ChipCommands>, at: number): ParsedEvent {
    const cue = given.cue === undefined ? undefined : spot.integers("each byte of cue", given.cue, 0, 255);
    if (cue && cue.length > LONGEST_CUE) spot.refuse("cue", cue, `at most ${LONGEST_CUE} bytes`);
    if (given.audctl2 !== undefined && spot.rules.chipCount < 2) {
      spot.object(1, "audctl2 is for a second chip", "Set stereo, or leave it out.");
    }
    const audctl = (["audctl", "audctl2"] as const).map((field) =>
      given[field] === undefined ? undefined : spot.integer(field, given[field], 0, 255),
    );
    return {
      at,
      rates: readRates(spot, given),
      cue,
      lyrics: this.#readLyrics(spot.about("lyric"), given.lyric),
      audctl,
    };
  }

  #readLyrics(spot: Spot, value: unknown): string[] | undefined {
    if (value === undefined || spot.rules.limits.lyrics === 0) return undefined;
    const lines = Array.from(Array.isArray(value) ? value : [value], (line) => spot.words("lyric", line).normalize());
    for (const line of lines) {
      if ([...line].length > KARAOKE_WIDTH)
        spot.refuse("lyric", line, `at most ${KARAOKE_WIDTH} characters`, "Split it.");
      if (/\p{Cc}/u.test(line)) spot.refuse("lyric", line, "one line, with no control character");
      if (line) this.lyrics.add(line);
    }
    return lines.length > 0 ? lines : [""];
  }
}
