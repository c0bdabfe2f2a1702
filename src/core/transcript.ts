/** A sound as a test sees it. */
export interface PlayedSound {
  readonly src: string;
  /** Game time, in seconds. */
  readonly time: number;
}

export interface Rumble {
  /** From 1. */
  readonly pad: number;
  /** From 0 to 1. */
  readonly strength: number;
  readonly seconds: number;
}

/** What a game has said and played. Only the test kit asks for one, so a game on a page keeps nothing. */
export interface Transcript {
  readonly spoken: string[];
  readonly sounds: PlayedSound[];
  readonly rumbles: Rumble[];
}
