import { createSignal, For } from "solid-js";
import { Camera, Circle, createCollection, Each, Group, Line, Parallax, Polygon, Rect } from "solid-playfield";
import { describe, expect, it } from "vitest";
import { BLACK, BLUE, difference, draw, GREEN, RED, WHITE } from "../support/picture.js";

const path = (...numbers) => numbers.flatMap((x, i) => (i % 2 ? [] : { x, y: numbers[i + 1] }));
const Full = (props) => <Rect x={50} y={50} width={100} height={100} {...props} />;
const ELL = path(-30, -30, 0, -30, 0, 0, 30, 0, 30, 30, -30, 30);

describe("a shape covers its area, with a soft edge", () => {
  it.each([
    ["a turned box", () => <Rect width={50} height={30} rotation={25} fill="white" />, 1500],
    ["a rounded box", () => <Rect width={60} height={40} radius={10} fill="white" />, 2400 - (4 - Math.PI) * 100],
    ["a circle", () => <Circle radius={30} fill="white" />, Math.PI * 900],
    ["a magnified circle", () => <Circle radius={0.03} scale={1000} fill="white" />, Math.PI * 900],
    ["an ellipse", () => <Circle radius={10} scaleX={4} fill="white" />, Math.PI * 400],
    ["a ring", () => <Circle radius={30} stroke="white" strokeWidth={6} />, 2 * Math.PI * 30 * 6],
    ["a concave polygon", () => <Polygon points={ELL} rotation={10} fill="white" />, 2700],
    ["the other winding", () => <Polygon points={ELL.toReversed()} rotation={10} fill="white" />, 2700],
    ["a mirrored polygon", () => <Polygon points={ELL} rotation={10} scaleX={-1} fill="white" />, 2700],
    ["a line", () => <Line points={path(-30, -20, 30, 25)} stroke="white" strokeWidth={8} />, 75 * 8 + Math.PI * 16],
    ["a hairline", () => <Line points={path(-30, -20, 30, 25)} stroke="white" strokeWidth={0.5} />, 75 * 0.5],
  ])("%s", async (_, Shape, area) => {
    const picture = await draw(() => <Group x={50} y={50} children={<Shape />} />);
    expect(Math.abs(picture.area / area - 1)).toBeLessThan(0.015);
    expect(picture.softPixels).toBeGreaterThan(20);
    expect(picture.softPixels).toBeLessThan(600);
  });
});

it("fills whole pixels exactly, by the anchor, from the top or from the bottom", async () => {
  const scene = () => <Rect x={10} y={20} width={30} height={40} anchor={{ x: 0, y: 0 }} fill="white" />;
  expect(await draw(scene)).toMatchObject({ area: 1200, ink: { left: 10, right: 40, top: 20, bottom: 60 } });
  expect(await draw(scene, { yAxis: "up" })).toMatchObject({ area: 1200, ink: { top: 40, bottom: 80 } });
});

it("turns clockwise, or anticlockwise with y up", async () => {
  const scene = () => <Rect x={50} y={50} width={40} height={4} anchor={{ x: 0, y: 0.5 }} rotation={90} fill="white" />;
  expect([(await draw(scene)).at(50, 80), (await draw(scene, { yAxis: "up" })).at(50, 20)]).toEqual([WHITE, WHITE]);
});

it("leaves no seam or knot in a see-through polygon or line", async () => {
  const polygon = await draw(() => <Polygon x={50} y={50} points={ELL} fill="#ffffff80" />);
  const line = await draw(() => <Line points={path(10, 10, 50, 50, 90, 10)} stroke="#ffffff80" strokeWidth={12} />);
  for (let x = 22; x < 78; x++) expect(polygon.at(x, 64)).toEqual([128, 128, 128]);
  for (let n = 30; n < 53; n++) expect(difference(line.at(n, n), [128, 128, 128])).toBeLessThanOrEqual(2);
});

it("draws in list order, which zIndex overrides", async () => {
  const [fills, setFills] = createSignal(["red", "lime", "blue"]);
  const { play, look, at } = await draw(() => <For each={fills()}>{(fill) => <Full name={fill} fill={fill} />}</For>);
  expect(at(50, 50)).toEqual(BLUE);
  setFills(["blue", "lime", "red"]);
  expect((await look()).at(50, 50)).toEqual(RED);
  play.get("lime").zIndex = 1;
  expect((await look()).at(50, 50)).toEqual(GREEN);
});

