import { join } from "node:path";
import { createSignal, For, Show } from "solid-js";
import { Binding, Group, Preload, Rect, useStream } from "solid-playfield";
import { Chord, loadMidi, Music, Note, QUARTER, Song, Track, useMusic } from "solid-playfield/audio";
import { describe, expect, it, vi } from "vitest";
import { folderOf, write } from "../node/folder.js";
import { refusal, start } from "../support/start.js";
import { END, FOUR_NOTES, midiFile, tempo, track } from "./midiFiles.js";

const BAR = { name: "bar", tracks: [{ notes: [60, 62, 64, 65].map((pitch) => ({ pitch, length: QUARTER })) }] };
const heard = (play) => play.sounds.map(({ src, time }) => `${src} at ${+time.toFixed(3)}`);
const fileOf = (bytes, name = "tune.mid") => join(folderOf({ [name]: Buffer.from(bytes) }), name);

/** A game with a `useMusic()` in a group that can be paused and unmounted. */
async function withMusic(options?) {
  const [paused, setPaused] = createSignal(false);
  const [shown, setShown] = createSignal(true);
  let music;
  const Player = () => void (music = useMusic());
  const play = await start(
    () => (
      <Group paused={paused()}>
        <Show when={shown()}>
          <Player />
        </Show>
      </Group>
    ),
    options,
  );
  return { play, music, setPaused, setShown };
}

/** A game with a `<Music>`, and the steps on which it beat and ended. */
async function withElement(props, options?) {
  const [paused, setPaused] = createSignal(false);
  const events = [];
  let song;
  const note = (what) => events.push(`${what}@${play.game.steps}`);
  const scene = () => (
    <Group paused={paused()}>
      <Music ref={song} onBeat={note} onEnd={() => note("end")} {...props} />
    </Group>
  );
  const play = await start(scene, options);
  return { play, song, events, setPaused };
}

describe("notes played on the spot", () => {
  it("sound one after another, unless they overlap", async () => {
    const { play, music } = await withMusic();
    music.playNote(60, 0.25);
    music.playChord([60, "E4"], 0.5, 0.5);
    music.playNote("kick", 2, { overlap: true, instrument: "drums" });
    music.playNote(<Note pitch={62} length={QUARTER} delay={960} />);
    music.playChord(<Chord pitches={[50, 57]} />);
    play.advance(3.2);
    expect(heard(play)).toEqual([
      "note 60 at 0",
      "note 36 at 0",
      "chord 60 64 at 0.25",
      "note 62 at 0.75",
      "chord 50 57 at 1.25",
    ]);
    expect(play.sounds[2]).toMatchObject({
      pitches: [60, 64],
      seconds: 0.5,
      volume: 64 / 127,
      instrument: 0,
      bus: "music",
    });
    expect(music.playing()).toBe(true);
    play.advance(0.05);
    expect(music.playing()).toBe(false);
  });

  it("keep the tempo and instrument that they were asked for with", async () => {
    const { play, music } = await withMusic();
    expect([music.tempo, music.instrument.number, music.instruments.length]).toEqual([120, 0, 128]);
    music.playNote({ length: QUARTER });
    music.tempo = 240;
    music.instrument = "music box";
    music.playChord({ pitches: [60], length: QUARTER }, { volume: 0.5 });
    music.playNote(60, 1);
    play.advance(2);
    expect(play.sounds.map(({ seconds, instrument }) => [seconds, instrument])).toEqual([
      [0.5, 0],
      [0.25, 10],
      [1, 10],
    ]);
  });

  it("do not drift off the steps' grid", async () => {
    const { play, music } = await withMusic();
    for (let i = 0; i <= 100; i++) music.playNote(60, 0.01);
    play.advance(2);
    expect(play.sounds.at(-1).time).toBe(1);
  });

  it("start at mounting, and share a queue between a binding's calls", async () => {
    const Scene = () => (
      useMusic().playNote(50, 0.1),
      (<Binding input="Space" run={() => useMusic().playNote(60, 0.5)} />)
    );
    const play = await start(() => (
      <Rect>
        <Scene />
      </Rect>
    ));
    for (let i = 0; i < 2; i++) {
      play.press("Space");
      play.step(6);
    }
    play.advance(1);
    expect(heard(play)).toEqual(["note 50 at 0", "note 60 at 0.017", "note 60 at 0.517"]);
  });

  it("wait through both kinds of pause, and end with stop or their component", async () => {
    const { play, music, setPaused, setShown } = await withMusic();
    for (const pitch of [1, 2, 3, 4]) music.playNote(pitch, 1);
    setPaused(true);
    play.advance(10);
    setPaused(false);
    play.advance(1.5);
    music.pause();
    play.advance(10);
    music.play();
    play.advance(1);
    music.stop();
    music.playNote(5, 1);
    music.playNote(6, 1);
    setShown(false);
    music.playNote(7, 1);
    play.advance(5);
    expect(heard(play)).toEqual(["note 1 at 0", "note 2 at 11", "note 3 at 22", "note 5 at 22.5"]);
    expect(music.playing()).toBe(false);
  });

  it("are refused when wrong, and the queue plays on", async () => {
    const { play, music } = await withMusic();
    music.playNote(60, 1);
    const mistakes = [
      [/playNote: pitch .* got 128/, () => music.playNote(128, 1)],
      [/playNote: pitch/, () => music.playNote(undefined, 1)],
      [/playNote: seconds .* got -1/, () => music.playNote(60, -1)],
      [/playChord: pitches must be an array/, () => music.playChord(60, 1)],
      [/instrument .* got -1/, () => music.playNote(60, 1, { instrument: -1 })],
      [/music: instrument .* got 128/, () => (music.instrument = 128)],
      [/music: tempo .* got 0/, () => (music.tempo = 0)],
    ];
    for (const [message, make] of mistakes) expect((await refusal(make)).message).toMatch(message);
    music.playNote(62, 1);
    play.advance(2);
    expect([music.tempo, ...heard(play)]).toEqual([120, "note 60 at 0", "note 62 at 1"]);
  });
});

