import type { World } from "cannon-es";
import type { Engine } from "../core/engine.js";
import { Item, type ItemState } from "../core/item.js";
import type { SceneNode } from "../core/sceneNode.js";
import { Task, TaskList } from "../core/tasks.js";
import { checkReach } from "../physics/limits.js";
import { Item3D } from "../space/item3D.js";
import { checkParts, type Vector3 } from "../space/vectors.js";
import type { Body3DHandle } from "./body.js";
import { RigidBody3D } from "./rigidBody.js";
import { PhysicsWorld3D } from "./world.js";

const EARTH: Vector3 = { x: 0, y: -9.81, z: 0 };

/** A `<Physics3D>`. Inside a scene it is a 3D item too. */
export interface Physics3DItem extends Item {
  /** In metres per second². */
  get gravity(): Readonly<Vector3>;
  set gravity(value: Partial<Vector3> | undefined);
  /** Its cannon-es world, which the game steps. */
  readonly native: World;
  /** The `<Body3D>` of an item in this world. */
  bodyOf(item: Item): Body3DHandle | undefined;
  /** @internal */
  readonly world: PhysicsWorld3D;
}

class PhysicsTasks extends TaskList {
  constructor(engine: Engine) {
    super(engine);
    engine.onPhase("physics", () => this.run(engine.tick));
  }
}

function withPhysics(Group: new (node: SceneNode) => Item): new (node: SceneNode) => Physics3DItem {
  return class extends Group implements Physics3DItem {
    readonly world: PhysicsWorld3D;

    constructor(node: SceneNode) {
      super(node);
      this.world = new PhysicsWorld3D(node);
      this.gravity = EARTH;
      new Task(node.engine.service(PhysicsTasks), node.serial, this, () => this.world.step()).join(node.scope);
    }

    get gravity(): Readonly<Vector3> {
      const { x, y, z } = this.native.gravity;
      return { x, y, z };
    }
    set gravity(value: Partial<Vector3> | undefined) {
      const { x, y, z } = checkReach(this.node, "gravity", checkParts(this.node, "gravity", value ?? EARTH));
      this.native.gravity.set(x, y, z);
    }

    get native(): World {
      return this.world.native;
    }

    bodyOf(item: Item): Body3DHandle | undefined {
      const body = this.world.bodies.get(item?.node);
      return body instanceof RigidBody3D ? body : undefined;
    }

    override toJSON(): ItemState {
      return { ...super.toJSON(), gravity: this.gravity };
    }
  };
}

export const PhysicsInScene = /* @__PURE__ */ withPhysics(Item3D);
export const PhysicsAroundScene = /* @__PURE__ */ withPhysics(Item);
