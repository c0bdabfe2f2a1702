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
  Line,
  Mask,
  Outline,
  Polygon,
  Rect,
  Shader,
  Sprite,
  Text,
} from "solid-playfield";
import { describe, expect, it } from "vitest";
import { BLACK, BLUE, difference, draw, GREEN, imageOf, RED, WHITE } from "../support/picture.js";

const PLAIN = "void main() { fragColor = picture(uv); }";
const WIDE = { x: -500, y: -500, width: 1000, height: 1000 };
const Square = (props) => <Rect x={50} y={50} width={40} height={40} fill="white" {...props} />;
const furthest = (one, other) =>
  one.data.reduce((most, value, i) => Math.max(most, Math.abs(value - other.data[i])), 0);

/** The normal distribution's integral, by the midpoint rule. */
function normalBelow(z) {
  let sum = 0.5;
  for (let i = 0.5; i < 400; i++) sum += (Math.exp(-((z * i) ** 2) / 400 ** 2 / 2) * z) / 400 / Math.sqrt(2 * Math.PI);
  return sum;
}
const blurredBand = (offset, half, sigma) =>
  normalBelow((offset + half) / sigma) - normalBelow((offset - half) / sigma);

describe.each([
  ["a shader", () => <Shader fragment={PLAIN} />],
  ["a cache", () => <Cache />],
  ["a chain", () => [<ColorGrade />, <Cache />, <Mask invert />, <Clip box={WIDE} radius={1} />]],
])("%s that changes nothing", (_, Neutral) => {
  const image = imageOf([["red", "lime"]]);
  const Things = (props) => (
    <Group name="things" x={50} y={50}>
      {props.children}
      <Rect x={-45} y={-20} width={30} height={20} rotation={20} fill="teal" stroke="gold" strokeWidth={3} />
      <Polygon points={[0, 1, 2].map((i) => ({ x: 30 * Math.cos(2 * i), y: 20 * Math.sin(2 * i) }))} fill="#f808" />
      <Line points={[-30, 40].map((x) => ({ x, y: x / 2 }))} stroke="white" strokeWidth={4} />
      <Sprite src={image} x={25} y={-30} width={20} />
      <Text y={30} text="Hej" fontSize={18} fill="white" />
    </Group>
  );
  const scenes = {
    group: (effect) => <Things children={effect} />,
    game: (effect) => [effect, <Things />],
    viewport: (effect) => (
      <Camera x={50} y={50} zoom={2} viewport={{ x: 10, y: 30, width: 80, height: 60 }}>
        <Things />
        {effect}
      </Camera>
    ),
    minimap: (effect) => [
      <Camera children={<Things children={effect} />} />,
      <Camera shows="things" x={50} y={50} zoom={0.5} viewport={{ x: 60, y: 0, width: 40, height: 40 }} />,
    ],
  };
  it.each([
    ["group", "down"],
    ["game", "up"],
    ["viewport", "down"],
    ["viewport", "up"],
    ["minimap", "up"],
  ])("leaves the picture of a %s alone, with y %s", async (name, yAxis) => {
    const [on, setOn] = createSignal(false);
    const plain = await draw(() => scenes[name](<Show when={on()} children={<Neutral />} />), {
      yAxis,
      background: "#203040",
    });
    setOn(true);
    expect(furthest(await plain.look(), plain)).toBeLessThanOrEqual(3);
  });
});

describe("<Clip>", () => {
  const clipped = (props, clip) => () => (
    <Group x={50} y={50} width={60} height={20} {...props}>
      <Clip {...clip} />
      <Rect width={200} height={200} fill="white" />
    </Group>
  );

  it("cuts to an upright box in one draw call", async () => {
    const { ink, softPixels, play } = await draw(clipped());
    expect([ink, softPixels]).toEqual([{ left: 20, right: 80, top: 40, bottom: 60 }, 0]);
    expect(play.game.stats.drawCalls).toBe(1);
  });

  it("cuts to a turned box, with smooth edges", async () => {
    const { area, at, softPixels } = await draw(clipped({ rotation: 40 }));
    expect(Math.abs(area - 1200)).toBeLessThan(4);
    expect([at(68, 68), at(68, 32), softPixels > 50]).toEqual([WHITE, BLACK, true]);
  });

  it("rounds the corners, and shows nothing of an empty box", async () => {
    expect(Math.abs((await draw(clipped({}, { radius: 10 }))).area - (800 + 100 * Math.PI))).toBeLessThan(3);
    expect((await draw(clipped({}, { box: { x: 0, y: 0, width: 0, height: 9 } }))).area).toBe(0);
  });

  it("cuts inside another effect, and not what follows it", async () => {
    const { area } = await draw(() => [<ColorGrade />, clipped()(), <Square y={5} height={10} />]);
    expect(area).toBe(1200 + 400);
  });
});

