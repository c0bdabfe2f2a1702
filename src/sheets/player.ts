import { clamp } from "../core/math/index.js";
import type { SceneNode } from "../core/sceneNode.js";
import { Task } from "../core/tasks.js";
import type { Animation } from "./animation.js";
import type { Frame } from "./frame.js";
import type { AnimationHandlers, SpriteItem, SpriteSettings } from "./spriteItem.js";

/** In seconds. Absorbs rounding, so that a frame of nine steps never takes ten. */
const TOLERANCE = 1e-7;
const SHORTEST_FRAME = 0.001;

/** The sprite that a player plays on. */
export interface Stand {
  readonly node: SceneNode;
  readonly settings: SpriteSettings;
  show(frame: Frame): void;
}

/** Runs one animation on one sprite. */
export class Player {
  readonly animation: Animation;
  /** Of the frame that shows. */
  position = 0;
  finished = false;
  /** How many times it has run from end to end. */
  passes = 0;
  private direction = 1;
  /** Seconds for which the frame has shown. */
  private elapsed = 0;
  /** Time in the step in which it was set belongs to what came before. */
  private setOnStep: number;
  private awaitsSync: boolean;
  /** Rises when the player is set or ended, which a handler may do. */
  private version = 0;
  private readonly stand: Stand;
  private readonly task: Task;

  constructor(stand: Stand, animation: Animation) {
    const { node } = stand;
    this.stand = stand;
    this.animation = animation;
    this.setOnStep = node.engine.steps;
    this.awaitsSync = !!animation.synced;
    if (this.awaitsSync) this.sync();
    // After the item's own update, which may choose another animation.
    this.task = new Task(node.engine.updates, node.serial + 1, node.item, (_, dt) => this.update(dt)).join(node.scope);
  }

  get frame(): Frame {
    return this.animation.frames[this.position]!;
  }

  /** Whether it has ended or, if it never does, has been round once. */
  get isThrough(): boolean {
    return this.mostPasses < Infinity ? this.finished : this.passes >= (this.mode === "toggle" ? 2 : 1);
  }

  private get mode(): Animation["mode"] {
    return this.stand.settings.mode ?? this.animation.mode;
  }

  private get mostPasses(): number {
    return this.mode === "once" ? 1 : this.stand.settings.mode ? Infinity : (this.animation.repeat ?? Infinity);
  }

  goTo(position: number): void {
    this.rewind();
    this.position = clamp(Math.floor(position), 0, this.animation.frames.length - 1);
    this.awaitsSync = false;
    this.setOnStep = this.stand.node.engine.steps;
    this.stand.show(this.frame);
  }

  end(): void {
    this.version++;
    this.task.end();
  }

  toJSON(): number[] {
    return [this.position, this.direction, this.passes, this.elapsed];
  }

  private rewind(): void {
    this.version++;
    this.position = this.passes = this.elapsed = 0;
    this.direction = 1;
    this.finished = false;
  }

  private sync(): void {
    const { settings, node } = this.stand;
    this.rewind();
    if (this.mostPasses < Infinity) return;
    this.elapsed = node.engine.time * (settings.speed ?? 1);
    this.catchUp(false);
  }

  private update(dt: number): void {
    const { settings, node } = this.stand;
    if (node.engine.steps === this.setOnStep || settings.playing === false) return;
    // It may have been made long before it was attached.
    const late = this.awaitsSync && node.engine.steps > this.setOnStep + 1 && this.mostPasses === Infinity;
    this.awaitsSync = false;
    if (late) {
      this.sync();
      return this.stand.show(this.frame);
    }
    if (this.finished && this.passes >= this.mostPasses) return;
    this.finished = false;
    this.elapsed += dt * (settings.speed ?? 1);
    if (this.elapsed + TOLERANCE >= this.durationOf(this.position)) this.catchUp(true);
  }

  private durationOf(position: number): number {
    return Math.max(SHORTEST_FRAME, this.stand.settings.frameDuration ?? this.animation.durations[position]!);
  }

  /** Whole rounds past the first are passed over without events, so that no speed makes a step long. */
  private skipRounds(): void {
    const last = this.animation.frames.length - 1;
    const twoWay = this.mode === "toggle" && last > 0;
    let round = 0;
    for (let i = 0; i <= last; i++) round += this.durationOf(i) * (twoWay && i > 0 && i < last ? 2 : 1);
    const passesPerRound = twoWay ? 2 : 1;
    const allowed = Math.floor((this.mostPasses - this.passes - 1) / passesPerRound);
    const rounds = Math.max(0, Math.min(Math.floor(this.elapsed / round) - 1, allowed));
    this.passes += rounds * passesPerRound;
    this.elapsed = Math.min(this.elapsed - rounds * round, 2 * round);
  }

  private catchUp(aloud: boolean): void {
    const { version, stand } = this;
    if (this.elapsed > 2 * this.durationOf(this.position)) this.skipRounds();
    while (version === this.version && this.elapsed + TOLERANCE >= this.durationOf(this.position)) {
      this.elapsed -= this.durationOf(this.position);
      const { position, direction } = this;
      const atEnd = !this.animation.frames[position + direction];
      if (atEnd && ++this.passes >= this.mostPasses) {
        this.finished = true;
        this.elapsed = 0;
        return this.tell("onAnimationEnd", version);
      }
      const turns = atEnd && this.mode === "toggle";
      if (atEnd) this.direction = turns ? -direction : 1;
      this.position = atEnd && !turns ? 0 : clamp(position + this.direction, 0, this.animation.frames.length - 1);
      if (!aloud) continue;
      stand.show(this.frame);
      if (turns) this.tell("onAnimationTurn", version);
      if (atEnd && this.direction > 0) this.tell("onAnimationLoop", version);
      this.tell("onAnimationFrame", version);
      if (stand.settings.playing === false) this.elapsed = 0;
    }
  }

  private tell(name: keyof AnimationHandlers, version: number): void {
    const { node, settings } = this.stand;
    const handler = settings[name];
    if (!handler || version !== this.version || !node.attached) return;
    const event = { item: node.item as SpriteItem, position: this.position, frame: this.frame };
    node.engine.call(node.scope, handler, event);
  }
}
