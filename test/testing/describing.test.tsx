import { inspect } from "node:util";
import { format } from "@vitest/pretty-format";
import { Camera, Circle, Collider, Group, Line, Rect, Sprite, Text, useSpeech } from "solid-playfield";
import { Box, Light, Scene3D } from "solid-playfield/3d";
import { Sound, soundEffect } from "solid-playfield/audio";
import { Body, Physics2D } from "solid-playfield/physics2d";
import { Body3D, Physics3D } from "solid-playfield/physics3d";
import { Print, RetroMode, TextScreen } from "solid-playfield/retro";
import { matchers } from "solid-playfield/testing";
import { describe, expect, it } from "vitest";
import { folderOf, swatch } from "../node/folder.js";
import { refusal, start } from "../support/start.js";

expect.extend(matchers);

const Level = () => (
  <Group name="level">
    <Rect name="hero" x={10} y={1 / 3} width={8} height={8} fill={0xff00} autofocus children={<Collider />} />
    <Circle tags={["coin"]} x={15} radius={2} stroke="gold" children={<Collider />} />
    <Circle tags={["coin"]} x={-50} radius={2} rotation={-1e-9} />
    <Text name="score" text="Score: 12" fontSize={10} />
    <Group name="menu" visible={false}>
      <Text text={'"Game"\nover'} width={90} />
    </Group>
  </Group>
);

describe("play.tree", () => {
  it("gives a collider's layers and priority", async () => {
    const play = await start(() => (
      <Circle radius={1}>
        <Collider layer="shot" mask="wall" priority={0.5} />
        <Collider mask={[]} />
      </Circle>
    ));
    expect(play.tree().split("\n").slice(1, -1)).toEqual([
      '  <Collider layer="shot" mask={["wall"]} priority={0.5} />',
      "  <Collider mask={[]} />",
    ]);
  });

  it("spells the scene as JSX, without the defaults", async () => {
    const play = await start(Level);
    expect(play.tree()).toBe(
      [
        '<Group name="level">',
        '  <Rect name="hero" x={10} y={0.33} width={8} height={8} fill={0x00ff00} focused>',
        "    <Collider />",
        "  </Rect>",
        '  <Circle tags={["coin"]} x={15} radius={2} stroke="gold">',
        "    <Collider />",
        "  </Circle>",
        '  <Circle tags={["coin"]} x={-50} radius={2} />',
        '  <Text name="score" text="Score: 12" fontSize={10} />',
        '  <Group name="menu" visible={false}>',
        '    <Text width={90} text={"\\"Game\\"\\nover"} />',
        "  </Group>",
        "</Group>",
      ].join("\n"),
    );
    expect(play.tree("hero", { digits: 4 })).toContain('<Rect name="hero" x={10} y={0.3333} ');
  });

  it("knows files, cameras, bodies and 3D", async () => {
    const folder = folderOf({ "hero.png": swatch(1) });
    const play = await start(() => (
      <>
        <Camera x={1} y={2} zoom={3}>
          <Sprite src={`${folder}/hero.png`} />
          <Line
            points={[
              { x: 0, y: 0 },
              { x: 1, y: 2 },
            ]}
          />
        </Camera>
        <Physics2D gravity={{ x: 0, y: 0 }}>
          <Circle radius={1} children={<Body velocity={{ x: 60, y: 0 }} />} />
        </Physics2D>
        <Scene3D>
          <Light />
          <Box z={2} rotationY={90} width={3} />
        </Scene3D>
      </>
    ));
    play.step();
    expect(play.tree()).toMatchInlineSnapshot(`
      "<Camera x={1} y={2} zoom={3}>
        <Sprite width={4} height={4} src="hero.png" />
        <Line points={[{ x: 0, y: 0 }, { x: 1, y: 2 }]} />
      </Camera>
      <Physics2D gravity={{ x: 0, y: 0 }}>
        <Circle x={1} radius={1}>
          <Body velocity={{ x: 60, y: 0 }} />
        </Circle>
      </Physics2D>
      <Scene3D>
        <Light />
        <Box z={2} rotation={{ x: 0, y: 90, z: 0 }} width={3} />
      </Scene3D>"
    `);
  });
});

