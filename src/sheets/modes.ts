// Apart from the rest of the animations' code, which a game fetches only with its first sheet.
export const MODES = ["loop", "toggle", "once"] as const;

/** Over three frames: A B C A B C, or A B C B A B, or A B C C C. */
export type AnimationMode = (typeof MODES)[number];
