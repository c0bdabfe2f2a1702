import { createSignal, For, Show } from "solid-js";
import { Camera, Group, Rect, Shader } from "solid-playfield";
import { expect, it, vi } from "vitest";
import { mount, spy } from "../support/page.js";
import { BLACK, BLUE, difference, draw, GREEN, imageOf, pictureOf, RED, WHITE } from "../support/picture.js";

const Square = (props) => <Rect x={50} y={50} width={40} height={40} fill="white" {...props} />;
const shaded = (expression, declarations = "") => `${declarations}\nvoid main() { fragColor = ${expression}; }`;
const UV = shaded("vec4(uv, 0, 1)");
const expectUv = (color, u, v) => expect(difference(color, [255 * u, 255 * v, 0])).toBeLessThanOrEqual(1);

it.each([
  [{}, {}, [39.5 / 40, 10.5 / 40]],
  [{}, { yAxis: "up" }, [39.5 / 40, 10.5 / 40]],
  [{ rotation: 90 }, {}, [10.5 / 40, 0.5 / 40]],
  [{ x: 30, width: 200 }, {}, [139.5 / 200, 10.5 / 40]],
])("spans uv over an item with %j in a game with %j", async (props, options, [u, v]) => {
  const { at } = await draw(
    () => <Square fill="transparent" {...props} children={<Shader fragment={UV} />} />,
    options,
  );
  expectUv(at(69, 40), u, v);
  expect(at(50, 70)).toEqual(BLACK);
});

it("spans uv over the children of a group, and over the view of a camera", async () => {
  const group = await draw(() => <Group children={[<Square x={30} />, <Square x={70} />, <Shader fragment={UV} />]} />);
  expectUv(group.at(20, 40), 10.5 / 80, 10.5 / 40);
  const camera = await draw(() => (
    <Camera zoom={3} rotation={30} viewport={{ x: 50, y: 0, width: 50, height: 80 }}>
      <Shader fragment={UV} />
    </Camera>
  ));
  expectUv(camera.at(60, 40), 10.5 / 50, 40.5 / 80);
  expect(camera.at(49, 40)).toEqual(BLACK);
});

it("fills a turned item's box and its padding, and no more", async () => {
  const scene = () => <Square rotation={40} children={<Shader fragment={shaded("vec4(1)")} padding={5} />} />;
  const { area } = await draw(scene);
  expect(area).toBeGreaterThan(50 * 50 - 30);
  expect(area).toBeLessThan(51 * 51 + 30);
});

it("reads the parts of the item that are off the screen, and nothing beyond the item", async () => {
  const { at } = await draw(() => (
    <Square x={0} fill="red">
      <Rect x={-10} width={20} height={40} fill="blue" />
      <Shader fragment={shaded("picture(vec2(1. - uv.x, uv.y + .5))")} />
    </Square>
  ));
  expect([at(10, 40), at(10, 60)]).toEqual([BLUE, BLACK]);
});

it.each([
  ["float a", 0.2, "vec4(a, 0, 0, 1)", [51, 0, 0]],
  ["int a", 3, "vec4(float(a) / 5., 0, 0, 1)", [153, 0, 0]],
  ["bool a", true, "vec4(a, a, 0, 1)", [255, 255, 0]],
  ["vec2 a", { x: 0.2, y: 0.4 }, "vec4(a, 0, 1)", [51, 102, 0]],
  ["vec3 a", 0x102030, "vec4(a, 1)", [16, 32, 48]],
  ["vec4 a", "rgb(200 100 0 / 0.2)", "a", [40, 20, 0]],
  ["vec3 a[3]", ["red", "blue"], "vec4(a[1] + a[2], 1)", BLUE],
  ["mat2 a", [0, 1, 0.2, 0], "vec4(a * vec2(0, 1), 0, 1)", [51, 0, 0]],
  ["float size, a", 1, "vec4(size)", WHITE],
  ["vec2 size; uniform float a", 1, "vec4(size / 255., 0, 1)", [40, 40, 0]],
])("passes uniform %s", async (declaration, a, expression, expected) => {
  const uniforms = declaration.startsWith("float size") ? { a, size: 1 } : { a };
  const fragment = shaded(expression, `uniform ${declaration};`);
  const { at } = await draw(() => <Square children={<Shader fragment={fragment} uniforms={uniforms} />} />);
  expect(at(50, 50)).toEqual(expected);
});