describe("<Mask>", () => {
  it.each([
    [false, [128, 0]],
    [true, [127, 255]],
  ])("multiplies by its children's alpha, with invert %s", async (invert, expected) => {
    const { at } = await draw(() => (
      <Square>
        <Mask invert={invert} children={<Rect x={10} width={20} height={90} fill="#00f" opacity={128 / 255} />} />
      </Square>
    ));
    expect([at(60, 50)[0], at(40, 50)[0], at(60, 20)]).toEqual([...expected, BLACK]);
  });

  it("is soft when it has a blur of its own", async () => {
    const { at } = await draw(() => (
      <Square width={100}>
        <Mask>
          <Blur radius={5} />
          <Rect width={40} height={200} />
        </Mask>
      </Square>
    ));
    for (const x of [25, 30, 35]) expect(Math.abs(at(x, 50)[0] - 255 * blurredBand(x - 49.5, 20, 5))).toBeLessThan(3);
  });
});

describe("<Blur> and <Glow>", () => {
  it.each([
    [1.5, 1],
    [5, 1],
    [2.5, 2],
    [9, 1],
    [20, 1],
    [10, 7],
  ])("is a Gaussian at radius %d and zoom %d", async (radius, zoom) => {
    const sigma = radius * zoom;
    const half = Math.ceil(2 * sigma);
    const { at } = await draw(() => (
      <Camera x={0} y={0} zoom={zoom}>
        <Square x={half / zoom} y={0} width={(2 * half) / zoom} height={(2 * half) / zoom}>
          <Blur radius={radius} />
        </Square>
      </Camera>
    ));
    for (let x = 0; x < 100; x += 3) {
      const expected = 255 * blurredBand(x - 49.5 - half, half, sigma) * blurredBand(2.5, half, sigma);
      expect(Math.abs(at(x, 52)[0] - expected), `x = ${x}`).toBeLessThan(4);
    }
  });

  it("takes in what is just off the screen", async () => {
    const { at } = await draw(() => <Square x={-20} children={<Blur radius={4} />} />);
    expect(Math.abs(at(1, 50)[0] - 255 * blurredBand(21.5, 20, 4))).toBeLessThan(3);
  });

  it.each([3, 40])("neither darkens nor passes the edge of a camera's view at radius %d", async (radius) => {
    const { area, softPixels } = await draw(() => (
      <Camera x={50} y={50} viewport={{ x: 20, y: 20, width: 60, height: 60 }}>
        <Blur radius={radius} />
        <Square width={60} height={60} />
      </Camera>
    ));
    expect(softPixels).toBe(0);
    expect(area).toBeGreaterThan(3590);
  });

  it("puts a halo of one colour behind the picture, or adds the picture's own light", async () => {
    const halo = 255 * blurredBand(23.5, 20, 4);
    const colored = await draw(() => <Square fill="blue" children={<Glow radius={4} color="red" strength={2} />} />);
    expect(colored.at(68, 50)).toEqual(BLUE);
    expect(difference(colored.at(73, 50), [2 * halo, 0, 0])).toBeLessThan(5);
    const own = await draw(() => <Square fill="lime" children={<Glow radius={4} />} />);
    expect(difference(own.at(73, 50), [0, halo, 0])).toBeLessThan(3);
  });
});

