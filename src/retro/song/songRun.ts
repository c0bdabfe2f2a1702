import { CHANNELS } from "../pokey/registers.js";
import type { ParsedChipSong, ParsedEvent, ParsedMeasure, PerSystem } from "./parsed.js";
import { firstStop, stopAfter, stopAt, type Stop } from "./route.js";
import type { Run, RunHost } from "./run.js";
import { VoicePlayer } from "./voicePlayer.js";

/** In periods. Ticks are added up as fractions of one, which leaves this much rounding at most. */
const HAIR = 1e-9;

/** A song's way through its measures. */
export class SongRun implements Run {
  measureOffset = 0;
  frameCounter = 0;
  lyric = "";
  channels = 0;
  readonly #host: RunHost;
  #song: ParsedChipSong;
  #voices: VoicePlayer[] = [];
  /** Absent in a song with nothing to play. */
  #stop: Stop | undefined;
  /** The measure that the game has asked for next. */
  #chosen: number | undefined = undefined;
  /** How much of the period has passed; absent before the first tick. */
  #fraction: number | undefined = undefined;
  /** How many of the measure's events have been played, and of each voice's steps. */
  #eventsDone = 0;
  #stepsDone: number[] = [];
  #changedRates: PerSystem<number> | undefined = undefined;
  readonly #audctl: number[];

  /** `first` is the measure to start from, in place of the top. */
  constructor(host: RunHost, song: ParsedChipSong, first?: number) {
    this.#host = host;
    this.#song = song;
    this.#audctl = [...host.initialAudctl];
    this.#stop = first ? stopAt(first - 1, undefined) : firstStop(song.measures, this.#loopTo);
    this.#seatVoices();
  }

  get measure(): number {
    return (this.#stop?.index ?? -1) + 1;
  }

  get nextMeasure(): number {
    return (this.#nextStop()?.index ?? -1) + 1;
  }

  get measureLength(): number {
    return this.#current?.length ?? 0;
  }

  get verse(): number {
    return this.#stop?.verse ?? 0;
  }

  get rate(): number {
    return (this.#changedRates ?? this.#song.rates)[this.#host.system];
  }

  tick(): boolean {
    if (!this.#advance()) return false;
    this.#playUpTo(this.measureOffset + this.#fraction! + HAIR);
    const { system, audctl, chipCount } = this.#host;
    for (let chip = 0; chip < chipCount; chip++) {
      const own = this.#audctl[chip]!;
      let needed = 0;
      for (const voice of this.#voices) {
        if (Math.floor(voice.channel / CHANNELS) === chip) needed |= voice.sound(system, own);
      }
      audctl.update(chip, own | needed);
    }
    return true;
  }

  steer(measure: number): void {
    this.#chosen = measure;
  }

  yieldWithheld(): void {
    for (const voice of this.#voices) voice.yieldWithheld();
  }

  /** Goes on from the same place in a changed song. */
  adopt(song: ParsedChipSong): void {
    const { voices, measures } = this.#song;
    this.#song = song;
    if (measures === song.measures) return;
    const seats = (list: typeof voices): string => list.map(({ channel, paired }) => `${channel}${paired}`).join();
    if (seats(voices) !== seats(song.voices)) {
      this.#host.outlet.silence();
      this.#seatVoices();
    }
    if (this.#fraction === undefined) return;
    const position = this.measureOffset + this.#fraction + HAIR;
    const { events = [], patterns = [] } = this.#current ?? {};
    this.#eventsDone = events.filter(({ at }) => at <= position).length;
    this.#stepsDone = this.#voices.map((voice, index) => {
      const done = patterns[index]?.steps.filter(({ at }) => at <= position) ?? [];
      if (done.length > 0) voice.begin(done.at(-1), true);
      return done.length;
    });
  }

  get #current(): ParsedMeasure | undefined {
    return this.#stop && this.#song.measures[this.#stop.index];
  }

  get #loopTo(): number | undefined {
    const { loop } = this.#host;
    return loop === false ? undefined : (this.#song.loopTo ?? (loop ? 0 : undefined));
  }

  #nextStop(): Stop | undefined {
    const { measures } = this.#song;
    const chosen = this.#chosen;
    if (chosen === undefined) return this.#stop && stopAfter(measures, this.#stop, this.#loopTo);
    return measures[chosen - 1] && stopAt(chosen - 1, this.#stop);
  }

  #seatVoices(): void {
    this.#voices = this.#song.voices.map((voice) => new VoicePlayer(voice, this.#host.outlet));
    this.channels = this.#voices.reduce((bits, { channels }) => bits | channels, 0);
  }

  /** Moves on by a tick. Gives whether there is anything there. */
  #advance(): boolean {
    if (this.#fraction === undefined) this.#fraction = 0;
    else {
      this.#fraction += 1 / this.rate;
      this.frameCounter++;
    }
    while (this.#stop && (this.#fraction > 1 - HAIR || this.measureOffset >= this.measureLength)) {
      if (this.#fraction > 1 - HAIR) this.#fraction = this.#fraction < 1 + HAIR ? 0 : this.#fraction - 1;
      if (++this.measureOffset >= this.measureLength) this.#leaveMeasure();
    }
    return !!this.#stop;
  }

  #leaveMeasure(): void {
    // A note of a `<Song>` may begin between the measure's last tick and its end.
    this.#playUpTo(this.measureLength - HAIR);
    this.#stop = this.#nextStop();
    this.#chosen = undefined;
    this.measureOffset = this.#eventsDone = this.frameCounter = 0;
    this.#stepsDone = [];
  }

  #playUpTo(position: number): void {
    const { events = [], patterns = [] } = this.#current ?? {};
    while (this.#eventsDone < events.length && events[this.#eventsDone]!.at <= position) {
      this.#obey(events[this.#eventsDone++]!);
    }
    this.#voices.forEach((voice, index) => {
      const { steps = [], length = 0 } = patterns[index] ?? {};
      let done = this.#stepsDone[index] ?? 0;
      for (; done < steps.length && steps[done]!.at <= position; done++) {
        voice.begin(steps[done]);
        this.frameCounter = 0;
      }
      this.#stepsDone[index] = done;
      if (position >= length) voice.begin(undefined);
    });
  }

  #obey({ rates, cue, lyrics, audctl }: ParsedEvent): void {
    this.frameCounter = 0;
    this.#changedRates = rates ?? this.#changedRates;
    if (cue) this.#host.cues.push(cue);
    if (lyrics) this.lyric = lyrics[this.verse % lyrics.length]!;
    audctl?.forEach((value, chip) => (this.#audctl[chip] = value ?? this.#audctl[chip]!));
  }
}