describe("music.play", () => {
  it("plays a JSX song from a callback, and follows its signals until it ends", async () => {
    const [bpm, setBpm] = createSignal(60);
    const read = vi.fn(bpm);
    const beats = [];
    const Scene = () => {
      const music = useMusic();
      useStream(music.beat$, (beat) => beats.push([beat, play.game.steps]));
      const run = () =>
        void music.play(
          <Song name="jingle" tempo={read()}>
            <Track>
              <For each={[1, 2, 3]}>{() => <Note length={96} />}</For>
            </Track>
          </Song>,
        );
      return <Binding input="Space" run={run} />;
    };
    const play = await start(() => (
      <Rect>
        <Scene />
      </Rect>
    ));
    play.press("Space");
    play.step(61);
    setBpm(240);
    play.advance(2);
    expect([heard(play), beats]).toEqual([
      ["jingle at 0.017"],
      [
        [0, 2],
        [1, 61],
        [2, 76],
      ],
    ]);
    read.mockClear();
    setBpm(100);
    expect(read).not.toHaveBeenCalled();
  });

  it("replaces the song before, goes on with a paused one, and plays an ended one again", async () => {
    const { play, music } = await withMusic();
    const first = music.play(BAR);
    play.advance(0.5);
    const second = music.play(BAR);
    const over = music.play(BAR, { overlap: true, loop: true });
    expect([first.playing(), second.playing(), over.playing()]).toEqual([false, true, true]);
    play.advance(0.5);
    music.pause();
    play.advance(3);
    expect(music.play(BAR)).toBe(second);
    play.advance(1);
    expect([second.position(), over.position()]).toEqual([1.5, 0.5]);
    play.advance(1);
    expect([second.playing(), second.position()]).toEqual([false, 2]);
    second.play();
    play.advance(0.25);
    expect([second.playing(), second.position(), play.sounds.length]).toEqual([true, 0.25, 4]);
    second.stop();
    second.seek(1);
    second.play();
    play.advance(0.25);
    expect(second.position()).toBe(1.25);
  });

  it("takes new options as it goes on with a paused song", async () => {
    const { play, music } = await withMusic();
    const song = music.play(BAR, { rate: 2 });
    play.advance(0.25);
    music.pause();
    music.play(BAR, { loop: true });
    play.advance(1);
    expect([song.playing(), song.position()]).toEqual([true, expect.closeTo(0.5)]);
  });

  it("does nothing with no tracks, and keeps the old song when the new one is wrong", async () => {
    const { play, music } = await withMusic();
    const old = music.play(BAR);
    expect((await refusal(() => music.play(<Song tempo={0} />))).code).toBe("bad-prop");
    expect((await refusal(() => music.play(BAR, { rate: -1 }))).message).toMatch(/music.play: rate/);
    const empty = music.play(<Song />, { overlap: true, loop: true });
    play.step();
    expect([old.playing(), empty.playing(), heard(play)]).toEqual([true, false, ["bar at 0"]]);
  });

  it("follows the game's tempo where a song gives none", async () => {
    const { music } = await withMusic();
    const [plain, own, file] = [BAR, { ...BAR, tempo: 120 }, await loadMidi(FOUR_NOTES)].map((song) =>
      music.play(song, { overlap: true }),
    );
    music.tempo = 60;
    expect([plain.duration(), own.duration(), file.duration()]).toEqual([4, 2, 2]);
  });

  it("plays a song that is built by calls, whose tracks keep the instrument they were added with", async () => {
    const { music } = await withMusic();
    const song = music.createSong();
    song.addTrack().add({ pitch: 60 }, { pitch: 62, length: QUARTER });
    music.instrument = 10;
    expect(song.addTrack().notes).toEqual([]);
    expect(song.tracks.map(({ instrument }) => instrument.number)).toEqual([0, 10]);
    expect(song.track(0).remove(0)).toEqual({ pitch: 60 });
    expect(music.play(song).duration()).toBe(0.5);
    for (const mistake of [() => song.track(2), () => song.track(1).remove(0), () => song.track(0).add({ pitch: 200 })])
      await refusal(mistake);
  });

  it("adds a copy of a note or a chord to a track", async () => {
    const { music } = await withMusic();
    const entries = [
      { pitch: 60, bend: 50, leadInBend: -200 },
      { pitches: [60, 64], volume: 0.5 },
    ];
    const { notes } = music
      .createSong()
      .addTrack()
      .add(...entries);
    for (const entry of entries) entry.volume = 0;
    expect(notes).toEqual([
      { pitch: 60, bend: 50, leadInBend: -200 },
      { pitches: [60, 64], volume: 0.5 },
    ]);
  });

  it("is stopped, with every other song and note, by stop in any component", async () => {
    let menu, theme;
    const Menu = () => void (menu = useMusic());
    const play = await start(() => [
      <Music song={BAR} loop ref={theme} />,
      <Music song={BAR} playing={false} />,
      <Menu />,
    ]);
    play.advance(1);
    menu.pause();
    menu.resume();
    expect(play.sounds).toHaveLength(1);
    menu.stop();
    play.advance(1);
    expect([theme.playing(), theme.position(), menu.playing(), menu.available()]).toEqual([false, 0, false, false]);
  });
});

