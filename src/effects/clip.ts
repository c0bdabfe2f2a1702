import * as check from "../core/checks.js";
import { PlayfieldError } from "../core/errors.js";
import type { Box, Vector } from "../core/geometry.js";
import { childMatrix, NOW } from "../core/transform.js";
import { Effect, fillsView, viewBoxInto } from "./effect.js";

/** In the item's units. Rounding in a transform must not lose a point that is exactly on an edge. */
const EDGE = 1e-9;

export class ClipEffect extends Effect {
  givenBox: Box | undefined = undefined;
  cornerRadius = 0;
  private readonly scratchBox: Box = { x: 0, y: 0, width: 0, height: 0 };
  private readonly scratchPoint: Vector = { x: 0, y: 0 };

  set box(value: Box | undefined) {
    if (value === undefined) this.givenBox = value;
    else {
      const { x, y, width, height } = value;
      // Unlike a viewport it may be empty: a wipe starts from nothing.
      if (![x, y, width, height].every(Number.isFinite) || width < 0 || height < 0)
        check.refuse(this, "box", value, "{ x, y, width, height } with a size of 0 or more");
      this.givenBox = { x, y, width, height };
    }
    this.touch();
  }

  set radius(value: number) {
    this.cornerRadius = check.atLeast(0, this, "radius", value);
    this.touch();
  }

  /** Whether it cuts to a camera's or the game's view, which is not in the space of the item's children. */
  get cutsToView(): boolean {
    return !this.givenBox && fillsView(this.node!);
  }

  /** The box that it cuts to. The object is reused. */
  get cutBox(): Readonly<Box> {
    const node = this.node!;
    return this.givenBox ?? (this.cutsToView ? viewBoxInto(this.scratchBox, node) : node.boxInto(this.scratchBox));
  }

  override hides(inner: Vector): boolean {
    const node = this.node!;
    let point = inner;
    if (this.cutsToView) {
      const { a, b, c, d, x, y } = childMatrix(node.engine.scratch, node, NOW);
      point = this.scratchPoint;
      point.x = a * inner.x + c * inner.y + x;
      point.y = b * inner.x + d * inner.y + y;
    }
    const { x, y, width, height } = this.cutBox;
    const corner = Math.min(this.cornerRadius, width / 2, height / 2);
    const outX = Math.max(0, Math.abs(point.x - x - width / 2) - width / 2 + corner);
    const outY = Math.max(0, Math.abs(point.y - y - height / 2) - height / 2 + corner);
    return width * height === 0 || outX * outX + outY * outY > (corner + EDGE) * (corner + EDGE);
  }

  override checkWhole(): void {
    const { home } = this;
    const neverSized = home.shapeVersion === 0 && ["Group", "Parallax", "Particles"].includes(home.kind.name);
    if (this.givenBox || !neverSized) return;
    throw new PlayfieldError(
      "bad-prop",
      `${this.toString()} would hide everything, since that item has no size. Give the <Clip> a box, or the item a width and height.`,
    );
  }
}