it.each([
  ["normal", (top) => top],
  ["add", (top, back) => top + back],
  ["multiply", (top, back) => top * back],
  ["screen", (top, back) => top + back - top * back],
])("blends by %s, with a parent's opacity and tint", async (blend, mix) => {
  const { at } = await draw(
    () => <Group blend={blend} opacity={0.5} tint="#ff8040" children={<Full fill="#80ffff" />} />,
    {
      background: "#336699",
    },
  );
  const top = [0x80, 0x80, 0x40];
  const expected = [0x33, 0x66, 0x99].map((back, i) => (back + 255 * mix(top[i] / 255, back / 255)) / 2);
  expect(difference(at(50, 50), expected)).toBeLessThanOrEqual(2);
});

it("reads colours as the browser does", async () => {
  const colors = [
    "RebeccaPurple",
    " #f80 ",
    "#12345678",
    "rgb(10, 20, 30)",
    "rgb(50% 0% 100% / 0.5)",
    "rgba(1,200,3,.25)",
  ];
  colors.push(
    "hsl(200 80% 40%)",
    "hsl(-0.3turn, 50%, 70%)",
    "hwb(90 20% 30%)",
    "oklab(0.6 0.1 -0.1)",
    "oklch(70% 0.12 150)",
  );
  const { at } = await draw(() => colors.map((fill, i) => <Rect x={4 * i + 2} width={4} height={9} fill={fill} />));
  const context = document.createElement("canvas").getContext("2d", { willReadFrequently: true });
  colors.forEach((color, i) => {
    for (const fill of ["black", color]) Object.assign(context, { fillStyle: fill }).fillRect(0, 0, 1, 1);
    expect(difference(at(4 * i + 2, 1), [...context.getImageData(0, 0, 1, 1).data]), color).toBeLessThanOrEqual(1);
  });
});

it("keeps a see-through background see-through", async () => {
  const { rgba } = await draw(() => <Rect width={20} height={20} fill="#ff000080" />, { background: "transparent" });
  expect([rgba(5, 5), rgba(50, 50)]).toEqual([
    [...RED, 128],
    [...BLACK, 0],
  ]);
});

it("cuts a camera's view to its viewport", async () => {
  const viewport = { x: 50, y: 0, width: 50, height: 40 };
  const { ink } = await draw(() => (
    <Camera x={1000} y={1000} zoom={2} viewport={viewport}>
      <Rect x={1000} y={1000} width={10} height={500} fill="white" />
    </Camera>
  ));
  expect(ink).toEqual({ left: 65, right: 85, top: 0, bottom: 40 });
});

it("shows one world through two cameras, with a parallax for each", async () => {
  const half = (x) => ({ x, y: 0, width: 50, height: 100 });
  const { at } = await draw(() => [
    <Camera name="left" viewport={half(0)}>
      <Parallax factor={0.5} children={<Rect x={50} y={20} width={4} height={4} fill="blue" />} />
      <Rect x={50} y={50} width={4} height={4} fill="red" />
    </Camera>,
    <Camera shows="left" x={70} viewport={half(50)} />,
  ]);
  expect([at(25, 50), at(25, 20), at(55, 50), at(65, 20), at(75, 50)]).toEqual([RED, BLUE, RED, BLUE, BLACK]);
});

it("draws a collection in its order as members come and go", async () => {
  const fills = createCollection([...Array(20).fill("white"), "red"]);
  const { look } = await draw(() => <Each of={fills}>{(fill) => <Full fill={fill} />}</Each>);
  const seen = [];
  for (const change of [
    () => fills.add("blue"),
    () => fills.remove("blue"),
    () => fills.insert(3, "lime"),
    () => fills.sort(),
    () => fills.clear(),
  ]) {
    change();
    seen.push((await look()).at(50, 50));
  }
  expect(seen).toEqual([BLUE, RED, RED, WHITE, BLACK]);
});

it("draws between the last two steps, except after a teleport", async () => {
  const move = (item) => (item.x < 30 ? (item.x += 20) : item.teleport(80, 5));
  const { play, look } = await draw(() => <Rect x={10} y={5} width={2} height={2} fill="white" onUpdate={move} />);
  const lefts = [];
  for (const steps of [1, 0.25, 0.25, 0.25, 0.25]) {
    play.frame(steps / 60);
    lefts.push((await look()).ink.left);
  }
  expect(lefts).toEqual([9, 14, 19, 24, 79]);
});

it("keeps a followed item in view between steps, also as it teleports", async () => {
  const move = (item) => (item.x < 30 ? (item.x += 20) : item.teleport(5000, 0));
  const { play, look } = await draw(() => (
    <Camera follow="hero" children={<Rect name="hero" width={2} height={2} fill="white" onUpdate={move} />} />
  ));
  for (const steps of [1.5, 1, 1]) {
    play.frame(steps / 60);
    expect((await look()).ink.left).toBe(49);
  }
});