describe("<Music>", () => {
  it("beats and ends on the steps that game time gives", async () => {
    const { play, events, song } = await withElement({ song: BAR });
    play.advance(3);
    expect(events).toEqual(["0@1", "1@30", "2@60", "3@90", "end@120"]);
    expect([song.playing(), song.beat(), play.sounds]).toMatchObject([
      false,
      4,
      [{ src: "bar", time: 0, loop: false }],
    ]);
  });

  it("loops for an hour without drift, at a tempo that fits no step", async () => {
    const { play, events, song } = await withElement({ song: BAR, loop: true, tempo: 133 }, { stepRate: 10 });
    play.advance(3600);
    expect([events.length, events.at(-1), play.sounds.length]).toEqual([133 * 60 + 1, "0@36000", 1]);
    expect(song.position()).toBeCloseTo(0, 8);
  });

  it("freezes with its group, the game and its own prop, and keeps to the time scale", async () => {
    const [playing, setPlaying] = createSignal(true);
    const { play, song, setPaused } = await withElement(
      {
        song: BAR,
        get playing() {
          return playing();
        },
      },
      { timeScale: 0.5 },
    );
    for (const pause of [setPaused, (on) => setPlaying(!on), (on) => (on ? play.game.pause() : play.game.run())]) {
      play.advance(1);
      pause(true);
      play.advance(10);
      pause(false);
    }
    expect([song.position(), play.sounds.length]).toEqual([1.5, 1]);
  });

  it("keeps its place while signals change its tempo, tracks and notes", async () => {
    const [bpm, setBpm] = createSignal(120);
    const [pitches, setPitches] = createSignal([60, 62]);
    const [drums, setDrums] = createSignal(false);
    const made = vi.fn((pitch) => <Note pitch={pitch} />);
    let song;
    const play = await start(() => (
      <Music ref={song}>
        <Song tempo={bpm()}>
          <Track muted={drums()}>
            <For each={pitches()}>{made}</For>
          </Track>
          <Show when={drums()}>
            <Track drums>
              <Note pitch="kick" />
            </Track>
          </Show>
        </Song>
      </Music>
    ));
    play.advance(1);
    setBpm(60);
    setDrums(true);
    setPitches([60, 62, 64]);
    play.advance(1);
    expect([song.beat(), song.duration(), play.sounds.length, made.mock.calls.length]).toEqual([3, 12, 1, 3]);
  });

  it("keeps its place in plain data that is made anew, and starts another song afresh, after an end too", async () => {
    const [bpm, setBpm] = createSignal(120);
    const [tracks, setTracks] = createSignal(BAR.tracks);
    const { play, song } = await withElement({
      get song() {
        return { tempo: bpm(), tracks: tracks() };
      },
    });
    play.advance(1);
    setBpm(240);
    expect(song.beat()).toBe(2);
    setTracks([{ notes: [{}] }]);
    play.advance(2);
    setTracks(BAR.tracks);
    play.advance(0.25);
    expect([song.beat(), ...heard(play)]).toEqual([1, "song at 0", "song at 1", "song at 3"]);
  });

  it("seeks, and a listener may seek or unmount it", async () => {
    const [shown, setShown] = createSignal(true);
    const beats = [];
    let song;
    const onBeat = (beat) => (beats.push(beat), beat === 0 ? song.seek(1.5) : setShown(false));
    const onEnd = vi.fn();
    const play = await start(() => (
      <Show when={shown()}>
        <Music song={BAR} ref={song} onBeat={onBeat} onEnd={onEnd} />
      </Show>
    ));
    play.advance(3);
    expect([beats, onEnd.mock.calls, song.playing()]).toEqual([[0, 3], [], false]);
  });

  it("throws a first mistake, and keeps the song through a later one", async () => {
    expect(
      (
        await refusal(() =>
          start(() => (
            <Music>
              <Note pitch={200} />
            </Music>
          )),
        )
      ).message,
    ).toMatch(/got 200/);
    expect((await refusal(() => start(() => <Song />))).message).toMatch(/"<Song>" among its items/);
    const [bpm, setBpm] = createSignal(60);
    const onError = vi.fn();
    let song;
    const play = await start(
      () => (
        <Music
          ref={song}
          song={
            <Song tempo={bpm()}>
              <Note />
            </Song>
          }
        />
      ),
      { onError },
    );
    setBpm(0);
    expect(onError.mock.calls).toMatchObject([[{ code: "bad-prop" }]]);
    play.game.run();
    play.advance(1);
    expect(song.beat()).toBe(1);
    setBpm(120);
    play.advance(1);
    expect(song.beat()).toBe(3);
  });

  it("plays once in a group that is mounted paused, and in a list that is reordered", async () => {
    const [paused, setPaused] = createSignal(true);
    const [names, setNames] = createSignal(["a", "b"]);
    const songs = {};
    const Row = (name) => (
      <Group>
        <Music ref={(song) => (songs[name] = song)} song={{ ...BAR, name }} />
      </Group>
    );
    const play = await start(() => (
      <Group paused={paused()}>
        <For each={names()}>{Row}</For>
      </Group>
    ));
    play.advance(1);
    setPaused(false);
    play.advance(0.5);
    setNames(["b", "a"]);
    play.advance(0.5);
    expect([songs.a.beat(), ...heard(play)]).toEqual([2, "a at 1", "b at 1"]);
  });

  it("goes through a list of songs, of any kind, from onEnd", async () => {
    const list = [
      <Song name="first">
        <Note />
      </Song>,
      await loadMidi(new File([FOUR_NOTES], "second")),
      BAR,
    ];
    const [index, setIndex] = createSignal(0);
    let music;
    const Scene = () => ((music = useMusic()), (<Music song={list[index()]} onEnd={() => setIndex(index() + 1)} />));
    const play = await start(Scene);
    play.advance(7);
    expect([music.playing(), ...heard(play)]).toEqual([false, "first at 0", "second at 2", "bar at 4"]);
  });

  it("starts a song that was empty when it gets notes", async () => {
    const [pitches, setPitches] = createSignal([]);
    const play = await start(() => (
      <Music loop>
        <Song>
          <For each={pitches()}>{(pitch) => <Note pitch={pitch} />}</For>
        </Song>
      </Music>
    ));
    play.advance(1);
    setPitches([60]);
    expect(heard(play)).toEqual(["song at 1"]);
  });

  it("cannot be started through its ref once it has unmounted", async () => {
    const [shown, setShown] = createSignal(true);
    let song, music;
    await start(() => ((music = useMusic()), (<Show when={shown()} children={<Music ref={song} song={BAR} />} />)));
    setShown(false);
    song.play();
    expect([song.playing(), music.playing()]).toEqual([false, false]);
  });

  it("leaves nothing behind, and another game alone", async () => {
    const [first, second] = [await withMusic(), await withMusic()];
    const [mine, theirs] = [first, second].map(({ music }) => music.play(BAR, { loop: true }));
    first.music.tempo = 60;
    first.setShown(false);
    first.play.dispose();
    second.play.advance(1);
    expect([mine.playing(), first.music.playing(), theirs.beat()]).toEqual([false, false, 2]);
  });
});

