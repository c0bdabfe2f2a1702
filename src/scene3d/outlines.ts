import { BufferAttribute, BufferGeometry, Color, LineBasicMaterial, LineSegments } from "three";
import type { DrawLine, Space } from "../space/space.js";
import type { Vector3 } from "../space/vectors.js";
import type { Stock } from "./stock.js";

/** The lines of debug mode, which show through everything. */
export class Outlines {
  readonly lines: LineSegments<BufferGeometry, LineBasicMaterial>;
  private positions = new Float32Array(0);
  private colors = new Float32Array(0);
  private used = 0;
  private readonly color = new Color();
  private readonly stock: Stock;

  constructor(stock: Stock) {
    const material = new LineBasicMaterial({ vertexColors: true, depthTest: false, fog: false, transparent: true });
    this.stock = stock;
    this.lines = new LineSegments(stock.take(new BufferGeometry()), stock.take(material));
    this.lines.frustumCulled = false;
    this.lines.renderOrder = Infinity;
    this.grow();
  }

  gather(space: Space): void {
    this.used = 0;
    for (const outliner of space.outliners) outliner(this.draw);
    const { geometry } = this.lines;
    geometry.setDrawRange(0, this.used / 3);
    geometry.getAttribute("position").needsUpdate = geometry.getAttribute("color").needsUpdate = true;
  }

  end(): void {
    const { geometry, material } = this.lines.removeFromParent();
    this.stock.give(geometry);
    this.stock.give(material);
  }

  private readonly draw: DrawLine = (from, to, rgb) => {
    if (this.used === this.positions.length) this.grow();
    this.color.setHex(rgb);
    this.addPoint(from);
    this.addPoint(to);
  };

  private addPoint({ x, y, z }: Readonly<Vector3>): void {
    this.color.toArray(this.colors, this.used);
    this.positions[this.used++] = x;
    this.positions[this.used++] = y;
    this.positions[this.used++] = z;
  }

  private grow(): void {
    const { positions, colors, lines } = this;
    (this.positions = new Float32Array(2 * positions.length || 6 * 256)).set(positions);
    (this.colors = new Float32Array(this.positions.length)).set(colors);
    // three frees an attribute's buffer only with its geometry.
    lines.geometry.dispose();
    lines.geometry.setAttribute("position", new BufferAttribute(this.positions, 3));
    lines.geometry.setAttribute("color", new BufferAttribute(this.colors, 3));
  }
}
