/** A sound as a test sees it. */
export interface PlayedSound {
  readonly src: string;
  /** Game time, in seconds. */
  readonly time: number;
}

/** What a game has said and played. Only the test kit asks for one, so a game on a page keeps nothing. */
export interface Transcript {
  readonly spoken: string[];
  readonly sounds: PlayedSound[];
}
