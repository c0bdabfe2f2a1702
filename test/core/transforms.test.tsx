import fc from "fast-check";
import { Group, Rect, Text } from "solid-playfield";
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
