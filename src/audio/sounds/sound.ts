import { isAsset, isSource, Recipe } from "../../assets/asset.js";
import type { Gate } from "../../assets/assetItem.js";
import { nameOf, urlOf } from "../../assets/files.js";
import * as check from "../../core/checks.js";
import type { Cell, Engine } from "../../core/engine.js";
import { Tie, type Scope } from "../../core/scope.js";
import type { Clip, SoundSource } from "./clip.js";
import { Mixer } from "./mixer.js";
import type { DecodedClip } from "./output/decodedClips.js";
import { checkOptions, checkSetting, SOUND_DEFAULTS, spanOf, VOICE_DEFAULTS, type Span } from "./settings.js";
import { Supply, type SupplyListener } from "./supply.js";
import type { SoundHandle, SoundSettings, SoundSrc, VoiceOptions } from "./types.js";
import { checkFadeOut, SoundVoice } from "./voice.js";

/** Seconds. Decoded, a longer file would take over 230 MB. */
const LONGEST_DECODED = 600;

export function checkSources(where: check.Where, src: SoundSrc | undefined): readonly SoundSource[] {
  const sources = (Array.isArray(src) ? [...(src as readonly unknown[])] : [src]) as SoundSource[];
  if (sources.length > 0 && sources.every((source) => isSource(source) && !(source instanceof Recipe))) return sources;
  return check.refuse(where, "src", src, "a URL, a path, a Blob, a soundEffect or an array of them");
}

// eslint-disable-next-line @typescript-eslint/no-empty-object-type, @typescript-eslint/no-unsafe-declaration-merging -- the static block defines these fields
export interface Sound extends SoundSettings {}

/** A file, how it is to be played, and the voices that are playing it. */
// eslint-disable-next-line @typescript-eslint/no-unsafe-declaration-merging -- as above
export class Sound implements SoundHandle, SupplyListener {
  readonly engine: Engine;
  readonly mixer: Mixer;
  readonly settings: SoundSettings = { ...SOUND_DEFAULTS };
  /** Whose pauses it follows, and whose item it comes from. Without one, its voices stand still. */
  scope: Scope | undefined = undefined;
  clip: Clip | undefined = undefined;
  /** What to try if the browser cannot play `clip`. */
  spares: readonly SoundSource[] = [];
  /** Set on a page, unless the clip is streamed. */
  decoded: DecodedClip | undefined = undefined;
  /** Called when a retry has brought a file that had failed. */
  onMended: (() => void) | undefined = undefined;
  private given: SoundSrc | undefined = undefined;
  private supply: Supply | undefined = undefined;
  private broken = false;
  private disposed = false;
  private tie: Tie | undefined = undefined;
  /** Oldest first. */
  private readonly voices: SoundVoice[] = [];
  private readonly isPlaying: Cell<boolean>;
  private readonly length: Cell<number>;
  private readonly where: check.Where;
  private readonly gate: Gate | undefined;

  static {
    for (const name of Object.keys(SOUND_DEFAULTS) as (keyof SoundSettings)[]) {
      Object.defineProperty(this.prototype, name, {
        get(this: Sound) {
          return this.settings[name];
        },
        set(this: Sound, value: never) {
          Object.assign(this.settings, { [name]: checkSetting(this, name, value) ?? SOUND_DEFAULTS[name] });
          this.refresh();
        },
      });
    }
  }

  /** `gate` is that of the `<Preload>` around it. */
  constructor(engine: Engine, where: check.Where, gate: Gate | undefined) {
    this.engine = engine;
    this.mixer = engine.service(Mixer);
    this.where = where;
    this.gate = gate;
    this.isPlaying = engine.host.cell(false);
    this.length = engine.host.cell(0);
  }

  get src(): SoundSrc | undefined {
    return this.given;
  }
  set src(value: SoundSrc | undefined) {
    const sources = value === undefined ? undefined : checkSources(this, value);
    this.unload();
    this.given = value;
    if (!sources || this.disposed) return;
    this.supply = new Supply(this.engine, sources, this.stream, this.gate, this);
    this.supply.look();
  }

