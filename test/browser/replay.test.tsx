import { createSignal, For } from "solid-js";
import { createPlayback, Hud, Rect, useGame, useInput, useSpeech, useStream, useUpdate, watch } from "solid-playfield";
import { useAudio } from "solid-playfield/audio";
import { replay } from "solid-playfield/testing";
import { expect, it, onTestFinished, vi } from "vitest";
import { userEvent } from "vitest/browser";
import { frames, mount, spy } from "../support/page.js";

function Slider() {
  const input = useInput();
  const game = useGame();
  const move = (box) => (box.x = game.steps + (box.y += +input.down("ArrowDown")));
  return <Rect name="box" y={100} width={20} height={20} fill="red" onUpdate={move} />;
}

const until = (condition) => expect.poll(condition, { interval: 5, timeout: 20_000 }).toBe(true);

it("seeks in place, behind a still, and gives back each graphics context", async () => {
  const contexts = spy(HTMLCanvasElement.prototype, "getContext");
  const playback = createPlayback();
  let game;
  const { box } = await mount(Slider, { playback, ref: (latest) => (game = latest) }, "width:400px");
  const host = box.firstChild;
  await until(() => game.steps > 40);

  // What is on top in the midst of each restart, and how tall the game is.
  const glimpses = new Set();
  const observer = new MutationObserver(() => {
    const top = [...host.querySelectorAll("canvas")].at(-1);
    if (playback.mode() === "seeking")
      glimpses.add(`${top.getContext("2d")?.getImageData(0, 0, 1, 1).data} ${host.clientHeight}`);
  });
  observer.observe(host, { childList: true });
  for (const step of [30, 20, 25, 10]) await playback.seek(step);
  observer.disconnect();
  expect([...glimpses]).toEqual(["0,0,0,255 300"]);

  const made = contexts.mock.results.map(({ value }) => value).filter((gl) => gl instanceof WebGL2RenderingContext);
  expect(made.map((gl) => gl.isContextLost())).toEqual([true, true, true, false]);
  expect([box.firstChild, host.querySelectorAll("canvas").length]).toEqual([host, 1]);
  const { data, width } = await game.screenshot();
  expect([data[4 * (100 * width + 110)], data[4 * (100 * width + 135)]]).toEqual([255, 0]);
});

it("plays a recording on the browser's clock, and lets go of its keys for the player", async () => {
  const playback = createPlayback();
  let game;
  await mount(Slider, { playback, ref: (latest) => (game = latest) });
  await userEvent.keyboard("{ArrowDown>}");
  await until(() => game.find("box").y > 110);
  const { y } = game.find("box");
  const playing = playback.play();
  await userEvent.keyboard("{/ArrowDown}");
  await playing;
  await until(playback.paused);
  expect([game.find("box").y, playback.divergence()]).toEqual([y, undefined]);
  await playback.takeOver();
  await frames(5);
  expect([game.paused, game.find("box").y]).toEqual([false, y]);
});

it("replays voices, the audio lock and a screen reader where there are none", async () => {
  const utterances = [];
  let voices = [];
  const synthesizer = Object.assign(new EventTarget(), {
    getVoices: () => voices,
    speak: (one) => utterances.push(one),
    cancel() {},
  });
  vi.stubGlobal("speechSynthesis", synthesizer);
  onTestFinished(() => vi.unstubAllGlobals());
  let log;
  const scene = (onPage) => () => {
    const game = useGame();
    const speech = useSpeech();
    const audio = useAudio();
    const [buttons, setButtons] = createSignal([]);
    const note = (text) => log.at(-1)?.[1] !== text && log.push([game.steps, text]);
    log = [];
    useUpdate(() => note(`${speech.available()} ${speech.speaking()} ${audio.available()} ${audio.locked()}`));
    useStream(game.events$, () => setButtons(["talk"]));
    const talk = () => speech.say("Hello").then(() => note("said"));
    // Hooks in a Hud run only where there is a DOM.
    const Meter = () => void watch(() => game.time);
    return [
      onPage && <Hud children={<Meter />} />,
      <For each={buttons()}>{(name) => <Rect name={name} focusable onClick={talk} />}</For>,
    ];
  };
  const { game, box } = await mount(scene(true), { record: true });
  voices = [{}];
  synthesizer.dispatchEvent(new Event("voiceschanged"));
  game.dispatch("menu");
  await until(() => !!box.querySelector("[role=button]"));
  box.querySelector("[role=button]").click();
  await until(() => utterances.length > 0);
  await frames();
  utterances[0].onend();
  await frames();
  const [heard, recording] = [[...log], game.recording()];
  game.shutdown();
  expect(heard.map(([, text]) => text)).toEqual(
    expect.arrayContaining(["said", expect.stringMatching(/^true true true/)]),
  );

  const { divergence, play } = await replay(scene(false), recording);
  onTestFinished(play.dispose);
  expect([divergence?.message, log, play.spoken]).toEqual([undefined, heard, ["Hello"]]);
});
