import { Subject } from "rxjs";
import type { CameraView } from "./cameraView.js";
import { toError } from "./errors.js";
import type { DispatchedEvent } from "./events.js";
import type { Focus } from "./focus.js";
import { Item } from "./item.js";
import { Matrix } from "./matrix.js";
import { SeededRandom } from "./random.js";
import { SceneNode } from "./sceneNode.js";
import type { Scope } from "./scope.js";
import { checkSetting, DEFAULT_SETTINGS, type Settings } from "./settings.js";
import { TaskList } from "./tasks.js";
import type { Transcript } from "./transcript.js";

/** The parts of a step, in order. */
export const PHASES = [
  "arrivals",
  "input",
  "timers",
  "updates",
  "physics",
  "collisions",
  "layout",
  "cameras",
  "watches",
] as const;
export type Phase = (typeof PHASES)[number];

export type PauseReason = "halted" | "hidden";

/** A value that the game's components can react to. */
export interface Cell<T> {
  readonly get: () => T;
  readonly set: (value: T) => void;
}

/** What the engine needs from the framework that it is mounted in. */
export interface Host {
  cell<T>(initial: T): Cell<T>;
  /** Runs `work` as a callback of `engine`: untracked, and with hooks bound to `engine.scope`. */
  isolate(engine: Engine, work: () => void): void;
  /** Runs `work` once the change to the tree that is under way, if one is, has reached every prop. */
  settle(work: () => void): void;
  report(error: Error): void;
  /** Set in a test, where speech and sound go here and not to a device. */
  readonly transcript?: Transcript;
  /** The game's place in the page, where there is a DOM. */
  readonly element?: HTMLElement;
}

/** A polygon's x and y by turns; or, with a radius, a circle's centre. */
export interface DebugShape {
  readonly vertices: ArrayLike<number>;
  readonly radius: number;
}

/** Gives the debug overlay shapes to outline, each in the world that its `node` is in, and yellow unless told. */
export type Outliner = (draw: (node: SceneNode, shape: DebugShape, rgb?: number) => void) => void;

/** One game's state and its step. Other subsystems are services, made on first use, that register with the phases. */
export class Engine {
  readonly host: Host;
  readonly settings: Settings = { ...DEFAULT_SETTINGS };
  /** Rises whenever a setting that may bear on the page's layout is given. */
  settingsVersion = 0;
  readonly random = new SeededRandom();
  seed: number | string = 0;
  readonly updates: TaskList = new TaskList(this);
  readonly step$ = new Subject<number>();
  readonly events$ = new Subject<DispatchedEvent>();
  readonly dispatched: DispatchedEvent[] = [];
  readonly outliners: Outliner[] = [];
  /** The kinds of handler that some item has had, so that events nobody handles need no hit test. */
  readonly handled = new Set<string>();
  /** Those of the mounted cameras, oldest first. */
  readonly views: CameraView[] = [];
  readonly scratch = new Matrix();

  steps = 0;
  time = 0;
  /** Seconds per step. Not a number at first, so that V8 keeps it boxed and need not box it anew for each callback. */
  dt = undefined as unknown as number;
  /** Rises as a step begins, as it ends, and after each drawing. Nodes stamp their changes with it. */
  tick = 0;
  /** The tick of the latest step. */
  stepTick = -1;
  stepping = false;
  /** Whether anything may look different since the last drawing. */
  changed = true;
  itemCount = 0;
  /** While set, an item's `toJSON` leaves out what its node holds, which a checksum reads faster from there. */
  terse?: boolean;
  /** Rises whenever the focusable items, or their order, may have changed. */
  orderVersion = 0;
  /** Tells apart the inputs as they are delivered; 0 at any other time. */
  cause = 0;
  /** For each name looked up, the first item that has it beneath a node; until one takes or loses it, joins or leaves. */
  readonly byName = new Map<string, WeakMap<SceneNode, SceneNode | undefined>>();
  /** The scope whose callback is running. */
  scope: Scope | undefined = undefined;
  /** Absent from a build that has left the focus out. */
  focus: Focus | undefined = undefined;
  /** Loads under way. */
  readonly loading = new Set<Promise<unknown>>();
  state: "starting" | "started" | "shut down" = "starting";
  /** Paused by the game's own code, or by an error. */
  halted = false;
  hidden = false;
  readonly paused: Cell<boolean>;
  readonly root: SceneNode;

  private serials = 0;
  private marks = 0;
  private rateSince = { steps: 0, time: 0 };
  readonly phases: (() => void)[][] = PHASES.map(() => []);
  readonly services = new Map<unknown, unknown>();
  private readonly shutdownCallbacks = new Set<() => void>();
  private readonly teardowns: (() => void)[] = [];
  private readonly arrivals: (() => void)[] = [];
  private readonly reported = new Set<string>();

