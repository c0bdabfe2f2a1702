import { For, type JSX } from "solid-js";
import { Camera, Circle, Group, math, Polygon, Rect, Text, useGame, useInput, type Item } from "solid-playfield";
import type { Meta, Story } from "../gallery/story.js";
import { INK, NIGHT, QUIET, RAINBOW, ROSE, SLATE } from "./palette.js";

export default { title: "Camera", parameters: { game: { background: NIGHT } } } satisfies Meta;

const WORLD = { x: 0, y: 0, width: 2000, height: 1400 };
const DART = [
  { x: 22, y: 0 },
  { x: -14, y: 14 },
  { x: -7, y: 0 },
  { x: -14, y: -14 },
];

function Islands(): JSX.Element {
  const { range, pick } = useGame().random;
  const islands = Array.from({ length: 60 }, () => ({ x: range(60, 1940), y: range(60, 1340), radius: range(14, 50) }));
  return (
    <Group>
      <Rect {...WORLD} anchor={{ x: 0, y: 0 }} stroke={SLATE} strokeWidth={24} />
      <For each={islands}>
        {(island, index) => (
          <Circle {...island} fill={SLATE} stroke={pick(RAINBOW)} strokeWidth={2}>
            <Text text={index() + 1} fontSize={14} fill={QUIET} />
          </Circle>
        )}
      </For>
    </Group>
  );
}

function Dart(props: {
  name: string;
  x: number;
  color: string;
  keys: readonly [string, string, string, string];
}): JSX.Element {
  const input = useInput();
  const fly = (dart: Item, dt: number): void => {
    const [left, right, up, down] = props.keys;
    const x = input.axis(left, right);
    const y = input.axis(up, down);
    if (x !== 0 || y !== 0) dart.rotation = math.degrees(math.atan2(y, x));
    dart.x = math.clamp(dart.x + x * 360 * dt, 30, WORLD.width - 30);
    dart.y = math.clamp(dart.y + y * 360 * dt, 30, WORLD.height - 30);
  };
  return (
    <Polygon
      name={props.name}
      x={props.x}
      y={700}
      points={DART}
      fill={props.color}
      stroke={INK}
      strokeWidth={2}
      onUpdate={fly}
    />
  );
}

const ARROWS = ["ArrowLeft", "ArrowRight", "ArrowUp", "ArrowDown"] as const;

export const Follow: Story<{ zoom: number; rotation: number }> = {
  args: { zoom: 1, rotation: 0 },
  argTypes: {
    zoom: { control: { type: "range", min: 0.3, max: 8, step: 0.1 } },
    rotation: { control: { type: "range", min: -180, max: 180 } },
  },
  parameters: {
    notes: "The arrow keys fly. The view stops at the edge of the world, and text stays sharp at any zoom.",
  },
  render: (args) => (
    <Camera name="camera" follow="dart" bounds={WORLD} {...args}>
      <Islands />
      <Dart name="dart" x={1000} color={ROSE} keys={ARROWS} />
    </Camera>
  ),
  play: ({ play, expect }) => {
    play.keyDown("ArrowRight");
    play.advance(5);
    expect(play.get("camera").x).toBeCloseTo(WORLD.width - 400);
  },
};
