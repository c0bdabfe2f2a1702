import { Corner, type Simplex } from "./simplex.js";
import { Vec } from "./vec.js";
import type { Volume } from "./volume.js";

/** Flat shapes need a dozen or so. It bounds the work on round ones, whose depth is by then right to a part in 100. */
const MOST_CORNERS = 96;
/** As a share of the size of the two shapes. */
const ROUNDING = 1e-11;
const PRECISION = 1e-9;
/** The corners of a tetrahedron's faces, when its fourth is beneath its first three. */
const TETRAHEDRON = [0, 1, 2, 1, 0, 3, 2, 1, 3, 0, 2, 3];

class Facet {
  readonly corners = new Int32Array(3);
  /** Each lies across the edge from that corner to the next. */
  readonly neighbours: Facet[] = [this, this, this];
  readonly normal = new Vec();
  distance = -0;
  buried = false;
}

/**
 * How deep two cores overlap, by the expanding polytope algorithm (van den Bergen). The answer is always a true way out:
 * the least overlap along any direction that was tried.
 */
export class Polytope {
  depth = -0;
  /** From the first core to the second. */
  readonly normal = new Vec();
  /** The first core's point that lies deepest. */
  readonly first = new Vec();
  private readonly corners = Array.from({ length: MOST_CORNERS }, () => new Corner());
  private readonly facets: Facet[] = [];
  private cornerCount = 0;
  private facetCount = 0;
  private size = -0;
  private readonly one = new Vec();
  private readonly other = new Vec();

  /** `simplex` holds the origin, or all but touches it. */
  expand(a: Volume, b: Volume, simplex: Simplex): void {
    const { corners } = this;
    this.size = this.depth = this.facetCount = 0;
    this.cornerCount = simplex.count;
    for (let i = 0; i < simplex.count; i++) corners[i]!.take(simplex.corners[i]!);
    for (let i = 0; i < 3; i++) this.size += a.bounds[i + 3]! - a.bounds[i]! + b.bounds[i + 3]! - b.bounds[i]!;
    simplex.firstInto(this.first);
    while (this.cornerCount < 4) if (!this.addDimension(a, b)) return;
    this.makeTetrahedron();
    this.depth = Infinity;
    let facet = this.nearestFacet();
    for (; this.cornerCount < MOST_CORNERS; facet = this.nearestFacet()) {
      const reach = corners[this.cornerCount]!.furthest(a, b, facet.normal).dot(facet.normal);
      if (reach < this.depth) {
        this.depth = reach;
        this.normal.copy(facet.normal);
      }
      if (this.depth - facet.distance <= PRECISION * this.size || !this.raise(facet)) break;
    }
    for (let i = 0; i < 3; i++) simplex.corners[i]!.take(corners[facet.corners[i]!]!);
    simplex.count = 3;
    simplex.reduce();
    simplex.firstInto(this.first);
  }

  /** Adds a corner off the point, line or plane of those so far. Where there is none, `normal` is square to them. */
  private addDimension(a: Volume, b: Volume): boolean {
    const { corners, cornerCount: count, normal, one, other } = this;
    const start = corners[0]!;
    for (let attempt = 0; attempt < 2 * (4 - count); attempt++) {
      if (attempt % 2 === 1) normal.scale(-1);
      else if (count === 1) normal.set(+(attempt === 0), +(attempt === 4), +(attempt === 2));
      else {
        one.between(start, corners[1]!);
        if (count === 3) other.between(start, corners[2]!);
        else if (attempt > 0) other.copy(normal);
        else if (Math.abs(one.x) < one.length / 2) other.set(1, 0, 0);
        else other.set(0, 1, Math.abs(one.y) > one.length / 2 ? 1e3 : 0);
        normal.cross(one, other).normalize();
      }
      const reach = corners[count]!.furthest(a, b, normal).dot(normal) - start.dot(normal);
      if (reach <= PRECISION * this.size) continue;
      this.cornerCount++;
      return true;
    }
    return false;
  }

  private makeTetrahedron(): void {
    const { corners, one, other } = this;
    const start = corners[0]!;
    one.cross(one.between(start, corners[1]!), other.between(start, corners[2]!));
    if (one.dot(other.between(start, corners[3]!)) > 0) {
      corners[0] = corners[1]!;
      corners[1] = start;
    }
    for (let at = 0; at < 12; at += 3) this.addFacet(TETRAHEDRON[at]!, TETRAHEDRON[at + 1]!, TETRAHEDRON[at + 2]!);
    this.stitch(0, 0);
  }

  private addFacet(i: number, j: number, k: number): Facet {
    const { corners, one, other } = this;
    const facet = (this.facets[this.facetCount++] ??= new Facet());
    facet.corners[0] = i;
    facet.corners[1] = j;
    facet.corners[2] = k;
    facet.buried = false;
    facet.normal.cross(one.between(corners[i]!, corners[j]!), other.between(corners[i]!, corners[k]!));
    facet.distance = facet.normal.length > 0 ? facet.normal.normalize().dot(corners[i]!) : Infinity;
    return facet;
  }

  /** Joins the facets from `first` on to one another, along their edges from `firstEdge` on. Answers whether they close. */
  private stitch(first: number, firstEdge: number): boolean {
    const { facets, facetCount } = this;
    for (let i = first; i < facetCount; i++) {
      const { corners, neighbours } = facets[i]!;
      for (let edge = firstEdge; edge < 3; edge++) {
        let matches = 0;
        for (let j = first; j < facetCount; j++) {
          if (edgeOf(facets[j]!, corners[(edge + 1) % 3]!, corners[edge]!) < 0) continue;
          neighbours[edge] = facets[j]!;
          matches++;
        }
        if (matches !== 1) return false;
      }
    }
    return true;
  }

  private nearestFacet(): Facet {
    const { facets } = this;
    let nearest = facets[this.facetCount - 1]!;
    for (let i = 0; i < this.facetCount; i++) {
      if (!facets[i]!.buried && facets[i]!.distance < nearest.distance) nearest = facets[i]!;
    }
    return nearest;
  }

  /** Takes in the corner that was last found. Answers false if rounding has torn the surface. */
  private raise(facet: Facet): boolean {
    const first = this.facetCount;
    this.bury(facet, this.cornerCount++);
    return this.facetCount > first + 2 && this.stitch(first, 1);
  }

  private bury(facet: Facet, apex: number): void {
    facet.buried = true;
    for (let edge = 0; edge < 3; edge++) {
      const beyond = facet.neighbours[edge]!;
      if (beyond.buried) continue;
      // One in whose plane the apex lies goes too, so that no new facet is a mere line.
      if (beyond.normal.dot(this.corners[apex]!) - beyond.distance > -ROUNDING * this.size) this.bury(beyond, apex);
      else {
        const from = facet.corners[edge]!;
        const to = facet.corners[(edge + 1) % 3]!;
        const side = this.addFacet(from, to, apex);
        side.neighbours[0] = beyond;
        beyond.neighbours[edgeOf(beyond, to, from)] = side;
      }
    }
  }
}

function edgeOf({ corners }: Facet, from: number, to: number): number {
  for (let edge = 0; edge < 3; edge++) if (corners[edge] === from && corners[(edge + 1) % 3] === to) return edge;
  return -1;
}
