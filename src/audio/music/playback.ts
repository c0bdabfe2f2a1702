import { Subject } from "rxjs";
import type { FileAsset } from "../../assets/anyAsset.js";
import * as check from "../../core/checks.js";
import type { Engine } from "../../core/engine.js";
import { Tie, type Scope } from "../../core/scope.js";
import { Task } from "../../core/tasks.js";
import { AudioDevice, MUSIC_BUS } from "../device.js";
import { Conductor, Setting, type Act, type ActState } from "./conductor.js";
import type { Order } from "./deck.js";
import { Relay, type Performer } from "./relay.js";
import type { Mix } from "./score.js";
import { Transport } from "./transport.js";
import { balanceOf, beatAt, type Tune } from "./tune.js";

/** A song that began less than this many seconds before it could be heard is played from its beginning. */
const GRACE = 0.2;

/** One song under way in a game. Its fields are checked by whoever sets them. */
export class Playback implements Act, Performer {
  loop = false;
  volume = 1;
  rate = 1;
  /** In place of the song's own. */
  tempo: number | undefined = undefined;
  bus = MUSIC_BUS;
  soundFont: FileAsset | undefined = undefined;
  onBeat: ((beat: number) => void) | undefined = undefined;
  onEnd: (() => void) | undefined = undefined;
  /** Told when the song has been stopped or has ended. */
  onRest: (() => void) | undefined = undefined;
  readonly beat$ = new Subject<number>();
  readonly state: Setting<ActState>;

  private tune: Tune | undefined = undefined;
  private mix: Mix | undefined = undefined;
  private muted: readonly (number | string)[] = [];
  private awaitsFont = false;
  private readonly transport = new Transport();
  /** Rises whenever the position may have changed. */
  private readonly moves: Setting<number>;
  /** Whether the song has started since it was last stopped or replaced. */
  private begun = false;
  /** The step in which it started or was moved, and so does not yet advance. */
  private placedOn = -1;
  /** A seek that waits for the song's file. */
  private sought = 0;
  /** What the deck has yet to be told. */
  private readonly news: { jump?: number; sequence?: boolean; balance?: boolean } = {};
  private task: Task | undefined = undefined;
  private tie: Tie | undefined = undefined;
  private readonly conductor: Conductor;
  private readonly relay: Relay;
  private readonly engine: Engine;

  constructor(engine: Engine) {
    this.engine = engine;
    this.conductor = engine.service(Conductor);
    this.relay = engine.service(Relay);
    this.state = new Setting<ActState>(engine, "stopped");
    this.moves = new Setting(engine, 0);
  }

  /** It plays only while it has a scope, and that runs. It stops when the scope ends. */
  attach(scope: Scope | undefined): void {
    const { task, tie } = this;
    this.task = this.tie = undefined;
    task?.end();
    tie?.end();
    if (!scope) return;
    this.task = new Task(this.conductor.tasks, this.engine.nextOrder(), scope.node.item, () => this.step()).join(scope);
    this.tie = new Tie(
      () => this.tie && this.stop(),
      () => this.beginSoon(),
    );
    this.tie.join(scope);
  }

  /** Another song, from its start. */
  load(tune: Tune | undefined): void {
    if (this.tune) this.rewind("stop");
    this.tune = tune;
    if (tune && this.sought > 0) this.seek(this.sought);
    this.moved();
    this.beginSoon();
  }

  /** The same song with other notes. */
  edit(tune: Tune): void {
    this.tune = tune;
    this.news.sequence = this.news.balance = true;
    this.moved();
  }

  setMix(mix: Mix | undefined): void {
    // A change of tempo alone, which may come on every step, is no news of the tracks.
    if (JSON.stringify(mix?.tracks) !== JSON.stringify(this.mix?.tracks)) this.news.balance = true;
    this.mix = mix;
    this.moved();
  }

  setMuted(tracks: readonly (number | string)[]): void {
    this.muted = tracks;
    this.news.balance = true;
  }

  setSoundFont(font: FileAsset | "awaited" | undefined): void {
    this.awaitsFont = font === "awaited";
    if (font !== "awaited") this.soundFont = font;
    this.beginSoon();
  }

  /** From where it was paused or sought, and after its end from its start. */
  play(): void {
    if (this.state.value === "stopped" && this.tune && this.transport.time >= this.tune.sequence.length)
      this.rewind("finish");
    this.setState("playing");
    this.beginSoon();
  }

  pause(): void {
    if (this.state.value !== "stopped") this.setState("paused");
  }

  resume(): void {
    if (this.state.value === "paused") this.play();
  }

  stop(): void {
    this.rewind("stop");
    this.setState("stopped");
    this.onRest?.();
  }

