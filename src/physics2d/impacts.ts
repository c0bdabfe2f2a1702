// Bounces, each at the very moment within a substep at which its gap closes. One after another, so that a blow passes
// down a row of balls.
import { withRoom } from "../core/withRoom.js";
import type { Contact } from "./contact.js";
import {
  ARM_B,
  COUPLING,
  ENTRY_SIZE,
  FIRST,
  FRICTION,
  GAP,
  GIVE,
  IMPULSE,
  ROW_SIZE,
  SECOND,
  SLIDE,
  TOTAL_IMPULSE,
  USED,
  type ContactRows,
} from "./contactRows.js";
import { ACCELERATION, INVERSE_INERTIA, INVERSE_MASS, MOVE, SPIN, TURN } from "./motions.js";
import type { Scale } from "./scale.js";
import type { Substep } from "./substep.js";

const MOST_ROUNDS = 8;
/** In slops per second. */
const TREMBLE = 60;

// What is kept of each bouncy contact starts with the number of its row.
const RESTITUTION = 1;
/** The closing speed below which it does not bounce; and the same while it bears a load. */
const FLOOR = 2;
const LOADED_FLOOR = 3;
const BOUNCY_SIZE = 4;

export class Impacts {
  private readonly rows: ContactRows;
  private readonly substep: Substep;
  private bouncy = new Float64Array(0);
  private used = 0;
  /** Of the point last asked about: seconds into the substep, and the change of speed that its bounce makes. */
  private when = 0;
  private change = 0;

  constructor(rows: ContactRows, substep: Substep) {
    this.rows = rows;
    this.substep = substep;
  }

  clear(): void {
    this.used = 0;
  }

  /** Takes on the contact that has this row, if it is bouncy. */
  consider(contact: Contact, row: number, scale: Scale): void {
    const restitution = Math.max(contact.a.restitution, contact.b.restitution);
    if (restitution === 0) return;
    const at = this.used;
    const bouncy = (this.bouncy = withRoom(this.bouncy, (this.used += BOUNCY_SIZE)));
    // Only what gravity would undo within a step is too slow to bounce. In its absence, nothing is.
    const pull = Math.abs(contact.normalX * scale.gravityX + contact.normalY * scale.gravityY);
    const floor = pull * this.substep.seconds * 2 + contact.slop / 10;
    bouncy[at] = row;
    bouncy[at + RESTITUTION] = restitution;
    bouncy[at + FLOOR] = floor;
    // A bounce drops the load that a contact bears, so a pile that bounced at every tremble would never rest.
    bouncy[at + LOADED_FLOOR] = floor + TREMBLE * contact.slop;
  }

  resolve(): void {
    for (let round = 0, any = true; any && round < MOST_ROUNDS; round++) {
      any = false;
      for (let which = 0; which < this.used; which += BOUNCY_SIZE) if (this.bounce(which)) any = true;
    }
  }

  private strikes(which: number, row: number, isFirst: boolean): boolean {
    const { numbers: rows, entries, motions } = this.rows;
    if (!(entries[row * ENTRY_SIZE + USED]! & (isFirst ? 1 : 2))) return false;
    const { numbers: solids } = motions;
    const a = entries[row * ENTRY_SIZE]!;
    const b = entries[row * ENTRY_SIZE + 1]!;
    const at = row * ROW_SIZE;
    const point = at + (isFirst ? FIRST : SECOND);
    const normalX = rows[at]!;
    const normalY = rows[at + 1]!;
    const armA = rows[point]!;
    const armB = rows[point + ARM_B]!;
    const nearing = normalX * (solids[a]! - solids[b]!) + normalY * (solids[a + 1]! - solids[b + 1]!);
    const closing = nearing + armA * solids[a + SPIN]! - armB * solids[b + SPIN]!;
    const bears = rows[at + FIRST + IMPULSE]! + rows[at + SECOND + IMPULSE]! > 0;
    if (closing <= this.bouncy[which + (bears ? LOADED_FLOOR : FLOOR)]!) return false;
    const moved =
      normalX * (solids[b + MOVE]! - solids[a + MOVE]!) + normalY * (solids[b + MOVE + 1]! - solids[a + MOVE + 1]!);
    const gap = Math.max(0, rows[point + GAP]! + (moved + armB * solids[b + TURN]! - armA * solids[a + TURN]!));
    const quickening =
      normalX * (solids[a + ACCELERATION]! - solids[b + ACCELERATION]!) +
      normalY * (solids[a + ACCELERATION + 1]! - solids[b + ACCELERATION + 1]!);
    const { seconds, mostSpeed } = this.substep;
    if (gap > (closing + quickening * seconds) * seconds) return false;
    const speed = Math.sqrt(Math.max(0, closing * closing + 2 * quickening * gap));
    this.when = Math.min(seconds, (2 * gap) / (closing + speed));
    this.change = Math.min((1 + this.bouncy[which + RESTITUTION]!) * speed, speed + Math.max(speed, mostSpeed));
    return true;
  }

