// cannon takes every body for its bounding box, with the centre of mass at its position.
import { Mat3 } from "cannon-es";
import type { Form } from "../space/collision/form.js";
import type { Polyhedron } from "../space/collision/polyhedron.js";
import { Vec } from "../space/collision/vec.js";
import type { Vector3 } from "../space/vectors.js";
import type { Piece } from "./piece.js";

/** In m²: the least inertia per unit of mass, which stands in for that of a point or a line. */
const LEAST_GYRATION = 1e-10;

/** How a solid's volume lies in its item's scaled space. */
export interface MassSpread {
  readonly volume: number;
  readonly centre: Vec;
  /** The inertia tensor about the centre, for a mass of 1. */
  readonly gyration: Mat3;
}

/** A volume, its centre, and vectors whose outer products add up to its covariance about that. */
interface Lump {
  readonly volume: number;
  readonly centre: Vec;
  readonly spokes: readonly Vec[];
}

function upright(volume: number, x: number, y: number, z: number): Lump {
  const [sx, sy, sz] = [Math.sqrt(x), Math.sqrt(y), Math.sqrt(z)];
  return {
    volume,
    centre: new Vec(),
    spokes: [new Vec().set(sx, 0, 0), new Vec().set(0, sy, 0), new Vec().set(0, 0, sz)],
  };
}

function tetrahedra({ points, faces }: Polyhedron): Lump[] {
  const apex = points[0]!;
  return faces.flatMap(({ corners }) =>
    corners.slice(2).map((last, i) => {
      const all = [apex, points[corners[0]!]!, points[corners[i + 1]!]!, points[last]!];
      const [a, b, c] = all.slice(1).map((point) => new Vec().between(apex, point));
      const centre = all.reduce<Vec>((sum, point) => sum.add(point, 1 / 4), new Vec());
      const spokes = all.map((point) => new Vec().between(centre, point).scale(Math.sqrt(1 / 20)));
      return { volume: Math.abs(a!.dot(b!.cross(b!, c!))) / 6, centre, spokes };
    }),
  );
}

function lumpsOf({ kind, radius, half, polyhedron }: Form): Lump[] {
  const { x, y, z } = half;
  const squared = radius * radius;
  if (polyhedron) return tetrahedra(polyhedron);
  if (kind === "box") return [upright(8 * x * y * z, (x * x) / 3, (y * y) / 3, (z * z) / 3)];
  const shaft = upright(2 * Math.PI * squared * y, squared / 4, (y * y) / 3, squared / 4);
  // Two halves of a ball, each with its centre 3/8 of the radius beyond the shaft's end.
  const ends = upright(
    (4 / 3) * Math.PI * squared * radius,
    squared / 5,
    squared / 5 + y * (y + 0.75 * radius),
    squared / 5,
  );
  return kind === "cylinder" ? [shaft] : kind === "capsule" ? [shaft, ends] : kind === "sphere" ? [ends] : [];
}

function placed({ matrix, form }: Piece): Lump[] {
  return lumpsOf(form).map(({ volume, centre, spokes }) => ({
    volume: volume * Math.abs(matrix.determinant),
    centre: matrix.apply(centre, centre),
    spokes: spokes.map((spoke) => matrix.apply(spoke, spoke).add(matrix, -1)),
  }));
}

function addInertia({ elements }: Mat3, { x, y, z }: Readonly<Vector3>, share: number): void {
  const terms = [y * y + z * z, -x * y, -x * z, -x * y, x * x + z * z, -y * z, -x * z, -y * z, x * x + y * y];
  terms.forEach((term, i) => (elements[i]! += share * term));
}

/** Of pieces that have not yet been placed in the world. Where they overlap, both count. */
export function spreadOf(pieces: readonly Piece[]): MassSpread {
  const lumps = pieces.flatMap(placed);
  const volume = lumps.reduce((sum, lump) => sum + lump.volume, 0);
  const shareOf = (lump: Lump): number => (volume > 0 ? lump.volume / volume : 1 / lumps.length);
  const centre = lumps.reduce((sum, lump) => sum.add(lump.centre, shareOf(lump)), new Vec());
  const gyration = new Mat3();
  for (const lump of lumps) {
    for (const spoke of [...lump.spokes, lump.centre.add(centre, -1)]) addInertia(gyration, spoke, shareOf(lump));
  }
  const { elements } = gyration;
  // A body with no shape turns as a ball of a metre across does.
  const trace = elements[0]! + elements[4]! + elements[8]!;
  const least = lumps.length === 0 ? 0.1 : Math.max(LEAST_GYRATION, 1e-7 * trace);
  for (const i of [0, 4, 8]) elements[i] = Math.max(least, elements[i]! + (volume > 0 ? 0 : least));
  return { volume, centre, gyration };
}
