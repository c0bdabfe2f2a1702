import { quote } from "../../core/errors.js";
import { CHANNELS } from "../pokey/registers.js";
import { BUILT_INS, DEFAULT_INSTRUMENT } from "./builtIns.js";
import type { ChipVoice } from "./format.js";
import { readNotes, type Vocabulary } from "./notation.js";
import type { ParsedInstrument, ParsedPattern, ParsedVoice } from "./parsed.js";
import { checkAllowed } from "./readInstruments.js";
import type { Spot } from "./spot.js";

const ADD_A_CHIP = "Set stereo for a second chip.";

/** A voice while its song is read. Notes that are written in a measure become one more of its patterns. */
class VoiceDraft {
  readonly name: string;
  readonly spot: Spot;
  /** From 0. */
  readonly wantedChannel: number | undefined;
  readonly #vocabulary: Vocabulary;
  /** By name, or else by their notes. */
  readonly #patterns = new Map<string, ParsedPattern>();
  readonly #played = new Set<string>();

  constructor(spot: Spot, name: string, value: unknown, instruments: ReadonlyMap<string, ParsedInstrument>) {
    const given = spot.fields<ChipVoice>(value, ["instrument", "channel", "patterns"]);
    const patterns = spot.named("patterns", given.patterns);
    const instrument = spot.lookUp("instrument", given.instrument ?? DEFAULT_INSTRUMENT, instruments);
    this.name = name;
    this.spot = spot;
    this.wantedChannel = given.channel === undefined ? undefined : spot.integer("channel", given.channel, 1, 8) - 1;
    this.#vocabulary = { instruments, instrument, patternNames: [...patterns.keys()] };
    spot.about("pattern").limit("patterns", patterns.size, "patterns");
    for (const [key, notes] of patterns) {
      const place = spot.inside(`pattern ${quote(key)}`, "pattern");
      this.#patterns.set(key, readNotes(place, place.words("it", notes), { ...this.#vocabulary, patternNames: [] }));
    }
  }

