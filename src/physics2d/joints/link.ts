import { Capability } from "../../core/capability.js";
import { JOINT_COLOR } from "../../core/debugColors.js";
import type { SceneNode } from "../../core/sceneNode.js";
import type { PhysicsWorld } from "../world.js";
import type { Joint } from "./joint.js";

/** An element that gives its world a joint for as long as it has the bodies for one. */
export abstract class Link<J extends Joint = Joint> extends Capability {
  joint: J | undefined = undefined;
  protected readonly world: PhysicsWorld;

  constructor(world: PhysicsWorld) {
    super();
    this.world = world;
  }

  /** Called before each step: it makes or drops the joint. */
  abstract connect(): void;

  /** Called after each step in which its joint was at work. */
  finish(): void {}

  protected replace(joint: J | undefined): void {
    for (const [one, isNew] of [
      [this.joint, false],
      [joint, true],
    ] as const) {
      for (const solid of one ? [one.a, one.b] : []) {
        solid.wake();
        if (solid === this.world.ground) continue;
        if (isNew) solid.joints.push(one!);
        else solid.joints.splice(solid.joints.indexOf(one!), 1);
      }
    }
    this.joint = joint;
  }

  protected switchOn(node: SceneNode): void {
    this.world.links.add(this);
    node.engine.service(JointOutlines).links.add(this);
  }

  protected switchOff(node: SceneNode): void {
    this.world.links.delete(this);
    node.engine.service(JointOutlines).links.delete(this);
    this.replace(undefined);
  }
}

/** In debug mode, a line from each solid's centre to its anchor, and one between the anchors. */
class JointOutlines {
  readonly links = new Set<Link>();

  constructor(engine: SceneNode["engine"]) {
    engine.outliners.push((draw) => {
      for (const { joint, node } of this.links) {
        if (!joint) continue;
        const { a, b, gripA, gripB } = joint;
        gripA.follow(a, false);
        gripB.follow(b, false);
        const path = [a.participant ? a : gripA, gripA, gripB, b.participant ? b : gripB];
        path
          .slice(1)
          .forEach((to, i) => draw(node!, { vertices: [path[i]!.x, path[i]!.y, to.x, to.y], radius: 0 }, JOINT_COLOR));
      }
    });
  }
}
