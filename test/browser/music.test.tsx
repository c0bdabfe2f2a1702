import { Howler } from "howler";
import { createSignal } from "solid-js";
import { Group } from "solid-playfield";
import { Music, Note, Song, Track, useAudio, useMusic } from "solid-playfield/audio";
import { beforeAll, expect, it, vi } from "vitest";
import { userEvent } from "vitest/browser";
import { buildSoundFont } from "../../bench/pages/audioSoundFont.js";
import { lockAudio } from "../audio/lock.js";
import { centsFrom, loudness, strength } from "../audio/musicMeasures.js";
import { frames, mount, mountWith, spy } from "../support/page.js";

const ORGAN = 16;
const SMALL = { width: 40, height: 30 };
const HERTZ = { A4: 440, C5: 523.25, D5: 587.33, F5: 698.46 };
const drone = (pitch, instrument = ORGAN) => ({ tracks: [{ instrument, notes: [{ pitch, length: 9600 }] }] });
let ear;

beforeAll(async () => {
  Howler.volume();
  ear = Howler.masterGain.connect(new AnalyserNode(Howler.ctx, { fftSize: 4096 }));
  await userEvent.keyboard("x");
  await Howler.ctx.resume();
});

/** The last 90 ms of what has left for the speakers. */
function listen() {
  const samples = new Float32Array(ear.fftSize);
  ear.getFloatTimeDomainData(samples);
  return samples;
}

function pitchesIn(samples) {
  return Object.keys(HERTZ).filter((name) => strength(samples, Howler.ctx.sampleRate, HERTZ[name]) > 0.01);
}

const until = (check) => vi.waitFor(check, { timeout: 15_000, interval: 10 });
const hear = (...pitches) => until(() => expect(pitchesIn(listen())).toEqual(pitches));
const hearNothing = () => until(() => expect(loudness(listen())).toBe(0));

it("sounds a song from the worklet, in tune, through its mutes, pauses and bus", async () => {
  const [muted, setMuted] = createSignal(true);
  const [paused, setPaused] = createSignal(false);
  const Scene = () => (
    <Group paused={paused()}>
      <Music>
        <Song tempo={10}>
          <Track instrument={ORGAN}>
            <Note pitch="A4" />
          </Track>
          <Track instrument={ORGAN} muted={muted()}>
            <Note pitch="C5" />
          </Track>
        </Song>
      </Music>
    </Group>
  );
  const [{ game }, audio] = await mountWith(useAudio, Scene);
  await hear("A4");
  await until(() => expect(Math.abs(centsFrom(440, listen(), Howler.ctx.sampleRate))).toBeLessThanOrEqual(3));
  setMuted(false);
  await hear("A4", "C5");
  for (const pause of [setPaused, (on) => (on ? game.pause() : game.run())]) {
    pause(true);
    await hearNothing();
    pause(false);
    await hear("A4", "C5");
  }
  audio.bus("music").muted = true;
  await hear();
});

it("plays notes in turn, seeks in a song, and stops", async () => {
  const [{ game }, music] = await mountWith(useMusic);
  await until(() => expect(game.steps).toBeGreaterThan(0));
  music.instrument = ORGAN;
  music.playNote("C5", 0.5);
  music.playChord(["A4", "F5"], 60);
  await hear("C5");
  await hear("A4", "F5");
  music.stop();
  await hearNothing();
  const song = music.play({ tempo: 1, tracks: [{ notes: [{ pitch: "A4" }, { pitch: "D5" }] }] });
  await hear("A4");
  song.seek(300);
  await hear("D5");
  expect(music.available()).toBe(true);
});

it("while locked keeps the song's place and drops notes, and plays the note of the unlocking key", async () => {
  await lockAudio();
  const song = {
    tracks: [
      {
        instrument: ORGAN,
        notes: [
          { pitch: "F5", length: 24 },
          { pitch: "A4", length: 9600 },
        ],
      },
    ],
  };
  const [{ game }, music] = await mountWith(useMusic, () => <Music song={song} loop />);
  music.instrument = ORGAN;
  for (let i = 0; i < 20; i++) music.playNote("C5", 60, { overlap: true });
  await until(() => expect(game.time).toBeGreaterThan(0.4));
  window.addEventListener("keydown", () => music.playNote("D5", 60, { overlap: true }), { once: true });
  await userEvent.keyboard("x");
  const heard = new Set();
  await until(() => expect(pitchesIn(listen()).filter((pitch) => heard.add(pitch))).toEqual(["A4", "D5"]));
  expect(heard.size).toBe(2);
});

it("leaves another game's music alone, and no node behind", async () => {
  const connect = spy(AudioWorkletNode.prototype, "connect");
  const disconnect = spy(AudioWorkletNode.prototype, "disconnect");
  const first = await mount(() => <Music song={drone("A4")} />, SMALL);
  const second = await mount(() => <Music song={drone("C5")} />, SMALL);
  await hear("A4", "C5");
  first.game.pause();
  await hear("C5");
  first.unmount();
  await frames();
  await hear("C5");
  second.unmount();
  await hearNothing();
  const worklets = ({ mock }) => mock.contexts.filter((node) => node instanceof AudioWorkletNode);
  expect(worklets(connect)).toHaveLength(2);
  await until(() => expect(worklets(disconnect)).toEqual(expect.arrayContaining(worklets(connect))));
});

it("plays a SoundFont, and the built-in instruments for a damaged one", async () => {
  const font = new Uint8Array(buildSoundFont([0]));
  const onError = vi.fn();
  // The built-in instrument of this number has no pitch, and the file has only one to play for it.
  const Scene = () => [
    <Music song={drone("D5", 127)} soundFont={font} />,
    <Music song={drone("A4")} soundFont={new File([font.subarray(0, 300)], "cut.sf2")} />,
  ];
  await mount(Scene, { ...SMALL, onError });
  await until(() =>
    expect(onError.mock.calls).toMatchObject([
      [{ code: "asset-corrupt", message: expect.stringContaining("cut.sf2") }],
    ]),
  );
  await hear("A4", "D5");
});

it("runs on in silence where there is no AudioWorklet", async () => {
  spy(Howler.ctx, "audioWorklet", "get").mockReturnValue(undefined);
  const warn = spy(console, "warn").mockImplementation(() => {});
  const onBeat = vi.fn();
  const [, music] = await mountWith(useMusic, () => <Music song={drone("A4")} tempo={1000} onBeat={onBeat} />);
  await until(() => expect(onBeat).toHaveBeenCalledWith(2));
  expect([music.available(), warn.mock.calls.length]).toEqual([false, 1]);
});
