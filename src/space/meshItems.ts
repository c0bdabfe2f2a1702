import * as check from "../core/checks.js";
import { NONE } from "../core/geometry.js";
import { Bounds } from "./bounds.js";
import { HeightGrid } from "./collision/heightGrid.js";
import { checkHull, type Polyhedron } from "./collision/polyhedron.js";
import type { Shape3D } from "./shape.js";
import { SolidItem } from "./solidItem.js";
import type { Vector3 } from "./vectors.js";

/** A solid whose size comes from its data, and cannot be set. */
abstract class MeasuredItem extends SolidItem {
  private bounds = new Bounds();

  override get depth(): number {
    return this.bounds.size("z");
  }

  /** @internal */
  override ownBounds(): Bounds {
    return this.bounds;
  }

  /** @internal */
  protected fitTo(points: readonly Vector3[]): void {
    this.bounds = points.reduce((bounds, point) => bounds.add(point), new Bounds());
    this.layOut();
  }

  /** @internal */
  protected override layOut(): void {
    this.setBox(this.bounds.size("x"), this.bounds.size("y"));
  }
}

/** A `<Hull>`. */
export class HullItem extends MeasuredItem {
  /** @internal */
  polyhedron: Polyhedron | undefined = undefined;

  /** Those of the given ones that are its corners. */
  override get points(): readonly Vector3[] {
    return this.polyhedron?.points ?? NONE;
  }
  override set points(value: readonly Vector3[] | undefined) {
    this.polyhedron = value && checkHull(this.node, "points", value);
    this.fitTo(this.points);
  }

  /** @internal */
  override ownShape(): Shape3D | undefined {
    return this.polyhedron && this.measures();
  }

  /** @internal */
  protected measures(): { points: readonly Vector3[] } {
    return { points: this.points };
  }
}

/** A `<HeightField>`. */
export class HeightFieldItem extends MeasuredItem {
  /** @internal */
  grid: HeightGrid | undefined = undefined;
  private rows: readonly (readonly number[])[] | undefined = undefined;
  private spacing = 1;

  get heights(): readonly (readonly number[])[] | undefined {
    return this.rows;
  }
  set heights(value: readonly (readonly number[])[] | undefined) {
    this.regrid(value, this.spacing);
  }

  get cellSize(): number {
    return this.spacing;
  }
  set cellSize(value: number) {
    this.regrid(this.rows, check.positive(this.node, "cellSize", value));
  }

  /** @internal */
  override ownShape(): Shape3D | undefined {
    return this.rows && { heights: this.rows, cellSize: this.spacing };
  }

  /**
   * A sum stands for the heights, which would swamp a snapshot.
   * @internal
   */
  protected measures(): object {
    const { width, height, depth, cellSize, grid } = this;
    return {
      width,
      height,
      depth,
      cellSize,
      heights: grid?.heights.reduce((sum, one, index) => sum + one * (index + 1), 0),
    };
  }

  private regrid(rows: readonly (readonly number[])[] | undefined, spacing: number): void {
    const grid = (this.grid = rows && new HeightGrid(this.node, "", rows, spacing));
    this.rows = rows?.map((row) => Array.from(row));
    this.spacing = spacing;
    const lowest = grid?.heights.reduce((least, height) => Math.min(least, height)) ?? 0;
    this.fitTo(
      grid
        ? [
            { x: grid.left, y: lowest, z: grid.back },
            { x: -grid.left, y: grid.top, z: -grid.back },
          ]
        : [],
    );
  }
}
