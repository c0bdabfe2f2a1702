import type { AssetSource } from "../../assets/asset.js";
import { AssetHold } from "../../assets/assetHold.js";
import type { Demand, Gate } from "../../assets/assetItem.js";
import { nameOf } from "../../assets/files.js";
import * as check from "../../core/checks.js";
import { quote } from "../../core/errors.js";
import type { ItemState } from "../../core/item.js";
import type { SceneNode } from "../../core/sceneNode.js";
import { Task } from "../../core/tasks.js";
import { NOW } from "../../core/transform.js";
import { MODES, type AnimationMode } from "../../sheets/modes.js";
import type { Bounds } from "../bounds.js";
import { Item3D } from "../item3D.js";
import { defineItemFields, type ItemChecks } from "../itemFields.js";
import type { ShadowFields } from "../look.js";
import type { Shape3D } from "../shape.js";
import { readModel, type ModelAsset } from "./readModel.js";
import { Reel } from "./reel.js";

const MODEL: Demand = { loader: readModel, kinds: ["model"], expected: "a glTF or GLB model" };
const MOST_LISTED = 50;

/** What a model's animation handlers get. */
export interface ModelEvent {
  readonly item: ModelItem;
  readonly animation: string;
}

export interface ModelFields extends ShadowFields {
  /** Default true. */
  playing: boolean;
  /** Multiplies the animation's rate. Default 1. */
  speed: number;
  /** Default `"loop"`. */
  mode: AnimationMode;
  /** The seconds over which one animation gives way to the next. Default 0.2. */
  fade: number;
  /** In each step in which it starts over. */
  onAnimationLoop: ((event: ModelEvent) => void) | undefined;
  /** When one that plays `"once"` is over. */
  onAnimationEnd: ((event: ModelEvent) => void) | undefined;
}

export const MODEL_DEFAULTS: ModelFields = {
  playing: true,
  speed: 1,
  mode: "loop",
  fade: 0.2,
  castShadow: true,
  receiveShadow: true,
  onAnimationLoop: undefined,
  onAnimationEnd: undefined,
};

type Check = (where: check.Where, name: string, value: never) => unknown;
const notNegative: Check = (where, name, value) => check.atLeast(0, where, name, value);
const handler: Check = (where, name, value) => (value ? check.callable(where, name, value) : undefined);
const CHECKS: ItemChecks<ModelFields> = {
  playing: check.flag,
  speed: notNegative,
  mode: (where, name, value) => check.oneOf(MODES, where, name, value),
  fade: notNegative,
  castShadow: check.flag,
  receiveShadow: check.flag,
  onAnimationLoop: handler,
  onAnimationEnd: handler,
};

// eslint-disable-next-line @typescript-eslint/no-unsafe-declaration-merging, @typescript-eslint/no-empty-object-type -- the static block defines these
export interface ModelItem extends ModelFields {}

/** A `<Model>`. Its size, and its shape for colliders and the pointer, is the box around it at rest. */
// eslint-disable-next-line @typescript-eslint/no-unsafe-declaration-merging -- as above
export class ModelItem extends Item3D {
  /** @internal */
  reel: Reel | undefined = undefined;
  /**
   * What played before, while it fades.
   * @internal
   */
  former: Reel | undefined = undefined;
  /**
   * How much of the pose is `reel`'s, from 0 to 1.
   * @internal
   */
  weight = 1;
  private readonly fields: ModelFields = { ...MODEL_DEFAULTS };
  private readonly file: AssetHold<ModelAsset>;
  private chosen: string | undefined = undefined;
  /** The step in which the reel was set, whose time belongs to what came before. */
  private setOnStep = 0;
  private task: Task | undefined = undefined;
  private gate: Gate | undefined = undefined;

  static {
    defineItemFields(
      this.prototype,
      CHECKS,
      (item) => item.fields,
      (item, name) => name === "mode" && item.changeMode(),
    );
  }

  /** @internal */
  constructor(node: SceneNode) {
    super(node);
    this.file = new AssetHold(node, "src", MODEL, () => this.modelChanged());
  }

  get src(): AssetSource | undefined {
    return this.file.source;
  }
  set src(value: AssetSource | undefined) {
    this.file.hold(value, this.gate);
  }

  /** The file, once it has arrived. */
  get model(): ModelAsset | undefined {
    return this.file.asset;
  }

  /** Whether its file has arrived. */
  get loaded(): boolean {
    return !!this.model;
  }

  override get depth(): number {
    return this.model?.box.size("z") ?? 0;
  }

  get animation(): string | undefined {
    return this.chosen;
  }
  set animation(value: string | undefined) {
    if (value === this.chosen) return;
    if (value !== undefined) check.string(this.node, "animation", value);
    if (value === undefined || this.model?.animations.some(({ name }) => name === value) !== false) this.begin(value);
    else this.onceSettled(() => this.begin(value));
  }

