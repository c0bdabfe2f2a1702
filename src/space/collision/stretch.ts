import { Vec } from "./vec.js";

/** The part of a line that lies within some half-spaces, as shares of its direction. */
export class Stretch {
  readonly origin = new Vec();
  readonly direction = new Vec();
  entry = -0;
  exit = -0;
  /** The outward normal of the surface by which it enters. */
  readonly normal = new Vec();
  private readonly side = new Vec();

  /** Makes it the whole line. */
  open(): this {
    this.entry = -Infinity;
    this.exit = Infinity;
    return this;
  }

  /** Keeps what is no further than `offset` along `normal`. */
  clip(normal: Vec, offset: number): void {
    const room = offset - normal.dot(this.origin);
    const speed = normal.dot(this.direction);
    if (speed > 0) this.exit = Math.min(this.exit, room / speed);
    else if (speed === 0) this.exit = room < 0 ? -Infinity : this.exit;
    else if (room / speed > this.entry) {
      this.entry = room / speed;
      this.normal.copy(normal);
    }
  }

  /** Keeps what lies between two coordinates on the x, y or z axis: 0, 1 or 2. */
  clipAxis(axis: number, least: number, most: number): void {
    const { side } = this;
    this.clip(side.set(+(axis === 0), +(axis === 1), +(axis === 2)), most);
    this.clip(side.scale(-1), -least);
  }

  /** Keeps what is within `radius` of the point at `y` on the y axis or, for a `tube`, of all that axis. */
  clipRound(radius: number, y: number, tube: boolean): void {
    const { origin, direction, side } = this;
    const rise = tube ? 0 : direction.y;
    const speed = direction.x * direction.x + rise * rise + direction.z * direction.z;
    side.set(origin.x, tube ? 0 : origin.y - y, origin.z);
    // From the nearest point, which keeps its precision however far off the origin is.
    const nearest = speed > 0 ? -side.dot(direction) / speed : 0;
    side.set(side.x + direction.x * nearest, side.y + rise * nearest, side.z + direction.z * nearest);
    const room = radius * radius - side.dot(side);
    if (room < 0 || radius === 0) this.exit = -Infinity;
    if (room < 0 || speed === 0) return;
    const half = Math.sqrt(room / speed);
    this.exit = Math.min(this.exit, nearest + half);
    if (nearest - half <= this.entry) return;
    this.entry = nearest - half;
    this.normal.set(side.x - direction.x * half, side.y - rise * half, side.z - direction.z * half);
  }
}
