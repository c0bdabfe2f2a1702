import { readFileSync } from "node:fs";
import { join } from "node:path";
import { createEffect, createSignal, For, Show } from "solid-js";
import { createStore } from "solid-js/store";
import { Binding, Group, Preload, Rect } from "solid-playfield";
import { Note, QUARTER, Song, Track } from "solid-playfield/audio";
import { CHIP_SONG_ERRORS, ChipMusic, createChipEffect, createTextScreen, exportSap } from "solid-playfield/retro";
import { RetroMode, TextScreen, useChipPlayer, useChips, writeSap } from "solid-playfield/retro";
import { replay } from "solid-playfield/testing";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import { folderOf } from "../node/folder.js";
import { refusal, start } from "../support/start.js";
import { FIXTURE, FRAMES, line, ticksOf } from "./songSupport.js";

const EVERY_PART = JSON.parse(readFileSync(FIXTURE, "utf8"));
const DUET = line("", {}, { measures: [{ notes: { a: "=1:4 =2:4", b: "=3:8" } }], voices: { a: {}, b: {} } });
/** A step to a tick of NTSC. */
const IN_STEP = { stepRate: FRAMES.ntsc };

/** A machine with `content` and a player in a group that can be paused and unmounted. */
async function machineWith(content = () => undefined, options = {}, system = "ntsc") {
  const [paused, setPaused] = createSignal(false);
  const [shown, setShown] = createSignal(true);
  let player, chips, beep;
  const Inside = () => void (player = useChipPlayer());
  const Outside = () => {
    chips = useChips();
    beep = createChipEffect({ channel: 1, divider: 99, volume: [15, 15] });
  };
  const scene = () => (
    <RetroMode system={system}>
      <Outside />
      <Group paused={paused()}>
        <Show when={shown()}>
          <Inside />
          {content()}
        </Show>
      </Group>
    </RetroMode>
  );
  const play = await start(scene, { ...IN_STEP, ...options });
  const registers = () => Array.from({ length: 9 }, (_, register) => chips.read(register));
  /** The divider of each channel, or "." for one that is silent. */
  const heard = () => [0, 2, 4, 6].map((at) => (chips.read(at + 1) & 15 ? chips.read(at) : ".")).join("");
  const steps = (count, look = heard) => Array.from({ length: count }, () => (play.step(), look()));
  return { play, player, chips, beep, registers, heard, steps, setPaused, setShown };
}

async function playing(song, options?) {
  const machine = await machineWith();
  machine.player.load(song, options);
  machine.player.play();
  return machine;
}

