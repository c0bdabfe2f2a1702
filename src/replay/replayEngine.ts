import { copyJson } from "../core/copyJson.js";
import type { PauseReason } from "../core/engine.js";
import { toError } from "../core/errors.js";
import type { Json } from "../core/events.js";
import { NONE } from "../core/geometry.js";
import { Inlets } from "../core/inlet.js";
import type { Settings } from "../core/settings.js";
import { Edits } from "../devtools/edits.js";
import { InputQueue, type InputRecord } from "../input/queue.js";
import { follow, handOver } from "./heldInput.js";
import { nextTask } from "../core/nextTask.js";
import { isPlayerInput } from "./read.js";
import { Reel } from "./reel.js";
import type { RecordedInput, RecordedRun } from "../core/recording.js";
import { RecordingEngine, USUAL } from "./recordingEngine.js";
import { Referee } from "./referee.js";

/** The settings that are up to whoever watches. The rest are the recording's. */
const VIEWERS: readonly string[] = "background fit label maxSteps maxFps frameSkip timeScale debug".split(" ");

/** What a prop of `<Game>` may have done within a step. Where no prop does it again, it is done as the step ends. */
const BY_PROPS = /^(setting|seed|pause|run)$/;

/** An engine that takes all that comes from outside from a recording, until it is handed over. It records too. */
export class ReplayEngine extends RecordingEngine {
  /** Unset once the player has taken over. */
  reel: Reel | undefined = undefined;
  referee: Referee | undefined = undefined;
  /** Whether the viewer has paused. The scene knows only of the recording's own pauses. */
  onHold = false;
  /** Told when `onHold` changes, the replay diverges or the last step has run. */
  onNews: () => void = () => {};
  private away = false;
  private applying = false;
  /** How many of the queue's records are the recording's. */
  private queued = 0;
  /** How many of the waiting events the game has sent itself. The rest are a viewer's. */
  private ownEvents = 0;
  private lenient = false;
  private viewersPace = false;
  private waitingFor: Promise<unknown> | undefined = undefined;
  private readonly passedErrors = new Set<string>();
  private readonly recordedHands = new InputQueue(() => false);

  private get outside(): Inlets {
    return this.service(Inlets);
  }

  /** Whether a call comes from the page, and not from the game or its recording. */
  private get byViewer(): boolean {
    return !!this.reel && !this.stepping && !this.applying;
  }

  override get running(): boolean {
    if (!this.byViewer) return super.running;
    return this.state === "started" && !this.onHold && !this.away && !this.outside.tape!.silent && !this.atEnd;
  }

  get atEnd(): boolean {
    return this.over || this.steps >= (this.reel?.run.steps ?? Infinity);
  }

  /** Whether the time scale is 0, and not by the viewer's choice. */
  get stoodStill(): boolean {
    return this.settings.timeScale === 0 && !this.viewersPace;
  }

  /** In place of `beginRun`. A `lenient` replay is of code that has changed: it compares no checksums. */
  beginReplay(run: RecordedRun, lenient: boolean, isGiven: (setting: string) => boolean): void {
    const { paused = false, ...settings } = run.options;
    for (const [name, value] of Object.entries(settings)) {
      if (!VIEWERS.includes(name) || !isGiven(name)) this.configure(name as keyof Settings, value);
    }
    this.sow(run.seed);
    this.setPaused("halted", !!paused);
    this.beginRun();
    this.reel = new Reel(run);
    this.lenient = lenient;
    if (!lenient) this.referee = new Referee(this, run.checkpoints);
    Object.assign(this.outside.tape!, { replaying: true, silent: true });
    this.service(Edits);
  }

  /** Applies what came between the last step and the next. Gives a promise if the next has to wait. */
  catchUp(): Promise<unknown> | undefined {
    const { reel } = this;
    if (this.waitingFor || !reel || this.over) return this.waitingFor;
    for (let next; (next = reel.dueBy(this.halfSteps));) {
      const obstacle = this.obstacleTo(next);
      if (obstacle) return this.waitFor(obstacle);
      reel.advance();
      this.applyNow(next);
      this.ownEvents = this.dispatched.length;
      if (next.type === "await") return this.waitFor(nextTask());
    }
    if (this.state === "starting") return;
    const unknown = this.lenient && this.loading.size > 0 && this.unrecordedLoads(reel);
    if (unknown) return this.waitFor(unknown);
    for (const next of reel.within(this.steps + 1)) {
      const obstacle = this.obstacleTo(next);
      if (obstacle) return this.waitFor(obstacle);
    }
  }

  override async start(): Promise<void> {
    if (this.state !== "starting") return;
    for (let wait; (wait = this.catchUp());) await wait;
    // Whatever else the first mount asks for is waited for, as in any game.
    do {
      await this.loaded();
      for (const inlet of [...this.outside.opened.values()]) inlet.onOverdue?.();
    } while (this.loading.size > 0);
    this.ownEvents = this.dispatched.length;
    await super.start();
  }

  override step(): void {
    const { reel } = this;
    if (!reel) return super.step();
    if (this.stepping || this.state !== "started" || this.catchUp() || this.atEnd) return;
    reel.enter(this.steps + 1);
    // Whatever else joins the queue is cut off again as the input is taken.
    this.inputs.queue.records = reel.current.filter(isPlayerInput).map(toRecord);
    this.queued = this.inputs.queue.records.length;
    for (const input of reel.current) if (input.type === "message") this.deliver(() => this.apply(input));
    super.step();
    this.ownEvents = this.dispatched.length;
    void this.catchUp();
    if (this.atEnd) this.onNews();
  }