  /** The pattern that a measure names, or writes out at `place`. */
  patternFor(place: Spot, text: string): ParsedPattern {
    if (!this.#patterns.has(text)) this.#patterns.set(text, readNotes(place, text, this.#vocabulary));
    this.spot.about("pattern").limit("patterns", this.#patterns.size, "patterns");
    this.#played.add(text);
    return this.#patterns.get(text)!;
  }

  /** Once all the measures have been read: its patterns, and the instruments that they sound. */
  finish(): { patterns: ParsedPattern[]; sounded: Set<ParsedInstrument> } {
    const sounded = new Set<ParsedInstrument>();
    if (this.#played.size === 0) this.spot.object(2, "no measure plays it", "Remove it.");
    for (const [key, { steps }] of this.#patterns) {
      if (!this.#played.has(key)) this.spot.about("pattern").unused("pattern", key);
      else for (const { tones, instrument } of steps) if (tones.length > 0) sounded.add(instrument);
    }
    for (const instrument of sounded) checkAllowed(this.spot, instrument);
    return { patterns: [...this.#patterns.values()], sounded };
  }
}

/** The channel that each voice sounds on. Those that ask for one go first, and no single voice splits a needed pair. */
function assignChannels(drafts: readonly VoiceDraft[], paired: readonly boolean[], count: number): number[] {
  const owners = new Array<VoiceDraft | undefined>(count).fill(undefined);
  const channels: number[] = [];
  const needs = (index: number, channel: number): number[] => (paired[index] ? [channel & ~1, channel | 1] : [channel]);
  const take = (index: number, channel: number): void => {
    for (const one of needs(index, channel)) owners[(channels[index] = one)] = drafts[index];
  };
  drafts.forEach(({ spot, wantedChannel }, index) => {
    if (wantedChannel === undefined) return;
    if (wantedChannel >= count) spot.fail(`it asks for channel ${wantedChannel + 1} of ${count}`, ADD_A_CHIP);
    const rival = needs(index, wantedChannel)
      .map((one) => owners[one])
      .find(Boolean);
    if (rival) spot.fail(`voice ${quote(rival.name)} has its channel`, "Give it another, or none.");
    take(index, wantedChannel);
  });
  drafts.forEach(({ spot, wantedChannel }, index) => {
    if (wantedChannel !== undefined) return;
    const pairsNeeded = paired.filter((isPaired, other) => isPaired && other > index && !(other in channels)).length;
    const fits = (_: unknown, channel: number): boolean => {
      const isFree = (one: number): boolean => !owners[one] && !needs(index, channel).includes(one);
      const pairsLeft = owners.filter((_, one) => one % 2 === 0 && isFree(one) && isFree(one + 1)).length;
      return needs(index, channel).every((one) => !owners[one]) && pairsLeft >= pairsNeeded;
    };
    const channel = owners.findIndex(fits);
    const remedy = `A voice with 16-bit instruments takes two. ${count > CHANNELS ? "" : ADD_A_CHIP}`;
    take(index, channel >= 0 ? channel : spot.fail(`the song's voices need more than ${count} channels`, remedy));
  });
  return channels;
}

/** A song's voices while it is read. If it lists none, they are those that its measures name. */
export class VoiceDrafts {
  readonly #spot: Spot;
  readonly #own: readonly ParsedInstrument[];
  readonly #instruments: ReadonlyMap<string, ParsedInstrument>;
  readonly #drafts = new Map<string, VoiceDraft>();
  readonly #isListed: boolean;

  constructor(song: Spot, value: unknown, own: readonly ParsedInstrument[]) {
    this.#spot = song.about("voice");
    this.#own = own;
    this.#instruments = new Map([...BUILT_INS, ...own.map((instrument) => [instrument.name, instrument] as const)]);
    const given = this.#spot.named("voices", value);
    this.#isListed = given.size > 0;
    this.#checkCount(given.size);
    for (const [name, voice] of given) this.#add(name, voice);
  }

  /** A measure's `notes`, as patterns in the order of the voices. */
  patternsOf(measure: Spot, notes: unknown): (ParsedPattern | undefined)[] {
    const patterns = new Map<VoiceDraft, ParsedPattern>();
    for (const [name, text] of measure.named("notes", notes)) {
      if (!this.#isListed && !this.#drafts.has(name)) this.#add(name, {});
      const draft = measure.lookUp("voice", name, this.#drafts);
      const place = measure.inside(`voice ${quote(name)}`, "pattern");
      patterns.set(draft, draft.patternFor(place, place.words("its notes", text)));
    }
    return Array.from(this.#drafts.values(), (draft) => patterns.get(draft));
  }

  nameAt(index: number): string {
    return [...this.#drafts.keys()][index]!;
  }

  finish(): ParsedVoice[] {
    const drafts = [...this.#drafts.values()];
    const parts = drafts.map((draft) => draft.finish());
    for (const instrument of this.#own) {
      if (parts.some(({ sounded }) => sounded.has(instrument))) continue;
      this.#spot.about("instrument").unused("instrument", instrument.name);
    }
    const paired = parts.map(({ sounded }) => [...sounded].some(({ bits }) => bits === 16));
    const channels = assignChannels(drafts, paired, CHANNELS * this.#spot.rules.chipCount);
    return drafts.map(({ name }, index) => ({
      name,
      channel: channels[index]!,
      paired: paired[index]!,
      patterns: parts[index]!.patterns,
    }));
  }

  #add(name: string, value: unknown): void {
    this.#checkCount(this.#drafts.size + 1);
    this.#drafts.set(name, new VoiceDraft(this.#spot.inside(`voice ${quote(name)}`), name, value, this.#instruments));
  }

  #checkCount(count: number): void {
    if (count > CHANNELS && this.#spot.rules.chipCount < 2) {
      this.#spot.fail(`it has ${count} voices, and the limit of one chip is ${CHANNELS}`, ADD_A_CHIP);
    }
    this.#spot.limit("voices", count, "voices");
  }
}
