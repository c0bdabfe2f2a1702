import { Subject } from "rxjs";
import { AudioDevice, MUSIC_BUS } from "../../audio/device.js";
import type { Engine } from "../../core/engine.js";
import { Tie, type Scope } from "../../core/scope.js";
import type { Machine } from "../machine.js";
import { Chips } from "../pokey/chips.js";
import type { ChipPort } from "../pokey/port.js";
import { controlBitsOf, SECOND_CHIP } from "../pokey/registers.js";
import { Ticker } from "../pokey/ticker.js";
import type { Decks } from "./decks.js";
import type { KaraokeLine } from "./karaoke.js";
import type { Outlet } from "./outlet.js";
import { isDump, type Cue, type Piece } from "./parsed.js";
import { SongPlayer, type ChipPlayerState } from "./player.js";
import { Readout } from "./readout.js";

export interface DeckMix {
  readonly mask: number;
  readonly bus: string;
  readonly volume: number;
}

/** A player in a game: it ticks on game time, into the machine's chips, for as long as it has a scope. */
export class Deck implements Outlet {
  readonly engine: Engine;
  readonly player = new SongPlayer(this);
  readonly cue$ = new Subject<Cue>();
  mix: DeckMix = { mask: 0, bus: MUSIC_BUS, volume: 1 };
  onCue: ((cue: Cue) => void) | undefined = undefined;
  onEnd: (() => void) | undefined = undefined;
  /** While its song's file is on its way: what it is to do when that is in. */
  awaiting: ChipPlayerState | undefined = undefined;
  scope: Scope | undefined = undefined;
  readonly chips: Chips;
  readonly readout = new Readout(this);
  readonly #decks: Decks;
  #port: ChipPort | undefined = undefined;
  #ticker: Ticker | undefined = undefined;
  #tie: Tie | undefined = undefined;
  /** What `play.sounds` calls its song. */
  #title = "";
  #announced = false;
  #karaoke: KaraokeLine | undefined = undefined;

  constructor(machine: Machine, decks: Decks) {
    this.engine = machine.engine;
    this.chips = machine.part(Chips);
    this.#decks = decks;
  }

  get state(): ChipPlayerState {
    return this.awaiting ?? this.player.state;
  }

  /** A bit for each channel that it is sounding on. */
  get channels(): number {
    return this.scope?.running ? this.player.channels & ~this.mix.mask : 0;
  }

  get withheld(): number {
    return (this.#port?.withheld ?? 0) | this.#decks.keptFrom(this);
  }

  write(register: number, value: number): void {
    this.#port?.write(register, value);
  }

  /** Effects lay their bits of AUDCTL over those of the ports, and must not be left in them. */
  read(register: number): number {
    const { written, withheld = 0, mask = 0 } = this.#port ?? {};
    const overlaid = controlBitsOf(Math.floor(register / SECOND_CHIP), withheld & ~mask);
    return (this.chips.shadows[register]! & ~overlaid) | ((written?.[register] ?? 0) & overlaid);
  }

  silence(): void {
    this.#port?.silence();
  }

  /** It freezes with `scope`, and stops when that ends. With none it keeps its place, and is silent. */
  attach(scope: Scope | undefined): void {
    if (scope === this.scope) return;
    const tie = this.#tie;
    this.#tie = undefined;
    tie?.end();
    this.#ticker?.end();
    this.#port?.end();
    this.scope = scope;
    this.#port = scope && this.chips.open(scope);
    this.#ticker = scope && new Ticker(this.chips, scope, () => this.#tick());
    const ended = (): void => void (this.#tie && this.stop());
    if (scope) (this.#tie = new Tie(ended, () => this.#announceSoon())).join(scope);
    this.changed();
  }

  /** Stops, until `load` is called. */
  expectFile(): void {
    this.player.unload();
    this.awaiting = "stopped";
    this.changed();
  }

  load(outcome: Piece | Error, url?: string): void {
    const { awaiting, player } = this;
    this.awaiting = undefined;
    player.load(outcome);
    this.#title = url ?? (player.piece?.name || "song");
    if (player.piece && awaiting === "playing") this.play();
    else this.changed();
  }

  edit(piece: Piece): void {
    this.player.edit(piece);
    this.changed();
  }

  unload(): void {
    this.awaiting = undefined;
    this.player.unload();
    this.changed();
  }

  play(): void {
    const { player } = this;
    if (this.awaiting) this.awaiting = "playing";
    else if (player.state !== "stopped") player.play();
    else {
      this.#configure();
      player.play();
      this.#announced = false;
      // From a cue or the end of a song, the next tick is already timed.
      if (this.chips.tickTime === undefined) this.#ticker?.restart();
    }
    this.changed();
    this.#announceSoon();
  }

  pause(): void {
    if (this.awaiting === "playing") this.awaiting = "paused";
    this.player.pause();
    this.changed();
  }

  stop(): void {
    this.awaiting &&= "stopped";
    this.player.stop();
    this.changed();
  }

  setMix(change: Partial<DeckMix>): void {
    this.mix = { ...this.mix, ...change };
    this.#configure();
    this.player.yieldWithheld();
    this.changed();
  }

  setKaraoke(line: KaraokeLine | undefined): void {
    this.#karaoke?.show("");
    this.#karaoke = line;
    this.#tell();
  }

  /** To be called after any change to its player. */
  changed(): void {
    this.#configure();
    if (this.#ticker) this.#ticker.paused = this.player.state !== "playing";
    this.#tell();
  }

  #configure(): void {
    const { player, mix } = this;
    const port = this.#port;
    const dump = player.piece && isDump(player.piece) ? player.piece : undefined;
    // The system is a signal, which whoever is giving an order must not come to follow.
    this.engine.host.isolate(this.engine, () => (player.system = this.chips.system));
    if (!port) return;
    port.bus = mix.bus;
    port.volume = mix.volume;
    if (port.mask !== mix.mask) port.mask = mix.mask;
    if (port.stereo !== player.chipCount > 1) port.stereo = !port.stereo;
    this.#ticker!.system = dump?.system;
    this.#ticker!.scanlines = dump?.fastplay;
  }

  #tell(): void {
    this.#karaoke?.show(this.player.position.lyric);
    this.readout.refresh();
  }

  /** Not before all the props that change together have done so. */
  #announceSoon(): void {
    if (!this.#announced) this.engine.host.settle(() => this.#announce());
  }

  #announce(): void {
    const { piece, state, loop } = this.player;
    if (this.#announced || !piece || state !== "playing" || !this.scope?.running) return;
    this.#announced = true;
    const { bus, volume } = this.mix;
    const loops = loop ?? (isDump(piece) ? piece.loop : piece.loopTo !== undefined);
    this.engine.service(AudioDevice).log({ src: this.#title, bus, volume, loop: loops, rate: 1 });
  }

  #tick(): void {
    const { player, engine } = this;
    const scope = this.scope!;
    player.system = this.chips.system;
    const ended = !player.tick();
    const cues = player.cues.splice(0);
    if (ended) this.changed();
    else this.#tell();
    // A listener may unmount it, after which it has nothing more to say.
    for (const cue of cues) {
      if (this.onCue && this.scope?.ended === false) engine.call(scope, this.onCue, cue);
      if (this.scope?.ended === false) for (const cue$ of [this.cue$, this.#decks.cue$]) cue$.next(cue);
    }
    if (ended && this.onEnd && this.scope?.ended === false) engine.call(scope, this.onEnd, undefined);
  }
}