describe("<Outline>", () => {
  it.each([
    [1, 1],
    [2.5, 1],
    [4, 2],
    [25, 1],
  ])("is a ring of width %d at scale %d around a circle", async (width, scale) => {
    const { area, at } = await draw(() => (
      <Circle x={50.3} y={50} radius={15} scale={scale} fill="blue" children={<Outline width={width} color="red" />} />
    ));
    const outerRadius = Math.sqrt(area / Math.PI + (15 * scale) ** 2);
    expect(Math.abs(outerRadius - (15 + width) * scale)).toBeLessThan(0.15);
    expect(at(50, 50)).toEqual(BLUE);
  });

  it("does not show through what is see-through", async () => {
    const { at } = await draw(() => <Square fill="#0000ff66" children={<Outline color="red" />} />);
    expect([at(69, 50), at(70, 50), at(71, 50), at(72, 50)]).toEqual([[0, 0, 102], RED, RED, BLACK]);
  });

  it("has square corners and no soft pixel in pixel art", async () => {
    const scene = () => <Square fill="blue" children={<Outline width={3} color="red" />} />;
    const { area, softPixels } = await draw(scene, { pixelArt: true });
    expect([area, softPixels]).toEqual([46 * 46 - 40 * 40, 0]);
  });
});

describe("<ColorGrade>", () => {
  it.each([
    [{ brightness: 1.4 }, "brightness(1.4)"],
    [{ contrast: 0.4 }, "contrast(0.4)"],
    [{ saturation: 0 }, "saturate(0)"],
    [{ hue: 110 }, "hue-rotate(110deg)"],
    [{ sepia: 0.7 }, "sepia(0.7)"],
    [{ invert: true, saturation: 1.5, brightness: 0.8 }, "brightness(0.8) saturate(1.5) invert(1)"],
  ])("gives for %j what the browser's %s does, to the background too", async (props, filter) => {
    const context = Object.assign(document.createElement("canvas").getContext("2d"), { filter, fillStyle: "#c8642d" });
    context.fillRect(0, 0, 9, 9);
    const { at } = await draw(() => <ColorGrade {...props} />, { background: "#c8642d" });
    expect(difference(at(5, 5), context.getImageData(5, 5, 1, 1).data)).toBeLessThanOrEqual(2);
  });

  it("grades a see-through background once", async () => {
    const { rgba } = await draw(() => <ColorGrade invert />, { background: "#ff000080" });
    expect(rgba(5, 5)).toEqual([0, 255, 255, 128]);
  });
});

describe("together", () => {
  it("applies effects in JSX order, also after that has changed", async () => {
    const [order, setOrder] = createSignal([() => <Outline color="red" />, () => <ColorGrade invert />]);
    const { at, look } = await draw(() => <Square children={<For each={order()}>{(Effect) => <Effect />}</For>} />);
    expect(at(70, 50)).toEqual([0, 255, 255]);
    setOrder(order().toReversed());
    expect((await look()).at(70, 50)).toEqual(RED);
    setOrder([]);
    expect((await look()).area).toBe(1600);
  });

  it("nests", async () => {
    const { at } = await draw(() => (
      <Group>
        <Square children={<Outline color="red" />} />
        <Square x={5} width={4} children={<ColorGrade invert />} />
        <Outline color="lime" />
      </Group>
    ));
    expect([at(69, 50), at(71, 50), at(73, 50), at(75, 50), at(8, 50)]).toEqual([WHITE, RED, GREEN, BLACK, GREEN]);
  });

  it("fades, tints and blends the result as a whole", async () => {
    const scene = () => (
      <Square opacity={0.5} tint="yellow" blend="add">
        <Outline color="white" />
      </Square>
    );
    const { at } = await draw(scene, { background: "#404040" });
    for (const x of [50, 71]) expect(difference(at(x, 50), [191.5, 191.5, 64])).toBeLessThanOrEqual(1);
  });

  it.each([ColorGrade, Cache])("lets a child's light add to what is behind %o", async (Effect) => {
    const scene = () => <Group children={[<Effect />, <Square fill="#600000" blend="add" />]} />;
    expect((await draw(scene, { background: "#404040" })).at(50, 50)).toEqual([160, 64, 64]);
  });

  it("multiplies a child with its siblings, and shows it where there are none", async () => {
    const { at } = await draw(() => (
      <Group>
        <ColorGrade />
        <Square fill="yellow" />
        <Square x={70} fill="cyan" blend="multiply" />
      </Group>
    ));
    expect([at(60, 50), at(80, 50)]).toEqual([GREEN, [0, 255, 255]]);
  });
});
