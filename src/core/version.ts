/** The version of solid-playfield. */
export const version = "0.1.0";
