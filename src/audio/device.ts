import type * as HowlerModule from "howler";
import type { Cell, Engine } from "../core/engine.js";
import { listen } from "../core/listen.js";
import { Loop } from "../core/loop.js";
import { outsideCell } from "../core/outsideCell.js";
import type { PlayedSound } from "../core/transcript.js";
import { MASTER, MixBus } from "./bus.js";

/** The default buses. Any other name makes a bus of its own. */
export const EFFECTS_BUS = "effects";
export const MUSIC_BUS = "music";

/** The page's sound, as one game reaches it. */
export interface Output {
  /** Shared by every game on the page: never suspend or close it. */
  readonly context: AudioContext;
  readonly howler: typeof HowlerModule;
  /** The node to connect a source to. It is the game's own, and is disconnected when the game shuts down. */
  input(bus: string): AudioNode;
}

/** Corrects `play.sounds` for a sound that was played before its file had loaded. */
export interface LogEntry {
  /** For when it comes in another of its formats. */
  rename(src: string): void;
  /** For when it fails. */
  withdraw(): void;
}

/** The events in which a browser may let sound begin. */
export const GESTURES = ["pointerdown", "pointerup", "touchend", "click", "keydown"];

async function loadHowler(): Promise<typeof HowlerModule> {
  // Imported late, since it adds globals.
  const howler = await import("howler");
  const { Howler } = howler;
  // Its unlock replaces any context that is not at 44,100 Hz, which would strand our nodes and worklets.
  Howler.autoUnlock = false;
  // It suspends the context after 30 s without a Howl, even while a worklet plays.
  Howler.autoSuspend = false;
  // Asking for the volume makes the context.
  Howler.volume();
  return howler;
}

function hasBeenActive(): boolean {
  return !!navigator.userActivation?.hasBeenActive;
}

/** It fails on a context that is closed or interrupted, of which the state tells. */
function resume(context: AudioContext): void {
  if (context.state !== "running") context.resume().catch(() => {});
}

/**
 * A game's way to the speakers: `engine.service(AudioDevice)`. Asking for it loads howler, on a page only.
 *
 * Whatever plays keeps its own state in game time, and is the same with no device. To be heard as well, it connects
 * to a bus in `whenReady`, and in a watcher runs at `speed`. To be seen by tests, it calls `log` as it starts.
 */
export class AudioDevice {
  /** Whether the browser waits for a gesture before it lets sound out. False where there is no device. */
  readonly locked: Cell<boolean>;
  /** Whether there is a device: false in tests, under Node, and once it has failed to open or been closed. */
  readonly available: Cell<boolean>;
  /** Whether the game is on a page that has Web Audio. */
  readonly possible: boolean;
  /** Unset until the device has opened, and again after the game has shut down. */
  output: Output | undefined = undefined;
  /**
   * Game seconds per second heard: the time scale, and 0 while the device is closed or locked, or the game is starting,
   * paused or hidden. It knows nothing of `<Group paused>`, which a player learns from its scope.
   */
  speed = 0;
  /** Told whenever `speed` has changed. Never, where there is no device. */
  readonly watchers = new Set<() => void>();
  /** Whether the context runs. Unlike `locked`, reading it is never tracked. */
  unlocked = false;
  /** Whether the player has made a gesture since the device was last locked. */
  gestured = false;
  /** Settles when the device has opened, or with nothing if it never will. It never rejects. */
  readonly opened: Promise<Output | undefined>;
  /** Whether the page is known to have had a gesture. */
  private activated = false;
  private readonly buses = new Map<string, MixBus>();
  private readonly waiting = new Set<(output: Output) => void>();
  private readonly engine: Engine;

  constructor(engine: Engine) {
    const { host } = (this.engine = engine);
    const possible = !host.transcript && !!host.element && typeof AudioContext === "function";
    this.possible = possible;
    this.available = outsideCell(engine, "audio available", possible);
    this.locked = outsideCell(engine, "audio locked", possible);
    this.opened = possible ? this.open() : Promise.resolve(undefined);
  }

  /**
   * Calls `use` once the device has opened, at once if it has, and never if there is none or the game has shut down.
   * The context may still be locked. Gives a function that cancels the wait.
   */
  whenReady(use: (output: Output) => void): () => void {
    const entry = (output: Output): void => use(output);
    if (this.output) entry(this.output);
    else this.waiting.add(entry);
    return () => void this.waiting.delete(entry);
  }

