import { Vec } from "../../space/collision/vec.js";
import { Volume } from "../../space/collision/volume.js";
import type { Piece } from "../piece.js";

/** In metres, and as a share of a small character's thickness. */
const SKIN = 2e-4;
const SKIN_SHARE = 2e-3;

/**
 * A character's shapes, shrunk by a skin. They are kept that far from everything, so that it touches what it rests on
 * and yet slides over a seam, or into a gap of its own size.
 */
export class Outline {
  readonly volumes: Volume[] = [];
  skin = SKIN;
  /** How far it has come since `take`. */
  readonly offset = new Vec();
  private readonly spot = new Vec();

  take(pieces: readonly Piece[]): void {
    const { volumes } = this;
    this.offset.set(0, 0, 0);
    this.skin = SKIN;
    for (let i = 0; i < pieces.length; i++) this.skin = Math.min(this.skin, pieces[i]!.thickness * SKIN_SHARE || SKIN);
    for (let i = 0; i < pieces.length; i++) this.shrink((volumes[i] ??= new Volume()).copy(pieces[i]!), pieces[i]!);
    volumes.length = pieces.length;
  }

  /** Goes there, whatever is in the way. */
  shift(way: Vec, times: number): void {
    for (let i = 0; i < this.volumes.length; i++) this.volumes[i]!.shift(way, times);
    this.offset.add(way, times);
  }

  /** Goes back to an `offset` that it has had. */
  restore(offset: Vec): void {
    this.shift(this.spot.between(this.offset, offset), 1);
  }

  /** How far it reaches along a direction of length 1, or against it for a `sign` of -1. */
  extent(direction: Vec, sign: number): number {
    let most = -Infinity;
    for (let i = 0; i < this.volumes.length; i++) {
      const volume = this.volumes[i]!;
      most = Math.max(most, sign * volume.support(this.spot, direction, sign).dot(direction) + volume.radius);
    }
    return most + this.skin;
  }

  private shrink(volume: Volume, { form, scales, heart, thickness }: Piece): void {
    const { skin, spot: kept } = this;
    const { matrix: m } = volume;
    const { kind, half, radius } = form;
    if (volume.isRound) return void (volume.radius = Math.max(0, volume.radius - skin));
    if (kind === "hull") kept.set(thickness, thickness, thickness);
    else if (kind === "box") kept.set(half.x * scales.x, half.y * scales.y, half.z * scales.z);
    else kept.set(radius * scales.x, (kind === "cylinder" ? half.y : half.y + radius) * scales.y, radius * scales.z);
    const x = Math.max(0.5, 1 - skin / kept.x);
    const y = Math.max(0.5, 1 - skin / kept.y);
    const z = Math.max(0.5, 1 - skin / kept.z);
    m.apply(m, kept.set(heart.x * (1 - x), heart.y * (1 - y), heart.z * (1 - z)));
    m.xx *= x;
    m.xy *= x;
    m.xz *= x;
    m.yx *= y;
    m.yy *= y;
    m.yz *= y;
    m.zx *= z;
    m.zy *= z;
    m.zz *= z;
  }
}
