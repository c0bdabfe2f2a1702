// The part of Storybook's Component Story Format that the gallery reads.
import type { JSX } from "solid-js";
import type { Play, RenderGameOptions } from "solid-playfield/testing";
import type { ExpectStatic } from "vitest";

export type Args = Record<string, string | number | boolean>;

export interface ArgType {
  /** Default: by the type of the arg's value. */
  control?: "color" | "select" | { type: "range"; min: number; max: number; step?: number };
  options?: readonly string[];
}

export interface Parameters {
  /** The props of the story's `<Game>`. */
  game?: RenderGameOptions;
  /** Shown beside the story. */
  notes?: string;
}

export interface PlayContext<StoryArgs> {
  args: StoryArgs;
  /** The story, mounted by `renderGame`. */
  play: Play;
  expect: ExpectStatic;
}

export interface Story<StoryArgs = Args> {
  /** Default: the export's name, in words. */
  name?: string;
  args?: StoryArgs;
  argTypes?: { [Name in keyof StoryArgs]?: ArgType };
  parameters?: Parameters;
  /** Gives the scene. `args` is reactive. */
  render?: (args: StoryArgs) => JSX.Element;
  play?: (context: PlayContext<StoryArgs>) => void | Promise<void>;
}

/** A file's default export: its title, and what its stories share. */
export interface Meta<StoryArgs = Args> extends Omit<Story<StoryArgs>, "name"> {
  title: string;
}
