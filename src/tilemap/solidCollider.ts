// Joins a layer's solids to the collision world: one collider for the whole layer, whatever its size.
import { Collider, type Surface } from "../collision/collider.js";
import { Hull } from "../collision/convex.js";
import { Overlap, overlaps } from "../collision/separatingAxis.js";
import type { DebugShape, Engine } from "../core/engine.js";
import type { Box, Vector } from "../core/geometry.js";
import { Matrix } from "../core/matrix.js";
import type { SceneNode } from "../core/sceneNode.js";
import { screenMatrix, worldMatrix } from "../core/transform.js";
import { Clearings } from "./clearings.js";
import { transformShape, type Shape } from "./shapes.js";
import type { Solids } from "./solids.js";

/** The debug overlay outlines no more shapes of a layer than this. */
const MOST_OUTLINES = 5000;

/** Turns a map from a layer's own space into one from its pixels, which always run down. */
export function fromPixels(matrix: Matrix, { settings }: Engine): Matrix {
  if (settings.yAxis === "up") {
    matrix.c = 0 - matrix.c;
    matrix.d = 0 - matrix.d;
  }
  return matrix;
}

/** A class of its own: once any plain `{ x, y, width, height }` has held something else, V8 boxes the numbers of all. */
class ProbeBox implements Box {
  x = 0;
  y = 0;
  width = 0;
  height = 0;
}

/** Tests a hull in the world against the solids near it. It makes no garbage, unless circles are stretched. */
export class SolidProbe {
  /** From the layer's pixels to the world. Call `update` after changing it. */
  readonly matrix = new Matrix();
  private readonly inverse = new Matrix();
  /** One for each number of vertices. */
  private readonly hulls: Hull[] = [];
  private readonly box = new ProbeBox();
  private readonly overlap = new Overlap();
  private even = true;
  private other!: Hull;
  private deepest!: Overlap;
  private solidsFirst = false;
  private found = false;

  /** Answers whether the layer has any area. */
  update(): boolean {
    const { a, b, c, d, determinant } = this.matrix;
    this.even = Math.abs(a * a + b * b - c * c - d * d) + Math.abs(a * c + b * d) <= 1e-9 * (a * a + b * b);
    if (determinant !== 0) this.inverse.copy(this.matrix).invert();
    return determinant !== 0;
  }

  /** Gives `out` the deepest overlap, which keeps the joints between shapes from showing in the normal. */
  test(solids: Solids, other: Hull, solidsFirst: boolean, out: Overlap): boolean {
    const { box } = this;
    // A hair more, so that exact touching survives the way into the layer's space.
    box.x = other.minX - 1e-6;
    box.y = other.minY - 1e-6;
    box.width = other.maxX - other.minX + 2e-6;
    box.height = other.maxY - other.minY + 2e-6;
    this.other = other;
    this.solidsFirst = solidsFirst;
    this.deepest = out;
    out.depth = -1;
    solids.near(this.inverse.enclose(box), this.testShape);
    return out.depth >= 0;
  }

  /** Whether the bounds of any shape reach into a box of the world. */
  hasShapesNear(solids: Solids, { x, y, width, height }: Readonly<Box>): boolean {
    const { box } = this;
    box.x = x;
    box.y = y;
    box.width = width;
    box.height = height;
    this.found = false;
    solids.near(this.inverse.enclose(box), this.noteShape);
    return this.found;
  }

  /** The shape in the world, until the next call. */
  hullOf(given: Shape): Hull {
    const stretched = given.radius > 0 && !this.even;
    const { points, radius } = stretched ? transformShape(given, this.matrix) : given;
    const { a, b, c, d, x, y } = stretched ? new Matrix() : this.matrix;
    const hull = (this.hulls[points.length] ??= new Hull());
    const vertices = hull.resize(points.length);
    for (let i = 0; i < points.length; i++) {
      const point = points[i]!;
      vertices[2 * i] = a * point.x + c * point.y + x;
      vertices[2 * i + 1] = b * point.x + d * point.y + y;
    }
    hull.radius = radius * Math.sqrt(a * a + b * b);
    hull.updateBounds();
    return hull;
  }

