import { createEffect, createSignal, Show } from "solid-js";
import { Group, useUpdate } from "solid-playfield";
import { useAudio } from "solid-playfield/audio";
import { ChipMusic, createChipEffect, RetroMode, useChips, writeSap } from "solid-playfield/retro";
import { describe, expect, it } from "vitest";
import { refusal, start } from "../support/start.js";
import { CLOCKS } from "./pokeyModel.js";

const PAL_TICK = (312 * 114) / CLOCKS.pal;

/** Mounts `use` in a group that can be paused and removed, with the registers seen from outside it. */
async function startWith(use, { system = "pal", beside = () => {} } = {}) {
  const [paused, setPaused] = createSignal(false);
  const [shown, setShown] = createSignal(true);
  const found = {};
  const Inner = () => void (found.inner = use());
  const Outer = () => void (found.outer = useChips());
  const play = await start(() => (
    <RetroMode system={system}>
      <Outer />
      {beside(found)}
      <Group paused={paused()}>
        <Show when={shown()}>
          <Inner />
        </Show>
      </Group>
    </RetroMode>
  ));
  const read = (...registers) => registers.map(found.outer.read);
  return { play, ...found, read, setPaused, setShown };
}

describe("useChips", () => {
  it("writes registers that all of a machine can read and react to, and no other machine", async () => {
    const seen = [];
    const Other = ({ found }) => void (found.other = useChips());
    const { inner, read, other } = await startWith(
      () => {
        const chips = useChips();
        chips.write("AUDF2", 99);
        createEffect(() => seen.push(chips.read(8)));
        return chips;
      },
      { beside: (found) => <RetroMode system="ntsc" children={<Other found={found} />} /> },
    );
    inner.write("AUDCTL", 0x50);
    inner.write(0xd203, 0xa8);
    expect([read(2, 3, 8), seen]).toEqual([
      [99, 0xa8, 0x50],
      [0, 0x50],
    ]);
    expect([other.read(2), other.system(), inner.system()]).toEqual([0, "ntsc", "pal"]);
    inner.silence();
    expect(read(2, 3)).toEqual([99, 0]);
  });

  it("reaches the second chip only while one is fitted", async () => {
    const { outer, read, setShown } = await startWith(() => useChips({ stereo: true }));
    outer.write("AUDCTL2", 1);
    expect(read("AUDCTL", "AUDCTL2")).toEqual([0, 1]);
    setShown(false);
    outer.write("AUDF5", 7);
    expect(read("AUDF1", "AUDF5")).toEqual([7, 7]);
  });

  it("is silent in a pause, whatever others play meanwhile, and after unmounting", async () => {
    const { inner, outer, read, setPaused, setShown } = await startWith(useChips);
    [40, 0xa8, 50, 0xc4].forEach((value, register) => inner.write(register, value));
    inner.write(8, 1);
    setPaused(true);
    inner.write(3, 0xc6);
    expect(read(1, 3)).toEqual([0, 0]);
    outer.write(0, 9);
    outer.write(1, 0x8f);
    outer.silence();
    setPaused(false);
    expect(read(0, 1, 2, 3, 8)).toEqual([40, 0xa8, 50, 0xc6, 1]);
    outer.write(3, 0x22);
    setShown(false);
    inner.write(1, 0xaf);
    expect(read(1, 3, 8)).toEqual([0, 0x22, 0]);
  });

  it.each([
    ["pal", undefined, 499],
    ["ntsc", undefined, 600],
    ["pal", 156, 998],
    ["ntsc", 32_767, 5],
  ])("ticks in game time: %s, %s scanlines", async (system, scanlines, inTenSeconds) => {
    const { play, inner, setPaused } = await startWith(useChips, { system });
    let ticks = 0;
    const stop = inner.onTick(() => ticks++, scanlines);
    play.advance(4);
    setPaused(true);
    play.advance(1);
    setPaused(false);
    play.advance(6);
    stop();
    play.advance(3);
    expect(ticks).toBe(inTenSeconds);
  });

  it("refuses bad registers, values and ticks", async () => {
    const { inner } = await startWith(useChips);
    expect((await refusal(() => inner.write(12, 0))).message).toMatch(/chips.write: register must be/);
    expect((await refusal(() => inner.write(0, 300))).message).toMatch(/value must be a whole number from 0 to 255/);
    expect((await refusal(() => inner.onTick(() => {}, 0))).message).toMatch(/scanlines must be/);
    expect((await refusal(useChips)).code).toBe("outside-game");
  });
});