  get playing(): boolean {
    return this.isPlaying.get();
  }
  set playing(value: boolean) {
    if (!check.flag(this, "playing", value)) this.stop();
    else if (this.voices.every((voice) => voice.stopping)) this.play();
  }

  get duration(): number {
    return this.length.get();
  }

  get loaded(): boolean {
    return this.duration > 0;
  }

  get running(): boolean {
    return !!this.scope?.running;
  }

  /** As `play.sounds` lists it. */
  get name(): string {
    const source = this.clip ?? [this.given ?? ""].flat()[0]!;
    return isAsset(source) ? source.url : urlOf(source);
  }

  readonly play = (options?: Partial<VoiceOptions> | string): SoundVoice => {
    const own = this.checkVoiceOptions(options);
    const sprite = this.findSprite((own.sprite ??= this.sprite));
    if (sprite?.loop) own.loop ??= true;
    const voice = new SoundVoice(this, own, sprite);
    if (!this.supply || this.broken) return (voice.end(), voice);
    this.voices.push(voice);
    this.mixer.add(voice);
    while (this.voices.length > (this.restart ? 1 : this.maxVoices)) this.voices[0]!.end();
    voice.refresh();
    this.isPlaying.set(this.voices.length > 0);
    return voice;
  };

  readonly stop = (seconds?: number): void => {
    const fadeOut = checkFadeOut(this, seconds);
    for (const voice of [...this.voices]) voice.stop(fadeOut);
  };

  readonly fade = (volume: number, seconds: number): void => {
    for (const voice of this.voices) voice.fade(volume, seconds);
  };

  /** Throws if there is no such sprite. */
  findSprite(name: string | undefined): Span | undefined {
    const { sprites } = this;
    if (name === undefined) return;
    if (Object.keys(sprites).length === 0) check.refuse(this, "sprite", name, "one of `sprites`", "Give it some.");
    return spanOf(sprites[check.oneOf(Object.keys(sprites), this, "sprite", name)]!);
  }

  follow(scope: Scope | undefined): void {
    this.tie?.end();
    this.scope = scope;
    this.tie = scope && new Tie(undefined, () => this.refresh()).join(scope);
    this.refresh();
  }

  supplied(clip: Clip, spares: readonly SoundSource[]): void {
    const streamed = this.stream || clip.duration > LONGEST_DECODED;
    const wasBroken = this.broken;
    this.broken = false;
    this.clip = clip;
    this.spares = spares;
    if (!streamed && this.mixer.device.possible) this.decoded = this.mixer.decoded.acquire(clip, spares);
    this.refresh();
    this.length.set(clip.duration);
    if (wasBroken) this.onMended?.();
  }

  failed(error: Error): void {
    this.broken = true;
    for (const voice of [...this.voices]) voice.fail();
    this.mixer.report(error);
  }

  voiceEnded(voice: SoundVoice): void {
    const index = this.voices.indexOf(voice);
    if (index >= 0) this.voices.splice(index, 1);
    this.isPlaying.set(this.voices.length > 0);
  }

  dispose(): void {
    this.disposed = true;
    this.unload();
    this.follow(undefined);
  }

  toString(): string {
    return this.given === undefined ? this.where.toString() : `${this.where.toString()} (${nameOf(this.name)})`;
  }

  private refresh(): void {
    if (this.voices.length > 0) for (const voice of [...this.voices]) voice.refresh();
  }

  private unload(): void {
    const { supply, decoded } = this;
    this.supply = this.clip = this.decoded = undefined;
    this.broken = false;
    for (const voice of [...this.voices]) voice.end();
    supply?.dispose();
    if (decoded) this.mixer.decoded.release(decoded);
    this.length.set(0);
  }

  private checkVoiceOptions(options: Partial<VoiceOptions> | string = {}): Partial<VoiceOptions> {
    if (typeof options === "string") return { sprite: options };
    if (typeof options !== "object") check.refuse(this, "play's options", options, "an object, or a sprite's name");
    // As a handler or a behavior it is given a DOM event or an item, whose fields are not meant for it.
    return options && Object.getPrototypeOf(options) === Object.prototype
      ? checkOptions(this, options, VOICE_DEFAULTS)
      : {};
  }
}
