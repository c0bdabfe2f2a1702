import * as check from "../core/checks.js";
import type { ItemState } from "../core/item.js";
import { clamp, exp, hypot, lerp } from "../core/math/index.js";
import { checkRef, resolveRef, type ItemRef } from "../core/query.js";
import type { SceneNode } from "../core/sceneNode.js";
import { Tie } from "../core/scope.js";
import { LateTasks, Task } from "../core/tasks.js";
import { Affine } from "./affine.js";
import { checkTarget, Item3D, locate, type Target3D } from "./item3D.js";
import { defineItemFields, type ItemChecks } from "./itemFields.js";
import { LENS_DEFAULTS, type LensFields } from "./lens3D.js";
import { checkOrbit, FREE_ORBIT, listenForOrbit, swing, type Orbit, type OrbitOptions } from "./orbit.js";
import { placeInWorld, worldAffine } from "./pose.js";
import { spaceOf } from "./space.js";
import { checkParts, ORIGIN_3D, type Vector3 } from "./vectors.js";

/** From what it follows or orbits to a camera that has been given no place. */
const DEFAULT_ARM: Readonly<Vector3> = { x: 0, y: 4, z: 8 };

const CHECKS: ItemChecks<LensFields> = {
  orthographic: check.flag,
  fov: (where, name, value) => check.between(0.01, 179, where, name, value),
  viewHeight: check.positive,
  zoom: check.positive,
  near: check.positive,
  far: check.positive,
};

// eslint-disable-next-line @typescript-eslint/no-unsafe-declaration-merging, @typescript-eslint/no-empty-object-type -- the static block defines these
export interface Camera3DItem extends LensFields {}

/** A `<Camera3D>`. It looks along its own -z. */
// eslint-disable-next-line @typescript-eslint/no-unsafe-declaration-merging -- as above
export class Camera3DItem extends Item3D {
  /** @internal */
  readonly lens: LensFields = { ...LENS_DEFAULTS };
  /**
   * The point of the world that it last aimed at, if `aims`.
   * @internal
   */
  readonly pivot: Vector3 = { ...ORIGIN_3D };
  /** @internal */
  aims = false;
  private quarry: ItemRef | undefined = undefined;
  private followed: SceneNode | undefined = undefined;
  private jumpsSeen = 0;
  private target: Target3D | undefined = undefined;
  private arm: Vector3 | undefined = undefined;
  private lag = 0;
  private limits: Orbit | undefined = undefined;
  private hands: Tie | undefined = undefined;
  private readonly matrix = new Affine();

  static {
    defineItemFields(this.prototype, CHECKS, (item) => item.lens);
  }

  /** @internal */
  constructor(node: SceneNode) {
    super(node);
    // It has a scene only once it has been placed, which its scope hears of.
    let cameras: SceneNode[] | undefined;
    const leave = (): void => void cameras?.splice(cameras.indexOf(node), 1);
    const join = (): void => {
      if (cameras || !node.attached) return;
      cameras = spaceOf(node)?.cameras;
      cameras?.splice(cameras.findLastIndex((other) => other.serial < node.serial) + 1, 0, node);
    };
    new Tie(leave, join).join(node.scope);
    // Cameras move last, so that they see where the step has left their targets.
    new Task(node.engine.service(LateTasks).cameras, node.serial, this, (_, dt) => this.track(dt)).join(node.scope);
  }

  get follow(): ItemRef | undefined {
    return this.quarry;
  }
  set follow(value: ItemRef | undefined) {
    this.quarry = value === undefined ? value : checkRef(this.node, "follow", value);
  }

  /** From the item that it follows to the camera, along the world's axes. Orbiting changes it. */
  get offset(): Readonly<Vector3> {
    const { x, y, z } = this;
    return { ...(this.arm ?? (x === 0 && y === 0 && z === 0 ? DEFAULT_ARM : { x, y, z })) };
  }
  set offset(value: Partial<Vector3> | undefined) {
    this.arm = value === undefined ? { ...DEFAULT_ARM } : checkParts(this.node, "offset", value);
  }

