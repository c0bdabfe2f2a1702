import type { CameraView } from "../core/cameraView.js";
import type { SceneNode } from "../core/sceneNode.js";
import { childMatrix } from "../core/transform.js";
import { Layer, multiplyColors, type Clip, type Painter, type Pen } from "./pen.js";

/** Draws a node that has effects, and all beneath it. It comes with their components. */
export type EffectsPainter = (walk: SceneWalk, node: SceneNode, parent: Layer, layer: Layer, depth: number) => void;

/** Visits the visible nodes back to front, and hands each to its painter. */
export class SceneWalk {
  readonly pen: Pen;
  /** One of each per depth of the tree, reused. */
  private readonly layers: Layer[] = [];
  private readonly clips: Clip[] = [];

  constructor(pen: Pen) {
    this.pen = pen;
  }

  draw(node: SceneNode, parent: Layer, depth: number): void {
    const opacity = parent.opacity * node.opacity;
    if (!node.shown || node.disposed || opacity === 0 || node.view?.entered) return;
    const { pen } = this;
    const layer = (this.layers[depth] ??= new Layer());
    if (childMatrix(layer.matrix, node, pen.moment, parent.view).into(parent.matrix).determinant === 0) return;
    layer.opacity = opacity;
    layer.tint = multiplyColors(parent.tint, node.tint.rgb);
    layer.blend = node.blend ?? parent.blend;
    layer.view = node.view ?? parent.view;

    if (node.view) {
      node.view.entered = true;
      this.drawView(node.view, parent, layer, depth);
      node.view.entered = false;
    } else this.drawTreated(node, parent, layer, depth);
  }

  /** Draws the node and all beneath it, without its own effects. */
  drawPlain(node: SceneNode, layer: Layer, depth: number): void {
    const painter = node.kind.painter as Painter | undefined;
    if (painter) {
      this.pen.batch.setBlend(layer.blend);
      painter.paint(this.pen, node, layer);
    }
    if (!node.view && !node.childSlot) return;
    const runs = node.view?.contents ?? node.drawOrder;
    for (let i = 0; i < runs.length; i++) this.drawRun(runs[i]!, layer, depth + 1);
  }

  /** Cuts what is drawn from now on to `pen.clip`. */
  applyClip(): void {
    const { batch, clip } = this.pen;
    const { gl } = batch;
    batch.flush();
    batch.intake?.recut();
    gl.scissor(clip.left, gl.drawingBufferHeight - clip.bottom, clip.right - clip.left, clip.bottom - clip.top);
  }

  private drawTreated(node: SceneNode, parent: Layer, layer: Layer, depth: number): void {
    if (node.effects) (node.effects.painter as EffectsPainter)(this, node, parent, layer, depth);
    else this.drawPlain(node, layer, depth);
  }

  private drawRun(siblings: readonly SceneNode[], parent: Layer, depth: number): void {
    for (let i = 0; i < siblings.length;) {
      const node = siblings[i]!;
      const painter = node.kind.painter as Painter | undefined;
      const next = painter?.paintRun ? painter.paintRun(this.pen, siblings, i, parent) : i;
      if (next > i) i = next;
      else this.draw(siblings[i++]!, parent, depth);
    }
  }

  private drawView(view: CameraView, parent: Layer, layer: Layer, depth: number): void {
    const { viewport } = view;
    if (!viewport) return this.drawTreated(view.node, parent, layer, depth);
    const { clip } = this.pen;
    const outer = Object.assign((this.clips[depth] ??= { ...clip }), clip);
    const { x, y, width, height } = parent.matrix.enclose(Object.assign(this.pen.box, viewport));
    clip.left = Math.max(outer.left, Math.round(x));
    clip.right = Math.min(outer.right, Math.round(x + width));
    clip.top = Math.max(outer.top, Math.round(y));
    clip.bottom = Math.min(outer.bottom, Math.round(y + height));
    if (clip.left < clip.right && clip.top < clip.bottom) {
      this.applyClip();
      this.drawTreated(view.node, parent, layer, depth);
    }
    Object.assign(clip, outer);
    this.applyClip();
  }
}
