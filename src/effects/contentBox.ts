import type { Box } from "../core/geometry.js";
import { Matrix } from "../core/matrix.js";
import type { SceneNode } from "../core/sceneNode.js";
import { poseMatrix, type Moment } from "../core/transform.js";
import type { EffectChain } from "./effect.js";

/** Finds the box around an item and the items beneath it, in its own space. It makes no garbage. */
export class ContentBox {
  /** With their strokes. Its size is below 0 if none of the items has a box. */
  readonly inked: Box = { x: 0, y: 0, width: 0, height: 0 };
  /** Whether something draws where no box tells: particles, a glow, or what a camera shows. */
  open = false;
  private readonly matrices: Matrix[] = [new Matrix()];
  private readonly part: Box = { x: 0, y: 0, width: 0, height: 0 };

  measure(node: SceneNode, moment: Moment): this {
    this.inked.width = this.inked.height = -1;
    this.open = false;
    this.visit(node, moment, 0);
    return this;
  }

  private visit(node: SceneNode, moment: Moment, depth: number): void {
    const { part, inked } = this;
    const matrix = this.matrices[depth]!;
    if (node.width > 0 || node.height > 0) {
      const stroke = node.stroke || node.kind.outline === "line" ? node.strokeWidth : 0;
      node.boxInto(part);
      part.x -= stroke / 2;
      part.y -= stroke / 2;
      part.width += stroke;
      part.height += stroke;
      join(inked, matrix.enclose(part));
    } else if (node.kind.painter) this.open = true;

    const runs = node.drawOrder;
    for (let run = 0; run < runs.length; run++) {
      for (let i = 0; i < runs[run]!.length; i++) {
        const child = runs[run]![i]!;
        if (!child.shown || child.disposed) continue;
        if (child.view || spreads(child)) this.open = true;
        if (child.view) continue;
        poseMatrix((this.matrices[depth + 1] ??= new Matrix()), child, moment).into(matrix);
        this.visit(child, moment, depth + 1);
      }
    }
  }
}

function spreads(node: SceneNode): boolean {
  const effects = (node.effects as EffectChain | undefined)?.inOrder;
  for (let i = 0; effects && i < effects.length; i++) if (effects[i]!.spread > 0) return true;
  return false;
}

function join(box: Box, part: Box): void {
  const first = box.width < 0;
  const right = Math.max(first ? -Infinity : box.x + box.width, part.x + part.width);
  const bottom = Math.max(first ? -Infinity : box.y + box.height, part.y + part.height);
  box.x = first ? part.x : Math.min(box.x, part.x);
  box.y = first ? part.y : Math.min(box.y, part.y);
  box.width = right - box.x;
  box.height = bottom - box.y;
}
