import { createSignal, untrack } from "solid-js";
import { whole } from "../../src/core/checks.js";
import type { Engine } from "../../src/core/engine.js";
import { Inlets } from "../../src/core/inlet.js";
import { Loop } from "../../src/core/loop.js";
import { Still } from "../../src/render/still.js";
import type { Divergence } from "../../src/replay/divergence.js";
import { fastForward } from "../../src/replay/fastForward.js";
import { pack } from "../../src/replay/pack.js";
import { unpack, type RecordingSource } from "../../src/replay/read.js";
import type { Recording, RecordedRun } from "../../src/core/recording.js";
import { RecordingEngine } from "../../src/replay/recordingEngine.js";
import { ReplayEngine } from "../../src/replay/replayEngine.js";
import { callbackScope, findPlace } from "./context.js";
import { plainLaunch, recordingOf, type Mounting } from "./mounting.js";

/** "live": the player plays. "seeking": steps run unseen and unheard. "playback": the recording plays, or is paused. */
export type PlaybackMode = "live" | "seeking" | "playback";

export interface LoadOptions {
  /** The step to begin at. Default 0. */
  readonly step?: number;
  /** Whether to stay there. Default false. */
  readonly paused?: boolean;
  /** For code that has changed since. Default false. */
  readonly ignoreChecksums?: boolean;
  /**
   * Asked after each step on the way there: whether to go no further.
   * @internal
   */
  readonly stopsAfter?: (engine: ReplayEngine) => boolean;
}

/**
 * Restarts, replays and seeks one mounted game, and outlives its engines. What it tells is reactive. Each promise
 * settles when the game has got there, or a later call has taken its place.
 */
export class Controller {
  /** The recording that is being played back. */
  private source: RecordedRun | undefined = undefined;
  private lenient = false;
  /** The step that a seek is bound for. */
  private goal: number | undefined = undefined;
  private options: LoadOptions = {};
  private mustRelaunch = false;
  private holds = false;
  private show: (() => void) | undefined = undefined;
  private still: Still | undefined = undefined;
  /** Whether a replay is only on its way back to live play. */
  private rerunning = false;
  private firstDivergence: Divergence | undefined = undefined;
  private readonly news = createSignal(undefined, { equals: false });
  private readonly mounting: Mounting;

  constructor(mounting: Mounting) {
    this.mounting = mounting;
    if (mounting.engine) this.observe(mounting.engine);
  }

  /** A new one after each restart. */
  get engine(): Engine {
    this.news[0]();
    return this.mounting.engine!;
  }

  /** False for a game without `record`, until it is restarted. */
  get records(): boolean {
    return this.engine instanceof RecordingEngine;
  }

  get mode(): PlaybackMode {
    this.news[0]();
    return this.goal !== undefined ? "seeking" : this.source ? "playback" : "live";
  }

  /** While seeking, the step that it is bound for. */
  get step(): number {
    const { steps } = this.engine;
    return this.goal ?? steps;
  }

  /** In steps. */
  get length(): number {
    const { steps } = this.engine;
    return this.source?.steps ?? steps;
  }

  /** In playback: by the viewer, or at the end. */
  get paused(): boolean {
    const { engine } = this;
    if (!this.source) return engine.paused.get();
    return this.goal === undefined ? (engine as ReplayEngine).onHold || (engine as ReplayEngine).atEnd : this.holds;
  }

  /** The earliest that has been seen in this recording. */
  get divergence(): Divergence | undefined {
    this.news[0]();
    return this.firstDivergence;
  }

  /** In playback the whole of it, and otherwise the run so far. */
  recording(): Recording {
    return this.source ? pack(this.source) : recordingOf(this.mounting.engine!);
  }

  /** Begins the scene afresh, for the player, and records it. */
  async restart(): Promise<void> {
    this.abandon();
    await this.mounting.journey?.catch(() => {});
    if (this.mounting.unmounted || this.source) return;
    const hadFocus = this.hasFocus();
    const how = plainLaunch(true);
    this.mounting.launch({ ...how, prepare: (engine) => (how.prepare!(engine), this.observe(engine)) });
    if (hadFocus) this.takeFocus();
    this.tell();
    await this.mounting.engine!.start();
  }

  /** Plays a recording back. A bad one is thrown at once, and the game is left as it was. */
  load(recording: RecordingSource, options: LoadOptions = {}): Promise<void> {
    const run = unpack(recording);
    this.rerunning = false;
    return this.loadRun(run, options);
  }

  /** Goes to the end of that step, and pauses there. From live play, the run so far becomes the recording. */
  seek(step: number, paused = true): Promise<void> {
    whole(0, "seek:", "step", step);
    this.rerunning = false;
    if (!this.source) return this.loadRun(this.liveRun(), { step, paused });
    this.options = {};
    return this.travel(step, paused);
  }

  /** Replays the input so far into the scene's present code, and leaves the game at the same step in the same mode. */
  async rerun(): Promise<void> {
    const [step, paused, wasLive] = untrack(() => [this.step, this.paused, !this.source || this.rerunning] as const);
    const run = this.source ?? this.liveRun();
    this.rerunning = wasLive;
    await this.loadRun(run, { step, paused: paused && !wasLive, ignoreChecksums: true });
    if (!wasLive || this.source !== run || this.goal !== undefined) return;
    this.rerunning = false;
    await this.takeOver();
  }

  pause(): void {
    this.setHold(true);
  }

  resume(): void {
    this.setHold(false);
  }