  override configure<Name extends keyof Settings>(name: Name, value?: Settings[Name]): void {
    if (name === "timeScale") this.viewersPace = this.byViewer;
    if (!this.byViewer || VIEWERS.includes(name)) super.configure(name, value);
  }

  override sow(seed: number | string, randomState?: readonly number[]): void {
    if (!this.byViewer) super.sow(seed, randomState);
  }

  override setPaused(reason: PauseReason, paused: boolean): void {
    if (!this.byViewer) return super.setPaused(reason, paused);
    if (reason === "hidden") this.away = paused;
    // A scene that pauses as it mounts is no viewer, and the recording has that pause.
    else if (this.state === "started") this.onHold = paused;
    this.changed = true;
    this.onNews();
  }

  override fail(thrown: unknown): void {
    // Changed code may fail on every step of a long way.
    const { message } = toError(thrown);
    const isSeeking = this.outside.tape!.silent && !this.host.transcript;
    if (isSeeking && this.passedErrors.has(message)) return super.setPaused("halted", true);
    if (isSeeking) this.passedErrors.add(message);
    super.fail(thrown);
  }

  /** Lets the outside in again. The recording goes on from here, without what the old one had still to come. */
  takeOver(): void {
    if (!this.reel) return;
    const { onHold, outside, dispatched } = this;
    const { queue, live } = this.inputs;
    this.reel = undefined;
    this.promised = this.onHold = false;
    Object.assign(outside.tape!, { replaying: false, silent: false });
    dispatched.splice(this.ownEvents);
    handOver(this.recordedHands, queue);
    // A test goes on with the hands that the recording had. A player has their own.
    if (live) queue.releaseAll();
    this.setPaused("hidden", this.away);
    if (onHold) this.setPaused("halted", true);
    for (const inlet of [...outside.opened.values()]) inlet.onTakeOver?.(live);
  }

  protected override notePage(): void {
    if (!this.byViewer) super.notePage();
  }

  protected override afterStep(due: boolean): string | undefined {
    for (const input of this.reel?.current ?? NONE) if (BY_PROPS.test(input.type)) this.applyNow(input);
    const digits = super.afterStep(due);
    if (this.reel && this.referee?.judge(digits)) this.onNews();
    return digits;
  }

  protected override takeInput(): void {
    if (this.reel) {
      const { records } = this.inputs.queue;
      if (records.length > this.queued) records.length = this.queued;
      for (const record of records) follow(this.recordedHands, record);
    }
    super.takeInput();
  }

  protected override deliverDispatched(): void {
    const { reel, dispatched, outsiders } = this;
    if (reel && dispatched.length + reel.current.length > 0) {
      // The recording's events stand for the game's own too, unless the code that sends them has changed.
      const events = reel.current.filter((input) => input.type === "dispatch");
      const copies = events.map(({ name, data }) => ({ name, data: copyJson(data) }));
      const fromOutside = copies.filter((_, index) => !events[index]!.own);
      if (!this.lenient) {
        dispatched.splice(0, Infinity, ...copies);
        outsiders[0] = Math.max(0, copies.indexOf(fromOutside[0]!));
      } else dispatched.splice(outsiders[0], outsiders[1] - outsiders[0], ...fromOutside);
      outsiders[1] = outsiders[0] + fromOutside.length;
    }
    super.deliverDispatched();
  }

  protected override noteSample(inlet: string, read: () => Json): Json {
    const sample = this.reel?.takeSample(inlet, this.halfSteps);
    return super.noteSample(inlet, sample ? () => copyJson(sample.value) : read);
  }

  protected override notePromise(): void {
    if (this.reel) this.promised = this.reel.stillHas("await", this.halfSteps);
    else super.notePromise();
  }

  /** Changed code may ask for a file after the last that the recording brings. That one comes with the next step. */
  private unrecordedLoads(reel: Reel): Promise<void> | undefined {
    const spent = [...this.outside.opened.values()].filter(
      ({ inletName, onOverdue }) => onOverdue && !reel.stillHas(inletName, this.halfSteps + 1),
    );
    const admit = (): void => spent.forEach((inlet) => this.reel && inlet.onOverdue!());
    return spent.length > 0 ? this.loaded().then(() => this.deliver(admit)) : undefined;
  }

  private obstacleTo(input: RecordedInput): Promise<unknown> | undefined {
    return input.type === "message" ? this.outside.opened.get(input.inlet)?.awaits?.(input.value as never) : undefined;
  }

  private waitFor(obstacle: Promise<unknown>): Promise<unknown> {
    return (this.waitingFor = obstacle.then(() => {
      this.waitingFor = undefined;
      void this.catchUp();
    }));
  }

  private applyNow(input: RecordedInput): void {
    this.applying = true;
    try {
      this.apply(input);
    } finally {
      this.applying = false;
    }
  }

  private apply(input: RecordedInput): void {
    const { type } = input;
    if (type === "message") {
      this.outside.tape!.noteMessage(input.inlet, input.value);
      this.outside.opened.get(input.inlet)?.hear(copyJson(input.value) as never);
    } else if (type === "setting") this.configure(input.name, input.value as never);
    else if (type === "seed") {
      if (!input.randomState || input.value !== this.seed) this.sow(input.value, input.randomState);
    } else if (type === "pause" || type === "run") this.setPaused("halted", type === "pause");
    else if (type === "hide" || type === "show") this.setPaused("hidden", type === "hide");
    else if (type === "page") super.notePage();
    else if (type === "await") {
      this.promised = false;
      this.jot(input);
    }
  }
}

function toRecord(input: RecordedInput): InputRecord {
  if ("x" in input) return Object.assign({ ...input }, USUAL, input);
  return ("code" in input ? { ...input, modifiers: input.modifiers ?? [] } : input) as InputRecord;
}
