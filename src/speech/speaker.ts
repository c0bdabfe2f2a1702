import type { Cell, Engine } from "../core/engine.js";
import { Inlet, Inlets } from "../core/inlet.js";
import { listen } from "../core/listen.js";
import { pow } from "../core/math/index.js";

/** Each from 0 to 1. */
export interface VoiceSettings {
  /** Default 1. */
  volume: number;
  /** Default 0.5, the voice's own. */
  pitch: number;
  /** Default 0.5, the voice's own speed; 0 is a quarter of that and 1 is four times it. */
  rate: number;
}

interface Phrase extends VoiceSettings {
  readonly text: string;
  readonly done: () => void;
}

/** Whether there are voices; or which phrase, counting from 1, has ended, and whether it went unspoken. */
type News = boolean | readonly [phrase: number, unspoken: boolean];

/** Browsers list their voices a moment after they are first asked. */
const VOICES_WAIT_MS = 250;
const MOST_ANNOUNCED = 10;

/** An unseen element whose new text a screen reader announces. */
function createLiveRegion(): HTMLElement {
  const region = document.createElement("div");
  region.setAttribute("aria-live", "polite");
  region.style.cssText = "position:absolute;clip-path:inset(50%)";
  return region;
}

/** A game's queue of phrases. The page has one synthesizer for all its games, so it is given one phrase at a time. */
export class Speaker {
  readonly settings: VoiceSettings = { volume: 1, pitch: 0.5, rate: 0.5 };
  readonly available: Cell<boolean>;
  readonly speaking: Cell<boolean>;
  private readonly phrases: Phrase[] = [];
  /** Kept while it is spoken, since Chromium drops the events of one that has been garbage collected. */
  private utterance: SpeechSynthesisUtterance | undefined = undefined;
  /** How many phrases have been begun, and whether the last is still going. In a replay it needs no utterance. */
  private begun = 0;
  private uttering = false;
  private voiced: boolean;
  private held = false;
  private awaitingVoices: boolean;
  private readonly inlet: Inlet<News>;
  private readonly synthesizer: SpeechSynthesis | undefined;
  private readonly region: HTMLElement | undefined;
  private readonly engine: Engine;

  constructor(engine: Engine) {
    const { host } = (this.engine = engine);
    const synthesizer = (this.synthesizer = host.transcript ? undefined : globalThis.speechSynthesis);
    const hasVoices = (): boolean => !!synthesizer?.getVoices().length;
    const inlet = (this.inlet = new Inlet(engine, "speech", (news) => this.hearNews(news)));
    // Null while the browser has yet to say.
    const voiced = inlet.sample(() => hasVoices() || (synthesizer ? null : false));
    this.voiced = !!voiced;
    this.awaitingVoices = voiced === null;
    this.available = host.cell(this.voiced);
    inlet.onTakeOver = (byPlayer): void => {
      if (byPlayer || this.awaitingVoices) inlet.post(hasVoices());
      if (this.uttering && !this.utterance) inlet.post([this.begun, false]);
    };
    this.speaking = host.cell(false);
    // Made before it is needed: a screen reader announces only changes to a region that it knows.
    this.region = host.element?.appendChild(createLiveRegion());
    engine.onTeardown(() => this.stop());
    if (!synthesizer) return;

    const onVoices = (): void => this.tellNow(hasVoices());
    const timer = setTimeout(onVoices, VOICES_WAIT_MS);
    engine.onTeardown(() => clearTimeout(timer));
    if ("addEventListener" in synthesizer) listen(engine, synthesizer, "voiceschanged", onVoices);
  }

  say(text: string, settings: VoiceSettings, done: () => void): void {
    if (this.engine.over) return done();
    this.engine.host.transcript?.spoken.push(text);
    this.phrases.push({ ...settings, text, done });
    this.speakNext();
  }

  stop(): void {
    const { utterance } = this;
    this.utterance = undefined;
    this.uttering = false;
    this.hold(false, false);
    if (utterance) this.synthesizer!.cancel();
    for (const phrase of this.phrases.splice(0)) this.conclude(phrase);
    this.speaking.set(false);
  }

  hold(held: boolean, goOn = true): void {
    if (held !== this.held) this.synthesizer?.[held ? "pause" : "resume"]();
    this.held = held;
    if (goOn) this.speakNext();
  }

  /** Also between steps, since speech goes on in a paused game. */
  private tellNow(news: News): void {
    this.inlet.post(news);
    this.inlet.hasten();
  }

  private hearNews(news: News): void {
    if (typeof news === "boolean") {
      this.awaitingVoices = false;
      this.available.set((this.voiced = news));
    } else if (this.uttering && news[0] === this.begun) {
      this.uttering = false;
      this.finish(news[1]);
    }
    this.speakNext();
  }

  private speakNext(): void {
    const { phrases } = this;
    while (phrases.length > 0 && !this.uttering && !this.awaitingVoices && !this.held) {
      if (this.voiced) this.utter(phrases[0]!);
      else this.finish(true);
    }
    this.speaking.set(phrases.length > 0);
  }

  private utter({ text, volume, pitch, rate }: Phrase): void {
    const phrase = ++this.begun;
    this.uttering = true;
    this.utterance = undefined;
    // Only a replay has voices that this device lacks.
    if (!this.synthesizer || this.engine.service(Inlets).tape?.silent) return this.inlet.post([phrase, true]);
    const utterance = (this.utterance = new SpeechSynthesisUtterance(text));
    const ended = (failed: boolean): void => {
      if (this.utterance !== utterance) return;
      this.utterance = undefined;
      this.tellNow([phrase, failed]);
    };
    Object.assign(utterance, { volume, pitch: 2 * pitch, rate: pow(16, rate - 0.5) });
    utterance.onend = (): void => ended(false);
    // Browsers refuse to speak before the player's first gesture.
    utterance.onerror = (): void => ended(true);
    this.synthesizer.speak(utterance);
  }

  private finish(unspoken: boolean): void {
    const phrase = this.phrases.shift()!;
    const { region } = this;
    if (unspoken && region) {
      region.appendChild(document.createElement("div")).textContent = phrase.text;
      if (region.childElementCount > MOST_ANNOUNCED) region.firstChild!.remove();
    }
    this.conclude(phrase);
  }

  private conclude({ done }: Phrase): void {
    this.engine.service(Inlets).tape?.notePromise();
    done();
  }
}