  get smoothing(): number {
    return this.lag;
  }
  set smoothing(value: number) {
    this.lag = check.atLeast(0, this.node, "smoothing", value);
  }

  get lookAt(): Target3D | undefined {
    return this.target;
  }
  set lookAt(value: Target3D | undefined) {
    this.target = value === undefined ? value : checkTarget(this.node, "lookAt", value);
  }

  get orbit(): false | Readonly<Orbit> {
    return this.limits ?? false;
  }
  set orbit(value: boolean | OrbitOptions) {
    this.limits = checkOrbit(this.node, value);
    if (!!this.limits === !!this.hands) return;
    this.hands?.end();
    this.hands =
      this.limits &&
      listenForOrbit(this.node, (right, down, factor) =>
        this.orbitBy(-right * this.limits!.speed, down * this.limits!.speed, factor),
      );
  }

  /** Swings it about what it looks at, within `orbit`'s limits: by degrees to its right and up, and by a factor away. */
  orbitBy(right: number, up = 0, factor = 1): void {
    check.finite("orbitBy:", "right", right);
    check.finite("orbitBy:", "up", up);
    check.positive("orbitBy:", "factor", factor);
    const { pivot, lens } = this;
    const limits = this.limits ?? FREE_ORBIT;
    const here = this.toWorld();
    const arm = this.followed ? this.arm! : { x: here.x - pivot.x, y: here.y - pivot.y, z: here.z - pivot.z };
    // Without perspective, moving away would change nothing.
    if (lens.orthographic && factor !== 1) {
      const shown = clamp((factor * lens.viewHeight) / lens.zoom, limits.minDistance, limits.maxDistance);
      this.zoom = lens.viewHeight / shown;
    }
    swing(arm, right, up, lens.orthographic ? 1 : factor, limits);
    this.standAt(arm);
    this.face(pivot);
  }

  override toJSON(): ItemState {
    return { ...super.toJSON(), ...this.lens, offset: this.arm && { ...this.arm } };
  }

  /**
   * Follows and aims.
   * @internal
   */
  track(dt: number): void {
    const { node, pivot, matrix } = this;
    const found = this.quarry && resolveRef(node, this.quarry);
    const quarry = found && found.kind.is3D ? found : undefined;
    let cuts = !this.aims;
    if (quarry) {
      const jumped = quarry !== this.followed || quarry.jumps !== this.jumpsSeen;
      // The first target is cut to. So is a new one, or one that has teleported, unless the camera is smooth.
      cuts = jumped && (!this.followed || this.lag === 0);
      this.jumpsSeen = quarry.jumps;
      this.arm ??= { ...this.offset };
      const goal = worldAffine(matrix, quarry);
      // Exponential, so that the gap closes alike at every step rate.
      const share = cuts || this.lag === 0 ? 1 : 1 - exp(-dt / this.lag);
      pivot.x = lerp(pivot.x, goal.x, share);
      pivot.y = lerp(pivot.y, goal.y, share);
      pivot.z = lerp(pivot.z, goal.z, share);
      this.standAt(this.arm);
    }
    this.followed = quarry;
    const target = this.target ?? (this.limits && !this.quarry ? ORIGIN_3D : undefined);
    const aim = (target && locate(matrix, node, target)) || (quarry && pivot);
    this.aims = !!aim;
    if (!aim) return;
    if (!quarry) this.pivotOn(aim);
    this.face(quarry ? aim : pivot);
    if (cuts) this.pose.cut();
  }

  /** @internal */
  protected override get front(): number {
    return -1;
  }

  private pivotOn({ x, y, z }: Readonly<Vector3>): void {
    const { pivot } = this;
    pivot.x = x;
    pivot.y = y;
    pivot.z = z;
    const here = worldAffine(this.matrix, this.node);
    if (this.limits && hypot(here.x - x, here.y - y, here.z - z) === 0) this.standAt(DEFAULT_ARM);
  }

  private standAt(arm: Readonly<Vector3>): void {
    const { pivot, matrix: place } = this;
    place.x = pivot.x + arm.x;
    place.y = pivot.y + arm.y;
    place.z = pivot.z + arm.z;
    placeInWorld(this.node, place);
  }
}
