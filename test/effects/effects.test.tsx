import { createSignal, For, Show } from "solid-js";
import {
  Blur,
  Cache,
  Camera,
  Circle,
  Clip,
  ColorGrade,
  Glow,
  Group,
  Column,
  Mask,
  Outline,
  Rect,
  Shader,
} from "solid-playfield";
import { describe, expect, it, vi } from "vitest";
import { refusal, start } from "../support/start.js";

const PLAIN = "void main() { fragColor = picture(uv); }";
const declaring = (uniforms) => `${uniforms}\n${PLAIN}`;

/** Whether a click at each point reaches the item that `scene` gives the handler to. */
async function clicks(scene, points, options?) {
  const onClick = vi.fn();
  const play = await start(() => scene(onClick), options);
  return points.map(([x, y]) => {
    onClick.mockClear();
    play.click({ x, y });
    play.step(2);
    return onClick.mock.calls.length > 0;
  });
}

describe("the pointer", () => {
  const within = (clip, props) => (onClick) => (
    <Group x={100} y={100} width={100} height={40} {...props}>
      {clip()}
      <Rect width={400} height={400} onClick={onClick} />
    </Group>
  );

  it.each([
    ["the item's own box", {}, {}, [149, 119], [151, 100]],
    ["a turned box", {}, { rotation: 90 }, [119, 149], [121, 100]],
    ["a given box", { box: { x: 0, y: 0, width: 10, height: 10 } }, { scale: 2 }, [119, 119], [99, 105]],
    ["round corners", { radius: 20 }, {}, [144, 114], [145, 115]],
  ])("misses what is outside %s", async (_, clip, props, inside, outside) => {
    const scene = within(() => <Clip {...clip} />, props);
    expect(await clicks(scene, [inside, outside])).toEqual([true, false]);
  });

  it("misses the round corners of a camera's view, at any zoom", async () => {
    const scene = (onClick) => (
      <Camera zoom={3} x={0} y={0} viewport={{ x: 100, y: 100, width: 100, height: 100 }}>
        <Clip radius={50} />
        <Rect width={400} height={400} onClick={onClick} />
      </Camera>
    );
    const points = [
      [185, 185],
      [186, 186],
    ];
    expect(await clicks(scene, points)).toEqual([true, false]);
  });

  it("is not stopped by a mask's items", async () => {
    const scene = within(() => (
      <Mask>
        <Circle radius={5} zIndex={1} />
      </Mask>
    ));
    expect(await clicks(scene, [[100, 100]])).toEqual([true]);
  });

  it("finds the item again once its clip is switched off", async () => {
    const [on, setOn] = createSignal(true);
    const scene = within(() => <Show when={on()} children={<Clip />} />);
    expect(await clicks(scene, [[200, 100]])).toEqual([false]);
    setOn(false);
    expect(await clicks(scene, [[200, 100]])).toEqual([true]);
  });
});

it("leaves the game's state as it is without them", async () => {
  const effects = [Blur, Glow, Outline, ColorGrade, Clip, Cache, () => <Shader fragment={PLAIN} />];
  const [plain, treated] = await Promise.all(
    [[], effects].map((list) =>
      start(() => (
        <Rect width={5} height={5} onUpdate={(rect) => rect.x++}>
          <For each={list}>{(Effect) => <Effect />}</For>
        </Rect>
      )),
    ),
  );
  for (const play of [plain, treated]) play.step(10);
  expect(treated.checksum()).toBe(plain.checksum());
});

it("runs, pauses and unmounts a mask's items like any others", async () => {
  const [on, setOn] = createSignal(true);
  const play = await start(() => (
    <Group name="level">
      <Show when={on()}>
        <Mask>
          <Circle name="torch" radius={5} onUpdate={(torch) => torch.x++} />
        </Mask>
      </Show>
    </Group>
  ));
  play.step(3);
  play.get("level").paused = true;
  play.step(3);
  expect(play.get("torch").x).toBe(3);
  setOn(false);
  expect(play.game.stats.items).toBe(1);
});

it.each([
  [Blur, { radius: -1 }, /<Blur> in <Rect name="hero"> radius must be a number from 0 to 10000/],
  [Glow, { color: "gren" }, /color must be .* Did you mean "green"/],
  [Glow, { strength: NaN }, /strength must be/],
  [Outline, { width: "2" }, /width must be/],
  [ColorGrade, { sepia: 2 }, /sepia must be a number from 0 to 1/],
  [ColorGrade, { hue: Infinity }, /hue must be/],
  [Clip, { box: { x: 0, y: 0, width: -1, height: 1 } }, /box must be/],
  [Mask, { invert: () => true }, /invert must be .* call it/],
  [Cache, { version: () => 1 }, /version must be .* call it/],
  [Shader, {}, /fragment must be a string/],
  [Shader, { fragment: "/wave.frag" }, /void main\(\).*\?raw/],
  [
    Shader,
    { fragment: declaring("uniform float amount;"), uniforms: { amont: 1 } },
    /no "amount". Did you mean "amont"/,
  ],
  [Shader, { fragment: declaring("uniform vec2 a, b;"), uniforms: { a: [1, 2], b: 1 } }, /uniforms.b must be a vec2/],
  [Shader, { fragment: declaring("uniform vec2 a[2];"), uniforms: { a: [1, 2, 3] } }, /an array of vec2/],
  [Shader, { fragment: declaring("uniform float a;"), uniforms: { a: "red" } }, /Only a vec3 or a vec4/],
  [Shader, { fragment: PLAIN, uniforms: { a: { x: 1, y: NaN } } }, /uniforms.a must be a finite number/],
  [Shader, { fragment: declaring("uniform sampler2D noise;") }, /images has no "noise"/],
  [Shader, { fragment: PLAIN, images: { noise: 5 } }, /images.noise must be a URL/],
])("refuses %o with %j", async (Effect, props, message) => {
  const error = await refusal(() => start(() => <Rect name="hero" children={<Effect {...props} />} />));
  expect(error.code).toBe("bad-prop");
  expect(error.message).toMatch(message);
});

it("refuses a clip to the box of a group that has none", async () => {
  expect((await refusal(() => start(() => <Group children={<Clip />} />))).message).toMatch(/Give the <Clip> a box/);
});

it("takes a new shader together with its new uniforms, and reports values that stop suiting it", async () => {
  const [props, setProps] = createSignal({ fragment: declaring("uniform float a;"), uniforms: { a: 1 } });
  const play = await start(() => <Shader {...props()} />);
  const fragment = declaring("// uniform float a;\nuniform vec2 b;");
  setProps({ fragment, uniforms: { b: { x: 1, y: 2 } } });
  play.step();
  expect(play.game.paused).toBe(false);
  const error = await refusal(() => (setProps({ fragment, uniforms: { b: 3 } }), play.step()));
  expect(error.message).toMatch(/uniforms.b must be a vec2/);
});

it("gives a mask no place in a column", async () => {
  const mask = () => <Mask children={<Rect width={99} height={99} />} />;
  const play = await start(() => <Column name="menu">{[<Rect width={10} height={10} />, mask()]}</Column>);
  expect(play.get("menu")).toMatchObject({ width: 10, height: 10 });
});
