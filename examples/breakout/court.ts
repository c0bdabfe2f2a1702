export const WIDTH = 800;
export const HEIGHT = 600;
/** The inner faces of the walls. */
export const LEFT = 24;
export const RIGHT = WIDTH - 24;
export const TOP = 64;

export const PADDLE_Y = 552;
export const BALL_RADIUS = 8;
export const BRICK_WIDTH = 58;
export const BRICK_HEIGHT = 22;

export const NIGHT = "#0d0f26";
export const INK = "#eef1ff";
export const QUIET = "#9299cf";
export const ICE = "#7dd3fc";

export interface BrickPlan {
  readonly x: number;
  readonly y: number;
  readonly color: string;
  /** Hits that it takes. */
  readonly strength: number;
  readonly gift: Gift | undefined;
}

export type Gift = "wide" | "split";

const ROW_COLORS = ["#fb7185", "#fb923c", "#facc15", "#4ade80", "#38bdf8", "#a78bfa"];
const GIFTS: Record<string, Gift> = { w: "wide", s: "split" };
/** 1 and 2 are strengths; a letter is a brick that drops a gift. */
const WALL = ["..2112112..", ".111s1s111.", "11211111211", "1w1112111w1", ".111111111.", "..11.s.11.."];

export const BRICKS: readonly BrickPlan[] = WALL.flatMap((line, row) =>
  [...line].flatMap((cell, column) =>
    cell === "."
      ? []
      : {
          x: WIDTH / 2 + (column - 5) * (BRICK_WIDTH + 6),
          y: 128 + row * (BRICK_HEIGHT + 6),
          color: ROW_COLORS[row]!,
          strength: cell === "2" ? 2 : 1,
          gift: GIFTS[cell],
        },
  ),
);