describe("the player", () => {
  it("plays, pauses, resumes, stops and unloads", async () => {
    const { player, heard, steps } = await machineWith();
    expect((await refusal(player.play)).message).toMatch(/none has been loaded/);
    player.load(line("=1 =2 =3 =4"));
    player.pause();
    expect([player.state(), player.measure(), ...steps(1)]).toEqual(["stopped", 0, "...."]);
    player.play();
    expect([player.state(), player.measure(), ...steps(1)]).toEqual(["playing", 1, "1..."]);
    player.play();
    expect(steps(1)).toEqual(["2..."]);
    player.pause();
    expect([heard(), ...steps(2), player.state(), player.measureOffset()]).toEqual([
      "....",
      "....",
      "....",
      "paused",
      1,
    ]);
    player.play();
    expect(steps(1)).toEqual(["3..."]);
    player.stop();
    expect([heard(), player.measure(), player.playing()]).toEqual(["....", 0, false]);
    player.play();
    expect([...steps(5), player.state(), player.measure()]).toEqual([
      "1...",
      "2...",
      "3...",
      "4...",
      "....",
      "stopped",
      0,
    ]);
    player.play();
    expect(steps(1)).toEqual(["1..."]);
    player.unload();
    expect([heard(), player.song(), player.counts().measures]).toEqual(["....", undefined, 0]);
    await refusal(player.play);
  });

  it("stops for a load, whose failure leaves its code and nothing to play", async () => {
    const { player, heard, steps } = await playing(DUET);
    steps(1);
    await refusal(() => player.load(line("H4")));
    expect([heard(), player.song(), player.errorCode()]).toEqual(["....", undefined, CHIP_SONG_ERRORS.pattern]);
    expect((await refusal(player.play)).message).toMatch(/failed to load.*"H4"/);
    player.unload();
    expect(player.errorCode()).toBe(CHIP_SONG_ERRORS.pattern);
    player.load(DUET);
    expect([player.errorCode(), player.error(), player.state()]).toEqual([0, undefined, "stopped"]);
  });

  it("tells where it is, and what the song holds", async () => {
    const { player, steps } = await playing(EVERY_PART);
    const names = ["measure", "nextMeasure", "measureLength", "measureOffset", "verse", "rate", "frameCounter"];
    const states = steps(91, () => names.map((name) => player[name]()));
    expect([0, 11, 20, 36, 48, 78, 90].map((tick) => states[tick])).toEqual([
      [1, 2, 2, 0, 0, 6, 0],
      [1, 2, 2, 1, 0, 6, 5],
      [2, 3, 4, 1, 0, 6, 2],
      [3, 2, 2, 0, 0, 6, 0],
      [2, 4, 4, 0, 1, 6, 0],
      [4, 2, 2, 1, 1, 12, 0],
      [2, 3, 4, 0, 2, 12, 0],
    ]);
    const counts = { voices: 3, instruments: 4, tables8: 1, tables16: 1, systemPatterns: 2, lyrics: 2, measures: 4 };
    expect(player.counts()).toEqual(counts);
    expect(player.extras()).toEqual({ karaoke: true, cues: true, repeats: true, stereo: false });
    expect(player.song()).toMatchObject({ version: 1, name: "Every part", rates: { pal: 5, ntsc: 6 } });
    expect(() => player.song().measures.pop()).toThrow(TypeError);
  });

  it("wakes an effect only for the state that it reads", async () => {
    const seen = [];
    const Watcher = () => {
      const player = useChipPlayer();
      createEffect(() => seen.push(`${player.measure()} ${player.verse()}`));
    };
    const { steps } = await machineWith(() => [<ChipMusic song={EVERY_PART} />, <Watcher />]);
    steps(80);
    expect([...new Set(seen)]).toEqual(["1 0", "2 0", "3 0", "2 1", "4 1"]);
    expect(seen.length).toBeLessThan(7);
  });

  it("goes to the measure that it is told, or to the end", async () => {
    const measures = [1, 2, 3].map((number) => ({ name: `m${number}`, notes: { tune: `=${number}` } }));
    const { player, steps } = await machineWith();
    player.load(line("", {}, { measures }));
    player.setNextMeasure("m3");
    player.play();
    expect([...steps(1), player.nextMeasure()]).toEqual(["3...", 0]);
    player.setNextMeasure(1);
    expect([player.nextMeasure(), ...steps(2), player.verse()]).toEqual([1, "1...", "2...", 0]);
    for (const wrong of [4, -1, 1.5, "m4"]) await refusal(() => player.setNextMeasure(wrong));
    player.setNextMeasure(0);
    expect([...steps(1), player.state()]).toEqual(["....", "stopped"]);
  });

  it("sets both AUDCTLs as it starts and stops, and the second only with two chips", async () => {
    const { player, steps } = await playing(line("C4", { bits: 16 }), { audctl: 0x80, audctl2: 0x01 });
    const both = () => [player.audctl(0), player.audctl(1)];
    expect([both(), ...steps(2, both)]).toEqual([[0x80, 0], [0xd0, 0], [0x80, 0]]); // prettier-ignore
    player.load({ version: 1, measures: [{ length: 1, audctl2: 2 }] }, { stereo: true, audctl2: 0x01 });
    player.play();
    expect([both(), ...steps(1, both)]).toEqual([[0, 1], [0, 2]]); // prettier-ignore
  });

  it("freezes and ends with the component that loaded the song", async () => {
    const { steps, setPaused, setShown, heard, player } = await playing(line("=1 =2 =3"));
    steps(1);
    setPaused(true);
    expect(steps(2)).toEqual(["....", "...."]);
    setPaused(false);
    expect(steps(1)).toEqual(["2..."]);
    setShown(false);
    expect([heard(), player.song()]).toEqual(["....", undefined]);
  });
});

