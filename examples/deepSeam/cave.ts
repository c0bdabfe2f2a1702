// The rules, with no screen and no clock: a cave changes one beat at a time.

export const COLUMNS = 20;

/** As the maps draw them. */
export const [AIR, EARTH, WALL, ROCK, GEM, DOOR, MINER, BAT] = [" ", ".", "#", "O", "*", "D", "@", "b"] as const;
export type Tile = " " | "." | "#" | "O" | "*" | "D" | "@" | "b";

/** Each is the step from a cell to its neighbour. */
export const WAYS = { up: -COLUMNS, right: 1, down: COLUMNS, left: -1 };
export type Way = keyof typeof WAYS;
const CLOCKWISE = Object.values(WAYS);

export type Happening = "dig" | "push" | "gem" | "open" | "thud" | "squash" | "hurt" | "leave";

export interface Cave {
  readonly tiles: Tile[];
  /** The cells whose rock or gem is on its way down, and so deadly. */
  readonly falling: Set<number>;
  /** By its cell, each bat's heading as an index of `CLOCKWISE`. */
  readonly bats: Map<number, number>;
  miner: number;
  gemsWanted: number;
  beats: number;
}

export function createCave(map: readonly string[], gemsWanted: number): Cave {
  const tiles = [...map.join("")] as Tile[];
  const bats = new Map(tiles.flatMap((tile, cell) => (tile === BAT ? [[cell, 1] as const] : [])));
  return { tiles, falling: new Set(), bats, miner: tiles.indexOf(MINER), gemsWanted, beats: 0 };
}

function move({ tiles }: Cave, from: number, to: number): number {
  tiles[to] = tiles[from]!;
  tiles[from] = AIR;
  return to;
}

function walk(cave: Cave, step: number, happened: Set<Happening>): void {
  const { tiles, falling } = cave;
  const ahead = cave.miner + step;
  const tile = tiles[ahead];
  if (tile === EARTH) happened.add("dig");
  else if (tile === GEM) happened.add(--cave.gemsWanted === 0 ? "open" : "gem");
  else if (tile === DOOR && cave.gemsWanted <= 0) happened.add("leave");
  else if (tile === BAT) return void happened.add("hurt");
  else if (tile === ROCK && Math.abs(step) === 1 && tiles[ahead + step] === AIR && !falling.has(ahead)) {
    move(cave, ahead, ahead + step);
    happened.add("push");
  } else if (tile !== AIR) return;
  falling.delete(ahead);
  cave.miner = move(cave, cave.miner, ahead);
}

const isRound = (tile: Tile | undefined): boolean => tile === ROCK || tile === GEM;

/** Gives the cell to which a rock or gem has gone, if it has. */
function fall(cave: Cave, cell: number, happened: Set<Happening>): number | undefined {
  const { tiles, falling } = cave;
  const below = cell + WAYS.down;
  const wasFalling = falling.delete(cell);
  if (tiles[below] === AIR) return move(cave, cell, below);
  if (wasFalling && tiles[below] === MINER) happened.add("hurt");
  else if (wasFalling && cave.bats.delete(below)) {
    tiles[below] = GEM;
    happened.add("squash");
  } else if (wasFalling) happened.add("thud");
  if (!isRound(tiles[below]) || falling.has(below)) return;
  const side = [-1, 1].find((step) => tiles[cell + step] === AIR && tiles[below + step] === AIR);
  return side && move(cave, cell, cell + side);
}

/** A bat keeps the wall on its left. */
function flutter(cave: Cave, cell: number, heading: number, happened: Set<Happening>): void {
  const isOpen = (turn: number): boolean => [AIR, MINER].some((tile) => tile === cave.tiles[cell + CLOCKWISE[turn]!]);
  const turn = [3, 0, 1, 2].map((quarters) => (heading + quarters) % 4).find(isOpen);
  if (turn === undefined) return;
  const ahead = cell + CLOCKWISE[turn]!;
  if (ahead === cave.miner) return void happened.add("hurt");
  cave.bats.delete(cell);
  cave.bats.set(move(cave, cell, ahead), turn);
}

export function beat(cave: Cave, way: Way | undefined): Set<Happening> {
  const happened = new Set<Happening>();
  if (way) walk(cave, WAYS[way], happened);
  if (happened.has("leave")) return happened;
  const moved = new Set<number>();
  for (let cell = cave.tiles.length - 1; cell >= 0; cell--) {
    const to = isRound(cave.tiles[cell]) && !moved.has(cell) ? fall(cave, cell, happened) : undefined;
    if (to === undefined) continue;
    moved.add(to);
    cave.falling.add(to);
  }
  if (++cave.beats % 2 === 0) for (const [cell, heading] of [...cave.bats]) flutter(cave, cell, heading, happened);
  return happened;
}
