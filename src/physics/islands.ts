// Bodies that bear on each other fall asleep together and wake together, in 2D and in 3D.

/** In seconds: how long a body must be slow before it may sleep. */
export const REST_TIME = 0.5;

/** What islands ask of a body. A class, since the build keeps the long names of an interface's members. */
declare class Islander<Self> {
  leader: Self;
  island: Self[] | undefined;
  /** Seconds for which it has been slow. */
  rest: number;
  bound: boolean;
  readonly free: boolean;
  readonly active: boolean;
}

export interface Link<Body> {
  readonly a: Body;
  readonly b: Body;
}

function leaderOf<Body extends Islander<Body>>(body: Body): Body {
  let leader = body;
  while (leader.leader !== leader) leader = leader.leader = leader.leader.leader;
  return leader;
}

function join<Body extends Islander<Body>>(links: readonly Link<Body>[]): void {
  for (let i = 0; i < links.length; i++) {
    const { a, b } = links[i]!;
    if (a.free && b.free) leaderOf(a).leader = leaderOf(b);
    // What lies on a moving platform must not be left behind by it.
    else if (a.free ? b.active : a.active) (a.free ? a : b).rest = 0;
  }
}

/** Makes islands of the bodies that have rested together, and calls `still` for each of them. Each must start as its own `leader`. */
export function settleIslands<Body extends Islander<Body>>(
  awake: readonly Body[],
  contacts: readonly Link<Body>[],
  joints: readonly Link<Body>[],
  still: (body: Body) => void,
): void {
  join(contacts);
  join(joints);
  for (let i = 0; i < awake.length; i++) leaderOf(awake[i]!).bound = false;
  // From here on, `bound` marks the leader of an island with a restless member.
  for (let i = 0; i < awake.length; i++) if (awake[i]!.rest < REST_TIME) leaderOf(awake[i]!).bound = true;
  for (let i = 0; i < awake.length; i++) {
    const body = awake[i]!;
    const leader = leaderOf(body);
    if (!body.free || leader.bound) continue;
    (body.island = leader.island ??= []).push(body);
    still(body);
  }
}
