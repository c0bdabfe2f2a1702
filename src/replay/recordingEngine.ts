import { copyJson } from "../core/copyJson.js";
import { Engine, type Host, type PauseReason } from "../core/engine.js";
import type { Json } from "../core/events.js";
import { Inlets } from "../core/inlet.js";
import { Loop } from "../core/loop.js";
import { outsideCell } from "../core/outsideCell.js";
import type { Settings } from "../core/settings.js";
import { version } from "../core/version.js";
import { InputSystem } from "../input/inputSystem.js";
import type { InputRecord } from "../input/queue.js";
import { digest } from "./digest.js";
import { PERIOD, type Checkpoint, type Happening, type RecordedInput, type RecordedRun } from "../core/recording.js";

/** What a record has unless a recording says otherwise. */
export const USUAL = { pointerId: 0, device: "mouse", modifiers: [] } as const;

/** A stick's every tremble is a record, and only this far is a press. */
const PAD_PRESSED_FROM = 0.5;

function withoutUsual({ when, what }: Happening): Happening {
  if (!("modifiers" in what)) return { when, what };
  const isUsual = ([name, value]: [string, unknown]): boolean =>
    name in USUAL && String(value) === String(USUAL[name as keyof typeof USUAL]);
  return { when, what: Object.fromEntries(Object.entries(what).filter((field) => !isUsual(field))) as RecordedInput };
}

/** The engine of a game that records: it takes note of all that reaches it from outside. */
export class RecordingEngine extends Engine {
  /** Whether a promise may have been settled since the last "await". */
  promised = false;
  protected readonly inputs: InputSystem;
  /** Which of `dispatched` came between steps: those from the first place up to the second. */
  protected outsiders: [number, number] = [0, 0];
  private opening: Pick<RecordedRun, "options" | "seed"> | undefined = undefined;
  readonly noted: Happening[] = [];
  private readonly taken: Checkpoint[] = [];
  /** What the current step has changed that a prop of `<Game>` may have caused, and a replay may have no prop for. */
  private readonly echoes: (() => RecordedInput)[] = [];
  private readonly padsDown = new Set<string>();
  private pressed = false;
  /** From the end of a step's phases until its checksum has been taken. */
  private closing = false;
  private failing = false;
  private onPage = false;

  constructor(host: Host) {
    super(host);
    // Before the input system's own turn.
    this.onPhase("input", () => this.takeInput());
    this.inputs = this.service(InputSystem);
    this.service(Inlets).tape = {
      replaying: false,
      silent: false,
      noteMessage: (inlet, message) => this.noteMessage(inlet, message),
      noteSample: (inlet, read) => this.noteSample(inlet, read),
      notePromise: () => this.notePromise(),
    };
    this.service(Loop).contextLost = outsideCell(this, "graphics lost", false, true);
    this.onShutdown(() => this.taken.push(...this.lastCheckpoint()));
  }

  /** The time, as a `Happening` has it. */
  protected get halfSteps(): number {
    return this.state === "starting" ? 0 : 2 * this.steps + (this.stepping || this.closing ? 0 : 1);
  }

  /** To be called once the props of `<Game>` have been applied, and before its scene is made. */
  beginRun(): void {
    const settings = Object.entries(this.settings).filter(([, value]) => value !== Infinity);
    this.opening = {
      options: { ...Object.fromEntries(settings), ...(this.halted && { paused: true }) },
      seed: this.seed,
    };
  }

  runSoFar(): RecordedRun {
    const happenings = this.noted.map(withoutUsual);
    const checkpoints = [...this.taken, ...(this.over ? [] : this.lastCheckpoint())];
    return { release: version, ...this.opening!, steps: this.steps, happenings, checkpoints };
  }

  override step(): void {
    if (this.stepping || this.state !== "started") return;
    if (this.inputs.live) this.notePage();
    this.outsiders[1] = this.dispatched.length;
    this.pressed = false;
    super.step();
    this.outsiders[0] = this.dispatched.length;
    this.closing = true;
    if (this.echoes.length > 0) for (const echo of this.echoes.splice(0)) this.jot(echo());
    if (!this.over) this.afterStep(this.pressed || this.steps % PERIOD === 0);
    this.closing = false;
  }

