import { filter } from "rxjs";
import { createSignal, Show } from "solid-js";
import {
  Binding,
  Button,
  createActions,
  Group,
  script,
  useInput,
  useStream,
  useTextInput,
  useUpdate,
} from "solid-playfield";
import { describe, expect, it, vi } from "vitest";
import { start } from "../support/start.js";

/** The three ways to hear an input, each as a component. */
const LISTENERS = {
  binding: (props) => <Binding input={props.input} run={() => props.act()} />,
  stream: (props) =>
    void useStream(useInput().keyDown$.pipe(filter(({ code }) => code === props.input)), () => props.act()),
  polling(props) {
    const { pressed } = createActions({ act: [props.input] });
    useUpdate(() => pressed("act") && props.act());
  },
};
const PAIRS = Object.keys(LISTENERS).flatMap((opener) => ["binding", "stream"].map((closer) => [opener, closer]));

describe("what a press mounts or unpauses does not act on that press", () => {
  it.each(PAIRS)("a level that opens a menu by %s, and a menu that closes by %s", async (opener, closer) => {
    const [Opener, Closer] = [LISTENERS[opener], LISTENERS[closer]];
    const [open, setOpen] = createSignal(false);
    const play = await start(() => [
      <Group paused={open()} children={<Opener input="Escape" act={() => setOpen(true)} />} />,
      <Show when={open()} children={<Closer input="Escape" act={() => setOpen(false)} />} />,
    ]);
    expect([1, 2, 3, 4].map(() => (play.press("Escape"), play.step(2), open()))).toEqual([true, false, true, false]);
  });

  it("a button, though the press has both a pad's own name and any pad's", async () => {
    const [open, setOpen] = createSignal(false);
    const buy = vi.fn();
    const play = await start(() => (
      <Show
        when={open()}
        fallback={<Binding input="Pad1South" run={() => setOpen(true)} />}
        children={<Button autofocus onClick={buy} />}
      />
    ));
    expect([1, 2].map(() => (play.press("PadSouth"), play.step(), buy.mock.calls.length))).toEqual([0, 1]);
  });

  it("a text input", async () => {
    const [active, setActive] = createSignal(false);
    let field;
    const play = await start(
      () => ((field = useTextInput({ active })), (<Binding input="KeyT" run={() => setActive(true)} />)),
    );
    play.type("ttop");
    play.step();
    expect(field.value()).toBe("top");
  });

  it("a script", async () => {
    const lines = [];
    const talk = script(function* () {
      lines.push("Hello.");
      yield useInput().keyDown$;
      lines.push("Goodbye.");
    });
    const play = await start(() => <Binding input="KeyE" run={talk} />);
    expect(["KeyE", "Space"].map((key) => (play.press(key), play.step(2), lines.length))).toEqual([1, 2]);
  });
});
