import type { Engine } from "./engine.js";
import type { SceneNode } from "./sceneNode.js";

/** Something that lives no longer than its scope and follows its pauses: a timer, an update, a subscription. */
export abstract class Member {
  /** Unset once the member has ended. */
  scope: Scope | undefined = undefined;
  previous: Member | undefined = undefined;
  next: Member | undefined = undefined;

  /** Called when the member joins, and whenever its scope may have started or stopped running. */
  abstract refresh(): void;

  /** Called once, when the member ends. */
  protected abstract release(): void;

  end(): void {
    const { scope, previous, next } = this;
    if (!scope) return;
    this.scope = undefined;
    // `next` stays set, so that a walk that is standing on this member can go on.
    if (previous) previous.next = next;
    else scope.first = next;
    if (next) next.previous = previous;
    else scope.last = previous;
    this.previous = undefined;
    this.release();
  }

  /** A member that joins an ended scope ends at once. */
  join(scope: Scope): this {
    this.scope = scope;
    this.previous = scope.last;
    if (scope.last) scope.last.next = this;
    else scope.first = this;
    scope.last = this;
    if (scope.ended) this.end();
    else this.refresh();
    return this;
  }
}

/** A lifetime: that of an item, or of a component beneath one. It runs while the item is attached and not frozen. */
export class Scope {
  readonly engine: Engine;
  readonly node: SceneNode;
  first: Member | undefined = undefined;
  last: Member | undefined = undefined;
  running = false;
  ended = false;
  /** The tick on which the scope first joined the scene; -1 until then. */
  mountedAt = -1;
  /** The tick and the cause of its latest resumption: what a press has unpaused must not act on that press too. */
  resumedAt = -1;
  resumedBy = 0;
  private held: boolean;

  /** A `held` scope waits for `hold(false)`, as a component under `<Suspense>` must. */
  constructor(node: SceneNode, held: boolean) {
    this.engine = node.engine;
    this.node = node;
    this.held = held;
    this.refresh();
  }

  hold(held: boolean): void {
    this.held = held;
    this.refresh();
  }

  refresh(): void {
    const inScene = this.node.attached && !this.held && !this.ended;
    if (inScene && this.mountedAt < 0) this.mountedAt = this.engine.tick;
    const running = inScene && !this.node.frozen;
    if (running === this.running) return;
    this.running = running;
    if (running && this.mountedAt !== this.engine.tick) {
      this.resumedAt = this.engine.tick;
      this.resumedBy = this.engine.cause;
    }
    for (let member = this.first; member; member = member.next) if (member.scope) member.refresh();
  }

  end(): void {
    this.ended = true;
    this.running = false;
    while (this.first) this.first.end();
  }
}

function nothing(): void {}

/** A member made of two functions, for those that need no class of their own. */
export class Tie extends Member {
  readonly refresh: () => void;
  protected readonly release: () => void;

  constructor(release: () => void = nothing, refresh: () => void = nothing) {
    super();
    this.release = release;
    this.refresh = refresh;
  }
}

/** A scope that ends with `node`'s, or earlier. It starts out held. */
export function createInnerScope(node: SceneNode): Scope {
  const scope = new Scope(node, true);
  const tie = new Tie(
    () => scope.end(),
    () => scope.refresh(),
  ).join(node.scope);
  new Tie(() => tie.end()).join(scope);
  return scope;
}