  /** As `speed`, which learns of a pause only as the next frame begins. */
  get speedNow(): number {
    const { engine } = this;
    return this.speed > 0 && engine.running ? engine.settings.timeScale : 0;
  }

  /** Calls `tell` whenever `speed` has changed, and after the steps of each frame for which it is `wanted`. */
  keepTold(tell: () => void, wanted: () => boolean): void {
    // Polls run as a frame begins, and a microtask when its steps are over.
    this.engine.service(Loop).polls.push(() => wanted() && queueMicrotask(tell));
    this.watchers.add(tell);
  }

  bus(name: string): MixBus {
    if (!this.buses.has(name)) this.buses.set(name, new MixBus(this.engine, name));
    return this.buses.get(name)!;
  }

  /** The share of a volume that gets through a bus and the master. */
  levelOf(name: string): number {
    return this.bus(MASTER).level * (name === MASTER ? 1 : this.bus(name).level);
  }

  /** Adds to a test's `play.sounds`, with the game's time. On a page it does nothing. */
  log(sound: Omit<PlayedSound, "time">): LogEntry {
    const sounds = this.engine.host.transcript?.sounds ?? [];
    const entry = { ...sound, time: this.engine.time };
    sounds.push(entry);
    return {
      rename: (src) => void (entry.src = src),
      withdraw: () => void (sounds.includes(entry) && sounds.splice(sounds.indexOf(entry), 1)),
    };
  }

  private async open(): Promise<Output | undefined> {
    const { engine } = this;
    for (const type of GESTURES) listen(engine, document, type, () => this.unlock());
    // A game without its sound code is better than none.
    const howler = await loadHowler().catch((error: unknown) => console.warn("The game has no sound.", error));
    if (engine.over) return;
    const context = howler?.Howler.ctx;
    if (!howler || !context) {
      this.waiting.clear();
      this.giveUp();
      return;
    }
    const output: Output = { context, howler, input: (bus) => this.inputOf(bus, context, howler.Howler.masterGain) };
    this.output = output;
    this.follow(context);
    // A gesture may have come before this game listened, and a context that an earlier game made is still suspended.
    this.activated = hasBeenActive();
    if (this.gestured || this.activated) resume(context);
    for (const use of this.waiting) if (this.waiting.delete(use)) use(output);
    this.onStateChange(context);
    return output;
  }

  private follow(context: AudioContext): void {
    const { engine } = this;
    const refresh = (): void => this.refresh();
    listen(engine, context, "statechange", () => this.onStateChange(context));
    engine.service(Loop).polls.push(() => {
      // A gamepad's button counts as a gesture, and has no event.
      if (!this.activated && !this.unlocked && (this.activated = hasBeenActive())) this.unlock();
      this.refresh();
    });
    // A hidden tab has no frames. Not in the capture phase, so that the game has been paused by then.
    document.addEventListener("visibilitychange", refresh);
    engine.onTeardown(() => {
      document.removeEventListener("visibilitychange", refresh);
      this.output = undefined;
      this.refresh();
      this.watchers.clear();
      for (const { node } of this.buses.values()) node?.disconnect();
    });
  }

  private inputOf(name: string, context: AudioContext, speakers: AudioNode): AudioNode {
    const bus = this.bus(name);
    if (!bus.node) {
      bus.node = new GainNode(context, { gain: bus.level });
      if (!this.engine.over) bus.node.connect(name === MASTER ? speakers : this.inputOf(MASTER, context, speakers));
    }
    return bus.node;
  }

  private unlock(): void {
    const context = this.output?.context;
    if (context?.state === "running") return;
    this.gestured = true;
    if (context) resume(context);
  }

  private giveUp(): void {
    this.available.set(false);
    this.locked.set(false);
  }

  private onStateChange(context: AudioContext): void {
    const running = context.state === "running";
    if (this.unlocked && !running) this.gestured = false;
    this.unlocked = running;
    this.activated ||= running;
    // Howler notes the state only in its own resume, and until then queues every play.
    if (running) Object.assign(this.output?.howler.Howler ?? {}, { state: context.state });
    this.refresh();
    // As by the page's own `Howler.unload()`. No gesture opens it again.
    if (context.state === "closed") this.giveUp();
    else this.locked.set(!running);
  }

  private refresh(): void {
    const { engine } = this;
    const speed = this.output && this.unlocked && engine.running ? engine.settings.timeScale : 0;
    if (speed === this.speed) return;
    this.speed = speed;
    for (const watcher of [...this.watchers]) watcher();
  }
}
