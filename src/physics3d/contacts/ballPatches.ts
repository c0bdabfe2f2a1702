import { Vec } from "../../space/collision/vec.js";
import type { Piece } from "../piece.js";
import type { Patch } from "./patch.js";

/** The tests of a ball against another, and against a box. */
export class BallPatches {
  private readonly spot = new Vec();

  onBall(a: Piece, b: Piece, patch: Patch): boolean {
    const { normal } = patch;
    const { length } = normal.between(a.matrix, b.matrix);
    patch.gap = length - a.radius - b.radius;
    if (patch.gap > patch.limit) return false;
    if (length > 0) normal.scale(1 / length);
    else normal.set(0, 1, 0);
    patch.add(this.spot.copy(a.matrix).add(normal, a.radius), patch.gap);
    return true;
  }

  onBox({ matrix: m, scales, form: { half } }: Piece, ball: Piece, patch: Patch): boolean {
    const { spot } = this;
    const { normal } = patch;
    spot.between(m, ball.matrix);
    const x = (m.xx * spot.x + m.xy * spot.y + m.xz * spot.z) / scales.x;
    const y = (m.yx * spot.x + m.yy * spot.y + m.yz * spot.z) / scales.y;
    const z = (m.zx * spot.x + m.zy * spot.y + m.zz * spot.z) / scales.z;
    const outX = Math.abs(x) - half.x * scales.x;
    const outY = Math.abs(y) - half.y * scales.y;
    const outZ = Math.abs(z) - half.z * scales.z;
    let { length } = normal.set(Math.max(0, outX), Math.max(0, outY), Math.max(0, outZ));
    if (length - ball.radius > patch.limit) return false;
    if (length > 0) normal.scale(1 / length);
    else {
      length = Math.max(outX, outY, outZ);
      if (length === outY) normal.y = 1;
      else if (length === outX) normal.x = 1;
      else normal.z = 1;
    }
    patch.isFlatA = Math.max(normal.x, normal.y, normal.z) > 1 - 1e-9;
    const alongX = (x < 0 ? -normal.x : normal.x) / scales.x;
    const alongY = (y < 0 ? -normal.y : normal.y) / scales.y;
    const alongZ = (z < 0 ? -normal.z : normal.z) / scales.z;
    normal.x = m.xx * alongX + m.yx * alongY + m.zx * alongZ;
    normal.y = m.xy * alongX + m.yy * alongY + m.zy * alongZ;
    normal.z = m.xz * alongX + m.yz * alongY + m.zz * alongZ;
    patch.gap = length - ball.radius;
    patch.add(spot.copy(ball.matrix).add(normal, -length), patch.gap);
    return true;
  }
}
