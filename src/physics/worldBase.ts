import type { SceneNode } from "../core/sceneNode.js";
import type { PresenceBase } from "./presenceBase.js";

/** What moves by rules of its own: a character. */
export interface Walker {
  /** Called in each step, once the bodies are where it leaves them. */
  walk(): void;
  /** Called when the step is done, for its handlers. */
  tell(): void;
}

/** What a world asks of a joint's element. A class, since the build keeps the long names of an interface's members. */
declare class Connector {
  readonly node: SceneNode | undefined;
  /** Called before each step: it makes or drops the joint. */
  connect(): void;
}

/** Who is in a physics world, and the parts of its step that are alike in 2D and 3D. */
export abstract class WorldBase<Body extends PresenceBase = PresenceBase, Link extends Connector = Connector> {
  readonly node: SceneNode;
  readonly bodies = new Map<SceneNode, Body>();
  readonly links = new Set<Link>();
  readonly walkers = new Set<Walker>();
  /** While it is set, a handler's changes to an item wait for the next step. */
  solving = false;
  /** In the order in which they came. */
  protected readonly list: Body[] = [];
  private looks = 0;

  constructor(node: SceneNode) {
    this.node = node;
  }

  add(body: Body, node: SceneNode): void {
    this.bodies.set(node, body);
    if (!body.listed) this.list.push(body);
    body.listed = true;
  }

  nextLook(): number {
    return ++this.looks;
  }

  /** Gets a body ready for a step. Answers whether the solver is to move it. */
  protected prepare(body: Body, look: number): boolean {
    try {
      body.heedPause();
      return body.prepare(look);
    } catch (error) {
      this.node.engine.fail(error);
      return false;
    }
  }

  protected connectLinks(): void {
    this.links.forEach(connect);
  }

  protected moveWalkers(): void {
    this.walkers.forEach(walk);
  }

  protected tellWalkers(): void {
    this.walkers.forEach(tell);
  }

  protected finishBodies(): void {
    const { list } = this;
    for (let i = 0; i < list.length; i++) if (list[i]!.solid.admitted) list[i]!.finish();
  }

  /** A body beneath one that has moved stays where it is in the world. */
  protected keepNestedInPlace(): void {
    const { list } = this;
    for (let isNested = true; isNested;) {
      const look = this.nextLook();
      isNested = false;
      for (let i = 0; i < list.length; i++) if (list[i]!.keepPlace(look)) isNested = true;
    }
  }
}

function connect(link: Connector): void {
  const { engine } = link.node!;
  try {
    link.connect();
  } catch (error) {
    engine.fail(error);
  }
}

function tell(walker: Walker): void {
  walker.tell();
}

function walk(walker: Walker): void {
  walker.walk();
}
