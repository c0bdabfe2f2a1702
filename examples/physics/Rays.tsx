import { createSignal, For, Index, Match, Show, Switch, type JSX } from "solid-js";
import {
  Circle,
  Collider,
  Line,
  math,
  Polygon,
  Rect,
  spin,
  Text,
  useCollisions,
  useGame,
  useInput,
  useUpdate,
  type Box,
  type CastHit,
  type Item,
  type Vector,
} from "solid-playfield";
import { AabbTree } from "solid-playfield/collision";
import { AMBER, INK, NIGHT, QUIET, RAINBOW, SLATE } from "../topics/palette.js";

const RAYS = 90;
const REACH = 900;
const SIZE = 30;
const STAR = Array.from({ length: 10 }, (_, i) => {
  const radius = i % 2 ? 0.45 * SIZE : SIZE;
  return { x: radius * math.cos((i * Math.PI) / 5), y: radius * math.sin((i * Math.PI) / 5) };
});

const boxAround = ({ x, y }: Vector): Box => ({ x: x - SIZE, y: y - SIZE, width: 2 * SIZE, height: 2 * SIZE });

/** Drifts about, and keeps its leaf of the tree up to date. */
function Drifter(props: { kind: number; tree: AabbTree<Item> }): JSX.Element {
  const { range, pick } = useGame().random;
  const speed = { x: range(-22, 22), y: range(-22, 22) };
  let leaf: number | undefined;
  const drift = (item: Item, dt: number): void => {
    if (Math.abs((item.x += speed.x * dt) - 400) > 360) speed.x = Math.abs(speed.x) * Math.sign(400 - item.x);
    if (Math.abs((item.y += speed.y * dt) - 300) > 240) speed.y = Math.abs(speed.y) * Math.sign(300 - item.y);
    leaf ??= props.tree.insert(boxAround(item), item);
    props.tree.move(leaf, boxAround(item), { x: speed.x / 6, y: speed.y / 6 });
  };
  const common = {
    x: range(50, 750),
    y: range(70, 530),
    fill: SLATE,
    stroke: pick(RAINBOW),
    strokeWidth: 2,
    behaviors: [spin(range(-40, 40))],
    onUpdate: drift,
  };
  return (
    <Switch fallback={<Polygon {...common} points={STAR} children={<Collider />} />}>
      <Match when={props.kind === 0}>
        <Circle {...common} radius={range(14, SIZE)} children={<Collider />} />
      </Match>
      <Match when={props.kind === 1}>
        <Rect {...common} width={52} height={range(12, 28)} children={<Collider />} />
      </Match>
    </Switch>
  );
}

export function Rays(props: { showTree: boolean }): JSX.Element {
  const { castRay } = useCollisions();
  const { pointer } = useInput();
  const tree = new AabbTree<Item>({ margin: 2 });
  const [lamp, setLamp] = createSignal<Vector>({ x: 400, y: 300 });
  const [ends, setEnds] = createSignal<{ point: Vector; hit?: CastHit }[]>([]);
  const [nodes, setNodes] = createSignal<(Box & { height: number; level: number })[]>([]);
  const [figures, setFigures] = createSignal("");

  useUpdate(() => {
    const from = pointer.x > 0 ? setLamp({ x: pointer.x, y: pointer.y }) : lamp();
    const cast = (_: unknown, i: number): { point: Vector; hit?: CastHit } => {
      const way = { x: REACH * math.cos((2 * Math.PI * i) / RAYS), y: REACH * math.sin((2 * Math.PI * i) / RAYS) };
      const hit = castRay(from, way);
      return { point: hit?.point ?? { x: from.x + way.x, y: from.y + way.y }, hit };
    };
    setEnds(Array.from({ length: RAYS }, cast));
    setNodes(
      tree.nodes().map((id) => {
        const { min, max } = tree.boxOf(id)!;
        const level = tree.computeHeight(id);
        return {
          x: min.x - 3 * level,
          y: min.y - 3 * level,
          width: max.x - min.x + 6 * level,
          height: max.y - min.y + 6 * level,
          level,
        };
      }),
    );
    setFigures(`${tree.nodeCount} nodes    height ${tree.height}    perimeter ratio ${tree.perimeterRatio.toFixed(1)}`);
  });

  return (
    <>
      <Show when={props.showTree}>
        <Index each={nodes()}>
          {(node) => <Rect {...node()} anchor={{ x: 0, y: 0 }} stroke={RAINBOW[node().level % 5]} opacity={0.35} />}
        </Index>
      </Show>
      <Index each={ends()}>{(end) => <Line points={[lamp(), end().point]} stroke={AMBER} opacity={0.4} />}</Index>
      <For each={Array.from({ length: 15 }, (_, i) => i)}>{(i) => <Drifter kind={i % 3} tree={tree} />}</For>
      <Index each={ends()}>
        {(end) => (
          <Show when={end().hit}>
            {(hit) => (
              <Line
                tags={["hit"]}
                {...hit().point}
                points={[
                  { x: 0, y: 0 },
                  { x: 9 * hit().normal.x, y: 9 * hit().normal.y },
                ]}
                stroke={INK}
                strokeWidth={2}
              />
            )}
          </Show>
        )}
      </Index>
      <Circle {...lamp()} radius={7} fill={AMBER} />
      <Rect x={400} y={584} width={800} height={32} fill={NIGHT} opacity={0.85}>
        <Text name="figures" text={figures()} fontSize={15} fill={QUIET} />
      </Rect>
    </>
  );
}
