import { createSignal, For, Index, type JSX } from "solid-js";
import { Circle, every, math, Polygon, Rect, Text, useGame, useInput, useStream, type Item } from "solid-playfield";
import { Body, Physics2D } from "solid-playfield/physics2d";
import { INK, QUIET, RAINBOW, SLATE } from "../topics/palette.js";

const BINS = 10;
const BIN_WIDTH = 80;
const FLOOR = 520;

const PEGS = Array.from({ length: 7 }, (_, row) =>
  Array.from({ length: 14 - (row % 2) }, (_, column) => ({ x: 36 + 56 * column + 28 * (row % 2), y: 130 + 48 * row })),
).flat();

const SPOUT = [
  { x: -22, y: -16 },
  { x: 22, y: -16 },
  { x: 0, y: 16 },
];

/** Balls fall through pegs, where the smallest difference would send one to another bin. */
export function Pegs(): JSX.Element {
  const game = useGame();
  const input = useInput();
  const [balls, setBalls] = createSignal<{ x: number; fill: string }[]>([]);
  const [counts, setCounts] = createSignal(Array<number>(BINS).fill(0));
  let spout!: Item;

  function drop(): void {
    setBalls((all) => [...all, { x: spout.x + game.random.range(-2, 2), fill: game.random.pick(RAINBOW) }]);
  }

  function land(ball: object, { x }: Item): void {
    const bin = math.clamp(Math.floor(x / BIN_WIDTH), 0, BINS - 1);
    setCounts((all) => all.with(bin, all[bin]! + 1));
    setBalls((all) => all.filter((other) => other !== ball));
  }

  every(0.4, drop);
  every(0.1, () => (input.down("Space") || input.down("MouseLeft")) && drop());
  useStream(input.pointerMove$, ({ x }) => (spout.x = x));
  useStream(input.drag$, ({ x }) => (spout.x = x));

  return (
    <Physics2D>
      <Index each={counts()}>
        {(count, bin) => (
          <Rect x={BIN_WIDTH * (bin + 0.5)} y={FLOOR - 20} width={BIN_WIDTH - 6} height={44} radius={8} fill={SLATE}>
            <Text text={count()} fontSize={20} fill={count() > 0 ? INK : QUIET} />
          </Rect>
        )}
      </Index>
      <For each={PEGS}>
        {({ x, y }) => (
          <Circle x={x} y={y} radius={5} fill={QUIET}>
            <Body type="static" />
          </Circle>
        )}
      </For>
      <For each={balls()}>
        {(ball) => (
          <Circle
            tags={["ball"]}
            x={ball.x}
            y={60}
            radius={10}
            fill={ball.fill}
            onUpdate={(item) => item.y > FLOOR - 40 && land(ball, item)}
          >
            <Body restitution={0.45} />
          </Circle>
        )}
      </For>
      <Polygon
        ref={spout}
        name="spout"
        x={400}
        y={48}
        points={SPOUT}
        fill={INK}
        onUpdate={(item, dt) =>
          (item.x = math.clamp(item.x + 360 * dt * input.axis("ArrowLeft", "ArrowRight"), 30, 770))
        }
      />
    </Physics2D>
  );
}
