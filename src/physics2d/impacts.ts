// Bounces, each at the very moment within a substep at which its gap closes. One after another, so that a blow passes
// down a row of balls.
import type { Contact, ContactPoint } from "./contact.js";
import type { Substep } from "./contactSolver.js";

const MOST_ROUNDS = 8;
/** In slops per second. */
const TREMBLE = 60;

export class Impacts {
  /** Of the point last asked about: seconds into the substep, and the change of speed that its bounce makes. */
  private when = 0;
  private change = 0;

  resolve(contacts: readonly Contact[], substep: Substep): void {
    for (let round = 0, any = true; any && round < MOST_ROUNDS; round++) {
      any = false;
      for (let i = 0; i < contacts.length; i++) if (this.bounce(contacts[i]!, substep)) any = true;
    }
  }

  private strikes(contact: Contact, point: ContactPoint, { seconds, mostSpeed }: Substep): boolean {
    const { a, b, normalX, normalY } = contact;
    const closing = normalX * (a.vx - b.vx) + normalY * (a.vy - b.vy) + point.armA * a.spin - point.armB * b.spin;
    // A bounce drops the load that a contact bears, so a pile that bounced at every tremble would never rest.
    const bears = contact.first.impulse + contact.second.impulse > 0;
    if (!point.used || closing <= contact.bounceFloor + (bears ? TREMBLE * contact.slop : 0)) return false;
    const parted = normalX * (b.dx - a.dx) + normalY * (b.dy - a.dy) + point.armB * b.dAngle - point.armA * a.dAngle;
    const gap = Math.max(0, point.gap + parted);
    const quickening = normalX * (a.ax - b.ax) + normalY * (a.ay - b.ay);
    if (gap > (closing + quickening * seconds) * seconds) return false;
    const speed = Math.sqrt(Math.max(0, closing * closing + 2 * quickening * gap));
    this.when = Math.min(seconds, (2 * gap) / (closing + speed));
    this.change = Math.min((1 + contact.restitution) * speed, speed + Math.max(speed, mostSpeed));
    return true;
  }

  private bounce(contact: Contact, substep: Substep): boolean {
    const { a, b, first, second, normalX, normalY, coupling, slideArmA, slideArmB } = contact;
    const hits1 = this.strikes(contact, first, substep);
    const { when: when1, change: change1 } = this;
    const hits2 = this.strikes(contact, second, substep);
    if (!hits1 && !hits2) return false;
    const firstLeads = hits1 && !(hits2 && this.when < when1);
    const when = firstLeads ? when1 : this.when;
    let push1 = firstLeads ? change1 / first.give : 0;
    let push2 = firstLeads ? 0 : this.change / second.give;
    const determinant = first.give * second.give - coupling * coupling;
    if (hits1 && hits2 && determinant > 1e-9 * first.give * second.give) {
      const both1 = (second.give * change1 - coupling * this.change) / determinant;
      const both2 = (first.give * this.change - coupling * change1) / determinant;
      if (both1 >= 0 && both2 >= 0) {
        push1 = both1;
        push2 = both2;
      }
    }
    const push = push1 + push2;
    let turnA = first.armA * push1 + second.armA * push2;
    let turnB = first.armB * push1 + second.armB * push2;
    // Against the sliding that there was before the blow, so that friction can only take energy away.
    const sliding = normalX * (b.vy - a.vy) - normalY * (b.vx - a.vx) + slideArmB * b.spin - slideArmA * a.spin;
    const induced = slideArmB * b.invInertia * turnB + slideArmA * a.invInertia * turnA;
    const wanted = -(sliding + induced) / contact.slideGive;
    const grip =
      wanted * (sliding + induced / 2) < 0 && Math.abs(induced) < Math.abs(sliding) ? contact.friction * push : 0;
    const slide = Math.max(-grip, Math.min(grip, wanted));
    turnA += slideArmA * slide;
    turnB += slideArmB * slide;
    const x = normalX * push - normalY * slide;
    const y = normalY * push + normalX * slide;
    for (let side = -1; side <= 1; side += 2) {
      const solid = side < 0 ? a : b;
      const turn = side * solid.invInertia * (side < 0 ? turnA : turnB);
      solid.vx += side * solid.invMass * x;
      solid.vy += side * solid.invMass * y;
      solid.spin += turn;
      // The substep will move it at the new velocity throughout, though that holds only from the blow on.
      solid.dx -= side * solid.invMass * x * when;
      solid.dy -= side * solid.invMass * y * when;
      solid.dAngle -= turn * when;
    }
    contact.forget();
    contact.totalImpulse += push;
    return true;
  }
}
