import { readFileSync } from "node:fs";
import { createSignal, For, Show } from "solid-js";
import { after, Button, Column, Group, gridSheet, Preload, Sprite, Toggle, tween, useInput } from "solid-playfield";
import { Model } from "solid-playfield/3d";
import { Sound, soundEffect } from "solid-playfield/audio";
import { describe, expect, it, vi } from "vitest";
import { triangle } from "../space/gltfFiles.js";
import { DIMENSIONS } from "../support/dimensions.js";
import { folderOf, png, serve } from "../support/files.js";
import { near, start } from "../support/start.js";

describe.each(DIMENSIONS)("in $name", ({ name, World, Block, Body, Figure }) => {
  const Floor = () => <Block y={1} width={99} children={<Body type="static" />} />;

  it("a keyed list of bodies keeps its order, and each its state, as it is shuffled and added to", async () => {
    const [names, setNames] = createSignal([..."ABC"]);
    const mounted = [];
    const Member = (name) => (
      <Block name={name} x={3 * mounted.push(name)} children={<Body velocity={{ x: mounted.length, y: 0 }} />} />
    );
    const play = await start(() => <World children={<For each={names()}>{Member}</For>} />);
    const listed = () => play.getAll({}).flatMap((item) => (item.name.length === 1 ? item.name : []));
    for (const order of ["BAC", "CBA", "CBDA"]) {
      play.advance(0.1);
      setNames([...order]);
      expect(listed()).toEqual([...order]);
    }
    play.advance(0.1);
    expect(mounted).toEqual([..."ABCD"]);
    expect(mounted.map((name) => play.get(name).x)).toEqual([3.4, 6.8, 10.2, 12.4].map((x) => expect.closeTo(x)));
  });

  it("a body and a tween keep their place and speed when a colour and a handler change behind a spread", async () => {
    const [props, setProps] = createSignal({ x: 100, fill: "red", onClick() {} });
    const glide = [tween({ x: 400 }, 2)];
    const play = await start(() => (
      <World>
        <Block name="body" {...props()} children={<Body velocity={{ x: 150, y: 0 }} />} />
        <Block name="tween" {...props()} behaviors={glide} />
      </World>
    ));
    const both = (x) => Array(2).fill({ ...near({ x }), fill: "blue" });
    play.advance(1);
    setProps({ x: 100, fill: "blue", onClick() {} });
    expect([play.get("body"), play.get("tween")]).toMatchObject(both(250));
    play.advance(1);
    expect([play.get("body"), play.get("tween")]).toMatchObject(both(400));
  });

  it("bodies end alike to the bit, after ten seconds, on a display of any rate", async () => {
    function Pushed() {
      const input = useInput();
      let body;
      const push = () => body.applyForce({ x: input.axis("KeyA", "KeyD"), y: 0 });
      return <Block name="box" y={-3} onUpdate={push} children={<Body ref={body} mass={1} friction={0.02} />} />;
    }
    const ends = [];
    for (const rates of [[60], [30], [144], [240], [144, 30]]) {
      const play = await start(() => <World children={[<Floor />, <Pushed />]} />, { record: false });
      play.keyDown("KeyD");
      for (const rate of rates) for (let i = 0; i < (10 / rates.length) * rate; i++) play.frame(1 / rate);
      expect(play.game).toMatchObject({ steps: 600, realTime: expect.closeTo(10) });
      ends.push([play.get("box").x, play.checksum()]);
    }
    expect(ends[0][0]).toBeGreaterThan(1);
    expect(ends).toEqual(Array(5).fill(ends[0]));
  });

  it("a frame that is five minutes late runs five steps, owes none, and leaves a box on its floor", async () => {
    const play = await start(() => <World children={[<Floor />, <Block name="box" children={<Body />} />]} />);
    const stepsAfter = (seconds) => (play.frame(seconds), play.game.steps);
    expect([300, 1 / 60, 1 / 60].map(stepsAfter)).toEqual([5, 6, 7]);
    expect(play.get("box")).toMatchObject(near({ x: 0, y: 0 }, 1));
  });

  it.each([
    ["missing", () => 404, "asset-missing"],
    ["cut short", (bytes) => bytes.subarray(0, 40), "asset-corrupt"],
  ])("one file of three that is %s is told once, spares the others, and is asked for again", async (_, spoil, code) => {
    const whole = readFileSync(`examples/art/robot.${name === "2D" ? "png" : "glb"}`);
    const files = { a: whole, b: spoil(whole), c: whole };
    const { url, requests } = await serve(files);
    const sources = Object.keys(files).map(url);
    const errors = [];
    let retry;
    const play = await start(() => [
      <World
        children={[0, 2].map((i) => (
          <Preload children={<Figure name="spared" src={sources[i]} />} />
        ))}
      />,
      <Preload assets={sources} error={(error, again) => void (errors.push(error), (retry = again))}>
        <World children={<Figure name="mended" src={sources[1]} />} />
      </Preload>,
    ]);
    play.step();
    expect(errors).toMatchObject([{ code, message: expect.stringContaining(sources[1]) }]);
    expect(play.getAll("spared").map(({ loaded }) => loaded)).toEqual([true, true]);
    files.b = whole;
    requests.length = 0;
    retry();
    await play.loaded();
    play.step();
    expect([requests, play.get("mended").loaded, errors.length]).toEqual([["b"], true, 1]);
  });

  it.each([
    ["keyboard", (play) => ["ArrowDown", "Enter"].forEach((key) => play.press(key))],
    ["gamepad", (play) => ["PadDown", "PadSouth"].forEach((key) => play.press(key))],
    ["pointer", (play) => play.click(play.get("Resume").toWorld())],
  ])(
    "a timer, a tween, an animation, a body and a sound all wait beneath a menu, until the %s ends it",
    async (_, choose) => {
      const path = folderOf({ "a.png": png(4, 1), "a.gltf": triangle() });
      const strip = gridSheet(path("a.png"), { columns: 4, rows: 1 });
      const [paused, setPaused] = createSignal(false);
      const alarm = vi.fn();
      let sound;
      const Level = () => (
        after(1, alarm),
        (
          <World>
            <Block name="tween" behaviors={[tween({ x: 60 }, 1)]} />
            <Block name="body" children={<Body />} />
            {name === "2D" ? (
              <Sprite name="actor" src={strip} animation={{ frames: [0, 1, 2, 3], duration: 0.5 }} />
            ) : (
              <Model name="actor" src={path("a.gltf")} animation="slide" />
            )}
            <Sound ref={sound} src={soundEffect({ duration: 2 })} />
          </World>
        )
      );
      const play = await start(() => [
        <Group paused={paused()} children={<Level />} />,
        <Show when={paused()}>
          <Column name="menu" x={400} behaviors={[tween({ y: 300 }, 0.2)]}>
            <Toggle label="Music" autofocus />
            <Button label="Resume" onClick={() => setPaused(false)} />
          </Column>
        </Show>,
      ]);
      const voice = sound.play();
      const actor = play.get("actor");
      /** How many seconds each has had. */
      const ages = () => [
        play.get("tween").x / 60,
        Math.sqrt(play.get("body").y / 5),
        name === "2D" ? actor.position / 2 : actor.time,
        voice.time,
      ];
      play.advance(0.5);
      setPaused(true);
      play.advance(10);
      expect([ages(), alarm.mock.calls, play.get("menu").y]).toEqual([Array(4).fill(expect.closeTo(0.5)), [], 300]);
      choose(play);
      play.advance(0.5);
      expect([ages(), alarm.mock.calls.length]).toEqual([Array(4).fill(expect.closeTo(1)), 1]);
    },
  );
});
