import axe from "axe-core";
import { createSignal, For, Show } from "solid-js";
import {
  Button,
  Column,
  Group,
  Hud,
  Rect,
  Slider,
  Toggle,
  useFocus,
  useReducedMotion,
  useSpeech,
} from "solid-playfield";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import { cdp, page, userEvent } from "vitest/browser";
import { frames, mount, mountWith, mouse, show, spy } from "../support/page.js";
import { draw, WHITE } from "../support/picture.js";

const HOSTILE = '<img src=x onerror="alert(1)">';
const activeName = () => document.activeElement.ariaLabel ?? document.activeElement.textContent;

/** A game between two buttons of the page. `walk` presses keys, and gives where the page's focus is after each. */
async function mountBetweenButtons(Scene) {
  show(() => <button>before</button>, "top:320px");
  const [mounted, focus] = await mountWith(useFocus, Scene);
  show(() => <button>after</button>, "top:360px");
  const walk = async (keys) => {
    const stops = [];
    for (const key of keys.split(" ")) {
      await userEvent.keyboard(key === "Back" ? "{Shift>}{Tab}{/Shift}" : `{${key}}`);
      const { steps } = mounted.game;
      await vi.waitFor(() => expect(mounted.game.paused || mounted.game.steps > steps).toBe(true), { interval: 5 });
      await frames(1);
      stops.push(activeName());
    }
    return stops.join(" ");
  };
  document.querySelector("button").focus();
  return { ...mounted, focus, walk };
}

const Stop = (props) => <Rect x={100} y={100} width={40} height={40} focusable {...props} />;

describe("Tab", () => {
  it("enters the game, walks it, and leaves at either end", async () => {
    const { walk, focus } = await mountBetweenButtons(() => [
      <Stop name="a" />,
      <Stop visible={false} />,
      <Stop name="b" />,
    ]);
    expect(await walk("Tab Tab")).toBe("a b");
    expect(focus.current().name).toBe("b");
    expect(await walk("Tab")).toBe("after");
    expect(focus.current()).toBeUndefined();
    expect(await walk("Back Back Back")).toBe("b a before");
  });

  it("passes through a game with nothing focusable, a Hud, and a paused game", async () => {
    const [shown, setShown] = createSignal(false);
    const { walk, game } = await mountBetweenButtons(() => (
      <Show when={shown()}>
        <Stop name="a" />
        <Stop name="b" />
        <Hud children={<button>hud</button>} />
      </Show>
    ));
    expect(await walk("Tab Tab Back Back")).toBe("Game after Game before");
    setShown(true);
    await frames();
    expect(await walk("Tab Tab Tab Tab Back Back Back Back")).toBe("a b hud after hud b a before");
    game.pause();
    expect(await walk("Tab Tab Tab")).toBe("a b hud");
  });

  it("goes round a ring of links, and leaves it after Escape", async () => {
    const { walk } = await mountBetweenButtons(() => [
      <Stop name="a" previousFocus="b" />,
      <Stop name="b" nextFocus="a" />,
    ]);
    expect(await walk("Tab Tab Tab Escape Tab")).toBe("a b a a after");
    expect(await walk("Back Escape Back")).toBe("b b before");
  });
});

it("does not take the page's focus for an item that gains the game's", async () => {
  const { focus } = await mountBetweenButtons(() => <Stop name="a" />);
  focus.set("a");
  await frames();
  expect(activeName()).toBe("before");
});

it("mirrors controls with their roles, names and states, for a screen reader to operate, and passes axe", async () => {
  const onClick = vi.fn();
  const [{ box }, focus] = await mountWith(useFocus, () => (
    <Column x={200} y={150}>
      <Button label="Start" description={HOSTILE} onClick={onClick} />
      <Slider label="Volume" value={0.5} />
      <Toggle label={HOSTILE} />
      <Group paused children={<Button label="Frozen" />} />
    </Column>
  ));
  const [button, slider, toggle] = ["button", "slider", "switch"].map((role) => page.getByRole(role).element());
  expect([button.ariaLabel, button.ariaDescription, toggle.ariaLabel, box.querySelector("img")]).toEqual([
    "Start",
    HOSTILE,
    HOSTILE,
    null,
  ]);
  expect(slider.getBoundingClientRect().toJSON()).toMatchObject({ x: 70, y: 98, width: 260, height: 48 });
  button.click();
  toggle.click();
  await vi.waitFor(() => expect([onClick.mock.calls.length, toggle.ariaChecked]).toEqual([1, "true"]));
  slider.focus();
  await vi.waitFor(() => expect(focus.current().name).toBe("Volume"));
  await userEvent.keyboard("{ArrowRight}{ArrowUp}{Enter}");
  await vi.waitFor(() =>
    expect([slider.ariaValueNow, onClick.mock.calls.length, activeName()]).toEqual(["0.6", 2, "Start"]),
  );
  await mouse({ x: 100, y: 178 }, "Pressed", "Released");
  await vi.waitFor(() => expect([document.activeElement, toggle.ariaChecked]).toEqual([toggle, "false"]));
  expect((await axe.run(box)).violations.map(({ id, nodes }) => [id, nodes[0].html])).toEqual([]);
});