describe("a mask", () => {
  it("silences at once, leaves the registers alone, and lets the voice return at its next note", async () => {
    const { player, chips, heard, steps } = await playing(DUET);
    steps(1);
    player.setMask(1);
    expect([heard(), player.mask()]).toEqual([".3..", 1]);
    chips.write("AUDF1", 9);
    chips.write("AUDC1", 0xa5);
    expect(steps(1)).toEqual(["93.."]);
    chips.silence();
    player.setMask(0);
    expect(steps(3)).toEqual([".3..", ".3..", "23.."]);
    await refusal(() => player.setMask(256));
  });

  it("on half of a pair frees it of the join, and keeps the game's bits of AUDCTL", async () => {
    const { player, chips, heard, steps } = await playing(line("=257:2 =258:2 =515", { bits: 16 }), { mask: 0x0c });
    chips.write("AUDCTL", 0x28);
    expect([...steps(1), player.audctl()]).toEqual([".1..", 0x78]);
    player.setMask(0x0d);
    expect([heard(), player.audctl(), ...steps(2)]).toEqual(["....", 0x28, "....", "...."]);
    player.setMask(0x0c);
    expect([...steps(2), player.audctl()]).toEqual(["....", ".2..", 0x78]);
    player.stop();
    expect(player.audctl()).toBe(0x28);
  });

  it("is not needed for an effect, which borrows its channel", async () => {
    const { beep, steps } = await playing(DUET);
    steps(1);
    beep.play();
    expect(steps(5)).toEqual(["993..", expect.any(String), ".3..", "23..", "23.."]);
  });
});

describe("cues and karaoke", () => {
  it.each([10, 60, 240])("come in order, and can steer the song, at %i steps a second", async (stepRate) => {
    const measures = [1, 2, 3].map((cue) => ({ length: 1, cue, system: [{ cue: [cue, 255] }, { cue: [] }] }));
    const [events, all] = [[], []];
    let music;
    const onCue = (cue) => (events.push(cue.join()), cue[0] === 1 && music.setNextMeasure(3));
    const content = () => (
      <ChipMusic ref={music} song={{ rate: 1, measures }} onCue={onCue} onEnd={() => events.push("end")} />
    );
    const { play, player } = await machineWith(content, { stepRate });
    player.cue$.subscribe((cue) => all.push(cue.join()));
    play.advance(0.5);
    expect(events).toEqual(["1", "1,255", "", "3", "3,255", "", "end"]);
    expect(all).toEqual(events.slice(0, -1));
  });

  it("stop when a cue unmounts the music", async () => {
    const onCue = vi.fn(() => machine.setShown(false));
    const song = { measures: [{ length: 1, cue: 1, system: [{ cue: 2 }] }] };
    const machine = await machineWith(() => <ChipMusic song={song} onCue={onCue} />);
    machine.steps(9);
    expect(onCue).toHaveBeenCalledTimes(1);
  });

  it("show each verse's line in 20 characters, also on a screen, whose cursor stays", async () => {
    const screen = createTextScreen({ columns: 24, rows: 1 });
    screen.write("#".repeat(23));
    const { player, steps } = await playing(EVERY_PART, { karaoke: { screen, x: 2 } });
    expect([...new Set(steps(70, player.karaoke))]).toEqual(["", "First", "Second"].map((text) => text.padEnd(20)));
    expect([screen.lines()[0], screen.cursorX]).toEqual([`##${"Second".padEnd(20)}#`, 23]);
    player.stop();
    expect(screen.lines()[0]).toBe(`##${" ".repeat(20)}#`);
  });

  it("are cut off at the edge of a <TextScreen>, and turned off by a limit of 0", async () => {
    const [lyrics, setLyrics] = createSignal(1);
    const [screen, setScreen] = createSignal();
    const song = { measures: [{ length: 9, lyric: "Hello" }] };
    const { steps, player } = await machineWith(() => [
      <ChipMusic song={song} limits={{ lyrics: lyrics() }} karaoke={{ screen: screen(), x: 37, y: 1 }} />,
      <TextScreen rows={2} ref={setScreen} />,
    ]);
    steps(1);
    expect(screen().lines()).toEqual(["", "Hel".padStart(40)]);
    setLyrics(0);
    player.stop();
    player.play();
    expect([steps(1, player.karaoke)[0].trim(), player.extras().karaoke]).toEqual(["", false]);
  });
});