describe("createChipEffect", () => {
  /** What the registers hold at each tick of an effect, if no two in a row are alike. */
  async function trace(design, registers, options) {
    const { play, inner, outer, read } = await startWith(() => createChipEffect(design), options);
    inner.play();
    const seen = [];
    for (let step = 0; inner.playing && step < 1000; step++, play.step()) {
      if (String(seen.at(-1)) !== String(read(...registers))) seen.push(read(...registers));
    }
    expect(outer.read(registers.at(-1))).toBe(0);
    return seen;
  }

  it("plays lists a value a tick, holding the last", async () => {
    const design = { channel: 2, divider: [5, 6], volume: [15, 9, 3], distortion: ["noise", 0xc0] };
    expect(await trace(design, [2, 3])).toEqual([
      [5, 0x8f],
      [6, 0xc9],
      [6, 0xc3],
    ]);
  });

  it("sweeps by semitones, in the system's tuning", async () => {
    const design = { pitch: { from: "C4", to: 64 }, volume: { from: 8, to: 4 }, seconds: 5 / 60 };
    expect(await trace(design, [6, 7], { system: "ntsc" })).toEqual(
      [121, 114, 108, 102, 96].map((divider, tick) => [divider, 0xa8 - tick]),
    );
  });

  it("joins a pair for 16 bits, and parts it afterwards", async () => {
    expect(await trace({ bits: 16, channel: 1, volume: 7 }, [0, 2, 3, 8])).toEqual([
      [2008 & 255, 2008 >> 8, 0xa7, 0x50],
    ]);
  });

  it("shows in play.sounds, lasts its length from any part of a step, and takes changes", async () => {
    const { play, inner, read } = await startWith(() => {
      const effect = createChipEffect({ name: "coin", pitch: ["B5", "E6"], ticksPerValue: 10 });
      useAudio().bus("effects").volume = 0.5;
      let steps = 0;
      useUpdate(() => ++steps === 6 && effect.play());
      return effect;
    });
    play.step(6 + Math.floor(20 * PAL_TICK * 60));
    expect(inner.playing).toBe(true);
    play.step();
    expect(inner.playing).toBe(false);
    const seconds = expect.closeTo(20 * PAL_TICK);
    expect(play.sounds).toEqual([
      { src: "coin", time: 0.1, bus: "effects", volume: 1, heard: 0.5, loop: false, seconds },
    ]);
    inner.play({ divider: 3, channel: 5 });
    expect(read(0, 1)).toEqual([3, 0xac]);
  });

  it("loops, freezes in a pause, and ends with stop or its component", async () => {
    const design = { divider: [1, 2, 3], volume: 5, loop: true };
    const { play, inner, read, setPaused, setShown } = await startWith(() => createChipEffect(design));
    inner.play();
    play.advance(1);
    expect(read(6, 7)).toEqual([1 + (49 % 3), 0xa5]);
    setPaused(true);
    play.advance(0.5);
    expect([read(7), inner.playing]).toEqual([[0], true]);
    setPaused(false);
    expect(read(6, 7)).toEqual([1 + (49 % 3), 0xa5]);
    for (const end of [inner.stop, () => setShown(false)]) {
      expect(inner.play()).toBe(true);
      end();
      expect([read(7), inner.playing]).toEqual([[0], false]);
    }
    expect(inner.play()).toBe(false);
  });

  it("cuts off an effect on its channel, unless that matters more", async () => {
    const { inner, read } = await startWith(() =>
      [0, 1, 0].map((priority, divider) => createChipEffect({ priority, divider })),
    );
    expect(inner.map((effect) => effect.play())).toEqual([true, true, false]);
    expect([inner.map((effect) => effect.playing), read(6)]).toEqual([[false, true, false], [1]]);
  });

  it("played again in a pause, sounds once afterwards", async () => {
    const { play, inner, read, setPaused } = await startWith(() => createChipEffect({ divider: 1, loop: true }));
    setPaused(true);
    inner.play();
    inner.play({ divider: 2, loop: false });
    setPaused(false);
    expect(read(6)).toEqual([2]);
    play.advance(0.3);
    expect(inner.playing).toBe(false);
  });

  it("gives a game's own channel back as it was last written", async () => {
    const { play, inner, outer, read } = await startWith(() => createChipEffect({ channel: 3, divider: 9, volume: 9 }));
    [0x10, 0, 0x20, 0xa8, 0x29].forEach((value, at) => outer.write(4 + at, value));
    inner.play();
    outer.write(6, 0x21);
    expect(read(4, 5, 7, 8)).toEqual([9, 0xa9, 0, 0x01]);
    play.advance(0.3);
    expect(read(4, 5, 6, 7, 8)).toEqual([0x10, 0, 0x21, 0xa8, 0x29]);
  });

  it.each([
    [{ channel: 4 }, [1, 0xa1, 2, 0xa2], 0x60],
    [{ channel: 4, bits: 16 }, [1, 0xa1, 2, 0xa2], 0x68],
    [{ channel: 1 }, [9, 0xa9, 2, 0xa2], 0x28],
  ])("borrows from the music, which comes back whole: %j", async (design, firstPair, audctl) => {
    const record = [1, 0xa1, 2, 0xa2, 3, 0, 4, 0xa4, 0x68];
    const song = writeSap({ records: Array(200).fill(record) });
    const { play, inner, read } = await startWith(() => createChipEffect({ ...design, divider: 9, volume: 9 }), {
      beside: () => <ChipMusic song={song} />,
    });
    play.advance(0.1);
    inner.play();
    play.advance(0.1);
    expect([read(0, 1, 2, 3), ...read(8)]).toEqual([firstPair, audctl]);
    expect(read(2 * design.channel - 1)).toEqual([0xa9]);
    play.advance(0.3);
    expect(read(...record.keys())).toEqual(record);
  });

  it.each([
    [{ channel: 0 }, /channel must be a whole number from 1 to 8/],
    [{ volume: [3, 16] }, /volume\[1] must be a number from 0 to 15/],
    [{ pitch: { from: "C4" } }, /pitch.to must be/],
    [{ pitch: [] }, /the length of pitch must be/],
    [{ pitch: 60, divider: 3 }, /left out beside divider/],
    [{ divider: 256 }, /divider must be a number from 0 to 255/],
    [{ distortion: "fuzz" }, /pure, buzz/],
    [{ seconds: -1 }, /seconds must be/],
    [{ volumes: [1] }, /Did you mean "volume"/],
  ])("refuses %j", async (design, message) => {
    expect((await refusal(() => startWith(() => createChipEffect(design)))).message).toMatch(message);
  });
});
