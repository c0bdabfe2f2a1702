import type { Collider } from "../collision/collider.js";
import type { LocalShape } from "../collision/localShapes.js";
import type { Box } from "../core/geometry.js";
import { Matrix } from "../core/matrix.js";
import { placePiece, Shape } from "./shape.js";
import { Solid } from "./solid.js";

/** A map's solid layer as a static body. Its shapes are made only where something comes near. */
export class TerrainBody {
  readonly solid = new Solid();
  private readonly collider: Collider;
  private readonly matrix = new Matrix();
  private readonly inverse = new Matrix();
  private readonly box: Box = { x: 0, y: 0, width: 0, height: 0 };
  private shapes = new WeakMap<LocalShape, Shape>();
  private shapeVersion = -1;
  private edits = -1;
  private visit!: (shape: Shape) => void;

  constructor(collider: Collider) {
    this.collider = collider;
    this.solid.participant = collider.participant;
  }

  /** Answers whether its shapes may have changed. */
  follow(): boolean {
    const { collider, matrix, inverse, solid } = this;
    const { friction, restitution = 0, oneWay = false } = collider.terrain!.surface;
    const { node, edits } = solid.participant!;
    const isAnew =
      !collider.terrain!.matrixInto(inverse).equals(matrix) || edits !== this.edits || oneWay !== solid.oneWay;
    const changed = isAnew || node.shapeVersion !== this.shapeVersion || friction !== solid.friction;
    if (isAnew) this.shapes = new WeakMap();
    matrix.copy(inverse);
    if (matrix.determinant !== 0) inverse.invert();
    solid.friction = friction;
    solid.restitution = restitution;
    solid.oneWay = oneWay;
    solid.participant!.simulated = true;
    this.shapeVersion = node.shapeVersion;
    this.edits = edits;
    return changed;
  }

  near(corners: Float64Array, visit: (shape: Shape) => void): void {
    const { box } = this;
    if (this.matrix.determinant === 0 || !this.collider.node) return;
    box.x = corners[0]!;
    box.y = corners[1]!;
    box.width = corners[2]! - box.x;
    box.height = corners[3]! - box.y;
    this.visit = visit;
    this.collider.terrain!.near(this.inverse.enclose(box), this.visitPiece);
  }

  private readonly visitPiece = (piece: LocalShape): void => {
    let shape = this.shapes.get(piece);
    if (!shape) {
      this.shapes.set(piece, (shape = new Shape(this.solid, this.collider, placePiece(piece, this.matrix))));
      shape.follow();
      shape.hull.boundsInto(shape.fat);
    }
    this.visit(shape);
  };
}