  /** The seconds into the animation that show. */
  get time(): number {
    return this.reel?.timeAt(NOW) ?? 0;
  }
  set time(value: number) {
    check.atLeast(0, this.node, "time", value);
    this.reel?.goTo(value);
    this.node.engine.changed = true;
  }

  /** Whether an animation that plays `"once"` is over. */
  get finished(): boolean {
    return !!this.reel?.finished;
  }

  /** Carries on, or starts again if the animation has finished. Given an animation, starts that from its beginning. */
  play(animation?: string): void {
    if (animation !== undefined) this.begin(check.string("play:", "animation", animation));
    else if (this.finished) this.time = 0;
    this.playing = true;
  }

  /** Holds the pose that shows. */
  stop(): void {
    this.playing = false;
  }

  override toJSON(): ItemState {
    const { animation, time, playing, speed, mode, width, height, depth } = this;
    return { ...super.toJSON(), src: this.file.name, width, height, depth, animation, time, playing, speed, mode };
  }

  /**
   * Whether the animation has ended or, if it never does, has been round once.
   * @internal
   */
  get isThrough(): boolean {
    return !!this.reel && this.reel.rounds > 0;
  }

  /** @internal */
  override ownBounds(): Bounds {
    return this.model?.box ?? super.ownBounds();
  }

  /** @internal */
  override ownShape(): Shape3D | undefined {
    const { width, height, depth } = this;
    const min = this.model?.bounds?.min;
    return min && { width, height, depth, x: min.x + width / 2, y: min.y + height / 2, z: min.z + depth / 2 };
  }

  /** @internal */
  standBehind(gate: Gate | undefined): void {
    this.file.standBehind((this.gate = gate));
  }

  /** @internal */
  override unmounted(): void {
    super.unmounted();
    this.file.hold(undefined);
  }

  /** @internal */
  protected override layOut(): void {
    this.setBox(this.model?.box.size("x") ?? 0, this.model?.box.size("y") ?? 0);
  }

  private modelChanged(): void {
    const { node, model } = this;
    this.reel = this.former = undefined;
    if (node.disposed) return;
    this.layOut();
    if (!model) return;
    (node.kind.painter as { prepare(node: SceneNode): void }).prepare(node);
    this.onceSettled(() => this.model === model && !this.reel && this.begin(this.chosen, false));
  }

  /** `src` and `animation` may be changing together, and one must not be held against the other's old value. */
  private onceSettled(work: () => unknown): void {
    this.node.engine.host.settle(() => {
      try {
        if (!this.node.disposed) work();
      } catch (error) {
        this.file.report(error);
      }
    });
  }

  private begin(name: string | undefined, fades = true): void {
    const { node, model, reel: old } = this;
    const index = model && name !== undefined ? this.indexIn(model, name) : -1;
    this.chosen = name;
    this.reel = index < 0 ? undefined : new Reel(index, model!.animations[index]!.duration, this.mode);
    const blends = fades && !!model && this.fade > 0 && this.setOnStep !== node.engine.steps && old?.index !== index;
    // A second change in one step goes on from what the first was fading.
    if (this.setOnStep !== node.engine.steps || !fades) {
      this.former = blends ? old : undefined;
      this.weight = blends ? 0 : 1;
    }
    this.setOnStep = node.engine.steps;
    node.engine.changed = true;
    // After the item's own update, which may choose another animation.
    if (this.reel)
      this.task ??= new Task(node.engine.updates, node.serial + 1, this, (_, dt) => this.update(dt)).join(node.scope);
  }

  private indexIn({ animations, url }: ModelAsset, name: string): number {
    const index = animations.findIndex((animation) => animation.name === name);
    if (index >= 0) return index;
    const known = animations.slice(0, MOST_LISTED).map((animation) => quote(animation.name));
    const rest = animations.length > MOST_LISTED ? ` and ${animations.length - MOST_LISTED} more` : "";
    const remedy =
      known.length > 0 ? `It has ${known.join(", ")}${rest}.` : "It has none: export it with its animations.";
    return check.refuse(this.node, "animation", name, `one of those in ${nameOf(url)}`, remedy);
  }

  private changeMode(): void {
    const { reel, mode } = this;
    if (!reel || reel.mode === mode) return;
    reel.goTo(reel.timeAt(NOW));
    reel.mode = mode;
  }

  private update(dt: number): void {
    const { node, reel, former } = this;
    const { engine } = node;
    if (engine.steps === this.setOnStep) return;
    this.weight = this.fade > 0 ? Math.min(1, this.weight + dt / this.fade) : 1;
    if (this.weight === 1) this.former = undefined;
    if (!this.playing) return;
    former?.advance(dt * this.speed, engine.tick);
    if (!reel) return;
    const { rounds } = reel;
    reel.advance(dt * this.speed, engine.tick);
    const listener = reel.rounds > rounds && (reel.finished ? this.onAnimationEnd : this.onAnimationLoop);
    if (listener) engine.call(node.scope, listener, { item: this, animation: this.chosen! });
  }
}
