import { Howl, Howler } from "howler";
import { createSignal, Show } from "solid-js";
import { Game, Group } from "solid-playfield";
import { createSound, Sound, soundEffect, useAudio } from "solid-playfield/audio";
import { beforeAll, describe, expect, it, onTestFinished, vi } from "vitest";
import { userEvent } from "vitest/browser";
import { lockAudio } from "../audio/lock.js";
import { peakOf, pitchOf, toneFile } from "../audio/soundSupport.js";
import { frames, mount, mountWith, show, spy } from "../support/page.js";

const FILES = import.meta.glob(["../audio/soundFiles/*", "!**/*.sh", "!**/silent-*"], {
  query: "?url",
  import: "default",
  eager: true,
});
const fileNamed = (name) => FILES[`../audio/soundFiles/${name}`];
const TONE = toneFile([440, 0.5]);
const SILENCE = { left: 0, right: 0 };
let ears;

beforeAll(async () => {
  Howler.volume();
  const splitter = Howler.masterGain.connect(new ChannelSplitterNode(Howler.ctx));
  ears = [0, 1].map((channel) => splitter.connect(new AnalyserNode(Howler.ctx, { fftSize: 2048 }), channel));
  await userEvent.keyboard("x");
  await Howler.ctx.resume();
});

/** The last 45 ms of what has left for the speakers. */
function listen() {
  const [left, right] = ears.map((ear) => {
    const samples = new Float32Array(ear.fftSize);
    ear.getFloatTimeDomainData(samples);
    return samples;
  });
  const level = (samples) => Number(peakOf(samples).toFixed(2));
  return { hertz: Math.round(pitchOf(left, Howler.ctx.sampleRate)), left: level(left), right: level(right) };
}

const until = (check) => vi.waitFor(check, { timeout: 10_000, interval: 10 });
const hear = (expected) => until(() => expect(listen()).toMatchObject(expected));

async function withSound(src, options, props) {
  let sound, audio;
  const mounted = await mount(() => void ((sound = createSound(src, options)), (audio = useAudio())), props);
  await until(() => expect(mounted.game.steps).toBeGreaterThan(0));
  return { ...mounted, sound, audio };
}

describe.each([false, true])("with stream %s", (stream) => {
  it("plays the tone at its volume, rate and pan, through the buses", async () => {
    const [timeScale, setTimeScale] = createSignal(1);
    let sound, audio;
    show(() => {
      const Scene = () => (
        (audio = useAudio()),
        (<Sound ref={sound} src={toneFile([440, 3])} stream={stream} playing loop />)
      );
      return <Game timeScale={timeScale()} width={40} height={30} children={<Scene />} />;
    });
    await hear({ hertz: 440, left: 0.5, right: 0.5 });
    expect([audio.available(), audio.locked(), Howler._howls.length]).toEqual([true, false, stream ? 0 : 1]);
    expect([Howler.autoSuspend, Howler.autoUnlock]).toEqual([false, false]);
    Object.assign(sound, { volume: 0.8, rate: 1.5, pan: -1 });
    audio.master.volume = 0.5;
    await hear({ hertz: 660, left: 0.2, right: 0 });
    audio.bus("effects").muted = true;
    await hear(SILENCE);
    sound.bus = "other";
    setTimeScale(0.5);
    await hear({ hertz: 330, left: 0.2 });
    setTimeScale(0);
    await hear(SILENCE);
  });

  it("plays a sprite, and seeks", async () => {
    const file = toneFile([300, 12], [500, 12], [700, 4]);
    const { sound } = await withSound(file, { stream, sprites: { rest: [12, 16] } });
    const voice = sound.play("rest");
    await hear({ hertz: 500 });
    voice.time = 12;
    await hear({ hertz: 700 });
  });

  it("falls back on a format that the browser can decode, or else says so and plays on", async () => {
    const flac = new Uint8Array(await (await fetch(fileNamed("plain.flac"))).arrayBuffer());
    const damaged = (name) => new File([flac.subarray(0, 42), new Uint8Array(500).fill(name.length)], name);
    const onError = vi.fn();
    const Scene = () => [
      <Sound src={damaged("alone.flac")} stream={stream} playing loop />,
      <Sound src={[damaged("first.flac"), toneFile([550, 3])]} stream={stream} playing loop />,
    ];
    await mount(Scene, { onError });
    await until(() => expect(onError).toHaveBeenCalledOnce());
    expect(onError.mock.calls[0][0].message).toMatch(/alone\.flac: this browser cannot decode it/);
    await hear({ hertz: 550 });
  });
});

