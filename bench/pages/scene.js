// What every framework's page shares, so that they all move the same sprites in the same way.
export { default as imageUrl } from "../../examples/art/robot.png?no-inline";

export const WIDTH = 800;
export const HEIGHT = 600;
/** Under churn, one sprite in this many is replaced on each frame. */
export const TURNOVER = 25;

let seed = 1;
function random() {
  seed = (seed * 48271) % 2147483647;
  return seed / 2147483647;
}

export function createMover() {
  return { x: random() * WIDTH, y: random() * HEIGHT, vx: random() * 240 - 120, vy: random() * 240 - 120 };
}

export function bounce(sprite, mover, seconds) {
  const x = (sprite.x += mover.vx * seconds);
  const y = (sprite.y += mover.vy * seconds);
  if (x < 0 ? mover.vx < 0 : x > WIDTH && mover.vx > 0) mover.vx = -mover.vx;
  if (y < 0 ? mover.vy < 0 : y > HEIGHT && mover.vy > 0) mover.vy = -mover.vy;
}

/** A new list, without every 25th member from a turning offset, and with as many new ones at its end. */
export function churn(members, frame, remove, create) {
  const next = [];
  for (let i = 0; i < members.length; i++) {
    if (i % TURNOVER === frame % TURNOVER) remove(members[i]);
    else next.push(members[i]);
  }
  while (next.length < members.length) next.push(create());
  return next;
}

/** For the frameworks that have one hook per frame: mounts the sprites, and gives the function to call from it. */
export function populate({ count, moveEvery = 1, churns }, addSprite) {
  const create = () => {
    const mover = createMover();
    return { mover, sprite: addSprite(mover.x, mover.y) };
  };
  const remove = ({ sprite }) => sprite.destroy();
  let members = Array.from({ length: count }, create);
  let frame = 0;
  return (seconds) => {
    if (churns) members = churn(members, frame++, remove, create);
    for (let i = 0; i < members.length; i += moveEvery) bounce(members[i].sprite, members[i].mover, seconds);
  };
}

/** Longer than any run, so that every tween is under way throughout. */
export const TWEEN_SECONDS = 30;

/** By Phaser's names and by ours. */
const EASINGS = [
  ["Linear", "linear"],
  ["Quad.easeInOut", "easeInOutQuad"],
  ["Sine.easeOut", "easeOutSine"],
  ["Cubic.easeIn", "easeInCubic"],
];

export function createJourneys(count) {
  return Array.from({ length: count }, (_, index) => ({
    from: createMover(),
    to: createMover(),
    easing: EASINGS[index % EASINGS.length],
  }));
}