it("compiles one program for many items, whose uniforms are their own and live", async () => {
  const [color, setColor] = createSignal("red");
  const fragment = shaded("color", "uniform vec4 color;");
  const link = spy(WebGL2RenderingContext.prototype, "linkProgram");
  const { at, look } = await draw(() => (
    <For each={[25, 75]}>
      {(x) => (
        <Square x={x} children={<Shader fragment={fragment} uniforms={{ color: x < 50 ? color() : "blue" }} />} />
      )}
    </For>
  ));
  expect([at(25, 50), at(75, 50)]).toEqual([RED, BLUE]);
  setColor("lime");
  expect((await look()).at(25, 50)).toEqual(GREEN);
  // The other is the batch's.
  expect(link).toHaveBeenCalledTimes(2);
});

it("leaves what is drawn before it alone on the frame that compiles it", async () => {
  const [on, setOn] = createSignal(false);
  const { look } = await draw(() => [<Square x={10} />, <Square children={on() && <Shader fragment={UV} />} />]);
  setOn(true);
  expect((await look()).at(5, 50)).toEqual(WHITE);
});

it("reads images", async () => {
  const images = { one: imageOf([["red"], ["blue"]]), other: imageOf([["lime"]]) };
  const fragment = shaded("texture(one, uv) + texture(other, uv)", "uniform sampler2D one, other;");
  const { at } = await draw(() => <Square children={<Shader fragment={fragment} images={images} />} />);
  expect([at(50, 32), at(50, 68)]).toEqual([
    [255, 255, 0],
    [0, 255, 255],
  ]);
});

it("takes a whole file, with a BOM, CRLF and declarations of its own", async () => {
  const lines = ["\ufeff#version 300 es", "precision mediump float;", "in vec2 uv; // é", "out vec4 o;"];
  const fragment = [...lines, "void main(void) { o = vec4(uv, 0, 1); }"].join("\r\n");
  expectUv((await draw(() => <Square children={<Shader fragment={fragment} />} />)).at(40, 40), 10.5 / 40, 10.5 / 40);
});

it("tells the time between steps, and stops it while the item is paused", async () => {
  const { play, look } = await draw(
    () => <Square name="clock" children={<Shader fragment={shaded("vec4(time * 100. / 255., 0, 0, 1)")} />} />,
    { stepRate: 10 },
  );
  const hundredths = async () => (await look()).at(50, 50)[0];
  play.frame(0.35);
  expect(await hundredths()).toBe(25);
  play.get("clock").paused = true;
  play.step(100);
  expect(await hundredths()).toBe(30);
  play.get("clock").paused = false;
  play.step(2);
  expect(await hundredths()).toBe(50);
});

it("reports a compile error once, by the user's line, and draws on", async () => {
  const onError = vi.fn();
  const [fragment, setFragment] = createSignal("/* two\nlines */\nvoid main() {\n  fragColor = pictur(uv);\n}");
  const { game } = await mount(
    () => [
      <Square name="hero" children={<Shader fragment={fragment()} />} />,
      <Show when children={<Square x={150} fill="blue" />} />,
    ],
    { onError },
  );
  const { at } = await pictureOf(game);
  expect([at(50, 50), at(150, 50)]).toEqual([WHITE, BLUE]);
  expect(onError).toHaveBeenCalledOnce();
  expect(onError.mock.calls[0][0]).toMatchObject({
    code: "bad-shader",
    message: expect.stringMatching(/<Shader> in <Rect name="hero">.* line 4: .*pictur.*"fragColor = pictur\(uv\);"/),
  });
  setFragment(shaded("vec4(1, 0, 0, 1)"));
  expect((await pictureOf(game)).at(50, 50)).toEqual(RED);
});