  /** Gives the player the controls. The recording goes on from this step, and what it had after that is dropped. */
  async takeOver(): Promise<void> {
    const { source } = this;
    while (this.mounting.journey || this.mounting.engine!.stepping) await this.mounting.journey;
    if (!source || this.source !== source || this.mounting.unmounted) return;
    this.abandon();
    (this.mounting.engine as ReplayEngine).takeOver();
    this.tell();
  }

  private liveRun(): RecordedRun {
    const { engine } = this.mounting;
    return engine instanceof RecordingEngine ? engine.runSoFar() : unpack(recordingOf(engine!));
  }

  private abandon(): void {
    this.source = this.goal = this.firstDivergence = undefined;
    this.rerunning = false;
  }

  private setHold(holds: boolean): void {
    const { engine } = this.mounting;
    this.holds = holds;
    if (this.source && engine instanceof ReplayEngine) engine.onHold = holds;
    else engine!.setPaused("halted", holds);
    engine!.changed = true;
    this.tell();
  }

  private loadRun(run: RecordedRun, options: LoadOptions): Promise<void> {
    const { step = 0, paused = false, ignoreChecksums = false } = options;
    if (step !== Infinity) whole(0, "playback:", "step", step);
    this.source = run;
    this.options = options;
    this.lenient = ignoreChecksums;
    this.firstDivergence = undefined;
    this.mustRelaunch = true;
    return this.travel(step, paused);
  }

  private travel(step: number, holds: boolean): Promise<void> {
    this.goal = Math.min(step, this.source!.steps);
    this.holds = holds;
    this.mounting.journey ??= this.reachGoal().finally(() => this.tell());
    this.tell();
    return this.mounting.journey;
  }

  /** The goal may change on the way, as it does while a timeline is dragged. */
  private async reachGoal(): Promise<void> {
    const { mounting } = this;
    // The caller may be in the midst of a step, or of a component that is about to go.
    if (mounting.engine) await Promise.resolve();
    const isWanted = (): boolean => !mounting.unmounted && this.goal !== undefined;
    const isBehind = (): boolean => this.mustRelaunch || this.goal! < mounting.engine!.steps;
    try {
      while (isWanted()) {
        try {
          if (isBehind()) this.relaunch();
        } finally {
          // Also so that `journey` has been set before it is cleared.
          await Promise.resolve();
        }
        const engine = mounting.engine as ReplayEngine;
        const { stopsAfter } = this.options;
        const arrived = (): boolean => !isWanted() || isBehind() || engine.steps === this.goal;
        await fastForward(engine, arrived, stopsAfter);
        if (isWanted() && !isBehind()) return this.arrive(engine);
      }
    } finally {
      this.still?.uncover();
      this.goal = this.still = mounting.journey = undefined;
    }
  }

  private relaunch(): void {
    const { mounting } = this;
    const { props, element } = mounting;
    if (mounting.engine && element) this.still ??= new Still(mounting.engine, element);
    const hadFocus = this.hasFocus();
    this.mustRelaunch = false;
    this.show = undefined;
    mounting.launch({
      Class: ReplayEngine,
      prepare: (engine) => {
        const isGiven = (setting: string): boolean => untrack(() => props[setting as keyof typeof props]) !== undefined;
        (engine as ReplayEngine).beginReplay(this.source!, this.lenient, isGiven);
        this.observe(engine);
      },
      // Under <Suspense>, a game may come to be shown only after it has got there.
      withhold: (show) => (this.goal === undefined ? show() : (this.show = show)),
    });
    this.still?.cover();
    if (hadFocus) this.takeFocus();
    this.tell();
  }

  private arrive(engine: ReplayEngine): void {
    engine.onHold = this.holds;
    engine.service(Inlets).tape!.silent = false;
    if (engine.over) engine.referee?.judgeShutdown(this.goal!);
    this.noteDivergence(engine);
    this.show?.();
    engine.service(Loop).draw();
    this.show = undefined;
  }

  private observe(engine: Engine): void {
    const loop = engine.service(Loop);
    let shown = -1;
    loop.polls.push(() => {
      if (shown !== (shown = engine.steps)) this.tell();
    });
    if (!(engine instanceof ReplayEngine)) return;
    engine.onNews = (): void => {
      this.noteDivergence(engine);
      if (this.goal === undefined) this.tell();
    };
    // A recording may have been stepped by hand while its time stood still.
    loop.polls.push(() => void (engine.reel && engine.running && engine.stoodStill && loop.step()));
    // The scene must see what it saw then, and the page what the viewer has done.
    const { get } = engine.paused;
    const inScene = (): boolean => !!callbackScope() || findPlace()?.inHud === false;
    Object.assign(engine.paused, { get: () => (inScene() || !this.isPlayingBack(engine) ? get() : this.paused) });
  }

  private isPlayingBack(engine: ReplayEngine): boolean {
    return this.engine === engine && !!engine.reel;
  }

  private noteDivergence({ referee, reel }: ReplayEngine): void {
    if (reel && reel.run === this.source) this.firstDivergence = referee?.divergence ?? this.firstDivergence;
  }

  private hasFocus(): boolean {
    const { element } = this.mounting;
    return !!element && document.activeElement === element.querySelector("canvas");
  }

  private takeFocus(): void {
    this.mounting.element!.querySelector("canvas")?.focus({ preventScroll: true });
  }

  private tell(): void {
    this.news[1]();
  }
}

const controllers = /* @__PURE__ */ new WeakMap<Mounting, Controller>();

export function controllerFor(mounting: Mounting): Controller {
  if (!controllers.has(mounting)) controllers.set(mounting, new Controller(mounting));
  return controllers.get(mounting)!;
}
