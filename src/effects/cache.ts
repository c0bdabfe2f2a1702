import * as check from "../core/checks.js";
import { CACHE_COLOR } from "../core/debugColors.js";
import type { Engine } from "../core/engine.js";
import { boxCorners } from "../core/geometry.js";
import { Matrix } from "../core/matrix.js";
import type { SceneNode } from "../core/sceneNode.js";
import { NOW, worldMatrix } from "../core/transform.js";
import { ContentBox } from "./contentBox.js";
import { Effect } from "./effect.js";

/** What the `ref` of a `<Cache>` gets. */
export interface CacheHandle {
  /** Has the picture drawn anew before it is next shown. */
  readonly refresh: () => void;
}

/** In debug mode, a box around what each cache holds. */
class CacheOutlines {
  readonly caches = new Set<Effect>();

  constructor(engine: Engine) {
    const content = new ContentBox();
    engine.outliners.push((draw) => {
      for (const { home } of this.caches) {
        const { inked } = content.measure(home, NOW);
        if (inked.width < 0 || !home.seen) continue;
        // A camera's children are in its world already.
        const matrix = home.view ? new Matrix() : worldMatrix(new Matrix(), home);
        const vertices = boxCorners(inked)
          .map((corner) => matrix.apply(corner))
          .flatMap((point) => [point.x, point.y]);
        draw(home, { vertices, radius: 0 }, CACHE_COLOR);
      }
    });
  }
}

export class CacheEffect extends Effect {
  watches = true;
  readonly handle: CacheHandle = { refresh: () => this.touch() };

  set manual(value: boolean) {
    this.watches = !check.flag(this, "manual", value);
    this.touch();
  }

  set version(value: unknown) {
    if (typeof value === "function") check.refuse(this, "version", value, "a value");
    this.touch();
  }

  protected override switchOn(node: SceneNode): void {
    super.switchOn(node);
    node.engine.service(CacheOutlines).caches.add(this);
  }

  protected override switchOff(node: SceneNode): void {
    super.switchOff(node);
    node.engine.service(CacheOutlines).caches.delete(this);
  }
}