  override configure<Name extends keyof Settings>(name: Name, value?: Settings[Name]): void {
    const before = this.settings[name];
    super.configure(name, value);
    const now = this.settings[name];
    // A game may ease its own time scale on every step, and a replay of it will too.
    if (now === before || (name === "timeScale" && this.stepping)) return;
    this.noteChange(() => ({ type: "setting", name, value: now === Infinity ? undefined : now }));
  }

  /** `randomState` puts the sequence where a recording had it. */
  override sow(seed: number | string, randomState?: readonly number[]): void {
    super.sow(seed);
    if (randomState) this.random.state.set(randomState);
    const within = this.stepping || this.closing;
    this.noteChange(() => ({ type: "seed", value: seed, randomState: within ? [...this.random.state] : undefined }));
  }

  override setPaused(reason: PauseReason, paused: boolean): void {
    // An error in a step comes again by itself, unless it has been mended.
    if (this[reason] !== paused && !(this.failing && this.stepping)) {
      const type = reason === "hidden" ? (paused ? "hide" : "show") : paused ? "pause" : "run";
      this.noteChange(() => ({ type }));
    }
    this.failing = false;
    super.setPaused(reason, paused);
  }

  override fail(thrown: unknown): void {
    this.failing = true;
    super.fail(thrown);
    this.failing = false;
  }

  protected jot(what: RecordedInput): void {
    if (this.opening && !this.over) this.noted.push({ when: this.halfSteps, what });
  }

  protected notePage(): void {
    if (!this.onPage) this.jot({ type: "page" });
    this.onPage = true;
  }

  /** Gives the step's checksum, if one is `due`. */
  protected afterStep(due: boolean): string | undefined {
    if (!due) return;
    const digits = digest(this);
    this.taken.push({ afterStep: this.steps, digits });
    return digits;
  }

  protected takeInput(): void {
    const { records } = this.inputs.queue;
    for (let i = 0; i < records.length; i++) {
      const record = records[i]!;
      // JSON has no -0.
      if ("x" in record && (record.x === 0 || record.y === 0)) records[i] = copyJson(record);
      if (this.isEdge(record)) this.pressed = true;
      this.jot(record as RecordedInput);
    }
  }

  protected override deliverDispatched(): void {
    const { dispatched, outsiders } = this;
    for (let i = 0; i < dispatched.length; i++) {
      const { name, data } = dispatched[i]!;
      this.jot({
        type: "dispatch",
        name,
        data: copyJson(data),
        own: i < outsiders[0] || i >= outsiders[1] || undefined,
      });
    }
    super.deliverDispatched();
  }

  protected noteSample(inlet: string, read: () => Json): Json {
    const value = read();
    this.jot({ type: "sample", inlet, value: copyJson(value) });
    return value;
  }

  /** What awaits a promise runs once the frame's steps are over, however many those are. */
  protected notePromise(): void {
    if (this.promised) return;
    this.promised = true;
    queueMicrotask(() => {
      this.promised = false;
      this.jot({ type: "await" });
    });
  }

  private noteMessage(inlet: string, message: Json): void {
    this.jot({ type: "message", inlet, value: copyJson(message) });
    this.notePromise();
  }

  private noteChange(change: () => RecordedInput): void {
    if (this.stepping) this.echoes.push(change);
    else this.jot(change());
  }

  private isEdge(record: InputRecord): boolean {
    if (record.type !== "pad") return "code" in record || "button" in record || record.type === "activate";
    const name = record.pad + record.name;
    const { size } = this.padsDown;
    if (record.value < PAD_PRESSED_FROM) this.padsDown.delete(name);
    else this.padsDown.add(name);
    return this.padsDown.size !== size;
  }

  /** One for the latest step, if it has none and nothing has come in since. */
  private lastCheckpoint(): Checkpoint[] {
    const covered = (this.taken.at(-1)?.afterStep ?? 0) === this.steps;
    const isStale = (this.noted.at(-1)?.when ?? 0) > 2 * this.steps;
    return covered || this.stepping || isStale ? [] : [{ afterStep: this.steps, digits: digest(this) }];
  }
}
