import { AssetItem, type Demand } from "../assets/assetItem.js";
import * as check from "../core/checks.js";
import type { ItemEvent } from "../core/events.js";
import type { Vector } from "../core/geometry.js";
import type { ItemState } from "../core/item.js";
import type { SceneNode } from "../core/sceneNode.js";
import { LateTasks, Task } from "../core/tasks.js";
import type { AnimationOptions } from "../sheets/animation.js";
import { PICTURE, type Picture } from "../sheets/picture.js";
import { Emitter } from "./emitter.js";
import type { ParticleFields } from "./fields.js";
import { reelOf, type ParticleFrames } from "./reel.js";
import { particleCount, READERS } from "./settings.js";

type Reader = (where: check.Where, name: string, value: unknown) => never;

/** What the fields that code may want to add to, or tween from, read as until they are set. */
const USUAL: ParticleFields = { rate: 0, emitting: true, space: "world", lifetime: 1, speed: 100, spin: 0, drag: 0 };

// eslint-disable-next-line @typescript-eslint/no-unsafe-declaration-merging -- the static block defines these
export interface ParticlesItem extends ParticleFields {
  rate: number;
  emitting: boolean;
  drag: number;
}

/** A `<Particles>`. */
// eslint-disable-next-line @typescript-eslint/no-unsafe-declaration-merging -- as above
export class ParticlesItem extends AssetItem<Picture> {
  /** @internal */
  readonly emitter: Emitter;
  private readonly given: Record<string, unknown> = {};
  private wantedFrame: ParticleFrames | undefined = undefined;
  private wantedAnimation: string | AnimationOptions | undefined = undefined;
  private endHandler: ((event: ItemEvent<object, ParticlesItem>) => void) | undefined = undefined;

  static {
    for (const name of Object.keys(READERS) as (keyof ParticleFields)[]) {
      Object.defineProperty(this.prototype, name, {
        get(this: ParticlesItem) {
          return this.given[name] ?? USUAL[name];
        },
        set(this: ParticlesItem, value: unknown) {
          this.configure(name, value ?? undefined);
        },
      });
    }
  }

  /** @internal */
  constructor(node: SceneNode) {
    super(node);
    this.emitter = new Emitter(node);
    // Last in the step, so that particles are born where it has left the emitter.
    new Task(node.engine.service(LateTasks).cameras, node.serial, this, () => this.update()).join(node.scope);
  }

  /** How many particles are alive. */
  get count(): number {
    return this.emitter.swarm.living;
  }

  get frame(): ParticleFrames | undefined {
    return this.wantedFrame;
  }
  set frame(value: ParticleFrames | undefined) {
    const names: unknown[] = Array.isArray(value) ? value : [value ?? 0];
    if (names.length === 0 || !names.every((name) => typeof name === "string" || Number.isInteger(name)))
      check.refuse(this.node, "frame", value, "a frame's name or place, or an array of at least one");
    this.wantedFrame = value;
    this.assetChanged();
  }

  get animation(): string | AnimationOptions | undefined {
    return this.wantedAnimation;
  }
  set animation(value: string | AnimationOptions | undefined) {
    if (value !== undefined && typeof value !== "object") check.string(this.node, "animation", value);
    this.wantedAnimation = value;
    this.assetChanged();
  }

  get onEnd(): ((event: ItemEvent<object, ParticlesItem>) => void) | undefined {
    return this.endHandler;
  }
  set onEnd(handler: ((event: ItemEvent<object, ParticlesItem>) => void) | undefined) {
    this.endHandler = handler ? check.callable(this.node, "onEnd", handler) : undefined;
  }

  /** Makes `count` particles now, even while `emitting` is off: at the emitter, or at a point of the world. */
  emit(count: number, at?: Vector): void {
    const wanted = particleCount("emit:", "count", count);
    const point = at === undefined ? at : check.vector("emit:", "at", at);
    if (!this.node.disposed) this.emitter.emit(wanted, point);
  }

  /** Removes every particle. */
  clear(): void {
    this.emitter.clear();
    this.node.engine.changed = true;
  }

  /** Where the living particles are, in their `space`. For tests: it makes an object for each. */
  positions(): Vector[] {
    return this.emitter.swarm.positions();
  }

  override toJSON(): ItemState {
    const { rate, emitting, count } = this;
    return { ...super.toJSON(), rate, emitting, count };
  }

  /** @internal */
  override unmounted(): void {
    super.unmounted();
    this.emitter.swarm.clear();
  }

  /** @internal */
  protected get demand(): Demand {
    return PICTURE;
  }

  /** @internal */
  protected assetChanged(): void {
    const { node, emitter } = this;
    // A new sheet and its new frame arrive one after the other.
    node.engine.host.settle(() => {
      try {
        if (!this.asset) emitter.reel = undefined;
        else emitter.reel = reelOf(node, this.asset, this.wantedFrame, this.wantedAnimation);
      } catch (error) {
        // The frames that it had may be of a sheet that it no longer holds.
        if (!emitter.reel?.frames.every(({ image }) => this.asset!.images.includes(image))) emitter.reel = undefined;
        node.engine.fail(error);
      }
      emitter.lookVersion++;
      node.engine.changed = true;
    });
  }

  private configure(name: keyof ParticleFields, value: unknown): void {
    const { emitter, node } = this;
    const { settings, swarm } = emitter;
    const before = settings[name];
    settings[name] = (READERS[name] as Reader)(node, name, value);
    this.given[name] = value;
    if (settings[name] === before) return;
    node.engine.changed = true;
    if (name === "emitting") emitter.switched();
    else if (name === "seed") emitter.reseed();
    else if (name === "space") swarm.clear();
    else if (name === "gravity" || name === "drag") swarm.setForces(settings.gravity, settings.drag);
    else if (name.endsWith("OverLife") || name === "shape" || name === "align") emitter.lookVersion++;
  }

  private update(): void {
    const { node, endHandler } = this;
    if (node.scope.mountedAt === node.engine.tick) return;
    if (this.emitter.step() && endHandler) node.engine.call(node.scope, endHandler, { item: this });
  }
}