describe("a MIDI file as a song", () => {
  it("is in before the first step, and beats by its tempo map", async () => {
    const path = fileOf(midiFile([track([0, 0x90, 60, 99], [192, ...tempo(250_000)], [192, ...END])]));
    const { play, events, song } = await withElement({ song: path });
    expect([song.duration(), play.sounds]).toMatchObject([1.5, [{ src: path, time: 0 }]]);
    play.advance(2);
    expect(events).toEqual(["0@1", "1@30", "2@60", "3@75", "end@90"]);
  });

  it("starts when it arrives later, at the place that was sought", async () => {
    const { play, music } = await withMusic();
    const song = music.play(new File([FOUR_NOTES], "dropped.mid"), { rate: 2 });
    song.seek(1);
    await play.loaded();
    play.step(16);
    expect([song.position(), ...heard(play)]).toEqual([1.5, "dropped.mid at 0.017"]);
  });

  it.each([true, false])("holds a <Preload> back, listed or not (%s)", async (listed) => {
    const path = fileOf(FOUR_NOTES, "no extension");
    const [shown, setShown] = createSignal(false);
    const play = await start(() => (
      <Show when={shown()}>
        <Preload assets={listed ? [path] : []} fallback={<Rect name="wait" />}>
          <Music song={path} />
        </Preload>
      </Show>
    ));
    setShown(true);
    expect(play.getAll("wait")).toHaveLength(1);
    await play.loaded();
    play.step();
    expect([play.getAll("wait").length, play.sounds.length]).toEqual([0, 1]);
  });

  it("that two songs share is reported once, and plays when a <Preload> has asked again", async () => {
    const folder = folderOf({});
    const [path, errors] = [join(folder, "late.mid"), []];
    const [scene, setScene] = createSignal();
    let retry;
    const play = await start(() => <>{scene()?.()}</>, { onError: (error) => errors.push(error.code) });
    setScene(() => () => [<Music song={path} />, <Music song={path} />]);
    await play.loaded();
    await refusal(() => play.step());
    setScene(() => () => (
      <Preload error={(_, again) => void (retry = again)}>
        <Music song={path} />
      </Preload>
    ));
    await play.loaded();
    play.step();
    write(folder, { "late.mid": FOUR_NOTES });
    retry();
    await play.loaded();
    play.step();
    expect([errors, play.sounds.length]).toEqual([["asset-missing"], 1]);
  });

  it("that is bad is reported once, and the other music plays on", async () => {
    const { play, music } = await withMusic();
    const errors = [];
    const options = { overlap: true, onError: (error) => errors.push(error.code) };
    const good = music.play(BAR);
    const bad = [music.play("nowhere.mid", options), music.play(FOUR_NOTES.slice(0, 30), options)];
    const builtIn = music.play(BAR, { ...options, soundFont: fileOf(FOUR_NOTES) });
    await play.loaded();
    play.advance(1);
    expect(errors.sort()).toEqual(["asset-corrupt", "asset-corrupt", "asset-missing"]);
    expect([good, ...bad, builtIn].map((song) => song.playing())).toEqual([true, false, false, true]);

    music.play("nowhere.mid", { overlap: true });
    await play.loaded();
    expect((await refusal(() => play.step())).message).toMatch(/Could not load nowhere.mid/);
    expect([play.game.paused, good.playing()]).toEqual([false, true]);
  });
});