  seek(seconds: number): void {
    const { tune } = this;
    check.finite("seek:", "seconds", seconds);
    this.sought = tune ? 0 : seconds;
    if (!tune) return;
    const { length } = tune.sequence;
    const wanted = Math.max(0, seconds * this.tempoRatio(tune));
    const time = this.loop && length > 0 ? wanted % length : Math.min(wanted, length);
    this.transport.seek(tune, (this.news.jump = time));
    this.placedOn = this.engine.steps;
    this.moved();
  }

  /** Seconds at the present tempo. Reactive, like the two below. */
  position(): number {
    return this.inSeconds(this.transport.time);
  }

  duration(): number {
    return this.inSeconds(this.tune?.sequence.length ?? 0);
  }

  beat(): number {
    this.moves.get();
    return this.tune ? beatAt(this.tune.tempos, this.transport.time) : 0;
  }

  report(order: Order, first: boolean): boolean {
    const { tune, news, transport } = this;
    const pace = tune && this.isRunning ? this.rate * this.tempoRatio(tune) : 0;
    if (!tune || (first && pace === 0)) return false;
    order.time = transport.time + order.time * pace;
    order.speed *= pace;
    order.loop = this.loop;
    order.volume = this.volume * (this.mix?.volume ?? 1);
    if (first || news.sequence) order.sequence = tune.sequence;
    if (first || news.balance) order.balance = balanceOf(tune, this.mix, this.muted);
    if (first || news.jump !== undefined) {
      const since = transport.time - (news.jump ?? Infinity);
      order.jump = since >= 0 && since <= GRACE * order.speed ? news.jump : transport.time;
    }
    news.jump = news.sequence = news.balance = undefined;
    return true;
  }

  private get isRunning(): boolean {
    return this.begun && this.state.value === "playing" && !!this.task?.running;
  }

  /** How much faster the song is played than its sequence is written, `rate` aside. */
  private tempoRatio({ written, tempos }: Tune): number {
    const own = tempos[0]!.tempo;
    return (this.tempo ?? this.mix?.tempo ?? (written ? this.conductor.tempo.value : own)) / own;
  }

  private inSeconds(time: number): number {
    this.moves.get();
    this.conductor.tempo.get();
    return this.tune ? time / this.tempoRatio(this.tune) : 0;
  }

  moved(): void {
    this.moves.set((this.moves.value + 1) % 1e9);
  }

  private setState(state: ActState): void {
    this.conductor.note(this, state);
    this.state.set(state);
  }

  private rewind(end: "finish" | "stop"): void {
    this.relay.remove(this, end);
    this.begun = false;
    this.sought = 0;
    if (this.tune) this.transport.seek(this.tune, 0);
    this.moved();
  }

  /** Not before all the props that change together have done so. */
  private beginSoon(): void {
    if (!this.begun) this.engine.host.settle(() => this.begin());
  }

  private begin(): void {
    const { tune, engine, bus, loop } = this;
    if (!this.awaitsFont) this.relay.prepare(bus, this.soundFont);
    if (this.begun || !tune || this.awaitsFont || this.state.value !== "playing" || !this.task?.running) return;
    this.begun = true;
    this.placedOn = engine.steps;
    this.news.jump = this.transport.time;
    this.relay.add(this);
    const volume = this.volume * (this.mix?.volume ?? 1);
    if (tune.tracks.length > 0) engine.service(AudioDevice).log({ src: tune.name, bus, volume, loop, rate: this.rate });
  }

  /** A listener may stop, move or replace the song, after which the rest of the step is no longer true of it. */
  private get isUndisturbed(): boolean {
    return this.begun && this.placedOn !== this.engine.steps;
  }

  private step(): void {
    const { tune, engine, transport } = this;
    if (!tune || !this.isRunning || this.placedOn === engine.steps) return;
    const scope = this.task!.scope!;
    const ended = transport.advance(tune, engine.dt * this.rate * this.tempoRatio(tune), this.loop);
    this.moved();
    for (let i = 0; i < transport.beats.length; i++) {
      const beat = transport.beats[i]!;
      if (this.isUndisturbed && this.onBeat) engine.call(scope, this.onBeat, beat);
      if (this.isUndisturbed) this.beat$.next(beat);
      if (this.isUndisturbed) this.conductor.beat$.next(beat);
    }
    if (!ended || !this.isUndisturbed) return;
    this.relay.remove(this, "finish");
    this.begun = false;
    const { onEnd } = this;
    this.setState("stopped");
    if (this.state.value === "stopped") this.onRest?.();
    if (onEnd && !scope.ended) engine.call(scope, onEnd, undefined);
  }
}
