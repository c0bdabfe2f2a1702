import { Howler } from "howler";
import { createSignal, Show } from "solid-js";
import { Group } from "solid-playfield";
import { useAudio } from "solid-playfield/audio";
import { ChipMusic, createChipEffect, RetroMode, useChips } from "solid-playfield/retro";
import { beforeAll, expect, it, vi } from "vitest";
import { userEvent } from "vitest/browser";
import { lockAudio } from "../audio/lock.js";
import { centsFrom, loudness, strength } from "../audio/musicMeasures.js";
import { frames, mount, mountWith, spy } from "../support/page.js";

const SMALL = { width: 40, height: 30 };
/** Values of AUDF, whose tones share no harmonic that is loud enough to count. */
const DIVIDERS = [72, 60, 53];
const hertzOf = (audf, clock = 1_773_447) => clock / (56 * (audf + 1));
let ears;

beforeAll(async () => {
  Howler.volume();
  const splitter = Howler.masterGain.connect(new ChannelSplitterNode(Howler.ctx));
  ears = [0, 1].map((side) => splitter.connect(new AnalyserNode(Howler.ctx, { fftSize: 4096 }), side));
  await userEvent.keyboard("x");
  await Howler.ctx.resume();
});

function listen(side = 0) {
  const samples = new Float32Array(4096);
  ears[side].getFloatTimeDomainData(samples);
  return samples;
}

const dividersIn = (samples) =>
  DIVIDERS.filter((audf) => strength(samples, Howler.ctx.sampleRate, hertzOf(audf)) > 0.02);
const until = (check) => vi.waitFor(check, { timeout: 15_000, interval: 10 });
const hear = (...dividers) => until(() => expect(dividersIn(listen())).toEqual(dividers));
const hearNothing = () => until(() => expect(loudness(listen())).toBeLessThan(1e-6));

function Tone(props) {
  const chips = useChips({ bus: "music", stereo: props.channel > 4 });
  chips.write(`AUDF${props.channel ?? 4}`, props.divider);
  chips.write(`AUDC${props.channel ?? 4}`, 0xaa);
}

it("sounds the chips from the worklet, in tune, through pauses, buses and effects", async () => {
  const [system, setSystem] = createSignal("ntsc");
  const [paused, setPaused] = createSignal(false);
  const [second, setSecond] = createSignal(false);
  let effect;
  const Effect = () => void (effect = createChipEffect({ divider: 60, volume: 10, loop: true }));
  const Scene = () => (
    <RetroMode system={system()}>
      <Group paused={paused()}>
        <Tone divider={72} />
        <Show when={second()}>
          <Tone channel={5} divider={53} />
        </Show>
        <Effect />
      </Group>
    </RetroMode>
  );
  let audio;
  const { game } = await mount(() => ((audio = useAudio()), (<Scene />)), SMALL);
  const inTune = (clock) =>
    expect(Math.abs(centsFrom(hertzOf(72, clock), listen(), Howler.ctx.sampleRate))).toBeLessThan(2);
  await until(() => inTune(1_789_772.5));
  setSystem("pal");
  await until(() => inTune(1_773_447));
  expect(listen(1).some(Boolean)).toBe(true);

  for (const pause of [setPaused, (on) => (on ? game.pause() : game.run()), (on) => (audio.master.muted = on)]) {
    pause(true);
    await hearNothing();
    pause(false);
    await hear(72);
  }
  setSecond(true);
  await until(() => expect([listen(0), listen(1)].map(dividersIn)).toEqual([[72], [53]]));
  audio.bus("music").muted = true;
  await hearNothing();
  effect.play();
  await hear(60);
  audio.bus("music").muted = false;
  effect.stop();
  await hear(72);
});

it("sounds a song's notes, and nothing in a hidden tab", async () => {
  const song = { version: 1, loop: true, measures: [{ notes: { tune: "@organ =72:6 =60:6" } }] };
  await mount(() => <ChipMusic song={song} />, SMALL);
  const hidden = spy(document, "hidden", "get");
  const hide = (is) => (hidden.mockReturnValue(is), document.dispatchEvent(new Event("visibilitychange")));
  await hear(72);
  await hear(60);
  hide(true);
  await hearNothing();
  hide(false);
  await hear(72);
});

it("drops effects played before the first gesture, but not the music or the effect of that gesture", async () => {
  await lockAudio();
  const [{ game }, effect] = await mountWith(
    () => createChipEffect({ channel: 1, divider: 60, volume: 10, seconds: 60 }),
    () => <Tone divider={72} />,
  );
  for (let i = 0; i < 20; i++) effect.play();
  await until(() => expect(game.time).toBeGreaterThan(0.2));
  window.addEventListener("keydown", () => effect.play({ channel: 2, divider: 53 }), { once: true });
  await userEvent.keyboard("x");
  await hear(72, 53);
  expect(effect.playing).toBe(true);
});

it("leaves another game's chip alone, and no node behind", async () => {
  const connect = spy(AudioWorkletNode.prototype, "connect");
  const disconnect = spy(AudioWorkletNode.prototype, "disconnect");
  const first = await mount(() => <Tone divider={72} />, SMALL);
  const second = await mount(() => <Tone divider={60} />, SMALL);
  await hear(72, 60);
  first.game.pause();
  await hear(60);
  first.unmount();
  await frames();
  await hear(60);
  second.unmount();
  await hearNothing();
  const worklets = ({ mock }) => mock.contexts.filter((node) => node instanceof AudioWorkletNode);
  expect([worklets(connect).length, worklets(disconnect)]).toEqual([2, worklets(connect)]);
});
