import { batch, createEffect, createSignal, Show, Suspense, createResource } from "solid-js";
import { Binding, Group, Rect } from "solid-playfield";
import { createSound, Sound, soundEffect, useAudio } from "solid-playfield/audio";
import { describe, expect, it } from "vitest";
import { refusal, start } from "../support/start.js";
import { toneFile } from "./soundSupport.js";

const SECOND = toneFile([440, 1]);

async function withSound(options, gameOptions) {
  let sound, audio;
  const play = await start(() => void ((sound = createSound(SECOND, options)), (audio = useAudio())), gameOptions);
  return { play, sound, audio };
}

describe("a voice", () => {
  it.each([
    [60, 1, 60],
    [60, 2, 30],
    [144, 0.5, 288],
  ])("at %i steps a second and rate %f, ends on step %i", async (stepRate, rate, steps) => {
    const ends = [];
    const { play, sound } = await withSound({ rate, onEnd: () => ends.push(play.game.steps) }, { stepRate });
    sound.play();
    play.step(steps - 1);
    expect(sound.playing).toBe(true);
    play.step(5);
    expect([sound.playing, ends]).toEqual([false, [steps]]);
  });

  it("is listed with its time and settings, and lasts as long when a key starts it", async () => {
    let sound;
    const play = await start(() => {
      sound = createSound(SECOND, { volume: 0.5, pan: -1 });
      return <Group children={<Binding input="Space" run={sound.play} />} />;
    });
    play.step(29);
    play.press("Space");
    play.step(60);
    expect(play.sounds).toEqual([
      { src: "440.wav", time: 0.5, bus: "effects", volume: 0.5, loop: false, rate: 1, pan: -1, heard: 0.5 },
    ]);
    expect([sound.playing, (play.step(), sound.playing)]).toEqual([true, false]);
  });

  it("overlaps others up to the limit, or alone with restart", async () => {
    const { sound } = await withSound({ maxVoices: 2 });
    const voices = [sound.play(), sound.play(), sound.play()];
    expect(voices.map((voice) => voice.playing)).toEqual([false, true, true]);
    sound.restart = true;
    voices.push(sound.play());
    expect(voices.map((voice) => voice.playing)).toEqual([false, false, false, true]);
  });

  it("loops without drift, seeks, and ends with the round in which looping is turned off", async () => {
    const { play, sound } = await withSound({ loop: true, rate: 1.1 });
    const voice = sound.play();
    play.advance(101);
    expect(voice.time).toBeCloseTo(0.1, 6);
    voice.time = 2.45;
    sound.loop = false;
    play.step(29);
    expect([voice.playing, (play.step(), voice.playing), play.sounds.length]).toEqual([true, false, 1]);
  });

  it("fades in, to a volume, and out, however often it is told to stop", async () => {
    const { play, sound } = await withSound({ loop: true, volume: 0.8, fadeIn: 1, fadeOut: 0.5 });
    const voice = sound.play();
    const after = (seconds) => (play.advance(seconds), Number(voice.heard.volume.toFixed(6)));
    expect([0, 0.25, 1].map(after)).toEqual([0, 0.2, 0.8]);
    voice.fade(0.4, 2);
    expect([1, 2].map(after)).toEqual([0.6, 0.4]);
    sound.stop();
    expect([after(0.25), voice.playing]).toEqual([0.2, true]);
    sound.stop();
    expect([after(0.25), voice.playing]).toEqual([0, false]);
  });

  it("follows its sound's fields, but for those it was given", async () => {
    const { sound } = await withSound();
    const voices = [sound.play(), sound.play({ volume: 0.9 })];
    sound.volume = 0.3;
    expect(voices.map((voice) => voice.volume)).toEqual([0.3, 0.9]);
  });

  it("plays a sprite", async () => {
    const { play, sound } = await withSound({
      sprites: { tick: [0.5, 0.25], hum: { start: 0, duration: 0.1, loop: true } },
    });
    const voices = [sound.play("tick"), sound.play({ sprite: "hum" })];
    play.step(15);
    expect(voices.map((voice) => [voice.playing, voice.duration])).toEqual([
      [false, 0.25],
      [true, 0.1],
    ]);
    expect(play.sounds).toMatchObject([{ sprite: "tick" }, { sprite: "hum", loop: true }]);
  });

  it("can be played again from onEnd, and tells effects only of real changes", async () => {
    const seen = [];
    let sound;
    const play = await start(() => {
      sound = createSound(SECOND, { restart: true, onEnd: () => play.sounds.length < 4 && sound.play() });
      createEffect(() => seen.push(sound.playing));
    });
    sound.play();
    sound.play();
    expect(seen).toEqual([false, true]);
    play.advance(5);
    expect(play.sounds.map(({ time }) => time)).toEqual([0, 0, 1, 2]);
  });
});

