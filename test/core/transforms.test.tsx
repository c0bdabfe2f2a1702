import fc from "fast-check";
import { createSignal, Show } from "solid-js";
import { Camera, Group, Rect, Text } from "solid-playfield";
import { describe, expect, it } from "vitest";
import { near, start } from "../support/start.js";

describe("toWorld and toLocal", () => {
  it("follow a moving parent", async () => {
    const play = await start(() => (
      <Group x={100} rotation={90} scale={2} onUpdate={(item) => item.y++}>
        <Rect name="child" x={10} />
      </Group>
    ));
    play.step(5);
    expect(play.get("child").toWorld()).toEqual({ x: 100, y: 25 });
  });

  it("scale, then turn, then move, and undo each other", async () => {
    const play = await start(() => <Group name="outer" children={<Group name="inner" />} />);
    const number = fc.integer({ min: -500, max: 500 });
    const scale = fc.constantFrom(-2, 0.25, 1, 3);
    const pose = fc.record({ x: number, y: number, rotation: number, scaleX: scale, scaleY: scale });
    const through = ({ x, y, rotation, scaleX, scaleY }, point) => {
      const [sin, cos] = [Math.sin((rotation * Math.PI) / 180), Math.cos((rotation * Math.PI) / 180)];
      const [u, v] = [point.x * scaleX, point.y * scaleY];
      return { x: x + u * cos - v * sin, y: y + u * sin + v * cos };
    };
    fc.assert(
      fc.property(pose, pose, fc.record({ x: number, y: number }), (outer, inner, point) => {
        Object.assign(play.get("outer"), outer);
        const item = Object.assign(play.get("inner"), inner);
        expect(item.toWorld(point)).toEqual(near(through(outer, through(inner, point))));
        expect(item.toLocal(item.toWorld(point))).toEqual(near(point));
      }),
    );
  });
});

describe("a camera", () => {
  it("changes nothing by default, and otherwise centres, zooms and turns its view", async () => {
    const play = await start(() => <Camera name="camera" children={<Rect name="thing" x={7} />} />);
    const camera = play.get("camera");
    expect(camera.worldToScreen({ x: 12, y: 34 })).toEqual({ x: 12, y: 34 });
    Object.assign(camera, { x: 1000, y: 500, zoom: 2, rotation: 90 });
    expect(camera.worldToScreen({ x: 1010, y: 500 })).toEqual({ x: 400, y: 280 });
    expect(camera.screenToWorld({ x: 400, y: 280 })).toEqual({ x: 1010, y: 500 });
    expect(play.get("thing").toWorld()).toEqual({ x: 7, y: 0 });
  });

  it("follows a target that comes late, idles when it goes, and keeps to its bounds", async () => {
    const [shown, setShown] = createSignal(false);
    const play = await start(() => (
      <Camera name="camera" follow="hero" zoom={2} bounds={{ x: 0, y: 0, width: 2000, height: 1000 }}>
        <Show when={shown()} children={<Rect name="hero" x={900} y={990} />} />
      </Camera>
    ));
    const places = [false, true, false].map((value) => (setShown(value), play.step(), play.get("camera").toWorld()));
    expect(places).toEqual([
      { x: 400, y: 300 },
      { x: 900, y: 850 },
      { x: 900, y: 850 },
    ]);
  });
});

it("gives text a size with no font at hand, and wraps it", async () => {
  const play = await start(() => <Text name="text" text="one two three" fontSize={20} lineHeight={1.5} />);
  const text = play.get("text");
  const { width } = text;
  expect(text.height).toBe(30);
  text.fontSize = 40;
  expect(text.width).toBeCloseTo(2 * width);
  text.width = width;
  expect(text.height).toBe(3 * 60);
  Object.assign(text, { text: "漢字".repeat(5), width: 4 * 40 });
  expect(text.height).toBe(3 * 60);
  Object.assign(text, { text: "a\r\nb", width: undefined });
  expect(text.height).toBe(2 * 60);
});