  constructor(host: Host) {
    this.host = host;
    this.paused = host.cell(false);
    this.dt = 1 / this.settings.stepRate;
    this.root = new SceneNode(this, { name: "Game", outline: "box" });
    new Item(this.root).name = "root";
    this.root.refresh();
    this.onPhase("arrivals", () => {
      if (this.arrivals.length > 0) for (const arrive of this.arrivals.splice(0)) arrive();
    });
    this.onPhase("updates", () => {
      this.updates.run(this.tick);
      if (this.step$.observed) this.step$.next(this.dt);
    });
  }

  nextSerial(): number {
    // Even, which leaves a place after each item for its behaviors.
    return (this.serials += 2);
  }

  /** The place of a hook's task: after all that has mounted. It takes no serial, so ids are the same without a DOM. */
  nextOrder(): number {
    return this.serials + 1 + this.nextMark() / 1e9;
  }

  nextMark(): number {
    return ++this.marks;
  }

  configure<Name extends keyof Settings>(name: Name, value: Settings[Name] = DEFAULT_SETTINGS[name]): void {
    this.settings[name] = checkSetting(name, value);
    this.changed = true;
    if (name !== "timeScale") this.settingsVersion++;
    if (name !== "stepRate") return;
    this.dt = 1 / this.settings.stepRate;
    this.rateSince = { steps: this.steps, time: this.time };
  }

  sow(seed: number | string): void {
    this.random.reseed((this.seed = seed));
  }

  service<T>(Service: new (engine: Engine) => T): T {
    if (!this.services.has(Service)) this.services.set(Service, new Service(this));
    return this.services.get(Service) as T;
  }

  onPhase(phase: Phase, work: () => void): void {
    this.phases[PHASES.indexOf(phase)]!.push(work);
  }

  get over(): boolean {
    return this.state === "shut down";
  }

  /** Whether time passes. Unlike `paused`, reading it is never tracked. */
  get running(): boolean {
    return this.state === "started" && !this.halted && !this.hidden;
  }

  setPaused(reason: PauseReason, paused: boolean): void {
    if (this.over) return;
    this[reason] = paused;
    this.changed = true;
    this.paused.set(this.halted || this.hidden);
  }

  /** Once the game has begun, the outside world reaches it only at the start of a step. */
  deliver(arrive: () => void): void {
    if (this.state === "starting") arrive();
    else if (!this.over) this.arrivals.push(arrive);
  }

  /** Settles when the loads under way, and those they lead to, have ended. */
  async loaded(): Promise<void> {
    while (this.loading.size > 0) await Promise.allSettled(this.loading);
  }

  /** Lets the game begin once the assets of its first mount are in. */
  async start(): Promise<void> {
    await this.loaded();
    if (!this.over) this.state = "started";
  }

  step(): void {
    if (this.stepping || this.state !== "started") return;
    this.stepping = this.changed = true;
    this.stepTick = ++this.tick;
    this.steps++;
    // By division, since adding dt over and over would drift.
    this.time = this.rateSince.time + (this.steps - this.rateSince.steps) / this.settings.stepRate;
    try {
      this.host.isolate(this, this.runPhases);
    } finally {
      this.tick++;
      this.stepping = false;
      if (this.reported.size > 0) this.reported.clear();
    }
  }

  private readonly runPhases = (): void => {
    const { phases } = this;
    for (let phase = 0; phase < phases.length; phase++) {
      const works = phases[phase]!;
      for (let i = 0; i < works.length && !this.over; i++) works[i]!();
      if (PHASES[phase] === "input") this.deliverDispatched();
    }
  };

  protected deliverDispatched(): void {
    if (this.dispatched.length > 0) for (const event of this.dispatched.splice(0)) this.events$.next(event);
  }

  /** Runs a user's callback on behalf of `scope`. An error in it pauses the game and is reported. */
  call<Argument>(scope: Scope, callback: (argument: Argument) => unknown, argument: Argument): void {
    const outer = this.scope;
    this.scope = scope;
    try {
      this.host.isolate(this, () => callback(argument));
    } catch (error) {
      this.fail(error);
    }
    this.scope = outer;
  }

  fail(thrown: unknown): void {
    const error = toError(thrown);
    // The step goes on, so that it is never left half done; a thousand bullets with one bug still report once.
    if (this.reported.has(error.message)) return;
    if (this.stepping) this.reported.add(error.message);
    this.setPaused("halted", true);
    this.host.report(error);
  }

  /** For users: runs before anything is destroyed. */
  onShutdown(callback: () => void): () => void {
    const entry = (): void => callback();
    if (!this.over) this.shutdownCallbacks.add(entry);
    return () => void this.shutdownCallbacks.delete(entry);
  }

  /** For subsystems: runs after the users' callbacks, the latest first. */
  onTeardown(teardown: () => void): void {
    if (this.over) teardown();
    else this.teardowns.unshift(teardown);
  }

  shutdown(): void {
    if (this.over) return;
    this.state = "shut down";
    for (const callback of this.shutdownCallbacks) this.call(this.root.scope, callback, undefined);
    this.shutdownCallbacks.clear();
    for (const teardown of this.teardowns.splice(0)) teardown();
    this.root.dispose();
    this.updates.clear();
    this.step$.complete();
    this.events$.complete();
  }
}
