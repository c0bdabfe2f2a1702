/** A part of the engine that a build leaves out unless some code mentions it. */
export type OptionalPart =
  | "focus"
  | "pointer"
  | "gamepads"
  | "crowds"
  | "debug"
  | "replay"
  | "handle"
  | "colors"
  | "keys"
  | "polygons"
  | "casts"
  | "behaviors"
  | "onCollide";

/**
 * Never set at run time. The Vite plugin replaces `globalThis.__PLAYFIELD_WITHOUT_…__` in a build, and the minifier then
 * drops what it guards, so each must be spelled out where it is used.
 */
export type Flags = Partial<Record<`__PLAYFIELD_WITHOUT_${Uppercase<OptionalPart>}__`, boolean>>;