  private readonly noteShape = (): void => void (this.found = true);

  private readonly testShape = (shape: Shape): void => {
    const { other, overlap, deepest } = this;
    const hull = this.hullOf(shape);
    if (!(this.solidsFirst ? overlaps(hull, other, overlap) : overlaps(other, hull, overlap))) return;
    if (overlap.depth <= deepest.depth) return;
    deepest.depth = overlap.depth;
    deepest.normalX = overlap.normalX;
    deepest.normalY = overlap.normalY;
  };
}

/** Shows the shapes that are on the screen, in debug mode. */
class SolidOutlines {
  readonly colliders = new Set<SolidCollider>();

  constructor(engine: Engine) {
    engine.outliners.push((draw) => this.colliders.forEach((collider) => collider.outline(draw)));
  }
}

export class SolidCollider extends Collider {
  readonly solids: Solids;
  private readonly probe = new SolidProbe();
  private readonly clearings = new Clearings((box) => this.probe.hasShapesNear(this.solids, box));
  private readonly box: Box = { x: 0, y: 0, width: 0, height: 0 };

  /** `clock` has the seconds for which the map's tiles have been animated. */
  constructor(node: SceneNode, solids: Solids, clock: { readonly seconds: number }) {
    super(node);
    const { hull } = this;
    const solidNow = (point: Vector): boolean => solids.contains(point, clock.seconds);
    const corners = new Float64Array(4);
    this.solids = solids;
    hull.resize(0);
    hull.compound = (a, b, out) => {
      const other = a === hull ? b : a;
      return !this.clearings.isClear(other.boundsInto(corners), 0) && this.probe.test(solids, other, a === hull, out);
    };
    this.terrain = {
      surface: {},
      matrixInto: (out) => fromPixels(worldMatrix(out, node), node.engine),
      near: (box, visit) => solids.near(box, visit),
      isClear: (boxes, at) => this.clearings.isClear(boxes, at),
      get solidNow(): typeof solidNow | undefined {
        return solids.hasMovingPixels ? solidNow : undefined;
      },
    };
  }

  set surface(value: Surface) {
    this.terrain!.surface = value;
  }

  /** Maps do not meet maps. */
  override meets(other: Collider): boolean {
    return !other.terrain && super.meets(other);
  }

  override place(node: SceneNode, world: Matrix): boolean {
    const { hull, probe } = this;
    this.builtVersion = node.shapeVersion;
    this.clearings.forget();
    const matrix = fromPixels(probe.matrix.copy(world), node.engine);
    const { x, y, width, height } = matrix.enclose(Object.assign(this.box, this.solids.bounds));
    hull.minX = x - 1e-6;
    hull.minY = y - 1e-6;
    hull.maxX = x + width + 1e-6;
    hull.maxY = y + height + 1e-6;
    return probe.update();
  }

  outline(draw: (node: SceneNode, shape: DebugShape) => void): void {
    const node = this.node!;
    const { engine } = node;
    const onScreen = fromPixels(screenMatrix(node), engine);
    if (onScreen.determinant === 0) return;
    const probe = new SolidProbe();
    fromPixels(worldMatrix(probe.matrix, node), engine);
    probe.update();
    const { width, height } = engine.settings;
    let count = 0;
    this.solids.near(onScreen.invert().enclose({ x: 0, y: 0, width, height }), (shape) => {
      if (count++ < MOST_OUTLINES) draw(node.parent!, probe.hullOf(shape));
    });
  }

  protected override switchOn(node: SceneNode): void {
    super.switchOn(node);
    node.engine.service(SolidOutlines).colliders.add(this);
  }

  protected override switchOff(node: SceneNode): void {
    super.switchOff(node);
    node.engine.service(SolidOutlines).colliders.delete(this);
  }
}
