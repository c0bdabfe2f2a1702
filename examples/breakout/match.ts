import { batch, createSignal, type Accessor } from "solid-js";
import type { Vector } from "solid-playfield";
import { BRICKS, type BrickPlan, type Gift } from "./court.js";

export interface BallPlan extends Vector {
  /** Degrees from straight up, positive to the right. */
  readonly heading: number;
}

export interface Drop extends Vector {
  readonly gift: Gift;
}

/** The rules of one game, with nothing about how it looks or moves. */
export interface Match {
  readonly phase: Accessor<"serving" | "playing" | "won" | "lost">;
  readonly score: Accessor<number>;
  /** How many bricks have broken since a ball last touched the paddle. */
  readonly streak: () => number;
  readonly lives: Accessor<number>;
  readonly bricks: Accessor<readonly BrickPlan[]>;
  readonly balls: Accessor<readonly BallPlan[]>;
  readonly drops: Accessor<readonly Drop[]>;
  readonly launch: (ball: BallPlan) => void;
  /** Gives the points won: more for each brick since a ball last touched the paddle. */
  readonly breakBrick: (brick: BrickPlan) => number;
  readonly returnBall: () => void;
  readonly loseBall: (ball: BallPlan) => void;
  readonly endDrop: (drop: Drop) => void;
}

export function without<T>(member: T): (list: readonly T[]) => T[] {
  return (list) => list.filter((other) => other !== member);
}

export function createMatch(): Match {
  const [score, setScore] = createSignal(0);
  const [lives, setLives] = createSignal(3);
  const [bricks, setBricks] = createSignal(BRICKS);
  const [balls, setBalls] = createSignal<readonly BallPlan[]>([]);
  const [drops, setDrops] = createSignal<readonly Drop[]>([]);
  let streak = 0;

  return {
    phase: () =>
      bricks().length === 0 ? "won" : lives() === 0 ? "lost" : balls().length === 0 ? "serving" : "playing",
    score,
    streak: () => streak,
    lives,
    bricks,
    balls,
    drops,
    launch: (ball) => setBalls((all) => [...all, ball]),
    returnBall: () => (streak = 0),
    endDrop: (drop) => setDrops(without(drop)),

    breakBrick: (brick) =>
      batch(() => {
        const { x, y, gift } = brick;
        const points = 10 * ++streak;
        setScore((total) => total + points);
        setBricks(without(brick));
        if (gift) setDrops((all) => [...all, { x, y, gift }]);
        return points;
      }),

    loseBall: (ball) =>
      batch(() => {
        if (setBalls(without(ball)).length > 0) return;
        streak = 0;
        setLives((left) => left - 1);
        setDrops([]);
      }),
  };
}
