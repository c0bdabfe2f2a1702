import { createResource, createSignal, For, type JSX } from "solid-js";
import { highlight } from "sugar-high";

const sources = import.meta.glob<string>(["../**/*.{ts,tsx}", "!./**"], { query: "?raw", import: "default" });

function baseName(file: string): string {
  return file.slice(file.lastIndexOf("/") + 1);
}

/** A game has a folder to itself, all of which is its source. */
function filesOf(storyFile: string): string[] {
  const folder = storyFile.slice(0, -baseName(storyFile).length);
  const siblings = Object.keys(sources).filter((file) => file.startsWith(folder) && file !== storyFile);
  return siblings.some((file) => file.endsWith(".stories.tsx")) ? [storyFile] : [storyFile, ...siblings];
}

export function Source(props: { file: string }): JSX.Element {
  const [chosen, choose] = createSignal<string>();
  const shown = (): string => chosen() ?? props.file;
  const [html] = createResource(shown, async (file) => highlight(await sources[file]!()));
  return (
    <section class="source" aria-label="Source">
      <div class="tabs">
        <For each={filesOf(props.file)}>
          {(file) => (
            <button type="button" aria-pressed={file === shown()} onClick={() => choose(file)}>
              {baseName(file)}
            </button>
          )}
        </For>
      </div>
      <pre tabindex="0">
        {/* eslint-disable-next-line solid/no-innerhtml -- the highlighter escapes the text that it is given */}
        <code innerHTML={html.latest} />
      </pre>
    </section>
  );
}