describe("<Sound>", () => {
  it("starts and stops with `playing`, and takes changes to several props as one", async () => {
    const [playing, setPlaying] = createSignal(false);
    const [name, setName] = createSignal("win");
    const [volume, setVolume] = createSignal(1);
    let sound;
    const play = await start(() => (
      <Sound ref={sound} playing={playing()} src={(volume(), soundEffect(name()))} volume={volume()} loop />
    ));
    batch(() => (setPlaying(true), setName("lose")));
    setVolume(0.5);
    play.step();
    setName("coin");
    expect(play.sounds).toMatchObject([
      { src: "lose", volume: 1 },
      { src: "coin", volume: 0.5 },
    ]);
    setPlaying(false);
    expect(sound.playing).toBe(false);
  });

  it("freezes under a paused group, a paused game and its own prop, and carries on", async () => {
    const [reason, setReason] = createSignal("");
    let sound, menu;
    const play = await start(() => {
      menu = createSound(SECOND);
      return (
        <Group paused={reason() === "group"}>
          <Rect children={<Sound ref={sound} src={SECOND} paused={reason() === "prop"} />} />
        </Group>
      );
    });
    const voice = sound.play();
    for (const pause of [() => setReason("group"), () => setReason("prop"), play.game.pause]) {
      play.advance(0.25);
      pause();
      menu.play();
      play.advance(10);
      expect(menu.playing).toBe(play.game.paused);
      setReason("");
      play.game.run();
    }
    expect([voice.time, voice.playing]).toEqual([expect.closeTo(0.75), true]);
  });

  it("stops at once when it unmounts, even from its own onEnd, and then plays nothing", async () => {
    const [shown, show] = createSignal(true);
    let sound;
    let ends = 0;
    const play = await start(() => (
      <Show when={shown()}>
        <Sound ref={sound} src={SECOND} playing fadeOut={5} onEnd={() => (ends++, show(false))} />
      </Show>
    ));
    sound.play();
    const looping = sound.play({ loop: true });
    play.advance(2);
    expect([ends, looping.playing, sound.play().playing, play.sounds.length]).toEqual([1, false, false, 3]);
  });

  it("is silent while <Suspense> hides it", async () => {
    let arrive;
    const play = await start(() => {
      const [name] = createResource(() => new Promise((resolve) => (arrive = resolve)));
      const Eager = () => void createSound(soundEffect("hit")).play();
      return (
        <Suspense>
          <Rect name={name()} children={[<Sound src={soundEffect("coin")} playing />, <Eager />]} />
        </Suspense>
      );
    });
    play.advance(1);
    expect(play.sounds).toEqual([]);
    await Promise.resolve(arrive("here"));
    expect(play.sounds.map(({ src, time }) => [src, time]).sort()).toEqual([
      ["coin", 1],
      ["hit", 1],
    ]);
  });
});

it("gives each game its own buses, and in a test no device", async () => {
  const [one, other] = [await withSound({ volume: 0.5 }), await withSound({ volume: 0.5 })];
  const voices = [one.sound.play(), one.sound.play({ bus: "voices" }), other.sound.play()];
  one.audio.master.volume = 0.5;
  one.audio.bus("effects").volume = 0.5;
  expect(voices.map((voice) => voice.heard.volume)).toEqual([0.125, 0.25, 0.5]);
  one.audio.bus("voices").muted = true;
  expect([voices[1].heard.volume, one.audio.bus("voices").volume]).toEqual([0, 1]);
  one.play.dispose();
  expect(voices.map((voice) => voice.playing)).toEqual([false, false, true]);
  expect([other.audio.available(), other.audio.locked(), "Howler" in globalThis]).toEqual([false, false, false]);
});

describe("mistakes", () => {
  it.each([
    [{ volume: 2 }, /<Sound> of <Rect name="door"> volume must be a number from 0 to 1, got 2/],
    [{ rate: 0 }, /rate must be a number from 0.0625 to 16/],
    [{ src: [] }, /src must be a URL/],
    [{ src: () => "a.wav" }, /If it is a signal, call it/],
    [{ playing: () => true }, /playing must be true or false/],
    [{ at: { x: 1 } }, /at must be \{ x, y }/],
    [{ maxVoices: 0 }, /maxVoices/],
    [{ sprites: { a: [1] } }, /sprites.a must be \[start, duration]/],
    [{ sprites: { a: [0, 1] }, sprite: "toString" }, /sprite must be one of "a"/],
    [{ sprites: { a: [0, 500] }, sprite: "a", playing: true }, /ends at 500 s, but its file is 1 s long/],
  ])("refuses %j", async (props, message) => {
    const error = await refusal(() => start(() => <Rect name="door" children={<Sound src={SECOND} {...props} />} />));
    expect([error.code, error.message]).toEqual(["bad-prop", expect.stringMatching(message)]);
  });

  it("keeps the old value of a bad field", async () => {
    const { sound, audio } = await withSound({ volume: 0.5 });
    const voice = sound.play();
    const mistakes = [
      () => (sound.volume = NaN),
      () => (sound.src = 3),
      () => (voice.time = -1),
      () => (audio.master.volume = 11),
      () => sound.play({ pan: 2 }),
      () => sound.play("none"),
      () => sound.fade(2, 1),
      () => voice.stop(-1),
    ];
    for (const mistake of mistakes) expect((await refusal(mistake)).code).toBe("bad-argument");
    expect([voice.playing, voice.heard.volume]).toEqual([true, 0.5]);
    expect((await refusal(() => createSound(SECOND))).code).toBe("outside-game");
  });
});
