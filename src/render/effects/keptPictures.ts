import { Matrix } from "../../core/matrix.js";
import type { CacheEffect } from "../../effects/cache.js";
import type { Cache, Pen } from "../pen.js";
import { Area } from "./area.js";
import { Studio } from "./studio.js";
import type { Target } from "./targets.js";

/** What a `<Cache>` has drawn for one camera. Its areas are in its own pixels. */
export class KeptPicture {
  target: Target | undefined = undefined;
  /** From the item's space to its pixels. It only scales, and shifts by whole pixels. */
  readonly space = new Matrix();
  /** The scale at which the item was last shown. */
  readonly shownAt = { x: NaN, y: NaN };
  /** All that was drawn, if anything was there; and what the target holds. */
  readonly window = new Area();
  readonly held = new Area();
  /** The part that is checked for changes on every frame. */
  readonly watched = new Area();
  windowDigest = 0;
  watchedDigest = 0;
  /** The effect's revision, and all else outside the items on which the picture depends. */
  revision = -1;
  epoch = -1;
  pixelArt = false;
  blend = "";
  /** The items and effects whose files had not arrived. */
  awaited: { readonly loaded?: boolean }[] = [];
}

interface Shelf {
  readonly effect: CacheEffect;
  /** One for each time that the item is drawn in a frame. */
  readonly pictures: KeptPicture[];
  frameNumber: number;
  drawings: number;
}

/** Holds the pictures of the caches that are on, and deletes those of the others. */
export class KeptPictures implements Cache {
  private readonly shelves: Shelf[] = [];
  private readonly byEffect = new Map<CacheEffect, Shelf>();
  private readonly studio: Studio;

  constructor(pen: Pen) {
    this.studio = pen.cache(Studio);
  }

  /** The picture for this drawing of the effect's item. */
  nextFor(effect: CacheEffect): KeptPicture {
    let shelf = this.byEffect.get(effect);
    if (!shelf) {
      this.shelves.push((shelf = { effect, pictures: [], frameNumber: -1, drawings: 0 }));
      this.byEffect.set(effect, shelf);
    }
    if (shelf.frameNumber !== this.studio.frameNumber) shelf.drawings = 0;
    shelf.frameNumber = this.studio.frameNumber;
    return (shelf.pictures[shelf.drawings++] ??= new KeptPicture());
  }

  maintain(): boolean {
    const { shelves } = this;
    let kept = 0;
    for (let i = 0; i < shelves.length; i++) {
      const shelf = shelves[i]!;
      const { effect, pictures } = shelf;
      while (pictures.length > (effect.node ? shelf.drawings : 0)) this.empty(pictures.pop()!);
      if (effect.node) shelves[kept++] = shelf;
      else this.byEffect.delete(effect);
    }
    shelves.length = kept;
    return false;
  }

  empty(picture: KeptPicture): void {
    if (picture.target) this.studio.pool.destroy(picture.target);
    picture.target = undefined;
  }
}