it("keeps the mirrors in JSX order, and the page's focus on its item, through a reordering", async () => {
  const [names, setNames] = createSignal([..."abc"]);
  const { box } = await mount(() => (
    <For each={names()}>{(name) => <Stop name={name} autofocus={name === "c"} />}</For>
  ));
  setNames([..."cb"]);
  await frames();
  expect([[...box.querySelectorAll("[role=button]")].map((element) => element.ariaLabel), activeName()]).toEqual([
    [..."cb"],
    "c",
  ]);
});

it("rings the focused item, except after a click", async () => {
  const { play, look, at } = await draw(() => <Stop x={50} y={50} autofocus />, { background: "gray" });
  expect([at(73, 50), at(75, 50), at(77, 50)]).toEqual([WHITE, [0, 0, 0], [128, 128, 128]]);
  play.click({ x: 50, y: 50 });
  play.step();
  expect((await look()).at(73, 50)).toEqual([128, 128, 128]);
});

describe("speech", () => {
  it("reaches a live region, as text, where there is no voice", async () => {
    spy(speechSynthesis, "getVoices").mockReturnValue([]);
    const [{ box }, speech] = await mountWith(useSpeech);
    await Promise.all([speech.say("One."), speech.say(HOSTILE)]);
    expect([box.querySelector("[aria-live]").textContent, box.querySelector("img")]).toEqual([`One.${HOSTILE}`, null]);
    expect((await axe.run(box)).violations).toEqual([]);
  });

  it("begins no phrase while it is paused, and goes on when resumed", async () => {
    spy(speechSynthesis, "getVoices").mockReturnValue([{}]);
    const spies = ["pause", "speak", "resume"].map((name) => spy(speechSynthesis, name).mockReturnValue());
    const counts = () => spies.map(({ mock }) => mock.calls.length);
    const [, speech] = await mountWith(useSpeech);
    speech.pause();
    void speech.say("held");
    expect(counts()).toEqual([1, 0, 0]);
    speech.resume();
    expect(counts()).toEqual([1, 1, 1]);
  });

  it("gives a voice one phrase at a time, with its settings, and is silenced by stop and by unmounting", async () => {
    spy(speechSynthesis, "getVoices").mockReturnValue([{}]);
    const [uttered, cancel] = ["speak", "cancel"].map((name) => spy(speechSynthesis, name).mockReturnValue());
    const [{ box, unmount }, speech] = await mountWith(useSpeech);
    const end = (type) => uttered.mock.lastCall[0].dispatchEvent(new Event(type));
    const first = speech.say("first");
    Object.assign(speech, { volume: 0.25, pitch: 1 });
    const rest = [speech.say("refused", { rate: 0.75 }), speech.say("cut"), speech.say("dropped")];
    expect([uttered.mock.calls.length, speech.speaking(), speech.available()]).toEqual([1, true, true]);
    end("end");
    await first;
    end("error");
    speech.stop();
    await Promise.all(rest);
    expect(uttered.mock.calls.flat().map(({ text, volume, pitch, rate }) => [text, volume, pitch, rate])).toEqual([
      ["first", 1, 1, 1],
      ["refused", 0.25, 2, 2],
      ["cut", 0.25, 2, 1],
    ]);
    expect([box.querySelector("[aria-live]").textContent, speech.speaking()]).toEqual(["refused", false]);
    const last = speech.say("last");
    unmount();
    await last;
    expect(cancel).toHaveBeenCalledTimes(2);
  });
});

it("follows prefers-reduced-motion", async () => {
  const emulate = (value) =>
    cdp().send("Emulation.setEmulatedMedia", { features: [{ name: "prefers-reduced-motion", value }] });
  onTestFinished(() => emulate("no-preference"));
  const [, reduced] = await mountWith(useReducedMotion);
  expect(reduced()).toBe(false);
  await emulate("reduce");
  await vi.waitFor(() => expect(reduced()).toBe(true));
});
