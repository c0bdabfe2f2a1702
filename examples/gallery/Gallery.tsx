import { createSignal, For, onCleanup, Show, type JSX } from "solid-js";
import { catalog, type Entry } from "./catalog.js";
import { StoryView } from "./StoryView.js";
import "./gallery.css";

const titles = [...new Set(catalog.map((entry) => entry.title))];

function entryInAddress(): Entry | undefined {
  return catalog.find((entry) => `#${entry.id}` === location.hash) ?? catalog[0];
}

export function Gallery(): JSX.Element {
  const [current, setCurrent] = createSignal(entryInAddress());
  const follow = (): void => void setCurrent(entryInAddress());
  window.addEventListener("hashchange", follow);
  onCleanup(() => window.removeEventListener("hashchange", follow));

  return (
    <div class="gallery">
      <nav aria-label="Stories">
        <p class="brand">
          solid-<b>playfield</b>
        </p>
        <For each={titles}>
          {(title) => (
            <section>
              <h2>{title}</h2>
              <For each={catalog.filter((entry) => entry.title === title)}>
                {(entry) => (
                  <a
                    href={`#${entry.id}`}
                    aria-current={entry === current() ? "page" : undefined}
                    // After a click, Space and Enter are meant for the story, not for the link.
                    onClick={(event) => event.detail > 0 && event.currentTarget.blur()}
                  >
                    {entry.name}
                  </a>
                )}
              </For>
            </section>
          )}
        </For>
      </nav>
      <Show when={current()} keyed>
        {(entry) => <StoryView entry={entry} />}
      </Show>
    </div>
  );
}
