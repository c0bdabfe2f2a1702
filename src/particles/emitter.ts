import type { Vector } from "../core/geometry.js";
import type { SceneNode } from "../core/sceneNode.js";
import { worldMatrix, type Moment } from "../core/transform.js";
import { Nursery } from "./nursery.js";
import type { Reel } from "./reel.js";
import { defaultSettings, MOST_PARTICLES, type Settings } from "./settings.js";
import { Swarm } from "./swarm.js";

/** In seconds or in particles: absorbs rounding, so that sixty steps at a rate of 60 make sixty. */
const TOLERANCE = 1e-9;
const PREWARM_SLICES = 240;

/** Numbers a game's emitters, so that each has random numbers of its own. */
class Tally {
  made = 0;
}

/** When an item's particles are born. */
export class Emitter {
  readonly settings: Settings = defaultSettings();
  readonly swarm = new Swarm();
  /** The frames to draw, once it has a file. */
  reel: Reel | undefined = undefined;
  /** Rises whenever the curves, the shape or the frames change. */
  lookVersion = 0;
  /** The tick of the latest step in which it ran. */
  ranAt = -2;
  begun = false;
  private readonly nursery = new Nursery();
  private readonly stepStart: Moment = { tick: -1, fraction: 0 };
  /** Seconds since it was switched on. */
  private elapsed = 0;
  /** The part of a particle that the rate has built up. */
  private owed = 0;
  private owesEnd = false;
  private owesRestart = false;
  /** How many more may be born in this step, even if they die at once. */
  private allowance = MOST_PARTICLES;
  /** Those asked for before it had a place in the scene. */
  private readonly early: [count: number, at: Vector | undefined][] = [];
  private readonly number: number;
  private readonly node: SceneNode;

  constructor(node: SceneNode) {
    this.node = node;
    this.number = node.engine.service(Tally).made++;
  }

  reseed(): void {
    this.nursery.reseed(this.settings.seed ?? `${this.node.engine.seed} particles ${this.number}`);
  }

  /** Starts it, once it is in the scene. */
  begin(): void {
    if (this.begun || !this.node.attached) return;
    const { prewarm, lifetime } = this.settings;
    const longestLife = lifetime.least + lifetime.extent;
    const seconds = prewarm === true ? longestLife : +prewarm;
    this.begun = true;
    this.reseed();
    this.restart();
    // What is born earlier than this would be dead by now.
    if (seconds > longestLife && this.settings.emitting) {
      this.elapsed = seconds - longestLife;
      this.owed = (this.settings.rate * this.elapsed) % 1;
      this.swarm.clear();
    }
    this.swarm.lastStep = Math.min(seconds, longestLife) / PREWARM_SLICES;
    for (let slice = 0; seconds > 0 && slice < PREWARM_SLICES; slice++) this.run(false);
    for (const [count, at] of this.early.splice(0)) this.emit(count, at);
  }

  /** Restarts once the other props of the same change, such as its position, are in: once, however often it is asked. */
  switched(): void {
    if (!this.begun || this.owesRestart) return;
    this.owesRestart = true;
    this.node.engine.host.settle(() => this.restart());
  }

  clear(): void {
    this.early.length = 0;
    this.swarm.clear();
  }

  emit(count: number, at: Vector | undefined): void {
    if (!this.begun) return void this.early.push([count, at]);
    const { nursery, node } = this;
    const { poseNow } = nursery;
    const local = at && this.settings.space === "local" && node.item.toLocal(at);
    this.findPoses(false);
    if (at) ({ x: poseNow.x, y: poseNow.y } = local || at);
    nursery.firstAge = nursery.interval = 0;
    this.allowance = MOST_PARTICLES;
    this.bear(count);
    node.engine.changed = true;
  }

  /** One step. Answers whether the last particle has just died, with none to come. */
  step(): boolean {
    const { swarm, node } = this;
    this.begin();
    swarm.lastStep = node.engine.dt;
    this.ranAt = this.stepStart.tick = node.engine.stepTick;
    this.run(true);
    if (!this.owesEnd || !swarm.isOver || this.hasMore()) return false;
    this.owesEnd = false;
    return true;
  }

  /** Starts the bursts and the duration afresh. */
  private restart(): void {
    const { emitting, burst, duration } = this.settings;
    this.elapsed = this.owed = 0;
    this.owesRestart = false;
    if (this.node.disposed || !emitting) return;
    // What has an end reports it even if none is born, since an emitter may be waiting for that to remove itself.
    this.owesEnd ||= burst.length > 0 || duration < Infinity;
    for (const { count, at } of burst) if (at <= TOLERANCE) this.emit(count, undefined);
  }

  /** Lets the swarm's `lastStep` pass. */
  private run(moving: boolean): void {
    const { swarm, nursery } = this;
    const { rate, burst, duration, emitting } = this.settings;
    swarm.advance();
    this.allowance = MOST_PARTICLES;
    if (!emitting) return;
    const from = this.elapsed;
    const now = (this.elapsed += swarm.lastStep);
    const until = Math.min(now, duration);
    if (until <= from) return;
    if (rate > 0 || burst.length > 0) this.findPoses(moving);

    const owed = this.owed + rate * (until - from);
    const due = Math.floor(owed + TOLERANCE);
    if (due > 0 && rate > 0) {
      nursery.firstAge = now - from - (1 - this.owed) / rate;
      nursery.interval = 1 / rate;
      this.bear(due);
    }
    this.owed = owed - due;

    for (let i = 0; i < burst.length; i++) {
      const { count, at, every } = burst[i]!;
      let round = at > from + TOLERANCE ? 0 : Math.floor((from + TOLERANCE - at) / every) + 1;
      for (; (round > 0 ? at + round * every : at) <= until + TOLERANCE; round++) {
        nursery.firstAge = now - (round > 0 ? at + round * every : at);
        nursery.interval = 0;
        this.bear(count);
      }
    }
  }

  private hasMore(): boolean {
    const { rate, burst, duration, emitting } = this.settings;
    const past = this.elapsed + TOLERANCE;
    if (!emitting || past >= duration) return false;
    for (let i = 0; i < burst.length; i++) {
      const { at, every } = burst[i]!;
      const next = at > past ? at : at + (Math.floor((past - at) / every) + 1) * every;
      if (next < Infinity && next <= duration + TOLERANCE) return true;
    }
    return rate > 0;
  }

  private findPoses(moving: boolean): void {
    const { poseBefore, poseNow } = this.nursery;
    const inWorld = this.settings.space === "world";
    if (inWorld) worldMatrix(poseNow, this.node);
    else poseNow.set(1, 0, 0, 1, 0, 0);
    // As the step is drawn, so a teleport leaves no trail.
    if (inWorld && moving) worldMatrix(poseBefore, this.node, this.stepStart);
    else poseBefore.copy(poseNow);
  }

  private bear(wanted: number): void {
    const { swarm, settings, nursery } = this;
    const surelyFits = swarm.end - swarm.first + wanted <= settings.max;
    const count = Math.min(wanted, this.allowance, surelyFits ? wanted : settings.max - swarm.living);
    this.owesEnd = true;
    if (count <= 0) return;
    this.allowance -= count;
    // Those that fit are spread over the whole step.
    nursery.interval *= wanted / count;
    nursery.bear(swarm, settings, count);
  }
}