it("streams from a server without decoding", async () => {
  const decode = spy(Howler.ctx, "decodeAudioData");
  const { sound } = await withSound("/test/audio/soundFiles/plain.flac", { stream: true, loop: true });
  sound.play();
  await hear({ hertz: 440 });
  expect([sound.duration, decode.mock.calls.length]).toEqual([0.7, 0]);
});

it("measures each format as the browser's decoder does, to within a frame or two", async () => {
  const urls = Object.values(FILES).filter((url) => url !== fileNamed("adpcm.wav"));
  const [{ game }, sounds] = await mountWith(() => urls.map((url) => createSound(url)));
  await until(() => expect(game.steps).toBeGreaterThan(0));
  const decoded = Howler._howls.map((howl) => howl.duration()).sort();
  const measured = sounds.map((sound) => sound.duration).sort();
  expect(decoded).toEqual(measured.map((seconds) => expect.closeTo(seconds, 1)));
});

it("falls silent in a paused group, a paused game and a hidden tab, and goes on from there", async () => {
  const [paused, setPaused] = createSignal(false);
  const file = toneFile([300, 0.1], [500, 9]);
  const { game } = await mount(() => <Group paused={paused()} children={<Sound src={file} playing />} />);
  const hidden = spy(document, "hidden", "get");
  const hide = (is) => (hidden.mockReturnValue(is), document.dispatchEvent(new Event("visibilitychange")));
  await hear({ hertz: 500 });
  const starts = spy(AudioBufferSourceNode.prototype, "start");
  let reached = 0.1;
  for (const pause of [setPaused, (is) => (is ? game.pause() : game.run()), hide]) {
    pause(true);
    await hear(SILENCE);
    pause(false);
    await hear({ hertz: 500, left: 0.5 });
    const [, offset] = starts.mock.lastCall;
    expect(offset).toBeGreaterThan(reached);
    reached = offset;
  }
});

it("while locked, drops effects and keeps the music, and plays the effect of the unlocking key", async () => {
  await lockAudio();
  const [{ game }, { audio, effect }] = await mountWith(
    () => ({ audio: useAudio(), effect: createSound(toneFile([900, 4]), { maxVoices: 30, pan: 1 }) }),
    () => <Sound src={TONE} playing loop pan={-1} />,
  );
  await until(() => expect(game.steps).toBeGreaterThan(0));
  const starts = spy(Howl.prototype, "play");
  const started = () => starts.mock.calls.filter(([sprite]) => typeof sprite === "string").length;
  for (let i = 0; i < 20; i++) effect.play();
  await frames();
  expect([audio.locked(), started()]).toEqual([true, 0]);
  window.addEventListener("keydown", () => effect.play({ volume: 0.5 }), { once: true });
  await userEvent.keyboard("x");
  await hear({ hertz: 440, left: 0.5, right: 0.25 });
  expect([audio.locked(), started()]).toEqual([false, 2]);
});

it("is unlocked by a gesture that has no event, as a gamepad's, and by one from before the game", async () => {
  const hasBeenActive = await lockAudio();
  const first = await withSound(TONE);
  await frames();
  expect(first.audio.locked()).toBe(true);
  hasBeenActive.mockReturnValue(true);
  await until(() => expect(first.audio.locked()).toBe(false));

  await Howler.ctx.suspend();
  await frames();
  expect(Howler.ctx.state).toBe("suspended");
  const second = await withSound(TONE);
  await until(() => expect(second.audio.locked()).toBe(false));
});

it("holds a play back in an interruption, and has no device once the context is closed", async () => {
  const { sound, audio } = await withSound(TONE, { loop: true });
  const starts = spy(Howl.prototype, "play");
  const state = spy(BaseAudioContext.prototype, "state", "get");
  const become = (name) => (state.mockReturnValue(name), Howler.ctx.dispatchEvent(new Event("statechange")));
  // The event comes a task later than the state.
  state.mockReturnValue("interrupted");
  sound.play();
  become("interrupted");
  await frames();
  expect([audio.locked(), audio.available(), starts.mock.calls]).toEqual([true, true, []]);
  become("running");
  await hear({ hertz: 440, left: 0.5 });
  become("closed");
  await hear(SILENCE);
  expect([audio.locked(), audio.available()]).toEqual([false, false]);
});

