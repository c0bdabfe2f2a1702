import type { FileAsset } from "../../assets/anyAsset.js";
import type { Engine } from "../../core/engine.js";
import { AudioDevice } from "../device.js";
import type { Order } from "./deck.js";
import type { LiveNote } from "./notePlayer.js";
import { Relay, type Performer } from "./relay.js";

/** A deck is kept this many seconds after its last note, for that to die away and the next to find it. */
const LINGER = 3;
/** For this many seconds a note may wait to be heard, as the one does whose key has just unlocked the device. */
const GRACE = 0.25;

/** Feeds the one deck that plays the notes of all the queues on a bus. Its clock is the game's. */
export class NoteDesk implements Performer {
  readonly bus: string;
  readonly soundFont: FileAsset | undefined;
  private pending: { readonly note: LiveNote; readonly staleAt: number }[] = [];
  private readonly cancelled = new Set<number>();
  private busyUntil = 0;
  private readonly engine: Engine;

  constructor(engine: Engine, bus: string, soundFont: FileAsset | undefined) {
    this.engine = engine;
    this.bus = bus;
    this.soundFont = soundFont;
  }

  add(note: LiveNote): void {
    const { engine } = this;
    const device = engine.service(AudioDevice);
    const grace = device.speed > 0 || device.gestured ? GRACE * Math.max(1, engine.settings.timeScale) : 0;
    this.dropStale();
    this.pending.push({ note, staleAt: note.start + grace });
    this.busyUntil = Math.max(this.busyUntil, note.start + note.seconds);
    engine.service(Relay).add(this);
  }

  cancel(queue: number): void {
    this.pending = this.pending.filter(({ note }) => note.queue !== queue);
    this.cancelled.add(queue);
  }

  report(order: Order, first: boolean): boolean {
    const { time } = this.engine;
    this.dropStale();
    if (first ? this.pending.length === 0 : time > this.busyUntil + LINGER) {
      this.engine.service(Relay).remove(this, "finish");
      this.cancelled.clear();
      return false;
    }
    order.time += time;
    if (first) order.jump = order.time;
    if (this.cancelled.size > 0) order.cancel = [...this.cancelled];
    if (this.pending.length > 0) order.notes = this.pending.splice(0).map(({ note }) => note);
    this.cancelled.clear();
    return true;
  }

  private dropStale(): void {
    const { time } = this.engine;
    const isFresh = ({ staleAt }: { readonly staleAt: number }): boolean => staleAt >= time;
    if (!this.pending.every(isFresh)) this.pending = this.pending.filter(isFresh);
  }
}

/** A game's desks: one for each bus and SoundFont. */
export class NoteDesks {
  private readonly builtIn = new Map<string, NoteDesk>();
  private readonly byFont = new WeakMap<FileAsset, Map<string, NoteDesk>>();
  private readonly engine: Engine;

  constructor(engine: Engine) {
    this.engine = engine;
  }

  /** There is none without a device. */
  find(bus: string, soundFont: FileAsset | undefined): NoteDesk | undefined {
    if (!this.engine.service(AudioDevice).possible) return undefined;
    if (soundFont && !this.byFont.has(soundFont)) this.byFont.set(soundFont, new Map());
    const desks = soundFont ? this.byFont.get(soundFont)! : this.builtIn;
    if (!desks.has(bus)) desks.set(bus, new NoteDesk(this.engine, bus, soundFont));
    return desks.get(bus);
  }
}
