import type { CameraView } from "../core/cameraView.js";
import { WHITE, type Paint } from "../core/color.js";
import type { Engine } from "../core/engine.js";
import type { Blend } from "../core/item.js";
import { Matrix } from "../core/matrix.js";
import type { SceneNode } from "../core/sceneNode.js";
import { NOW, type Moment } from "../core/transform.js";
import { Batch, COLOR, MODE, STRIDE } from "./batch.js";

/** What a node hands down to its children. */
export class Layer {
  /** From the node's space to the drawing buffer's pixels. */
  readonly matrix = new Matrix();
  opacity = 1;
  /** 0xRRGGBB. */
  tint = WHITE;
  blend: Blend = "normal";
  /** The camera through which the node is seen. */
  view: CameraView | undefined = undefined;
}

/** In pixels of the drawing buffer. */
export interface Clip {
  left: number;
  top: number;
  right: number;
  bottom: number;
}

export type Framed = Pick<SceneNode, "left" | "top" | "width" | "height" | "radius" | "strokeWidth">;

/** Draws one kind of item. It comes with the kind's component, so that a game carries only those it uses. */
export interface Painter {
  paint(pen: Pen, node: SceneNode, layer: Layer): void;
  /** A quicker way to draw siblings from `start` on, as far as it applies. Gives the index of the first it left. */
  paintRun?(pen: Pen, siblings: readonly SceneNode[], start: number, parent: Layer): number;
}

/** Something that a painter keeps for as long as the graphics context lasts. */
export interface Cache {
  /** Called before each drawing, and on frames that need none. Answers whether the picture is out of date. */
  maintain(): boolean;
}

export function multiplyColors(one: number, other: number): number {
  if (one === WHITE) return other;
  if (other === WHITE) return one;
  let product = 0;
  for (let shift = 0; shift < 24; shift += 8) {
    product |= Math.round((((one >> shift) & 255) * ((other >> shift) & 255)) / 255) << shift;
  }
  return product;
}

/** All that painters draw with. It is made anew with each graphics context. */
export class Pen {
  readonly batch: Batch;
  readonly engine: Engine;
  readonly clip: Clip = { left: 0, top: 0, right: 0, bottom: 0 };
  moment: Moment = NOW;
  /** The box that `placeBox` reads, in the layer's space. Fields, since V8 would box them as arguments. */
  readonly box = { x: 0, y: 0, width: 0, height: 0 };
  /** Rises whenever a cache has outdated the picture, as a font does by arriving. */
  epoch = 0;
  readonly caches: Cache[] = [];
  private readonly cacheByClass = new Map<unknown, Cache>();

  constructor(engine: Engine, gl: WebGL2RenderingContext) {
    this.engine = engine;
    this.batch = new Batch(gl);
  }

  cache<T extends Cache>(Class: new (pen: Pen) => T): T {
    let cache = this.cacheByClass.get(Class);
    if (!cache) {
      this.cacheByClass.set(Class, (cache = new Class(this)));
      this.caches.push(cache);
    }
    return cache as T;
  }

  /** Adds an instance, and gives the index in `batch.floats` at which to write its ten floats. */
  add(mode: number, paint: Paint, layer: Layer): number {
    const { batch } = this;
    batch.reserve(1);
    const at = batch.used;
    batch.used += STRIDE;
    batch.ints[at + COLOR] = ((paint.alpha * layer.opacity + 0.5) << 24) | multiplyColors(paint.rgb, layer.tint);
    batch.floats[at + MODE] = mode;
    return at;
  }

  /** Whether any of `box` can be seen. */
  seesBox({ a, b, c, d, x, y }: Matrix): boolean {
    const { box, clip } = this;
    const middleX = box.x + box.width / 2;
    const middleY = box.y + box.height / 2;
    const centreX = a * middleX + c * middleY + x;
    const centreY = b * middleX + d * middleY + y;
    // A pixel more, for the soft edge.
    const reachX = (Math.abs(a * box.width) + Math.abs(c * box.height)) / 2 + 1;
    const reachY = (Math.abs(b * box.width) + Math.abs(d * box.height)) / 2 + 1;
    return (
      centreX + reachX > clip.left &&
      centreX - reachX < clip.right &&
      centreY + reachY > clip.top &&
      centreY - reachY < clip.bottom
    );
  }

  /** Sets `box` to the node's own, grown by half its stroke if `stroked`. */
  frame(node: Framed, stroked: boolean): void {
    const { box } = this;
    const growth = stroked ? node.strokeWidth : 0;
    box.x = node.left - growth / 2;
    box.y = node.top - growth / 2;
    box.width = node.width + growth;
    box.height = node.height + growth;
  }

  /** Writes `box` as the edges and corner of the instance at `at`. */
  placeBox(at: number, { a, b, c, d, x, y }: Matrix): void {
    const { floats } = this.batch;
    const { box } = this;
    floats[at] = a * box.width;
    floats[at + 1] = b * box.width;
    floats[at + 2] = c * box.height;
    floats[at + 3] = d * box.height;
    floats[at + 4] = a * box.x + c * box.y + x;
    floats[at + 5] = b * box.x + d * box.y + y;
  }
}
