import { Vec } from "../../space/collision/vec.js";
import { turn } from "../../space/quaternion.js";
import type { Solid } from "../solid.js";

/** How often a platform, or anything above it, has been teleported: that leaves a rider behind. */
function jumpsOf({ participant }: Solid): number {
  let jumps = 0;
  for (let node = participant?.node; node?.kind.is3D; node = node.parent) jumps += node.jumps;
  return jumps;
}

/** Follows the spot of a platform that a character stands on, however the platform moves and turns. */
export class Ride {
  /** How far the spot has gone, as of the latest `measure`. */
  readonly way = new Vec();
  private platform: Solid | undefined = undefined;
  private jumps = 0;
  /** In the world, and from the platform's item before its rotation. */
  private readonly spot = new Vec();
  private readonly lever = new Vec();
  private readonly origin = new Vec();

  board(platform: Solid | undefined, spot: Vec): void {
    this.platform = platform?.type === "static" ? undefined : platform;
    if (!this.platform) return;
    const { lever } = this;
    this.jumps = jumpsOf(this.platform);
    lever.between(this.platform.originInto(this.origin), this.spot.copy(spot));
    turn(lever, this.platform.body.quaternion, lever, -1);
  }

  measure(step: number): Vec {
    const { platform, way } = this;
    if (platform?.movedAt !== step || jumpsOf(platform) !== this.jumps) return way.set(0, 0, 0);
    return turn(way, platform.body.quaternion, this.lever).add(platform.originInto(this.origin)).add(this.spot, -1);
  }
}
