import { createSignal, ErrorBoundary, Show, untrack, type JSX } from "solid-js";
import { createStore } from "solid-js/store";
import { Game } from "solid-playfield";
import type { Entry } from "./catalog.js";
import { Controls } from "./Controls.js";
import { Source } from "./Source.js";

/** Made anew for each story. */
export function StoryView(props: { entry: Entry }): JSX.Element {
  const entry = untrack(() => props.entry);
  const [args, setArgs] = createStore({ ...entry.args });
  const [game, setGame] = createSignal<Game>();
  const [run, setRun] = createSignal(1);
  const [debug, setDebug] = createSignal(false);
  const paused = (): boolean => game()?.paused ?? false;

  function step(): void {
    game()?.pause();
    game()?.step();
  }

  return (
    <main>
      <section class="story" aria-label="Story">
        <header>
          <h1>
            <small>{entry.title}</small> {entry.name}
          </h1>
          {/* A click leaves the focus, and so the keys, with the game. */}
          <div class="toolbar" onMouseDown={(event) => event.preventDefault()}>
            <button type="button" onClick={() => (paused() ? game()?.run() : game()?.pause())}>
              {paused() ? "Resume" : "Pause"}
            </button>
            <button type="button" onClick={step}>
              Step
            </button>
            <button type="button" onClick={() => setRun((count) => count + 1)}>
              Restart
            </button>
            <button type="button" aria-pressed={debug()} onClick={() => setDebug((on) => !on)}>
              Debug
            </button>
          </div>
        </header>
        <div class="stage">
          <Show when={run()} keyed>
            {(_run) => (
              <ErrorBoundary fallback={(error) => <p role="alert">{String(error)}</p>}>
                <Game label={entry.name} record {...entry.parameters.game} debug={debug()} ref={setGame}>
                  <entry.render {...args} />
                </Game>
              </ErrorBoundary>
            )}
          </Show>
        </div>
        <footer>
          <p>{entry.parameters.notes}</p>
          <Controls args={args} types={entry.argTypes} onChange={setArgs} />
        </footer>
      </section>
      <Source file={entry.file} />
    </main>
  );
}