describe("a matcher", () => {
  const passesAndFails = (received, name, good, bad, explanation) => {
    expect(received)[name](...good);
    expect(received).not[name](...bad);
    expect(() => expect(received).not[name](...good)).toThrow(" not to ");
    expect(() => expect(received)[name](...bad)).toThrow(explanation);
  };

  it.each([
    [
      "hero",
      "toBeAt",
      [{ x: 10, y: 0.33 }],
      [{ x: 12 }, 1],
      "within 1 of { x: 12 }, on step 1. It is at { x: 10, y: 0.3333 }, off by { x: -2 }.",
    ],
    ["hero", "toBeTouching", [{ tag: "coin" }], ["score"], '<Text name="score"> has no <Collider> or body.'],
    ["hero", "toBeTouching", [], ["ghost"], /It touches <Circle tags="coin">.*\nNothing else in the scene is "ghost"/],
    ["level", "toHaveItems", [{ tag: "coin" }, 2], [{ tag: "coin" }, 0], 'Found 2. It has: Rect "hero", 2 x Circle'],
    ["menu", "toHaveItems", [{}], ["hero"], 'Found 0. It has: Text "Unnamed".'],
    [
      "level",
      "toShowText",
      [/^Score: \d+$/g],
      ["over"],
      'It shows "Score: 12". That text is there, but <Group name="menu"> is not visible.',
    ],
  ])("explains itself: %s %s", async (item, ...expected) => {
    const play = await start(Level);
    play.step();
    passesAndFails(play.get(item), ...expected);
  });

  it("knows the focus and the screen", async () => {
    const play = await start(Level);
    const [hero, far] = [play.get("hero"), play.getAll({ tag: "coin" })[1]];
    expect(hero).toBeFocused();
    expect(() => expect(far).toBeFocused()).toThrow('The focus is on <Rect name="hero">. This item is not focusable.');
    expect(hero).toBeOnScreen();
    expect(() => expect(far).toBeOnScreen()).toThrow(
      "{ x: -52, y: -2, width: 4, height: 4 }, on a screen of 800 x 600",
    );
    play.get("level").opacity = 0;
    expect(() => expect(hero).toBeOnScreen()).toThrow('<Group name="level"> has an opacity of 0.');
    play.dispose();
    expect(() => expect(hero).toBeAt({ x: 10 })).toThrow("It is not in the scene.");
  });

  it("reads a text screen", async () => {
    const play = await start(() => (
      <RetroMode>
        <TextScreen columns={16} rows={2} children={<Print x={2} y={1} children="READY" />} />
      </RetroMode>
    ));
    passesAndFails(play, "toShowText", [/^ {2}READY$/m], ["ERROR"], "\n  READY\n");
  });

  it("knows what was played and said", async () => {
    const play = await start(() => {
      useSpeech().say("Get ready");
      return <Sound src={soundEffect("coin")} playing />;
    });
    play.step();
    passesAndFails(
      play,
      "toHavePlayed",
      ["coin", 1],
      ["jump"],
      'to have played "jump", on step 1. It has played "coin".',
    );
    passesAndFails(play, "toHaveSaid", [/ready/], ["ready", 2], '"ready" 2 times, on step 1. It has said "Get ready".');
  });

  it("refuses the wrong subject, also under not", async () => {
    const play = await start(Level);
    for (const name of Object.keys(matchers))
      expect((await refusal(() => expect(undefined).not[name]("x"))).message).toContain(
        `${name}: what expect is given`,
      );
    expect((await refusal(() => expect(play.get("hero")).not.toBeAt(1, 2))).code).toBe("bad-argument");
  });
});

describe("in the runner's own matchers", () => {
  const bodies = [];
  const Pile = () => (
    <Scene3D>
      <Physics3D>
        {Array.from({ length: 30 }, (_, y) => (
          <Box name={`box${y}`} y={y} children={<Body3D ref={(body) => (bodies[y] = body)} />} />
        ))}
      </Physics3D>
    </Scene3D>
  );

  it("items and bodies are compared by identity, with no look at the engine", async () => {
    const play = await start(Pile);
    play.step();
    const [a, b] = [play.get("box0"), play.get("box1")];
    for (const object of [a, b, bodies[0], bodies[1]])
      Object.defineProperty(object, "tripwire", { configurable: true, enumerable: true, get: expect.unreachable });
    expect({ item: a, body: bodies[0], more: 1 }).toMatchObject({ item: a, body: bodies[0] });
    expect({ item: b, body: bodies[1] }).not.toMatchObject({ item: a, body: bodies[0] });
    expect([a, b]).not.toEqual([b, a]);
    expect(bodies[0]).not.toEqual(bodies[1]);
    expect(b).toMatchObject({ name: "box1", z: 0 });
    expect(b.rotation).toEqual({ x: 0, y: 0, z: 0 });
    play.step();
  });

  it("they print briefly", async () => {
    const play = await start(Pile);
    expect(inspect([play.get("box1")])).toBe('[ <Box name="box1" y={1} /> ]');
    expect(() => expect(play.get("box1")).toBe(1)).toThrow('expected <Box name="box1" y={1} /> to be 1');
    // This is how Vitest prints a value that is not of the expected type: with no regard for toJSON.
    expect(format([play.get("box2"), bodies[2]], { callToJSON: false }).length).toBeLessThan(100);
  });
});
