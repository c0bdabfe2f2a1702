import { CameraView } from "./cameraView.js";
import * as check from "./checks.js";
import type { Engine } from "./engine.js";
import type { Box, Vector } from "./geometry.js";
import { Item } from "./item.js";
import { clamp } from "./math/index.js";
import { Matrix } from "./matrix.js";
import { ItemLink, type ItemRef } from "./query.js";
import type { SceneNode } from "./sceneNode.js";
import { Tie } from "./scope.js";
import { Task, TaskList } from "./tasks.js";
import { NOW, poseMatrix, screenMatrix, worldMatrix } from "./transform.js";

/** Cameras move last, so that they see where the step has left their targets. */
class CameraTasks extends TaskList {
  constructor(engine: Engine) {
    super(engine);
    engine.onPhase("cameras", () => this.run(-1));
  }
}

/** Keeps a view that reaches `reach` either side of `centre` within a range, or centred on one that is too short. */
function keepWithin(centre: number, reach: number, start: number, length: number): number {
  return length <= 2 * reach ? start + length / 2 : clamp(centre, start + reach, start + length - reach);
}

/** A `<Camera>`. Its `x` and `y` are the world point at the centre of its view. */
export class CameraItem extends Item {
  private readonly view: CameraView;
  private readonly matrix = new Matrix();
  private link: ItemLink | undefined = undefined;
  private followed: SceneNode | undefined = undefined;
  private limits: Box | undefined = undefined;

  /** @internal */
  constructor(node: SceneNode) {
    super(node);
    const { engine } = node;
    this.view = node.view = new CameraView(node);
    engine.views.push(this.view);
    new Tie(() => engine.views.splice(engine.views.indexOf(this.view), 1)).join(node.scope);
    node.x = engine.settings.width / 2;
    node.y = engine.settings.height / 2;
    new Task(engine.service(CameraTasks), node.serial, this, () => this.track()).join(node.scope);
  }

  get zoom(): number {
    return this.scale;
  }
  set zoom(value: number) {
    this.scale = check.positive(this.node, "zoom", value);
  }

  get follow(): ItemRef | undefined {
    return this.link?.ref;
  }
  set follow(value: ItemRef | undefined) {
    this.link = value === undefined ? value : new ItemLink(this.node, this.node, "follow", value);
  }

  get bounds(): Readonly<Box> | undefined {
    return this.limits;
  }
  set bounds(value: Box | undefined) {
    this.limits = value === undefined ? value : check.box(this.node, "bounds", value);
  }

  get viewport(): Readonly<Box> | undefined {
    return this.view.viewport;
  }
  set viewport(value: Box | undefined) {
    this.view.viewport = value === undefined ? value : check.box(this.node, "viewport", value);
    this.node.engine.changed = true;
  }

  /** The world point that is shown at a point of the screen. */
  screenToWorld(point: Vector): Vector {
    return this.view.toWorld(check.vector("screenToWorld:", "point", point));
  }

  /** Where on the screen a point of the world is shown. */
  worldToScreen(point: Vector): Vector {
    return screenMatrix(this.node).apply(check.vector("worldToScreen:", "point", point));
  }

  /**
   * Follows the target and keeps to the bounds.
   * @internal
   */
  track(): void {
    const target = this.link?.resolve();
    let { x, y } = this;
    if (target) ({ x, y } = worldMatrix(this.matrix, target));
    if (this.limits) {
      const { a, b, c, d } = poseMatrix(this.matrix, this.node, NOW);
      const { width, height } = this.view.frame;
      const twiceArea = 2 * Math.abs(a * d - b * c);
      const reachX = (Math.abs(d) * width + Math.abs(b) * height) / twiceArea;
      const reachY = (Math.abs(c) * width + Math.abs(a) * height) / twiceArea;
      x = keepWithin(x, reachX, this.limits.x, this.limits.width);
      y = keepWithin(y, reachY, this.limits.y, this.limits.height);
    }
    // A new target is cut to, not swept to.
    if (target && target !== this.followed) this.teleport(x, y);
    this.followed = target;
    this.x = x;
    this.y = y;
  }
}