  private bounce(which: number): boolean {
    const row = this.bouncy[which]! | 0;
    const hits1 = this.strikes(which, row, true);
    const { when: when1, change: change1 } = this;
    const hits2 = this.strikes(which, row, false);
    if (!hits1 && !hits2) return false;
    const { numbers: rows, entries, motions } = this.rows;
    const { numbers: solids } = motions;
    const a = entries[row * ENTRY_SIZE]!;
    const b = entries[row * ENTRY_SIZE + 1]!;
    const at = row * ROW_SIZE;
    const give1 = rows[at + FIRST + GIVE]!;
    const give2 = rows[at + SECOND + GIVE]!;
    const coupling = rows[at + COUPLING]!;
    const firstLeads = hits1 && !(hits2 && this.when < when1);
    const when = firstLeads ? when1 : this.when;
    let push1 = firstLeads ? change1 / give1 : 0;
    let push2 = firstLeads ? 0 : this.change / give2;
    const determinant = give1 * give2 - coupling * coupling;
    if (hits1 && hits2 && determinant > 1e-9 * give1 * give2) {
      const both1 = (give2 * change1 - coupling * this.change) / determinant;
      const both2 = (give1 * this.change - coupling * change1) / determinant;
      if (both1 >= 0 && both2 >= 0) {
        push1 = both1;
        push2 = both2;
      }
    }
    const push = push1 + push2;
    const normalX = rows[at]!;
    const normalY = rows[at + 1]!;
    const slideArmA = rows[at + SLIDE]!;
    const slideArmB = rows[at + SLIDE + ARM_B]!;
    let turnA = rows[at + FIRST]! * push1 + rows[at + SECOND]! * push2;
    let turnB = rows[at + FIRST + ARM_B]! * push1 + rows[at + SECOND + ARM_B]! * push2;
    // Against the sliding that there was before the blow, so that friction can only take energy away.
    const passing = normalX * (solids[b + 1]! - solids[a + 1]!) - normalY * (solids[b]! - solids[a]!);
    const sliding = passing + slideArmB * solids[b + SPIN]! - slideArmA * solids[a + SPIN]!;
    const induced = slideArmB * solids[b + INVERSE_INERTIA]! * turnB + slideArmA * solids[a + INVERSE_INERTIA]! * turnA;
    const wanted = -(sliding + induced) / rows[at + SLIDE + GIVE]!;
    const grip =
      wanted * (sliding + induced / 2) < 0 && Math.abs(induced) < Math.abs(sliding) ? rows[at + FRICTION]! * push : 0;
    const slide = Math.max(-grip, Math.min(grip, wanted));
    turnA += slideArmA * slide;
    turnB += slideArmB * slide;
    const x = normalX * push - normalY * slide;
    const y = normalY * push + normalX * slide;
    for (let side = -1; side <= 1; side += 2) {
      const solid = side < 0 ? a : b;
      const mass = side * solids[solid + INVERSE_MASS]!;
      const turn = side * solids[solid + INVERSE_INERTIA]! * (side < 0 ? turnA : turnB);
      solids[solid]! += mass * x;
      solids[solid + 1]! += mass * y;
      solids[solid + SPIN]! += turn;
      // The substep will move it at the new velocity throughout, though that holds only from the blow on.
      solids[solid + MOVE]! -= mass * x * when;
      solids[solid + MOVE + 1]! -= mass * y * when;
      solids[solid + TURN]! -= turn * when;
    }
    rows[at + FIRST + IMPULSE] = rows[at + SECOND + IMPULSE] = rows[at + SLIDE + IMPULSE] = 0;
    rows[at + TOTAL_IMPULSE]! += push;
    return true;
  }
}
