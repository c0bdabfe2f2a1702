import type { FileAsset } from "../../assets/anyAsset.js";
import type { Cell, Engine } from "../../core/engine.js";
import { PlayfieldError } from "../../core/errors.js";
import { Loop } from "../../core/loop.js";
import { outsideCell } from "../../core/outsideCell.js";
import { AudioDevice } from "../device.js";
import { holdStart } from "../worklet/holdStart.js";
import type { Order } from "./deck.js";
import { RackLink } from "./rackLink.js";

/** Something that keeps its own time in the game, and has a deck play along. */
export interface Performer {
  readonly bus: string;
  readonly soundFont: FileAsset | undefined;
  /**
   * Fills in an order, which comes with the game's `speed`, and with `time` as the game's seconds since the last step.
   * Gives false while there is nothing to play. The `first` order must tell all.
   */
  report(order: Order, first: boolean): boolean;
}

interface Seat {
  readonly link: RackLink;
  readonly deck: number;
  speed: number;
}

const MOST_IDLE_FONTS = 2;

/** Tells the audio thread, after each frame, what a game's music is doing. With no device it does nothing. */
export class Relay {
  /** False once the worklet has failed to start. */
  readonly working: Cell<boolean>;
  private readonly seats = new Map<Performer, Seat | undefined>();
  private links: RackLink[] = [];
  /** Those whose SoundFont could not be read, and for which the built-in instruments stand in. */
  private readonly damaged = new WeakSet<RackLink>();
  private decks = 0;
  private readonly device: AudioDevice;
  private readonly engine: Engine;

  constructor(engine: Engine) {
    this.engine = engine;
    this.device = engine.service(AudioDevice);
    this.working = outsideCell(engine, "music working", true, true);
    if (!this.device.possible) return;
    this.device.keepTold(this.flush, () => this.seats.size > 0);
    engine.onTeardown(() => {
      for (const link of this.links.splice(0)) link.close();
      this.seats.clear();
    });
  }

  /** Starts the worklet ahead of the first note. */
  prepare(bus: string, soundFont?: FileAsset): void {
    if (this.device.possible && !this.engine.over) this.linkTo(bus, soundFont);
  }

  add(performer: Performer): void {
    if (this.device.possible && !this.engine.over && !this.seats.has(performer)) this.seats.set(performer, undefined);
  }

  remove(performer: Performer, end: NonNullable<Order["end"]>): void {
    const seat = this.seats.get(performer);
    this.seats.delete(performer);
    if (!seat) return;
    seat.link.outbox.push({ deck: seat.deck, time: 0, speed: 0, end });
    seat.link.send();
  }

  /** Cuts off what still rings after its end. */
  hush(): void {
    for (const link of this.links) link.hush();
    for (const performer of this.seats.keys()) this.seats.set(performer, undefined);
  }

  private readonly flush = (): void => {
    this.seats.forEach(this.giveOrder);
    for (let i = 0; i < this.links.length; i++) this.links[i]!.send();
  };

  private readonly giveOrder = (seated: Seat | undefined, performer: Performer): void => {
    const { engine } = this;
    const { bus, soundFont } = performer;
    const speed = this.device.speedNow;
    let seat = seated;
    const link = seat?.link.ready && seat.link.serves(bus, soundFont) ? seat.link : this.linkTo(bus, soundFont);
    if (seat && seat.link !== link) {
      seat.link.outbox.push({ deck: seat.deck, time: 0, speed: 0, end: "stop" });
      this.seats.set(performer, (seat = undefined));
    }
    // Nothing is sent ahead to a locked device, which would play it all when unlocked.
    if (!link.ready || (speed === 0 && !seat?.speed)) return;
    const sinceStep = engine.running ? engine.service(Loop).moment.fraction * engine.dt : 0;
    const order: Order = { deck: seat?.deck ?? this.decks + 1, time: sinceStep, speed };
    if (!performer.report(order, !seat)) return;
    if (!seat) this.seats.set(performer, (seat = { link, deck: ++this.decks, speed: 0 }));
    seat.speed = order.speed;
    link.outbox.push(order);
  };

  private linkTo(bus: string, soundFont: FileAsset | undefined): RackLink {
    const found = this.links.find((link) => link.serves(bus, soundFont));
    if (found) return this.damaged.has(found) ? this.linkTo(bus, undefined) : found;
    if (soundFont) this.closeUnused();
    const { engine } = this;
    const link = new RackLink(this.device.opened, bus, soundFont);
    this.links.push(link);
    const settled = link.opened.catch((error: unknown) => {
      if (engine.over) return;
      if (error instanceof PlayfieldError) {
        this.damaged.add(link);
        return engine.host.report(error);
      }
      console.warn("The game has no music.", error);
      this.working.set(false);
    });
    holdStart(engine, settled);
    return link;
  }

  /** A SoundFont is large, so the oldest that nothing plays make way for a new one. */
  private closeUnused(): void {
    const used = new Set(Array.from(this.seats.keys(), (performer) => performer.soundFont));
    const unused = this.links.filter(({ soundFont }) => soundFont && !used.has(soundFont)).slice(0, -MOST_IDLE_FONTS);
    for (const link of unused) link.close();
    this.links = this.links.filter((link) => !unused.includes(link));
  }
}