it("plays Opus in WebM where <audio> knows no Vorbis, which is what howler asks", async () => {
  const { webm } = Howler._codecs;
  Howler._codecs.webm = false;
  onTestFinished(() => void (Howler._codecs.webm = webm));
  const { sound } = await withSound(fileNamed("opus.webm"), { loop: true });
  sound.play();
  await hear({ hertz: 440 });
});

it("starts a loop afresh before the 24 hours that howler gives it are over", async () => {
  const { sound } = await withSound(TONE, { loop: true });
  sound.play();
  await hear({ hertz: 440 });
  const starts = spy(AudioBufferSourceNode.prototype, "start");
  const later = Howler.ctx.currentTime + 86_000;
  spy(BaseAudioContext.prototype, "currentTime", "get").mockReturnValue(later);
  await until(() => expect(starts).toHaveBeenCalled());
  await frames();
  expect(starts).toHaveBeenCalledOnce();
  expect(starts.mock.contexts[0].loop).toBe(true);
});

it("hears the loudest 64 voices, and none that is out of earshot", async () => {
  const { sound } = await withSound(TONE, { loop: true, maxVoices: 100, pan: -1, volume: 0.001 });
  const sounding = () => Howler._howls[0]._sounds.filter(({ _paused }) => !_paused).length;
  const voices = Array.from({ length: 70 }, () => sound.play());
  sound.play({ pan: 1, volume: 1 });
  await hear({ right: 0.5 });
  await until(() => expect(sounding()).toBe(64));
  for (const voice of voices) voice.position = { x: 9000, y: 0 };
  await until(() => expect(sounding()).toBe(1));
});

it("decodes an effect once for all the items that come and go with it", async () => {
  const decode = spy(Howler.ctx, "decodeAudioData");
  const [bullet, setBullet] = createSignal(0);
  const effect = () => soundEffect({ wave: "sine", frequency: 600, decay: 0 });
  await mount(() => <Show when={bullet()} keyed children={(_) => <Sound src={effect()} playing loop />} />);
  for (const number of [1, 2]) {
    setBullet(number);
    await hear({ hertz: 600 });
    setBullet(0);
    await hear(SILENCE);
  }
  expect(decode).toHaveBeenCalledOnce();
});

it("leaves one game its sound when another with the same file pauses and unmounts", async () => {
  const [left, right] = [await withSound(TONE, { loop: true }), await withSound(TONE, { loop: true })];
  left.sound.play({ pan: -1 });
  right.sound.play({ pan: 1 });
  await hear({ left: 0.5, right: 0.5 });
  left.game.pause();
  await hear({ left: 0, right: 0.5 });
  left.unmount();
  right.sound.stop();
  right.sound.play({ pan: -1 });
  await hear({ left: 0.5, right: 0 });
});

it("leaves no Howl, listener or sound behind in 50 games, however early each unmounts", async () => {
  const [added, removed] = ["add", "remove"].map((verb) => spy(EventTarget.prototype, `${verb}EventListener`));
  const shared = (mock) => mock.mock.contexts.filter((target) => target === document || target === Howler.ctx).length;
  const onError = vi.fn();
  const waits = Array.from({ length: 49 }, (_, round) => () => (round % 4 ? frames(round % 4) : undefined));
  for (const wait of [...waits, () => hear({ hertz: 440 })]) {
    const { unmount } = show(() => (
      <Game width={64} height={64} onError={onError} children={<Sound src={TONE} playing loop />} />
    ));
    await wait();
    unmount();
  }
  await hear(SILENCE);
  await until(() => expect(Howler._howls).toEqual([]));
  expect([shared(removed), onError.mock.calls]).toEqual([shared(added), []]);
});

it("runs silently, and in time, with no Web Audio", async () => {
  vi.stubGlobal("AudioContext", undefined);
  onTestFinished(() => void vi.unstubAllGlobals());
  const onEnd = vi.fn();
  const { sound, audio } = await withSound(soundEffect("blip"), { onEnd });
  sound.play();
  await until(() => expect(onEnd).toHaveBeenCalled());
  expect([audio.available(), audio.locked(), Howler._howls.length]).toEqual([false, false, 0]);
});