describe("<ChipMusic>", () => {
  it.each([
    ["pal", 30],
    ["pal", 144],
    ["ntsc", 60],
  ])("ticks at the rate of %s, at %i steps a second", async (system, stepRate) => {
    const { play, player } = await machineWith(() => <ChipMusic song={line("C4:4000")} />, { stepRate }, system);
    play.step(10 * stepRate);
    expect(player.measureOffset()).toBe(Math.floor(10 * FRAMES[system]));
  });

  it("writes what the export holds, and so does the export when it is played", async () => {
    const expected = await ticksOf(EVERY_PART);
    for (const song of [FIXTURE, await exportSap(EVERY_PART, { system: "ntsc" })]) {
      const { steps, registers } = await machineWith(() => <ChipMusic song={song} />);
      expect(steps(expected.length, registers)).toEqual(expected);
    }
  });

  it("follows playing, mask and loop, freezes in a paused group, and stops on unmount", async () => {
    const [props, setProps] = createStore({ playing: false, mask: 0, loop: true });
    const song = line("=1 =2 =3", {}, { name: "three" });
    const { play, steps, heard, setPaused, setShown } = await machineWith(() => <ChipMusic song={song} {...props} />);
    expect([...steps(1), play.sounds]).toEqual(["....", []]);
    setProps({ playing: true });
    expect(steps(4)).toEqual(["1...", "2...", "3...", "1..."]);
    for (const hold of [setPaused, (held) => setProps({ playing: !held })]) {
      hold(true);
      expect([heard(), ...steps(1)]).toEqual(["....", "...."]);
      hold(false);
    }
    expect(steps(1)).toEqual(["2..."]);
    setProps({ mask: 1 });
    expect(heard()).toBe("....");
    setProps({ mask: 0 });
    expect(steps(1)).toEqual(["3..."]);
    setShown(false);
    expect([heard(), ...steps(1)]).toEqual(["....", "...."]);
    expect(play.sounds).toEqual([
      { src: "three", bus: "music", volume: 1, loop: true, rate: 1, time: 1 / FRAMES.ntsc },
    ]);
  });

  it("starts another song from its top, and keeps its place in one that is changed or made anew", async () => {
    const [store, setStore] = createStore(line("=1 =2 =3 =4"));
    const [song, setSong] = createSignal(store);
    const { steps } = await machineWith(() => <ChipMusic song={song()} />);
    steps(1);
    setStore("measures", 0, "notes", "tune", "=5 =6 =7 =8");
    expect(steps(1)).toEqual(["6..."]);
    setSong(line("=5 =6 =7 =8"));
    expect(steps(1)).toEqual(["7..."]);
    setSong(line("=9"));
    expect(steps(2)).toEqual(["9...", "...."]);
    setSong(JSON.stringify(line("=1:9")));
    expect(steps(1)).toEqual(["1..."]);
    setSong(undefined);
    expect(steps(1)).toEqual(["...."]);
  });

  it("follows the tempo of a <Song> among its children", async () => {
    const [tempo, setTempo] = createSignal(60);
    const onEnd = vi.fn();
    const { play, player } = await machineWith(() => (
      <ChipMusic onEnd={onEnd}>
        <Song tempo={tempo()}>
          <Note length={4 * QUARTER} />
        </Song>
      </ChipMusic>
    ));
    play.advance(2.1);
    expect(player.measureOffset()).toBe(8);
    setTempo(240);
    play.advance(0.4);
    expect(onEnd).not.toHaveBeenCalled();
    play.advance(0.15);
    expect([onEnd.mock.calls.length, play.sounds.length]).toEqual([1, 1]);
  });

  it("seats the voices of a <Song> anew when tracks come and go, in the middle of a note", async () => {
    const [pitches, setPitches] = createSignal(["A4"]);
    const { steps, player, play } = await machineWith(() => (
      <ChipMusic>
        <Song>
          <For each={pitches()}>{(pitch) => <Track notes={[{ pitch }]} />}</For>
        </Song>
      </ChipMusic>
    ));
    const before = steps(9).at(-1);
    setPitches(["A4", "C4", "E4", "G4"]);
    expect([before, ...steps(1), player.audctl()]).toEqual([".7..", [72, 121, 96, 81].join(""), 0]);
    expect([player.measureOffset(), play.sounds.length]).toEqual([1, 1]);
  });

  it("throws for a bad song as it mounts, and later keeps the old one and reports", async () => {
    const error = await refusal(() => machineWith(() => <ChipMusic song={line("H4")} />));
    expect(error.code).toBe("bad-song");
    expect((await refusal(() => machineWith(() => <ChipMusic song={7} />))).code).toBe("bad-prop");
    const [song, setSong] = createSignal(DUET);
    const onError = vi.fn();
    const { player } = await machineWith(() => <ChipMusic song={song()} />, { onError });
    setSong(line("H4"));
    expect(onError.mock.calls).toMatchObject([[{ code: "bad-song" }]]);
    expect([player.state(), player.counts().voices, player.errorCode()]).toEqual(["playing", 2, error.status]);
  });

  it("waits for a late file, and tells of one that is missing or wrong without pausing the game", async () => {
    const folder = folderOf({ "good.json": JSON.stringify(DUET), "bad.json": JSON.stringify(line("H4")) });
    const [name, setName] = createSignal();
    const errors = [];
    const content = () => (
      <ChipMusic song={name() && join(folder, name())} onError={(error) => errors.push(error.message)} />
    );
    const { play, player, steps } = await machineWith(content);
    const outcomes = [];
    for (const file of ["none.json", "bad.json", "good.json"]) {
      setName(file);
      expect([player.loading(), player.state()]).toEqual([true, "playing"]);
      await play.loaded();
      outcomes.push([steps(2)[1], player.errorCode()]);
    }
    expect(outcomes).toEqual([["....", 0x80], ["....", CHIP_SONG_ERRORS.pattern], ["13..", 0]]); // prettier-ignore
    expect(errors).toEqual([expect.stringMatching(/none\.json/), expect.stringMatching(/bad\.json, measure 1/)]);
    expect(play.sounds).toMatchObject([{ src: join(folder, "good.json") }]);
  });

  it("plays a file that <Preload> has fetched", async () => {
    const { play, player } = await machineWith(() => (
      <Preload assets={[FIXTURE]}>
        <ChipMusic song={FIXTURE} />
      </Preload>
    ));
    await play.loaded();
    play.step(2);
    expect([player.measure(), player.song().name]).toEqual([1, "Every part"]);
  });

  it("plays a dump at its own spacing, on both chips, and loops if it says so", async () => {
    const records = [1, 2, 3, 4].map((divider) => [...Array(9).fill(0), divider, 0xa8, ...Array(7).fill(0)]);
    const song = writeSap({ records, stereo: true, system: "ntsc", fastplay: 131, loop: true });
    const { steps, chips, player } = await machineWith(() => <ChipMusic song={song} />);
    expect([...steps(3, () => chips.read("AUDF5")), player.verse()]).toEqual([2, 4, 2, 1]);
  });

  it("gives its channels to a song that is loaded over it, and has them back afterwards", async () => {
    const { player, steps } = await machineWith(() => <ChipMusic song={DUET} />);
    steps(1);
    player.load(line("=9:2"));
    player.play();
    expect(steps(4)).toEqual(["93..", "93..", ".3..", "23.."]);
    player.unload();
    expect([player.state(), player.counts().voices]).toEqual(["playing", 2]);
  });

  it("stays unloaded while its song changes, and plays the song when that is given again", async () => {
    const [song, setSong] = createSignal(DUET);
    const [checking, setChecking] = createSignal(0);
    const { player, steps } = await machineWith(() => <ChipMusic song={song()} checking={checking()} />);
    player.unload();
    setChecking(1);
    expect(steps(1)).toEqual(["...."]);
    setSong(undefined);
    setSong(DUET);
    expect(steps(1)).toEqual(["13.."]);
  });

  it("replays exactly, with a file that came late", async () => {
    const scene = () => {
      const [on, setOn] = createSignal(false);
      const [cues, setCues] = createSignal(0);
      const player = useChipPlayer();
      const chips = useChips();
      return (
        <Rect name="dancer" x={cues()} y={chips.read("AUDF1")} rotation={player.frameCounter()}>
          <Binding input="Space" run={() => setOn(true)} />
          <ChipMusic song={on() && FIXTURE} onCue={([byte]) => setCues(cues() + byte)} />
        </Rect>
      );
    };
    const play = await start(scene, { record: true });
    play.press("Space");
    play.step(7);
    await play.loaded();
    play.step(200);
    const again = await replay(scene, play.game.recording());
    onTestFinished(again.play.dispose);
    expect([again.divergedAt, again.play.checksum()]).toEqual([undefined, play.checksum()]);
    expect([again.play.sounds, again.play.get("dancer").x]).toEqual([play.sounds, 4 * (1 + 3)]);
  });

  it("works without <RetroMode>, and with an empty song that is played again as it ends", async () => {
    let music;
    const onEnd = vi.fn(() => music.play());
    const play = await start(() => <ChipMusic ref={music} song={<Song />} onEnd={onEnd} loop />);
    play.advance(1);
    expect(onEnd).toHaveBeenCalledTimes(50);
  });
});
