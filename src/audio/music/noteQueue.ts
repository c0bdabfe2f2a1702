import type { FileAsset } from "../../assets/anyAsset.js";
import { refuse, type Where } from "../../core/checks.js";
import { Tie, type Scope } from "../../core/scope.js";
import { Task } from "../../core/tasks.js";
import { AudioDevice } from "../device.js";
import { Conductor, type Act } from "./conductor.js";
import { NoteDesks, type NoteDesk } from "./noteDesk.js";
import type { LiveNote } from "./notePlayer.js";

export type NoteRequest = Omit<LiveNote, "queue" | "start">;

interface Queued {
  readonly request: NoteRequest;
  /** On the queue's own clock. */
  readonly start: number;
  started: boolean;
  /** Whether the desk has been given it. */
  sent: boolean;
}

const MOST_QUEUED = 10_000;
/** Notes go to the audio thread this many seconds early, so that each can start on its very sample. */
const LOOK_AHEAD = 0.3;
const TOLERANCE = 1e-9;

/** The notes that one component plays on the spot, each after the one before. */
export class NoteQueue implements Act {
  /** By rising start, until they have ended. */
  private readonly notes: Queued[] = [];
  /** Game seconds for which the queue has run. */
  private clock = 0;
  /** The last step that the clock has counted. */
  private countedStep = -1;
  private endOfLine = 0;
  private paused = false;
  private awaitsFont = false;
  private desk: NoteDesk | undefined = undefined;
  private task: Task | undefined = undefined;
  private readonly id: number;
  private readonly bus: string;
  private readonly scope: Scope;

  constructor(scope: Scope, bus: string) {
    this.scope = scope;
    this.bus = bus;
    this.id = scope.engine.nextOrder();
    new Tie(
      () => this.stop(),
      () => this.refresh(),
    ).join(scope);
  }

  setSoundFont(font: FileAsset | "awaited" | undefined): void {
    this.awaitsFont = font === "awaited";
    if (font !== "awaited") this.desk = this.scope.engine.service(NoteDesks).find(this.bus, font);
    this.refresh();
  }

  add(where: Where, request: NoteRequest): void {
    const { scope, notes } = this;
    if (scope.ended) return;
    if (notes.length >= MOST_QUEUED) {
      refuse(
        where,
        "the notes waiting",
        notes.length,
        `under ${MOST_QUEUED}`,
        "Each waits its turn, unless overlap is set.",
      );
    }
    // A new note is meant to be heard now, and not behind what was paused.
    if (this.paused) this.stop();
    if (notes.length === 0) this.countedStep = scope.engine.steps;
    else if (scope.engine.stepping) this.count();
    const start = request.follows ? Math.max(this.clock, this.endOfLine) : this.clock;
    if (request.follows) this.endOfLine = start + request.seconds;
    notes.splice(notes.findLastIndex((note) => note.start <= start) + 1, 0, {
      request,
      start,
      started: false,
      sent: false,
    });
    const conductor = scope.engine.service(Conductor);
    this.task ??= new Task(conductor.tasks, this.id, scope.node.item, () => this.step()).join(scope);
    this.refresh();
    conductor.note(this, "playing");
  }

  pause(): void {
    this.setPaused(true);
  }

  resume(): void {
    this.setPaused(false);
  }

  stop(): void {
    this.recall();
    this.rest();
  }

  private get isRunning(): boolean {
    return this.scope.running && !this.paused && !this.awaitsFont;
  }

  private setPaused(paused: boolean): void {
    if (this.notes.length === 0) return;
    this.paused = paused;
    this.refresh();
    this.scope.engine.service(Conductor).note(this, paused ? "paused" : "playing");
  }

  private refresh(): void {
    if (!this.isRunning) return this.recall();
    const { time, settings } = this.scope.engine;
    for (let i = 0; i < this.notes.length; i++) {
      const note = this.notes[i]!;
      const { request } = note;
      const until = note.start - this.clock;
      if (until > LOOK_AHEAD * Math.max(1, settings.timeScale)) break;
      if (!note.sent && request.velocity > 0) {
        // One that a pause has cut off is struck again for the time that it has left.
        const rest = note.started && { start: time, seconds: request.seconds + until, leadInBend: request.bend };
        this.desk?.add({ ...request, queue: this.id, start: time + until, ...rest });
      }
      note.sent = true;
      if (!note.started && until <= TOLERANCE) this.log(note);
    }
  }

  private recall(): void {
    if (this.notes.some((note) => note.sent)) this.desk?.cancel(this.id);
    for (const note of this.notes) note.sent = false;
  }

  private log(note: Queued): void {
    const { pitches, velocity, seconds, program } = note.request;
    note.started = true;
    if (pitches.length === 0) return;
    const src = `${pitches.length === 1 ? "note" : "chord"} ${pitches.join(" ")}`;
    const sound = { src, bus: this.bus, volume: velocity / 127, loop: false, pitches, seconds, instrument: program };
    this.scope.engine.service(AudioDevice).log(sound);
  }

  /** Once in each step: in the step's own turn, or before that if input adds a note. */
  private count(): void {
    const { steps, dt } = this.scope.engine;
    if (!this.isRunning || this.countedStep === steps) return;
    this.countedStep = steps;
    this.clock += dt;
  }

  private step(): void {
    const { notes } = this;
    if (!this.isRunning) return;
    this.count();
    this.refresh();
    for (let i = 0; i < notes.length && notes[i]!.started; i++) {
      const { start, request } = notes[i]!;
      if (start + request.seconds <= this.clock + TOLERANCE) notes.splice(i--, 1);
    }
    if (notes.length === 0) this.rest();
  }

  private rest(): void {
    if (!this.task) return;
    this.notes.length = this.clock = this.endOfLine = 0;
    this.paused = false;
    this.task.end();
    this.task = undefined;
    this.scope.engine.service(Conductor).note(this, "stopped");
  }
}
